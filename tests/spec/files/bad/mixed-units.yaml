version: 1
kind: gear
module: 2
teeth: 30
parameters: {tip: 0.5 mm}
tool: {tip_radius: tip/2}
# expect 6:20 unit parameter in mm
