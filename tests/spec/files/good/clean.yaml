version: 1
kind: gear
module: 1.5
teeth: 30
shift: -0.5
pressure_angle: 20.5
backlash: 0.001
tool: {type: rack, tip_radius: 0.2}
