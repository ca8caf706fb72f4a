# A disc cam with an offset roller follower: a cycloidal rise and a harmonic return.
version: 1
kind: cam
name: Roller cam
base_radius: 40
follower: {type: roller, radius: 10, offset: 5}
motion:
  - {law: cycloidal, lift: 20, angle: 120}
  - {law: dwell, angle: 60}
  - {law: harmonic, lift: -20, angle: 120}
  - {law: dwell, angle: 60}
bore_diameter: 20
keyway: {width: 6, depth: 2.8}
face_width: 12
load: {force: 800}
