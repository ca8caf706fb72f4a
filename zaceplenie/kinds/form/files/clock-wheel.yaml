# A clock wheel of BS 978 part 2: radial flanks, and an arc that stands for the epicycloid. Lengths are in modules.
version: 1
kind: gear
parameters:
  module: 1
  teeth: 60
  mate_teeth: 8                   # the leaves of the pinion that it drives
  root_radius: 0                  # in mm; the standard's root has sharp corners
  # The epicycloid that a circle of half the pinion's size draws on the wheel, up to the axis of the wheel's tooth.
  rolled: {solve: [0, 90*mate_teeth/teeth]}
  rolling: mate_teeth/4
  along: teeth/2 + rolling - rolling*cos(2*rolled*teeth/mate_teeth)
  aside: rolling*sin(2*rolled*teeth/mate_teeth)
  height: hypot(along, aside) - teeth/2
  thickness: pi/2
  addendum: 0.95*height
  arc_radius: 1.4*height
  root: teeth/2 - pi/2
  half: degrees(thickness/teeth)
  across: teeth/2*sin(half)       # the chord of the addendum's arc
  up: teeth/2*(1 - cos(half)) + addendum
  bend: asin(hypot(across, up)/(2*arc_radius))
require: ["rolled - atan2(aside, along) == 90/teeth"]
module: module
teeth: teeth
tooth:
  mirror: true
  profile:
    start: {x: -root*sin(180/teeth), y: root*cos(180/teeth), heading: 180/teeth}    # the middle of a gap
    segments:
      - {type: arc, name: root, center: [0, 0], until: {polar_angle: 90 + half}}
      - {type: fillet, name: fillet, radius: root_radius/module}
      - {type: line, name: flank, kink_before: -90, until: {diameter: teeth}}
      - {type: kink, heading: "atan2(up, across) + bend"}
      - {type: arc, name: flank, radius: arc_radius, turn: 2*bend}
