# Root stress and tip thickness of one gear as its shift and its tool's tip radius vary.
version: 1
kind: study
name: Shift and tip radius
spec: {kind: gear, module: 2, teeth: 20, face_width: 20, load: {force: 1000}}   # or the path of a file
vary:                     # every combination is run
  shift: {from: 0, to: 0.5, steps: 6}
  tool.tip_radius: [0.2, 0.3, 0.38]
collect: [root_stress.boundary.factor, geometry.tip_thickness]
# minimize: root_stress.boundary.factor    # search the ranges instead, subject to `require`
