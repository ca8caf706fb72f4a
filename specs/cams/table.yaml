# A valve cam from a table of lifts.
version: 1
kind: cam
name: Valve cam
base_radius: 40
follower: {type: flat}
motion:
  - {law: table, file: valve-lift.csv}
  - {law: dwell, angle: 220}
