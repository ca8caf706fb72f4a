# A cam under a flat-faced follower, with the face width that it needs.
version: 1
kind: cam
name: Flat follower
base_radius: 30
follower: {type: flat}
motion:
  - {law: polynomial_345, lift: 10, angle: 100}
  - {law: dwell, angle: 30}
  - {law: modified_sine, lift: -10, angle: 90}
  - {law: dwell, angle: 140}
limits: {curvature_radius: 8}
