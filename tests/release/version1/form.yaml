version: 1
kind: form
form: spline
standard: din5480
nominal_diameter: 25
module: 1.25
teeth: 18
measure: {pin_diameter: 2.75}
bore_diameter: 10
