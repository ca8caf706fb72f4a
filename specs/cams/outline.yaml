# The motion that a given cam imparts: a tangent cam of two arcs and two lines. `file:` would read a DXF instead.
version: 1
kind: cam
name: Tangent cam
parameters: {base: 25, nose: 10, apart: 24, lean: asin((base - nose)/apart)}
outline:
  start: {x: base*sin(lean), y: -base*cos(lean), heading: 180 + lean}
  segments:
    - {type: arc, radius: base, turn: 180 + 2*lean}
    - {type: line, length: apart*cos(lean)}
    - {type: arc, radius: nose, turn: 180 - 2*lean}
    - {type: line, length: apart*cos(lean)}
follower: {type: roller, radius: 12}
limits: {pressure_angle: 35}
