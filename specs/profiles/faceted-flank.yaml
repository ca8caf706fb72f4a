# A flank as a grinder leaves it: six tangents in place of the involute.
version: 1
kind: gear
name: Faceted flank
module: 5
teeth: 24
tooth:
  mirror: true
  profile:
    parameters:
      z: 24
      base: z*cos(20)
      tip: z + 2
      half_tip: 90/z + degrees(inv(20) - inv(acos(base/tip)))        # half the tip land, as an angle
    start: {y: tip/2}                                                # the middle of the tip
    segments:
      - {type: arc, center: [0, 0], turn: half_tip}
      - type: polytangent
        count: 6
        name: flank
        curve:
          type: involute
          gear: {diameter: z, base_diameter: base, thickness: pi/2, tip_diameter: tip, form_diameter: z - 1.3}
      - {type: line, until: {diameter: z - 2.5}, name: fillet}
      - {type: fillet, radius: 0.4}
      - {type: arc, center: [0, 0], radius: z/2 - 1.25, until: {polar_angle: 90 - 180/z}}
