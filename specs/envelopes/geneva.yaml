# A Geneva wheel from one slot. The crank's pin cuts the slot, and its locking disc the hollow beside it.
version: 1
kind: envelope
name: Geneva wheel
parameters:
  slots: 6
  distance: 60
  crank: distance*sin(180/slots)          # so that the pin enters along the slot
  entry: 90 - 180/slots                   # the crank's angle then
  lock: crank - 8
tool:
  profile:                                # the pin, on a crank that points at the wheel
    start: {x: 3 - crank, heading: -90}
    segments: [{type: arc, radius: 3, turn: 360}]
motion:
  t: [-entry, 0]                          # the pin goes out by the way that it came in
  tool: {x: distance, angle: t}
  part: {angle: -atan(crank*sin(t) / (distance - crank*cos(t)))}
then:
  - tool:
      profile:
        start: {x: lock, heading: -90}
        segments: [{type: arc, radius: lock, turn: 360}]
    motion: {t: [0, 1], tool: {x: distance}, part: {angle: 180/slots}}    # the wheel rests
blank: {diameter: 2*distance*cos(180/slots)}
clearance: 0.1
indexes: slots
bore_diameter: 12
keyway: {width: 4, depth: 1.8}
