version: 1
kind: dynamics
force: 10000
base_pitch: 10
stiffness: 600
mass: 20
damping: 20000
gap: {type: sine, amplitude: 5}
speeds: [20]
start: {approach: 10, rate: 0.01}
