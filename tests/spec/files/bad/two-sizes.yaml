version: 1
kind: gear
module: 2
teeth: 30
diametral_pitch: 12
# expect 5:18 conflict Keep one
