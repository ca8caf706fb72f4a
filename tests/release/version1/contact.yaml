# Two involute gears pulled 0.4 mm apart: backlash appears, but no transmission error.
version: 1
kind: contact
name: Involutes pulled apart
driver:
  spec: {kind: gear, module: 2, teeth: 20}
driven:
  spec: {kind: gear, module: 2, teeth: 30}
  at: [0, 50.4]
face_width: 20
load: {torque: 60}
