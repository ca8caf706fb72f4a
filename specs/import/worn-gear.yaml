# The root stress of a gear whose tooth comes from a point list.
version: 1
kind: gear
name: Gear from points
module: 2
teeth: 20
face_width: 20
load: {force: 1000}
tooth:
  profile: {file: worn-tooth.csv}
