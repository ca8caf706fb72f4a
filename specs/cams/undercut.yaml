# A roller too large for its cam's nose: the cam is undercut, and some lift is lost.
version: 1
kind: cam
name: Undercut cam
base_radius: 15
follower: {type: roller, radius: 20}
motion:
  - {law: cycloidal, lift: 16, angle: 50}
  - {law: cycloidal, lift: -16, angle: 50}
  - {law: dwell, angle: 260}
limits: {pressure_angle: 45}
