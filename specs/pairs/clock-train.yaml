# A clock's wheel and its pinion of 8 leaves, with the root stress of both. The arcs of the teeth only stand for
# epicycloids, so the ratio ripples. The wheel drives a clock, but without friction the same flanks bear alike.
version: 1
kind: pair
name: Clock train
module: 1
face_width: 3
load: {torque: 0.05}
limits: {contact_ratio: 0.5, tip_thickness: 0}    # such teeth are pointed, and bear one pair at a time
pinion:
  teeth: 8
  tooth: {profile: {spec: {kind: form, form: clock, module: 1, teeth: 8, mate_teeth: 60, root_radius: 0.2}}}
wheel:
  teeth: 60
  tooth: {profile: {spec: {kind: form, form: clock, module: 1, teeth: 60, mate_teeth: 8, root_radius: 0.3}}}
