version: 1
kind: gear
module: 2
teeth: 24
tool: {type: rack, addendum: 1.4, tip_radius: 0.2, protuberance: {angle: 10, height: 0.6}}
finish: {stock: 0.05, tool: {type: rack, addendum: 1.1, tip_radius: 0.1}}
