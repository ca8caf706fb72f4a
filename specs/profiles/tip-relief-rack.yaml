# A rack whose flank bends into an arc, which relieves the gear's tips.
version: 1
kind: gear
name: Tip relief
module: 4
teeth: 25
tool:
  type: rack
  mirror: true
  profile:
    parameters: {alpha: 20, relief_from: 0.45, relief_radius: 8}
    start: {x: pi/2, y: -1.25, heading: 180}           # walked from the rack's tip, so the body is on the right
    segments:
      - {type: line, length: pi/4 - 1.25*tan(alpha)}
      - {type: fillet, radius: 0.38}
      - {type: line, kink_before: 90 - alpha, until: {y: relief_from}}
      - {type: arc, radius: -relief_radius, until: {y: 1.25}}
      - {type: kink, heading: 180}
      - {type: line, until: {x: 0}}
