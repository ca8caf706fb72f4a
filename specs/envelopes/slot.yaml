# A cutter mills a cam slot by laws. The slot is open, so the cutter's end positions cut too.
version: 1
kind: envelope
tool:
  profile:
    start: {x: 4, heading: -90}
    segments: [{type: arc, radius: 4, turn: 360}]
motion:
  t: [0, 270]
  tool:
    x:
      start: 20
      steps:
        - {law: dwell, span: 60}
        - {law: cycloidal, span: 120, lift: 18}
        - {law: constant_velocity, span: 90, lift: -10}
  part: {angle: t}
blank: {diameter: 100, inner_diameter: 12}
keep: [0, 10]
cuts: 270
