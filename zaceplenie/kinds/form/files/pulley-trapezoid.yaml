# A pulley whose straight-sided groove is sized on its floor: MXL, XL and L of ISO 5294, and AT of ISO 17396.
version: 1
kind: gear
parameters:
  teeth: 20
  pitch: 5.08                     # of the belt, in mm
  cord_allowance: 0.508           # the pitch diameter less the tip diameter
  depth: 1.65
  tip_radius: 0.64
  root_radius: 0.41
  flank_angle: 25                 # to the groove's axis
  width: 1.32                     # of the floor, between sharp corners
  clearance: 0                    # the groove is larger by this all round
  tip_diameter: teeth*pitch/pi - cord_allowance
  root: tip_diameter/2 - depth - clearance
module: pitch/pi
teeth: teeth
tooth:
  mirror: true
  profile:
    unit: mm
    start: {x: -root*sin(180/teeth), y: root*cos(180/teeth), heading: 180/teeth}    # the middle of a gap
    segments:
      - {type: line, name: root, length: width/2 - root_radius*tan(45 - flank_angle/2)}
      - {type: arc, name: fillet, radius: -(root_radius + clearance), turn: 90 - flank_angle}
      - {type: line, name: flank, until: {diameter: tip_diameter}}
      - {type: fillet, name: corner, radius: tip_radius, shrink: true}
      - {type: arc, name: tip, center: [0, 0], radius: tip_diameter/2, until: {x: 0}}
