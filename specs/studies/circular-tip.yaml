# The best circular tool tip for a 20/60 pair, to set beside strongest-root.yaml.
version: 1
kind: study
name: Best circular tip
spec:
  kind: pair
  module: 1
  face_width: 10
  pinion: {teeth: 20}
  wheel: {teeth: 60}
  load: {torque: 1}
vary:
  tool.tip_radius: {from: 0.2, to: 0.4719}    # up to the full round
minimize: max(pinion.root_stress.boundary.stress, wheel.root_stress.boundary.stress)
budget: 60
collect: [pinion.root_stress.boundary.stress, wheel.root_stress.boundary.stress, mesh.contact_ratio]
