# A rack with an elliptical tip, which leaves a gentler fillet where the root stress peaks.
version: 1
kind: gear
name: Elliptical tool tip
module: 2
teeth: 30
face_width: 20
load: {force: 1000}
tool:
  type: rack
  mirror: true
  profile:
    parameters:
      alpha: 20
      tall: 0.55                                       # the ellipse's upright semi-axis
      gap: pi/4*cos(alpha) - (1.3 - tall)*sin(alpha)   # from its centre to the flank
      wide: sqrt(gap^2 - (tall*sin(alpha))^2) / cos(alpha)
    start: {x: pi/2, y: -1.3, heading: 180}
    segments:
      - {type: ellipse, semi_axes: [wide, tall], turn: 90 - alpha}
      - {type: line, until: {y: 1.25}}
      - {type: kink, heading: 180}
      - {type: line, until: {x: 0}}
