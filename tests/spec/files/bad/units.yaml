version: 1
kind: gear
module: 2 rad
teeth: 30 mm
tool: {tip_radius: 0.38 m}
pressure_angle: 10 + 0.2 rad
# expect 3:9 unit unit of angle
# expect 4:8 unit takes no unit
# expect 5:20 unit multiple of the module
# expect 6:17 unit brackets
