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
  - spec: {kind: pair, module: 2, face_width: 10, load: {torque: 20}, pinion: {teeth: 18, bore_diameter: 20}, wheel: {teeth: 30}}
    try:
      pinion.support: {type: bearing, stiffness: 300, clearance: 0.02}
      pinion.tip_relief: {amount: 0.02, length: 1}
    watch: [pinion.root_stress.boundary.stress]
  - spec:
      kind: planetary
      module: 2
      planets: 3
      face_width: 10
      load: {torque: 20}
      sun: {teeth: 21}
      planet: {teeth: 30}
      ring: {teeth: 81, outer_diameter: 190}
    try:
      ring.support: {type: lugs, count: 4, width: 8, hold: both}
      ring.tip_relief: {amount: 0.02, length: 1}
      ring.material: {youngs_modulus: 100000}
