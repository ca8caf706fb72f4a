# A ring's tooth, composed directly with a circular fillet, as for wire cutting or moulding.
version: 1
kind: gear
name: Drawn ring
module: 2
teeth: 60
internal: true
outer_diameter: 145
face_width: 20
load: {force: 1000}
tooth:
  mirror: true
  profile:
    parameters:
      z: 60
      tip: z - 2
      root: z + 2.5
      half: 90/z - degrees(inv(20) - inv(acos(z*cos(20)/tip)))       # half the tip land, as an angle
    start: {y: tip/2, heading: 180}                                  # towards -x, so the body is outside
    segments:
      - {type: arc, center: [0, 0], turn: half}
      - type: involute
        gear: {internal: true, flank: left, diameter: z, pressure_angle: 20, thickness: pi/2,
               tip_diameter: tip, form_diameter: root}
      - {type: fillet, radius: 0.25}
      - {type: arc, center: [0, 0], radius: -root/2, until: {polar_angle: 90 + 180/z}}
