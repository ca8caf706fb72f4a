# Hosts for drawing, for parts as profiles, and for indexed cuts. See hosts.yaml.
families:
  - {type: multi_involute, order: 2, base_radius: 4, radius: 3, growing: true}
  - {type: log_spiral, radius: 3, rates: [0.2]}
segments:
  - [{type: multi_involute, order: 2, base_radius: 4, concave: false, turn: 40}]
  - [{type: line, to: [2, 1]}, {type: arc, to: [4, 1]}, {type: arc, through: [5, 2], to: [6, 1]}]
  - [{type: line, until: {line: {through: [2, 1], heading: 60}}}, {type: line, until: {circle: {center: [1, 1], radius: 5}}}]
hosts:
  - spec: {kind: profile, offset: 0.1, spec: {kind: gear, module: 2, teeth: 20}, part: gear}
    try: {part: tool}
  - spec: {kind: profile, segments: [{type: line, to: [1, 1]}], mirror: {x: 1}}
    try: {mirror.x: 1.0002}
  - spec: {kind: profile, segments: [{type: line, to: [1, 1]}], mirror: {y: 1}}
    try: {mirror.y: 1.0002}
  - spec: {kind: profile, start: {x: 1}, segments: [{type: line, to: [1, 1]}], mirror: {polar_angle: 45}}
    try: {mirror.polar_angle: 45.01}
  - spec: {kind: profile, segments: [{type: line, to: [1, 1]}], repeat: {count: 3, step: [1, 1]}}
    try: {repeat.step: [1, 1.0002]}
  - spec:
      kind: envelope
      tool:
        spec: &pin {kind: profile, parameters: {r: 1}, segments: [{type: arc, radius: r, turn: 360}]}
        parameters: {r: 2}
        offset: 0.1
      motion: {t: [20, 40], tool: {x: t}}
      blank: {diameter: 60}
      clearance: 0.1
      indexes: 3
      bore_diameter: 10
      keyway: {width: 3, depth: 1}
      flat: {depth: 1, angle: 270}
  - spec:
      kind: contact
      driver: {spec: {kind: profile, parameters: {r: 4}, start: {y: 6}, segments: [{type: arc, radius: r, turn: 360}]}, parameters: {r: 5}, offset: 0.1}
      driven: {spec: *pin, at: [0, 10], slides: 90}
      range: [0, 20]
  - spec:
      kind: gear
      module: 2
      teeth: 20
      tooth:
        mirror: true
        profile:
          start: {x: -8.9*sin(9), y: 8.9*cos(9)}
          segments: [{type: line, to: [-0.9, 8.85]}, {type: line, to: [-0.3, 11]}, {type: line, to: [0, 11]}]
    try: {tooth.root_radius: 0.2}
