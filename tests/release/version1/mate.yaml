# The hob for a straight-sided spline of 6 x 26 x 30 mm. No hob reaches its sharp root corners.
version: 1
kind: mate
part:
  module: 5                      # the tip circle, 30 mm, is the reference circle
  teeth: 6
  tooth:
    mirror: true
    profile:                     # from the middle of a gap to the middle of a key, in modules
      parameters: {root: 2.6, tip: 3, half: 0.6}
      start: {x: -root*sin(30), y: root*cos(30), heading: 30}
      segments:
        - {type: arc, radius: root, until: {x: -half}}
        - {type: kink, angle: asin(half/root) - 90}
        - {type: line, until: {y: sqrt(tip^2 - half^2)}}
        - {type: kink, angle: 90 - asin(half/tip)}
        - {type: arc, radius: tip, until: {x: 0}}
tool: {type: rack, pitch_diameter: 29.6}
