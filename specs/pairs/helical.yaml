# A helical stage of 22 kW, with the allowances and the tolerance class for its drawings.
version: 1
kind: pair
name: Helical stage
module: 2.5               # normal
helix_angle: 19
hand: right               # the pinion's; the wheel's is left
face_width: 38
center_distance: 150
center_distance_tolerance: 0.02
thickness_allowance: {upper: -0.07, lower: -0.11}
quality: 6
pinion: {teeth: 24, shift: 0.4}
wheel: {teeth: 88}
load: {power: 22, speed: 1450}
require:
  - mesh.contact_ratio >= 1.42
  - tolerances.normal_backlash.min >= 0.1
