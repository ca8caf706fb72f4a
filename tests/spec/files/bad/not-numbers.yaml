version: 1
kind: gear
module: .nan
teeth: yes
shift: -.inf
backlash: 0x10
# expect 3:9 not_a_number not a number
# expect 4:8 not_a_number `yes`
# expect 5:8 not_a_number `auto`
# expect 6:11 expression `0x10`
