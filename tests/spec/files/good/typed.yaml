version: 1
kind: gear
module: 1,5
teeth: 30.0
shift: −.5
pressure_angle: 20°30'
backlash: 1e-3
tool: {type: Rack, tip_radius: "0.2"}
