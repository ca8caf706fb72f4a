version: 1
kind: gear
module: 2
teeth: 30
pressure_angle: 20:30
# expect 5:17 ambiguous_number 20°30'
