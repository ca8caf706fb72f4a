# Gears on a bearing and on lugs. See hosts.yaml.
hosts:
  - spec:
      kind: gear
      module: 2
      teeth: 18
      bore_diameter: 20
      face_width: 10
      load: {force: 2000}
      stress: {tolerance: 0.01}
      support: {type: bearing, stiffness: 300, clearance: 0.02}
    watch: [root_stress.boundary.range_factor]
  - spec:
      kind: gear
      module: 2
      teeth: 44
      internal: true
      outer_diameter: 110
      stress: {tolerance: 0.01}
      support: {type: lugs, count: 4, width: 8, hold: both, meshes: 2}
    watch: [root_stress.boundary.range_factor]
  - spec: {kind: gear, module: 2, teeth: 60}
    try: {internal: true}
