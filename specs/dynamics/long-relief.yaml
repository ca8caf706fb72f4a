# Long tip relief at its design load, where the static transmission error is flat.
version: 1
kind: dynamics
parameters: {load: 3000}
force: load
stiffness: 300
gap: {type: involute, teeth: [50, 50], module: 3, corner: false, relief: {amount: 10, length: long}}
