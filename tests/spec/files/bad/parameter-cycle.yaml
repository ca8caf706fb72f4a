version: 1
kind: gear
parameters: {a: b, b: a}
module: a
teeth: 30
# expect 3:17 cycle a → b → a
