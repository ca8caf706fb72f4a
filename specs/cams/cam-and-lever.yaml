# Babichev's cam and lever: the roller rides on an arm whose length depends on the arm's angle.
version: 1
kind: envelope
name: Cam and lever
# The lever swings through 20° and back about (-70, 45), and grows by 0.3 mm for each degree.
parameters: {swing: 20, arm: 70, growth: 0.3}
tool:
  profile:
    start: {x: 10, y: 0, heading: -90}
    segments: [{type: arc, radius: 10, turn: 360}]
motion:
  t: [0, 360]
  tool:
    x: -70 + (arm + growth*swing*sin(t/2)^6) * cos(swing*sin(t/2)^6)
    y: 45 + (arm + growth*swing*sin(t/2)^6) * sin(swing*sin(t/2)^6)
    angle: swing*sin(t/2)^6
  part: {angle: t}
blank: {diameter: 130}
