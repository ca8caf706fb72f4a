version: 1
kind: dynamics
force: 10000
base_pitch: 10
stiffness: 600
gap: {type: table, points: [[-8, 20], [-4, 0], [4, 0], [8, 20]]}
positions: [6]
