hosts:
  - spec:
      kind: cam
      base_radius: 40
      follower: {type: flat}
      motion:
        - {law: table, angle: 180, rows: [[0, 0], [90, 1.1], [180, 2], [270, 1], [360, 0]]}
        - {law: dwell, angle: 180}
    together: [{"motion[0].angle": 200, "motion[1].angle": 160}]
