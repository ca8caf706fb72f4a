# The best design of strongest-root.yaml, rounded. Its root stress is 17% below that of ISO 53 A.
version: 1
kind: pair
name: 20/60 pair with the strongest root
module: 1
face_width: 10
pinion: {teeth: 20}
wheel: {teeth: 60}
load: {torque: 1}
parameters:
  inner: 0.3481
  outer: 0.2809
  reach: 16.64
  gap: pi/4*cos(20) - 1.25*sin(20)
  knee: (70 + reach)/2
  radius: gap / (inner*(cos(knee) - cos(70)) + cos(reach) - cos(knee) + outer*(1 - cos(reach)))
tool:
  type: rack
  mirror: true
  profile:
    start: {x: pi/2, y: -1.25, heading: 180}
    segments:
      - {type: arc, radius: inner*radius, turn: 70 - knee}
      - {type: arc, radius: radius, turn: knee - reach}
      - {type: arc, radius: outer*radius, turn: reach}
      - {type: line, until: {y: 1.25}}
      - {type: kink, heading: 180}
      - {type: line, until: {x: 0}}
