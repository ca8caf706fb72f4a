version: 1
kind: gear
module: 2
teeth: 48
internal: true
outer_diameter: 116
face_width: 20
load: {force: 3000, diameter: 95}
support: {type: lugs, count: 4, width: 8, hold: both, meshes: 3}
