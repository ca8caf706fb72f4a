# Müller's chart: the root stress factor under a tip load, against tooth count and shift.
version: 1
kind: study
name: Müller's chart
spec: {kind: gear, module: 1, teeth: 30, face_width: 1, load: {force: 1}}
vary:
  teeth: [10, 12, 14, 17, 20, 25, 30, 35, 40, 50, 60, 80, 100]
  shift: {from: -0.5, to: 1, steps: 16}
collect: [root_stress.boundary.factor, root_stress.conformal.factor]
