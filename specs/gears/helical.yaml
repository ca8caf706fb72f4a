# A helical gear from a semi-topping hob, with the tolerances that a workshop needs.
version: 1
kind: gear
module: 3
teeth: 31
shift: 0.2
helix_angle: 18
hand: left
face_width: 30
bore_diameter: 40
tool: {type: rack, addendum: 1.25, tip_radius: 0.3, chamfer: {angle: 45, height: 0.85}}
tip_relief: {amount: 0.02, length: 2}
quality: 6
thickness_allowance: {upper: -0.07, lower: -0.11}
