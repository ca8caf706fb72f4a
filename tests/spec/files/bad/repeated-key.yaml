version: 1
kind: gear
module: 2
teeth: 30
module: 3
# expect 5:1 repeated_key also on line 3
