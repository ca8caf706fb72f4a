version: 1
kind: profile
segments:
  - {type: line, length: 1}
  - {type: arc, raduis: 1, turn: 90}
  - {length: 1}
# expect 5:17 unknown_key for type `arc`. Did you mean `radius`?
# expect 6:5 missing_key `type` is missing
