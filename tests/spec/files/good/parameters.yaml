version: 1
kind: gear
parameters: {teeth: 2*half, half: 15, play: 1 um}
module: 3*sin(30)
teeth: teeth
shift: -2^-1
pressure_angle: 90 - 69.5°
backlash: play
tool: {type: rack, tip_radius: min(0.2, 1)}
