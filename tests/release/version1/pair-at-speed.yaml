# A relieved pair under load and at speed: stiffness, Harris map, best relief, dynamic factor and root stress.
version: 1
kind: pair
module: 3
face_width: 25
pinion: {teeth: 25, bore_diameter: 30, backlash: 0.06}
wheel: {teeth: 40, bore_diameter: 45, backlash: 0.06}
load: {torque: 200, speed: 6000}
dynamics:
  relief: {amount: 15, length: long}
  sweep: {from: 1000, to: 24000, steps: 47}
