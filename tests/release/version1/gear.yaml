# A hobbed spur gear with a load at the tip of one tooth.
version: 1
kind: gear
name: Spur gear, 30 teeth
module: 2
teeth: 30
shift: 0.2
bore_diameter: 25
face_width: 20
load: {force: 1000}
