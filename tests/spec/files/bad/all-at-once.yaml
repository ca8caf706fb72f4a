version: 1
kind: gear
module: -2
teth: 30
presure_angle: 20
tool: {type: rak}
internal: 2
# expect 3:9 out_of_range Give a value
# expect 4:1 unknown_key Did you mean `teeth`?
# expect 5:1 unknown_key Did you mean `pressure_angle`?
# expect 6:14 unknown_word Did you mean `rack`?
# expect 7:11 wrong_type `true` or `false`
