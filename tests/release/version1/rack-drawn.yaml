version: 1
kind: rack_and_pinion
pinion: {module: 2, teeth: 22, helix_angle: 15, backlash: 0.08, face_width: 20}
rack:
  teeth: 6
  mirror: true
  profile:
    start: {x: 0, y: 1.25, heading: 0}
    body: left
    segments:
      - {type: line, length: pi/4 - 1.25*tan(20)}
      - {type: kink, angle: -70}
      - {type: line, until: {y: -1}}
      - {type: kink, angle: 70}
      - {type: line, until: {x: pi/2}}
load: {force: 1500}
