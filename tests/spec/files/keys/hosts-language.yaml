hosts:
  - spec:
      kind: profile
      parameters: {a: {solve: [1, 9]}}
      segments: [{type: line, length: a}]
      require: [(length - 2)*(length - 7) == 0]
    try: {parameters.a.solve: [3, 9]}
