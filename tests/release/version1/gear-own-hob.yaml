# A hob with a protuberance at its tip, and a ramp at its root that chamfers the gear's tips.
version: 1
kind: gear
name: Protuberance hob with a ramp
module: 3
teeth: 32
tool:
  type: rack
  mirror: true
  profile:
    parameters: {alpha: 20, ramp: 45, ramp_from: 0.85, bump: 10, bump_from: -0.9}
    start: {y: 1.2}
    body: left
    segments:
      - {type: line, length: pi/4 - ramp_from*tan(alpha) - (1.2 - ramp_from)*tan(ramp)}
      - {type: line, kink_before: ramp - 90, until: {y: ramp_from}, name: corner}   # named by what it cuts
      - {type: line, kink_before: alpha - ramp, until: {y: bump_from}, name: flank}
      - {type: line, kink_before: bump - alpha, until: {y: -1.4}, name: fillet}
      - {type: fillet, radius: 0.25}
      - {type: line, kink_before: 90 - bump, until: {x: pi/2}}
