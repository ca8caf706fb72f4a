# A follower of one's own shape: a shoe whose face is a shallow arc with rounded ends.
version: 1
kind: cam
name: Shoe follower
base_radius: 30
follower:
  type: profile
  profile:
    start: {x: 60*sin(15), y: 60*(1 - cos(15)), heading: -165}
    segments:
      - {type: arc, radius: 60, turn: 30}
      - {type: arc, radius: 3, turn: 165}
      - {type: line, length: 114*sin(15)}
      - {type: arc, radius: 3, turn: 165}
motion:
  - {law: cycloidal, lift: 12, angle: 120}
  - {law: harmonic, lift: -12, angle: 150}
  - {law: dwell, angle: 90}
