# The splined shaft W 30×2×14 of DIN 5480, with its size over pins.
version: 1
kind: form
form: spline
standard: din5480
nominal_diameter: 30
module: 2
teeth: 14
measure: {pin_diameter: 4}
