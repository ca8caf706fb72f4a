# A hub with an involute spline of ISO 4156, as it is broached. Lengths are in modules.
version: 1
kind: gear
parameters:
  module: 2
  teeth: 20
  pressure_angle: 30
  dedendum: 0.75
  fillet_radius: 0.2
  form_height: 0.6                # how deep the shaft's involute must reach
  backlash: 0                     # in mm, off the tooth's thickness
  base: teeth*cos(pressure_angle)
  tip: hypot(base, teeth*sin(pressure_angle) - 2*form_height/sin(pressure_angle)) + 0.2
  root: teeth + 2*dedendum
  thickness: pi/2 - backlash/module
  half: degrees(thickness/teeth - inv(pressure_angle) + inv(acos(base/max(tip, base))))    # half the tip, as an angle
module: module
teeth: teeth
pressure_angle: pressure_angle
internal: true
tooth:
  mirror: true
  profile:
    start: {y: tip/2, heading: 180}                                        # the middle of a tooth
    segments:
      - {type: arc, name: tip, center: [0, 0], turn: half}
      - type: involute
        name: flank
        gear: {internal: true, flank: left, diameter: teeth, base_diameter: base, thickness: thickness,
               tip_diameter: "max(tip, base)", form_diameter: root}
      - {type: fillet, name: fillet, radius: fillet_radius, shrink: true}
      - {type: arc, name: root, center: [0, 0], radius: -root/2, until: {polar_angle: 90 + 180/teeth}}
