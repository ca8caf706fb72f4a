# Jelaska's 20/60 pair, cut by a sharp shaper of 22 teeth; try `zaceplenie shift` on it.
version: 1
kind: pair
name: Jelaska 20/60
module: 1
tool: {type: shaper, teeth: 22, tip_radius: 0}
tips: clearance           # each tip stands 0.25 module off the mate's root
pinion: {teeth: 20, shift: 0.3}
wheel: {teeth: 60, shift: 0.1}
