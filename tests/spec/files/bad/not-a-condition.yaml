version: 1
kind: gear
module: 2
teeth: 30
require: [geometry.span + 1]
# expect 5:11 expression not a condition
