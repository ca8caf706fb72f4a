# Sizings of few candidates. See hosts.yaml.
hosts:
  - spec:
      kind: sizing
      spec: {kind: pair, pinion: {teeth: 20, shift: 0}, wheel: {shift: 0}}
      ratio: 2
      ratio_tolerance: 3
      modules: [2, 3]
      center_distance: {from: 50, to: 100}
      face_width: {from: 20, to: 21}
      helix_angle: {from: 10, to: 11}
      minimize: -pinion.geometry.helix_angle - mesh.overlap_ratio
      collect: [mesh.ratio]
      count: 1
    try:
      spec.pinion.teeth: 21
      ratio: 2.2
      ratio_tolerance: 0
      modules: [3]
      center_distance.from: 80
      center_distance.to: 61
      face_width.from: 20.5
      face_width.to: 22
      helix_angle.from: 10.5
      helix_angle.to: 12
      minimize: volume
      collect: [mesh.contact_ratio]
      count: 2
    watch: [candidates, designs]
