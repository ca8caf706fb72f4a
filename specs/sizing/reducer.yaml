# The smallest spur stages for a ratio of 3.2 that fit between shafts 70 to 80 mm apart.
version: 1
kind: sizing
name: Sizing a reducer
spec: {kind: pair, load: {torque: 120, speed: 1450}}
ratio: 3.2
center_distance: {from: 70, to: 80}
modules: [2, 2.5]
face_width: {from: 20, to: 25}
require: [mesh.contact_ratio >= 1.4, hertz.peak <= 2000]
collect: [mesh.contact_ratio, hertz.peak]
count: 2
