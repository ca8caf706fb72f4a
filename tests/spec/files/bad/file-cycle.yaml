version: 1
kind: study
spec: file-cycle.yaml
vary: {shift: [0]}
collect: [shift]
# expect 3:7 cycle circle
