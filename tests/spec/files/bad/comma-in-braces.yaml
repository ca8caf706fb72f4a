version: 1
kind: gear
module: 2
teeth: 30
tool: {tip_radius: 0,2}
# expect 5:20 ambiguous_number Write `0.2`
