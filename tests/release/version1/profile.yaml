# Half a pitch of the ISO 53 A rack cutter, segment by segment.
version: 1
kind: profile
name: ISO 53 A rack
parameters: {alpha: 20, rho: 0.38}
start: {x: 0, y: 1.25, heading: 0}
body: left                # the material is above
segments:                 # each starts where the last ended, with its tangent
  - {type: line, length: pi/4 - 1.25*tan(alpha)}
  - {type: kink, angle: alpha - 90}            # positive angles and radii are convex
  - {type: line, until: {y: -1.25 + rho*(1 - sin(alpha))}}
  - {type: arc, radius: rho, turn: 90 - alpha}
  - {type: line, until: {x: pi/2}}
