# A case-hardened helical stage, rated by ISO 6336 for 20,000 hours behind an electric motor.
version: 1
kind: pair
name: Rated helical stage
module: 2.5
helix_angle: 15
face_width: 36
quality: 6
thickness_allowance: {upper: -0.07, lower: -0.11}
material: {family: case_hardened}
pinion: {teeth: 21, shift: 0.3}
wheel: {teeth: 68}
load: {power: 22, speed: 1450}
rating:
  life: 20000
  minimum: {root: 1.4, flank: 1.1}
  face: {modification: crowning}
  factors: {application: 1.25}
