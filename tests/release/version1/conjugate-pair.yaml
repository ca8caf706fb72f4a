version: 1
kind: pair
module: 2
face_width: 20
backlash: 0.1
load: {torque: 50}
pinion:
  teeth: 20
  tooth:
    mirror: true
    profile:
      start: {x: -8.7*sin(9), y: 8.7*cos(9), heading: 9}
      segments:
        - {type: arc, center: [0, 0], until: {polar_angle: 94.5}}
        - {type: fillet, radius: 0.25}
        - {type: line, kink_before: -90, until: {diameter: 20}}
        - {type: epicycloid, fixed_radius: 10, rolling_radius: 5, radius: 0, until: {diameter: 22}}
        - {type: arc, center: [0, 0], until: {x: 0}}
wheel: {teeth: 30, tooth: conjugate}
