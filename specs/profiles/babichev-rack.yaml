# A gear cut by Babichev's basic rack, whose half pitch is one polyarc.
version: 1
kind: gear
name: Babichev's rack
module: 10
teeth: 20
parameters:
  alpha: 20
  clearance: 0.25
  rho: clearance / (1 - sin(alpha))                    # the rounds take up the clearance
  land: pi/4 - tan(alpha) - rho*cos(alpha)             # half of a land
  bend: rho * radians(90 - alpha)
tool:
  type: rack
  mirror: true
  profile:
    start: {y: 1 + clearance}
    body: left
    segments:
      - type: polyarc
        radius: [line, -rho, line, rho, line]
        length: [land, bend, 2/cos(alpha), bend, land]
