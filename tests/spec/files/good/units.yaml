version: 1
kind: gear
module: 0.15 cm
teeth: 30
shift: -0.75 mm
pressure_angle: 20.5*pi/180 rad
backlash: 1 µm
tool: {type: rack, tip_radius: 0.3mm}
