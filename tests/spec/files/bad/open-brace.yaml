version: 1
kind: gear
module: 2
teeth: 30
tool: {type: rack
shift: 0
# expect 5:7 syntax Close the `{`
