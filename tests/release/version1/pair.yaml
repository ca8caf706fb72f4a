# A reducer stage of 7.5 kW whose shifts balance the sliding, with backlash and hardened tips.
version: 1
kind: pair
name: Reducer stage
module: 3
face_width: 30
pinion: {teeth: 19, backlash: 0.05}
wheel: {teeth: 53, backlash: 0.05, bore_diameter: 50}
center_distance: 110
split: equal_sliding
tips: clearance
limits: {tip_thickness: 0.4}
load: {power: 7.5, speed: 960}
require:
  - mesh.contact_ratio >= 1.4
