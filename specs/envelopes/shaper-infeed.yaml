# One tooth of a shaper, fed radially into a ring. The shaper is nearly as large, so feeding in trims the ring's tips.
version: 1
kind: envelope
parameters:
  ring: 26                       # teeth; the module is 2, so this is also the pitch radius
  shaper: 18
  base: shaper*cos(20)
  tip: shaper + 2.5
  half: 90/shaper + (tan(20) - 20*pi/180)*180/pi     # from the tooth's axis to the start of its involute
  roll: sqrt(tip^2 - base^2)/base*180/pi
  corner: half - roll + acos(base/tip)               # the same to its tip corner
tool:
  profile:
    start: {x: -base*sin(half), y: base*cos(half), heading: 90 + half}
    segments:
      - {type: involute, base_radius: base, radius: 0, turn: roll}
      - {type: kink, angle: 90 - acos(base/tip)}
      - {type: arc, radius: tip, turn: 2*corner}
      - {type: kink, angle: 90 - acos(base/tip)}
      - {type: involute, base_radius: base, radius: base*roll*pi/180, growing: false, turn: roll}
motion:
  t: [-90, 90]                   # the ring's turn
  s: [0, ring - shaper]          # the centre distance, from the start of the feed to full depth
  tool: {y: s, angle: t*ring/shaper}
  part: {angle: t}
blank: {diameter: 70, inner_diameter: 2*(ring - 1)}
keep: [0, 33]
