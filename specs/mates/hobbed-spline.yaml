# The spline that the hob of spline-hob.yaml really cuts: true sides, with a fillet where the drawing has a corner.
version: 1
kind: gear
name: Hobbed spline
module: 29.6/6                   # the hob rolls on a circle of 29.6 mm
teeth: 6
tip_diameter: 30
tool: {type: rack, profile: {spec: spline-hob.yaml}}
