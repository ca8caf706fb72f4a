# Two cams on one shaft rock a lever with two rollers, so it needs no spring.
version: 1
kind: cam
name: Conjugate cams
base_radius: 35
follower: {type: roller, radius: 10, pivot: [-75, 50], arm: 75}
motion:
  - {law: polynomial_345, swing: 15, angle: 150}
  - {law: dwell, angle: 30}
  - {law: cycloidal, swing: -15, angle: 150}
  - {law: dwell, angle: 30}
conjugate: {clearance: 0.02}
bore_diameter: 20
face_width: 12
load: {speed: 800, inertia: 0.005}
