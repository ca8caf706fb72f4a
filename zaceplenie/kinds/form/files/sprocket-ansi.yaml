# A sprocket for a roller chain of ANSI B29.1: a seating curve, a working curve, a line and a topping curve.
version: 1
kind: gear
parameters:
  teeth: 17
  pitch_inches: 0.5               # of the chain
  roller_inches: 0.312            # its diameter
  pitch: 25.4*pitch_inches
  roller: 25.4*roller_inches
  play: 25.4*0.0015
  pitch_diameter: pitch/sin(180/teeth)
  tip_diameter: pitch*(0.6 + cot(180/teeth))
  root: (pitch_diameter - roller)/2
  working_angle: 18 - 56/teeth
  topping_angle: 17 - 64/teeth
  topping_radius: roller*(0.8*cos(working_angle) + 1.4*cos(topping_angle) - 1.3025) - play
module: pitch_diameter/teeth
teeth: teeth
tooth:
  mirror: true
  profile:
    unit: mm
    start: {x: -root*sin(180/teeth), y: root*cos(180/teeth), heading: 180/teeth}    # the middle of a gap
    segments:
      - {type: arc, name: fillet, radius: -(0.5025*roller + play), turn: 55 - 60/teeth}
      - {type: arc, name: flank, radius: -(1.3025*roller + play), turn: working_angle}
      - {type: line, name: flank, length: roller*(1.4*sin(topping_angle) - 0.8*sin(working_angle))}
      - {type: arc, name: flank, radius: topping_radius, until: {diameter: tip_diameter}}
      - {type: arc, name: tip, center: [0, 0], radius: tip_diameter/2, until: {x: 0}}
