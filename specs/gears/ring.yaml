# A ring, cut by a shaper. Positive shift thickens its teeth, as it does a gear's.
version: 1
kind: gear
internal: true
module: 2
teeth: 60
shift: -0.3
outer_diameter: 145
face_width: 20
tool: {type: shaper, teeth: 25, tip_radius: 0.2}
load: {force: 2000}
