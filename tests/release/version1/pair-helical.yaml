version: 1
kind: pair
module: 2.5
helix_angle: 19
hand: left
herringbone: true
face_width: 60
center_distance: 150
center_distance_tolerance: 0.02
thickness_allowance: {upper: -0.07, lower: -0.11}
quality: 6
pinion: {teeth: 24, shift: 0.4}
wheel: {teeth: 88}
load: {power: 22, speed: 1450}
