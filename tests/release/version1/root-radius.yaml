version: 1
kind: gear
module: 2
teeth: 24
tooth:
  root_radius: 0.3
  mirror: true
  profile:
    start: {y: 13}
    segments:
      - {type: arc, center: [0, 0], turn: 90/24 + degrees(inv(20) - inv(acos(24*cos(20)/26)))}
      - {type: involute, gear: {diameter: 24, pressure_angle: 20, thickness: pi/2, tip_diameter: 26}}
      - {type: line, until: {diameter: 21.5}}
      - {type: arc, center: [0, 0], radius: 10.75, until: {polar_angle: 90 - 180/24}}
