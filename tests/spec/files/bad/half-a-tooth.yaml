version: 1
kind: gear
module: 2
teeth: 30.4
# expect 4:8 wrong_type nearest is 30
