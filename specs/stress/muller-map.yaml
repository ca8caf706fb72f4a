# Müller's worked example: his own map of a 30-tooth gear, which gives a factor of 3.629.
version: 1
kind: gear
name: Müller's 30 teeth
module: 1
teeth: 30
face_width: 1
load: {force: 1}
stress:
  conformal:
    coefficients:
      a: [0.076728, 0.099304, 0.272222]
      b: [0.057064, 0.211407, 0.573211]
