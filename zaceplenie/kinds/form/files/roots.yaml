# A Roots rotor, which is its own mate: one circle rolls outside the pitch circle for a lobe, and inside for a hollow.
version: 1
kind: gear
parameters:
  teeth: 2                        # the lobes
  center_distance: 100
  clearance: 0                    # between two rotors; half is taken off each
  fixed: center_distance/2
  rolling: fixed/(2*teeth)
  root: fixed - 2*rolling
module: center_distance/teeth
teeth: teeth
tooth:
  mirror: true
  profile:
    unit: mm
    offset: -clearance/2
    start: {x: -root*sin(180/teeth), y: root*cos(180/teeth), heading: 180/teeth}    # the middle of a gap
    segments:
      - {type: hypocycloid, fixed_radius: fixed, rolling_radius: rolling, rates: [0], turn: 90 - 90/teeth,
         radius: -4*rolling*(fixed - rolling)/root}
      - {type: epicycloid, fixed_radius: fixed, rolling_radius: rolling, radius: 0, turn: 90 + 90/teeth}
