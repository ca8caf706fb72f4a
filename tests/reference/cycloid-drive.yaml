# Whole cycloid drives. A case of the kind `run` is the output of its source. One of the kind `own`, and all under `own`, is the
# model of docs/cycloid-drives.md as two separate programs solve it. `exact_backlash` comes from turning the exact disc until it touches.
cases:
- id: rigid_12
  kind: run
  source: the Python package cycloidgen 8.0.0, analyse_contacts in 1440 steps
  spec:
    kind: cycloid_drive
    pins: 12
    pin_circle_diameter: 80
    pin_diameter: 8
    eccentricity: 1.5
    face_width: 8
    output_pins: {count: 6, circle_diameter: 46, diameter: 8}
    load:
      torque: 40
      disc_material: {youngs_modulus: 205000, poisson_ratio: 0.29}
      pin_material: {youngs_modulus: 205000, poisson_ratio: 0.29}
  values: {load.pin_force: 811.894, load.hertz_pressure: 1055.86, load.output_pin_force: 1159.42, load.output_hertz_pressure: 593.298}
  own:
    load.bearing_force: 3055.4
    load.input_torque: 3.63636
    hole_phases: [0]
    identical_discs: true
  note: Its bearing load, 2481.36, is the resultant of the pins alone. That part is reproduced; the output pins add the rest.
- id: rigid_30
  kind: run
  source: the Python package cycloidgen 8.0.0, analyse_contacts in 1440 steps
  spec:
    kind: cycloid_drive
    pins: 30
    pin_circle_diameter: 120
    pin_diameter: 6
    eccentricity: 1.2
    face_width: 10
    discs: 2
    output_pins: {count: 8, circle_diameter: 76, diameter: 10}
    load:
      torque: 200
      disc_material: {youngs_modulus: 205000, poisson_ratio: 0.29}
      pin_material: {youngs_modulus: 205000, poisson_ratio: 0.29}
  values: {load.pin_force: 383.257, load.hertz_pressure: 799.359, load.output_pin_force: 1315.79, load.output_hertz_pressure: 425.957}
  own:
    load.bearing_force: 3909.08
    load.input_torque: 6.89655
    hole_phases: [0, 6.2069]
    identical_discs: true
  note: Its bearing load, 2984.9, is the resultant of the pins alone. That part is reproduced; the output pins add the rest.
- id: with_clearance
  kind: run
  source: the Python package cycloidgen 8.0.0, analyse_stiffness in 48 steps; lost_motion_ring_arcmin in degrees, and load_concentration
  note: Its lost motion doubles the worse side, and is within 2 % of backlash.greatest. Its concentration is the greatest pin force over that without gaps,
    averaged over the shaft's positions. Its contact law is not linear; the model here is 2 % lower to 13 % higher.
  rows:
  - [rigid_12, 0.05, 0, 0.35941, 2.189]
  - [rigid_12, 0, -0.05, 0.32351, 2.252]
  - [rigid_12, 0.01, 0, 0.07213, 1.471]
  - [rigid_30, 0.05, 0, 0.1654, 2.912]
  - [rigid_30, 0, -0.05, 0.13289, 3.128]
  - [rigid_30, 0.01, 0, 0.03279, 1.727]
- id: equidistant
  kind: own
  spec:
    kind: cycloid_drive
    pins: 12
    pin_circle_diameter: 80
    pin_diameter: 8
    eccentricity: 1.5
    face_width: 8
    output_pins: {count: 6, circle_diameter: 46, diameter: 8}
    clearance: 0.05
    load: {torque: 40}
  values:
    backlash.least: 0.347825
    backlash.greatest: 0.354779
    hole_phases: [0]
    backlash.output_pins: 0.28765
    identical_discs: true
    output_hole_diameter: 11.1
    load.pin_force: 2163.8
    load.rigid_pin_force: 811.894
    load.loaded_pins: 2
    load.hertz_pressure: 1680.41
    load.input_torque: 3.63636
    load.output_pin_force: 1891.26
    load.output_hertz_pressure: 771.158
    load.bearing_force: 3164.49
  exact_backlash: [0.347546, 0.355446]
  pin_forces:
    10: [0, 0, 1304.3, 1204.1, 0, 0, 0, 0, 0, 0, 0, 0]
- id: shift_alone
  kind: own
  spec:
    kind: cycloid_drive
    pins: 12
    pin_circle_diameter: 80
    pin_diameter: 8
    eccentricity: 1.5
    face_width: 8
    output_pins: {count: 6, circle_diameter: 46, diameter: 8}
    pin_circle_shift: -0.02
    load: {torque: 40}
  values:
    backlash.least: 0.1243
    backlash.greatest: 0.127402
    hole_phases: [0]
    backlash.output_pins: 0
    identical_discs: true
    output_hole_diameter: 11
    load.pin_force: 1579.25
    load.rigid_pin_force: 811.894
    load.loaded_pins: 2
    load.hertz_pressure: 1398.04
    load.input_torque: 3.63636
    load.output_pin_force: 1159.42
    load.output_hertz_pressure: 596.668
    load.bearing_force: 3385
  exact_backlash: [0.124227, 0.12752]
  pin_forces:
    10: [0, 0, 1279.1, 1229.6, 0, 0, 0, 0, 0, 0, 0, 0]
- id: flattest_gaps
  kind: own
  spec:
    kind: cycloid_drive
    pins: 30
    pin_circle_diameter: 120
    pin_diameter: 6
    eccentricity: 1.2
    face_width: 10
    discs: 2
    output_pins: {count: 8, circle_diameter: 76, diameter: 10, clearance: 0.005}
    clearance: 0.1
    pin_circle_shift: 0.08
    load: {torque: 200}
  values:
    backlash.least: 0.118543
    backlash.greatest: 0.118545
    hole_phases: [0, 6.2069]
    backlash.output_pins: 0.0163201
    identical_discs: true
    output_hole_diameter: 12.41
    load.pin_force: 603.913
    load.rigid_pin_force: 383.257
    load.loaded_pins: 6
    load.hertz_pressure: 987.959
    load.input_torque: 6.89655
    load.output_pin_force: 1643.97
    load.output_hertz_pressure: 479.632
    load.bearing_force: 4040.05
  exact_backlash: [0.118464, 0.118466]
  pin_forces:
    10: [0, 0, 0, 240.7, 547.2, 588.5, 582.1, 534.6, 405.7, 153.8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
- id: printed
  kind: own
  spec:
    kind: cycloid_drive
    pins: 12
    pin_circle_diameter: 80
    pin_diameter: 8
    eccentricity: 1.5
    face_width: 8
    output_pins: {count: 6, circle_diameter: 46, diameter: 8}
    clearance: 0.1
    discs: 3
    load:
      torque: 12
      disc_material: {youngs_modulus: 3500, poisson_ratio: 0.36}
  values:
    backlash.least: 0.695651
    backlash.greatest: 0.709558
    hole_phases: [0, 10.9091, 21.8182]
    backlash.output_pins: 0.5753
    identical_discs: true
    output_hole_diameter: 11.2
    load.pin_force: 185.151
    load.rigid_pin_force: 81.1894
    load.loaded_pins: 2
    load.hertz_pressure: 90.8613
    load.input_torque: 1.09091
    load.output_pin_force: 185.855
    load.output_hertz_pressure: 45.683
    load.bearing_force: 321.695
  exact_backlash: [0.694816, 0.712671]
  pin_forces:
    10: [0, 0, 129.1, 121.8, 0, 0, 0, 0, 0, 0, 0, 0]
