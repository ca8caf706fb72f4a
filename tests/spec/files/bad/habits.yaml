version: 1
kind: gear
module: 2
z: 30
profile_shift: 0.2
pressure_angle: 0.35
tool: {profile: ../good/clean.yaml}
# expect 4:1 unknown_key Did you mean `teeth`?
# expect 5:1 unknown_key Did you mean `shift`?
# expect 6:17 out_of_range write `0.35 rad`
# expect 7:17 wrong_type is of kind `gear`
