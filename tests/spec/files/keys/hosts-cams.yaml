hosts:
  - spec:
      kind: cam
      base_radius: 40
      follower: {type: roller, radius: 10}
      motion: &lift [{law: harmonic, lift: 10, angle: 180}, {law: harmonic, lift: -10, angle: 180}]
      face_width: 10
      groove: {clearance: 0.1, outer_diameter: 180}
      load:
        speed: 600
        mass: 1
        spring: {rate: 1, preload: 10}
        driver_material: &iron {youngs_modulus: 170000}
        driven_material: *iron
    watch: [load, groove]
  - spec: {kind: cam, base_radius: 40, follower: {type: flat}, motion: *lift, conjugate: {distance: 100, clearance: 0.1}}
    watch: [conjugate]
  - spec:
      kind: cam
      base_radius: 35
      follower: {type: roller, radius: 10, pivot: [-75, 50], arm: 75}
      motion: [{law: harmonic, swing: 5, angle: 180}, {law: harmonic, swing: -5, angle: 180}]
      face_width: 10
      conjugate: {angle: 70}
      load: {torque: 1, speed: 600, inertia: 0.005}
    watch: [load, conjugate]
  - spec:
      kind: linear_cam
      height: 15
      follower: {type: roller, radius: 8}
      motion: [{law: dwell, length: 10}, {law: harmonic, lift: 5, length: 40}]
      limits: {pressure_angle: 30}
      face_width: 10
      groove: {clearance: 0.1, outer_height: 60}
      load: {force: 20, speed: 1, mass: 2, spring: {rate: 1, preload: 10}, driver_material: *iron, driven_material: *iron}
    watch: [load, groove]
  - spec:
      kind: linear_cam
      height: 15
      follower: {type: knife}
      motion: [{law: table, length: 60, rows: [[0, 0], [10, 1.1], [20, 3], [30, 3.6], [40, 4], [50, 4.7], [60, 5], [70, 5.6]]}]
    try: {"motion[0].rows[2][1]": 3.1, "motion[0].tolerance": 0.2}
  - spec:
      kind: contact
      driver: {profile: {start: {x: 24, heading: -90}, segments: [{type: arc, radius: 20, turn: 360}]}}
      driven:
        profile: {start: {x: 88, heading: -90}, segments: [{type: arc, radius: 8, turn: 360}]}
        at: [-80, 27]
      range: [0, 20]
      steps: 36
      face_width: 10
      load: {torque: 1, driver_material: *iron, driven_material: *iron}
