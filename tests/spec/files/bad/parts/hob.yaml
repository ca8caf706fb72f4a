version: 1
kind: profile
segments:
  - {type: line, length: pitch}
