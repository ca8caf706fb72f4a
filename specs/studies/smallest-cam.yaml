# The smallest cam that keeps within a pressure angle of 30° and a radius of curvature of 15 mm.
version: 1
kind: study
name: Smallest cam
spec:
  kind: cam
  base_radius: 40
  follower: {type: roller, radius: 10, offset: 0}
  motion:
    - {law: cycloidal, lift: 20, angle: 90}
    - {law: dwell, angle: 60}
    - {law: harmonic, lift: -20, angle: 150}
    - {law: dwell, angle: 60}
vary:
  base_radius: {from: 8, to: 50}
  follower.offset: {from: -15, to: 15}
minimize: geometry.outer_radius
budget: 240
require:
  - pressure_angle.greatest <= 30
  - geometry.convex_radius >= 15
collect: [pressure_angle.greatest, geometry.convex_radius]
