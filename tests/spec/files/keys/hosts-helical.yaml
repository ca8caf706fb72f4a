# Helical gears, hobs as drawn, the shape of the tips, and tolerances. See hosts.yaml.
hosts:
  - spec:
      kind: gear
      module: 2
      teeth: 24
      helix_angle: 20
      hand: left
      herringbone: true
      face_width: 40
      addendum: 0.9
      quality: 6
      thickness_allowance: {upper: -0.05, lower: -0.1}
      tip_chamfer: 0.1
      tip_relief: {amount: 0.02, length: 1}
    watch: [geometry, tolerances]
  - spec: {kind: gear, module: 2, teeth: 24, tip_rounding: 0.2}
  - spec:
      kind: gear
      module: 2
      teeth: 24
      tool:
        type: rack
        tip_radius: 0.2
        thickness: 1.5
        protuberance: {angle: 10, amount: 0.05}
        chamfer: {angle: 45, height: 0.7}
