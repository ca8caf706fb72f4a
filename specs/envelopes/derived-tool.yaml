# The inverse problem: the rack tooth that rolls a square with rounded corners.
version: 1
kind: envelope
part:
  profile:
    start: {x: -7, y: 10}
    segments:
      - {type: line, length: 14}
      - {type: arc, radius: 3, turn: 90}
      - {type: line, length: 14}
      - {type: arc, radius: 3, turn: 90}
      - {type: line, length: 14}
      - {type: arc, radius: 3, turn: 90}
      - {type: line, length: 14}
      - {type: arc, radius: 3, turn: 90}
motion:
  t: [-300, 300]
  part: {angle: t}
  tool: {x: -13*t*pi/180}
blank: {size: [110, 12], center: [0, 14]}
keep: [0, 19]
