# A shaft with an involute spline of DIN 5480, with the broached root of its tables. Lengths are in modules.
version: 1
kind: gear
parameters:
  module: 2
  teeth: 14
  nominal_diameter: 30            # in mm
  pressure_angle: 30
  fillet_radius: 0.16
  backlash: 0                     # in mm, off the tooth's thickness
  shift: (nominal_diameter/module - teeth - 1.1)/2
  base: teeth*cos(pressure_angle)
  tip: nominal_diameter/module - 0.2
  root: nominal_diameter/module - 2.2
  thickness: pi/2 + 2*shift*tan(pressure_angle) - backlash/module
  half: degrees(thickness/teeth + inv(pressure_angle) - inv(acos(base/tip)))    # half the tip, as an angle
  # The fillet touches the involute on the form diameter, or else a radial line inside the base circle.
  centres: root + 2*fillet_radius
  form: hypot(base, max(0, sqrt(max(0, centres^2 - base^2)) - 2*fillet_radius))
  radial: max(0, base - sqrt(centres^2 - 4*fillet_radius^2))/2
module: module
teeth: teeth
pressure_angle: pressure_angle
tooth:
  mirror: true
  profile:
    start: {y: tip/2}                                                      # the middle of a tooth
    segments:
      - {type: arc, name: tip, center: [0, 0], turn: half}
      - type: involute
        name: flank
        gear: {diameter: teeth, base_diameter: base, thickness: thickness, tip_diameter: tip, form_diameter: form}
      - {type: line, name: fillet, length: radial}
      - {type: arc, name: fillet, radius: -fillet_radius, until: {diameter: root}}
      - {type: arc, name: root, center: [0, 0], until: {polar_angle: 90 - 180/teeth}}
