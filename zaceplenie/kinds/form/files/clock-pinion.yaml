# A driven clock pinion of BS 978 part 2: radial flanks, and a round or pointed tip. Lengths are in modules.
version: 1
kind: gear
parameters:
  module: 1
  teeth: 8
  mate_teeth: 60                  # of the wheel that drives it
  root_radius: 0                  # in mm; the standard's root has sharp corners
  # The epicycloid that a circle of half the pinion's size draws on the wheel, up to the axis of the wheel's tooth.
  rolled: {solve: [0, 90*teeth/mate_teeth]}
  rolling: teeth/4
  along: mate_teeth/2 + rolling - rolling*cos(2*rolled*mate_teeth/teeth)
  aside: rolling*sin(2*rolled*mate_teeth/teeth)
  height: hypot(along, aside) - mate_teeth/2
  thickness: 1.05
  addendum: 0.67
  arc_radius: 0.7
  root: teeth/2 - 0.95*height - 0.4
  half: degrees(thickness/teeth)
  across: teeth/2*sin(half)       # the chord of the addendum's arc
  up: teeth/2*(1 - cos(half)) + addendum
  bend: asin(hypot(across, up)/(2*arc_radius))
require: ["rolled - atan2(aside, along) == 90/mate_teeth"]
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
