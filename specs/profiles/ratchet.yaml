# A ratchet wheel: one tooth, drawn in millimetres and repeated round the axis.
version: 1
kind: profile
name: Ratchet wheel
unit: mm
parameters: {teeth: 18, tip: 30, root: 25, hook: 8}
start: {y: tip, heading: -90 + hook}
body: left
segments:
  - {type: line, until: {circle: {radius: root}}, name: face}
  - {type: fillet, radius: 0.5}
  - {type: line, to: [-tip*sin(360/teeth), tip*cos(360/teeth)], name: back}
repeat: {count: teeth}
