# A protuberance hob leaves stock, and a grinding wheel takes it off. Its tip must run out in the relief.
version: 1
kind: gear
module: 4
teeth: 32
face_width: 40
tool: {type: rack, addendum: 1.4, tip_radius: 0.3, protuberance: {angle: 10, height: 0.65}}
finish:
  stock: 0.12
  tool: {type: rack, addendum: 1.1, tip_radius: 0.15}
load: {force: 8000}
