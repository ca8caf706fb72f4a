# A ring cut by a shaper whose tooth is composed: an involute with a rounded tip, and a radial line below it.
version: 1
kind: gear
name: Own shaper
module: 2
teeth: 50
internal: true
tool:
  type: shaper
  teeth: 20
  mirror: true
  profile:
    parameters:
      z: 20
      tip: z + 2.5
      base: z*cos(20)
      half: 90/z + degrees(inv(20) - inv(acos(base/tip)))            # half the tip land, as an angle
    start: {y: tip/2}                                                # the middle of the tip
    segments:
      - {type: arc, center: [0, 0], turn: half}
      - {type: fillet, radius: 0.15}
      - type: involute
        gear: {diameter: z, pressure_angle: 20, thickness: pi/2, tip_diameter: tip, form_diameter: base}
      - {type: line, until: {diameter: z - 2.5}}
      - {type: arc, center: [0, 0], radius: z/2 - 1.25, until: {polar_angle: 90 - 180/z}}
