# The strongest root for a 20/60 pair: a rack whose tip is three arcs, shaped freely as far as interference allows.
# Its best design is kept as strongest-root-best.yaml.
version: 1
kind: study
name: Strongest root
spec:
  kind: pair
  name: 20/60 pair with a free-form tool tip
  module: 1
  face_width: 10
  pinion: {teeth: 20}
  wheel: {teeth: 60}
  load: {torque: 1}
  parameters:
    inner: 1                # radius of the arc at the tip's middle, over that of the second arc
    outer: 1                # the same for the arc that joins the flank
    reach: 25               # how far that arc turns, in degrees; all three turn by 70
    gap: pi/4*cos(20) - 1.25*sin(20)           # from the middle of the tip to the flank's line
    knee: (70 + reach)/2
    radius: gap / (inner*(cos(knee) - cos(70)) + cos(reach) - cos(knee) + outer*(1 - cos(reach)))
  tool:
    type: rack
    mirror: true
    profile:
      start: {x: pi/2, y: -1.25, heading: 180}
      segments:
        - {type: arc, radius: inner*radius, turn: 70 - knee}
        - {type: arc, radius: radius, turn: knee - reach}
        - {type: arc, radius: outer*radius, turn: reach}
        - {type: line, until: {y: 1.25}}
        - {type: kink, heading: 180}
        - {type: line, until: {x: 0}}
vary:
  parameters.inner: {from: 0.05, to: 1}
  parameters.outer: {from: 0.05, to: 1}
  parameters.reach: {from: 5, to: 35}
minimize: max(pinion.root_stress.boundary.stress, wheel.root_stress.boundary.stress)
budget: 400
collect: [pinion.root_stress.boundary.stress, wheel.root_stress.boundary.stress, mesh.contact_ratio]
