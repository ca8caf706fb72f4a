version: 1
kind: profile
parameters:
  run: {solve: [1 mm, 20 mm]}
segments:
  - {type: line, length: run}
  - {type: arc, radius: 4, turn: 30}
require: [end.x == 10]
