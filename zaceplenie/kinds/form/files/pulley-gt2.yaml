# A pulley for GT2 belts. The maker's groove is not published, so the belt's own tooth stands for it.
version: 1
kind: gear
parameters:
  teeth: 20
  pitch: 2                        # of the belt, in mm
  cord_allowance: 0.508           # the pitch diameter less the tip diameter
  depth: 0.75
  tip_radius: 0.15
  root_radius: 0.555
  flank_radius: 1
  flank_centre: 0.4               # how far the flank's centre lies across the groove's axis
  root_angle: asin(flank_centre/(flank_radius - root_radius))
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
      - {type: arc, name: fillet, radius: -(root_radius + clearance), turn: root_angle}
      - {type: arc, name: flank, radius: -(flank_radius + clearance), until: {diameter: tip_diameter}}
      - {type: fillet, name: corner, radius: tip_radius, shrink: true}
      - {type: arc, name: tip, center: [0, 0], radius: tip_diameter/2, until: {x: 0}}
