# The rigid ring of a strain-wave gear, cut by one tooth of the flexible spline as a two-wave generator carries it.
# The spline's middle line keeps its length, and the tooth stays square to it. t is the tooth's angle from the crest.
version: 1
kind: envelope
name: Strain-wave ring
parameters:
  teeth: 100                              # of the flexible spline; the ring has two more
  radius: 24.2                            # of the spline's middle line, at rest
  wave: 0.5                               # its greatest radial deflection: one module
  degrees: 180/pi
tool:
  profile:                                # the tooth, standing on the middle line
    start: {y: 0}
    body: left
    segments:
      - {type: line, to: [0.55, 0]}
      - {type: line, to: [0.55, 0.4]}
      - {type: arc, through: [0.39, 0.8], to: [0.2, 1.15]}
      - {type: fillet, radius: 0.1}
      - {type: line, to: [0, 1.15]}
    mirror: {x: 0}
motion:
  t: [-90, 90]                            # from trough to trough, which is one pitch of the ring
  tool:
    y: radius + wave*cos(2*t)
    angle: 2*wave*sin(2*t)/radius*degrees
  part:
    angle: wave*sin(2*t)/(2*radius)*degrees - 2*t/(teeth + 2)
blank: {diameter: 60, inner_diameter: 50.4}
keep: [0, 29]
clearance: 0.005
indexes: teeth + 2
