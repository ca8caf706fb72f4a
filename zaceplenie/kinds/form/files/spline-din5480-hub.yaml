# A hub with an involute spline of DIN 5480, as it is broached. Lengths are in modules.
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
  tip: nominal_diameter/module - 2
  root: nominal_diameter/module
  thickness: pi/2 - 2*shift*tan(pressure_angle) - backlash/module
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
      - {type: line, kink_before: 90, length: "max(0, base - tip)/2"}     # radial, inside the base circle
      - type: involute
        name: flank
        gear: {internal: true, flank: left, diameter: teeth, base_diameter: base, thickness: thickness,
               tip_diameter: "max(tip, base)", form_diameter: root}
      - {type: fillet, name: fillet, radius: fillet_radius, shrink: true}
      - {type: arc, name: root, center: [0, 0], radius: -root/2, until: {polar_angle: 90 + 180/teeth}}
