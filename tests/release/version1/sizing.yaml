version: 1
kind: sizing
spec: {kind: pair, load: {torque: 120, speed: 1450}, pinion: {shift: 0.2}, wheel: {shift: 0}}
ratio: 3.2
ratio_tolerance: 1
center_distance: {from: 80, to: 100}
modules: [2, 2.5]
face_width: 20
helix_angle: 10
require: [mesh.contact_ratio >= 1.55]
minimize: mesh.center_distance
collect: [mesh.contact_ratio]
count: 1
