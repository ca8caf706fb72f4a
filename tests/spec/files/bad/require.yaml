version: 1
kind: gear
module: 2
teeth: 30
require:
  - geometry.tip_thicknes > 1
# expect 6:5 unknown_result Did you mean `geometry.tip_thickness`?
