# A shaft with an involute spline of ISO 4156, as its basic rack cuts it. Lengths are in modules.
version: 1
kind: gear
parameters:
  module: 2
  teeth: 20
  pressure_angle: 30
  addendum: 0.5
  dedendum: 0.75
  fillet_radius: 0.2
  backlash: 0                     # in mm, off the tooth's thickness
module: module
teeth: teeth
pressure_angle: pressure_angle
addendum: addendum
backlash: backlash
tool: {type: rack, addendum: dedendum, tip_radius: fillet_radius}
