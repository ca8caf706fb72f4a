# The profile shift of a gear in hand, from its size over two pins.
version: 1
kind: gear
name: Shift from a size over pins
module: 2
teeth: 24
measure: {pin_diameter: 3.5}
parameters:
  x: {solve: [0, 0.8]}
shift: x
require: [geometry.over_pins == 54.1]
