# Eight pins cut a cycloid disc: any tool under any motion.
version: 1
kind: envelope
tool:
  profile:
    start: {x: 34, y: 0, heading: -90}
    segments: [{type: arc, radius: 4, turn: 360}]
  copies: 8
motion:
  t: [0, 2520]
  part: {x: 2*cos(t), y: 2*sin(t), angle: -t/7}
blank: {diameter: 60}
