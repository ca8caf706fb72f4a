version: 1
kind: gear
module: 2
teeth: 30
---
version: 1
kind: gear
module: 2
teeth: 30
# expect 6:1 syntax file of its own
