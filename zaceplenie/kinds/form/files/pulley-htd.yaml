# A pulley for HTD belts, with the groove H of ISO 13050.
version: 1
kind: gear
parameters:
  teeth: 20
  pitch: 5                        # of the belt, in mm
  cord_allowance: 1.144           # the pitch diameter less the tip diameter
  depth: 2.009
  tip_radius: 0.508
  root_radius: 1.270
  flank_angle: 6                  # to the groove's axis
  half_floor: 0.320               # half the flat between the two root rounds
  tip_correction: 0               # added to the tip diameter
  clearance: 0                    # the groove is larger by this all round
  tip_diameter: teeth*pitch/pi - cord_allowance + tip_correction
  root: tip_diameter/2 - depth - clearance
module: pitch/pi
teeth: teeth
tooth:
  mirror: true
  profile:
    unit: mm
    start: {x: -root*sin(180/teeth), y: root*cos(180/teeth), heading: 180/teeth}    # the middle of a gap
    segments:
      - {type: line, name: root, length: half_floor}
      - {type: arc, name: fillet, radius: -(root_radius + clearance), turn: 90 - flank_angle}
      - {type: line, name: flank, until: {diameter: tip_diameter}}
      - {type: fillet, name: corner, radius: tip_radius, shrink: true}
      - {type: arc, name: tip, center: [0, 0], radius: tip_diameter/2, until: {x: 0}}
