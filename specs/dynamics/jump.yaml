# Ideal 50/50 gears swept through resonance: the response jumps, at other speeds going up than coming down.
version: 1
kind: dynamics
force: 3000
stiffness: 300
mass: 1.5
damping: 1000
gap: {type: involute, teeth: [50, 50], module: 3, stiffness_drop: 0.3}
backlash: 0.1
sweep: {from: 5, to: 35, steps: 61}
