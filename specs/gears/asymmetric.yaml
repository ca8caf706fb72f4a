# A steep drive flank for strength, and a usual coast flank to keep the tip thick.
version: 1
kind: gear
module: 3
teeth: 26
pressure_angle: {right: 28, left: 18}
tool: {type: rack, tip_radius: full}
bore_diameter: 30
keyway: {width: 8, depth: 3.3}
face_width: 25
load: {force: 4000, flank: right}
