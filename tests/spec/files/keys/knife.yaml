version: 1
kind: cam
base_radius: 40
follower: {type: knife, offset: 2}
motion: [{law: harmonic, lift: 10, angle: 180}, {law: harmonic, lift: -10, angle: 180}]
