# The pinion of a pin rack: what one pin leaves as it rolls by on the pitch line, once for each gap. Lengths are in mm.
# No standard fixes the proportions; these are customary ones.
version: 1
kind: gear
parameters:
  module: 10
  teeth: 9
  pin_diameter: 1.67*module
  backlash: 0.04*module
  tip_diameter: module*(teeth + 2*min(1 + 0.03*teeth, 1.6))
  pitch_radius: module*teeth/2
  seat_radius: (pin_diameter + backlash)/2
  reach: degrees(sqrt((tip_diameter/2 + 2*seat_radius)^2 - pitch_radius^2)/pitch_radius)    # until the pin is clear
module: module
teeth: teeth
tooth:
  profile:
    spec:
      kind: envelope
      blank: {diameter: tip_diameter}
      tool:
        profile:
          unit: mm
          start: {x: seat_radius, heading: -90}
          segments: [{type: arc, radius: seat_radius, turn: 360}]
      motion:
        t: [-reach, reach]
        tool: {x: -pitch_radius*radians(t), y: pitch_radius}
        part: {angle: t - 180/teeth}
      indexes: teeth
