# A cam that swings a lever with a roller on its end.
version: 1
kind: cam
name: Swinging follower
base_radius: 35
follower: {type: roller, radius: 10, pivot: [-75, 50], arm: 75}
motion:
  - {law: modified_trapezoid, swing: 15, angle: 110}
  - {law: dwell, angle: 70}
  - {law: polynomial_4567, swing: -15, angle: 130}
  - {law: dwell, angle: 50}
