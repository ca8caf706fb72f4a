version: 1
kind: gear
module:2
teeth: 30
# expect 3:7 syntax Write `module: …`
