version: 1
kind: gear
module: 2
teeth: 30
tool: {type: rack, profile: parts/hob.yaml}
# expect parts/hob.yaml:4:26 unknown_name `pitch`
