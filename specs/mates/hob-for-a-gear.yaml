# The hob that cuts the very gear that a shaper cut, fillet and all.
version: 1
kind: mate
part: {module: 2, teeth: 30, tool: {type: shaper, teeth: 40, tip_radius: 0.25}}
tool: {type: rack}
