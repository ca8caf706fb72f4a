# Cycloidal teeth pulled 0.3 mm apart: unlike involutes, they no longer turn evenly.
version: 1
kind: contact
name: Cycloidal teeth pulled apart
parameters: {z: 20, root: z/2 - 1.3, apart: 0.3}
driver:
  spec: &gear
    kind: gear
    module: 2
    teeth: z
    tooth:
      mirror: true
      profile:    # radial flanks, and above the pitch circle the epicycloids that mate with them
        start: {x: -root*sin(180/z), y: root*cos(180/z), heading: 180/z}
        segments:
          - {type: arc, center: [0, 0], until: {polar_angle: 90 + 90/z}}
          - {type: fillet, radius: 0.25}
          - {type: line, kink_before: -90, until: {diameter: z}}
          - {type: epicycloid, fixed_radius: z/2, rolling_radius: z/4, radius: 0, until: {diameter: z + 2}}
          - {type: arc, center: [0, 0], until: {x: 0}}
driven:
  spec: *gear
  at: [0, 2*z + apart]
