version: 1
kind: envelope
tool: {profile: {start: {x: 4, heading: -90}, segments: [{type: arc, radius: 4, turn: 360}]}}
motion: {t: [0, 3], tool: {x: 20*t - 30, y: {table: [[0, 19], [1, 20], [2, 19.5], [3, 19]]}}}
then:
  - tool: {profile: {start: {x: 3, heading: -90}, segments: [{type: arc, radius: 3, turn: 360}]}}
    motion: {t: [-30, 30], tool: {x: t, y: -20}}
blank: {diameter: 40}
