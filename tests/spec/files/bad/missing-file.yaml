version: 1
kind: gear
module: 2
teeth: 30
tool: {type: rack, profile: parts/hbo.yaml}
# expect 5:29 missing_file Did you mean `hob.yaml`?
