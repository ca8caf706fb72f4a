version: 1
kind: envelope
tool:
  spec:
    kind: profile
    unit: mm
    parameters: {half: 1}
    start: {x: 18}
    segments:
      - {type: arc, through: [18.5, 1.2], to: [20, half]}
      - {type: line, until: {line: {through: [24, 0], heading: 90}}}
      - {type: line, to: [24, 0]}
    mirror: {y: 0}
  parameters: {half: 2}
  offset: 0.1
motion: {t: [0, 20], tool: {x: t}}
blank: {profile: {spec: {kind: profile, start: {y: 30}, segments: [{type: arc, radius: 30, turn: 90}], repeat: {count: 4}}}}
clearance: 0.1
indexes: 3
bore_diameter: 10
