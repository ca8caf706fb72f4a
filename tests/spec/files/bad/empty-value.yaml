version: 1
kind: gear
module: 2
teeth: 30
shift:
# expect 5:7 empty_value remove the key
