version: 1
kind: gear
module: 2
teeth: 30
tool:
	type: rack
# expect 6:1 tab_indent Indent with spaces
