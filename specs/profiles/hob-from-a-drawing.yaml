# A protuberance hob of module 3, typed as its drawing gives it: in millimetres, with no trigonometry.
version: 1
kind: gear
name: Protuberance hob from a drawing
module: 3
teeth: 32
tool:
  type: rack
  mirror: true
  profile:
    unit: mm
    parameters:
      pitch: 3*pi
      protuberance: 0.12                       # along the datum line
      flank: {solve: [4, 8]}                   # the drawing does not give its length, but the addendum
    require: ["segments[7].end.y == -4.2"]
    start: {y: 3.75}
    body: left
    segments:
      - {type: line, until: {line: {through: [pitch/4, 0], heading: -70}}}
      - {type: kink, heading: -70}
      - {type: line, length: flank, name: flank}
      - {type: kink, heading: -80}
      - {type: line, until: {line: {through: [pitch/4 - protuberance, 0], heading: -70}}, name: fillet}
      - {type: kink, heading: -70}
      - {type: line, length: 0.3, name: fillet}
      - {type: arc, radius: 0.9, until: {heading: 0}}
      - {type: line, until: {x: pitch/2}}
