version: 1
kind: gear
module: +1.50
teeth: 030
shift: -5E-1
pressure_angle: 20° 30′ 0″
backlash: 0,001
tool: {tip_radius: .2}
