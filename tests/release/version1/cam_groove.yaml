# A roller in a groove, at a speed at which inertia throws it against the outer wall.
version: 1
kind: cam
name: Groove cam
base_radius: 40
follower: {type: roller, radius: 10, offset: 5}
motion:
  - {law: cycloidal, lift: 20, angle: 120}
  - {law: dwell, angle: 60}
  - {law: harmonic, lift: -20, angle: 120}
  - {law: dwell, angle: 60}
groove: {clearance: 0.05}
bore_diameter: 20
face_width: 12
load: {force: 50, speed: 600, mass: 1.2}
