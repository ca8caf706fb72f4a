version: 1
kind: gear
module: 2
teeth: 30
load:
  force: 1,000
# expect 6:10 ambiguous_number Write 1.000 or 1000
