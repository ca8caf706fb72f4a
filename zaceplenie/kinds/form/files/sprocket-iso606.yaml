# A sprocket for a roller chain of ISO 606. Each size of the gap is the mean of the standard's two limits.
version: 1
kind: gear
parameters:
  teeth: 17
  pitch: 12.7                     # of the chain, in mm
  roller: 8.51                    # its diameter
  pitch_diameter: pitch/sin(180/teeth)
  tip_diameter: pitch_diameter + pitch*(1.125 - 0.8/teeth) - roller
  root: (pitch_diameter - roller)/2
  seat_radius: 0.505*roller + 0.0345*roller^(1/3)
  seat_angle: 130 - 90/teeth
  flank_radius: roller*(0.06*(teeth + 2) + 0.004*(teeth^2 + 180))
module: pitch_diameter/teeth
teeth: teeth
tooth:
  mirror: true
  profile:
    unit: mm
    start: {x: -root*sin(180/teeth), y: root*cos(180/teeth), heading: 180/teeth}    # the middle of a gap
    segments:
      - {type: arc, name: fillet, radius: -seat_radius, turn: seat_angle/2}
      - {type: arc, name: flank, radius: flank_radius, until: {diameter: tip_diameter}}
      - {type: arc, name: tip, center: [0, 0], radius: tip_diameter/2, until: {x: 0}}
