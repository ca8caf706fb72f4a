# A herringbone gear from a hob as it is drawn, with relieved tips and tolerances.
version: 1
kind: gear
module: 3
teeth: 31
shift: 0.2
helix_angle: 18
hand: left
herringbone: true
face_width: 60
addendum: 0.95
tool:
  type: rack
  addendum: 1.35
  tip_radius: 0.3
  thickness: 1.55
  protuberance: {angle: 10, amount: 0.03}
  chamfer: {angle: 45, height: 0.8}
tip_relief: {amount: 0.02, length: 2}
quality: 6
thickness_allowance: {upper: -0.07, lower: -0.11}
