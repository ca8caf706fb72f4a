# A sliding plate lifts a roller against a spring.
version: 1
kind: linear_cam
name: Linear cam
height: 15
follower: {type: roller, radius: 8}
motion:
  - {law: dwell, length: 10}
  - {law: cycloidal, lift: 12, length: 60}
  - {law: dwell, length: 10}
face_width: 10
load: {speed: 1.5, mass: 2, spring: {rate: 5, preload: 80}}
