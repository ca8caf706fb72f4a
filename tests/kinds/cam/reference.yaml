# Cams with known results, all of steel. `walls` are points in the cam's frame, under the angle or travel at which they bear.
- id: least_radius_cycloidal
  source: the Python package mechanism 1.1.10, Cam.get_base_circle, in steps of 1e-4 rad
  spec:
    kind: cam
    base_radius: auto
    follower: {type: roller, radius: 10}
    limits: {pressure_angle: 30}
    motion:
    - {law: cycloidal, angle: 120, lift: 20}
    - {law: dwell, angle: 60}
    - {law: cycloidal, angle: 90, lift: -20}
    - {law: dwell, angle: 90}
  values: {geometry.base_radius: 25.0189}
- id: least_radius_flat_cycloidal
  source: the Python package mechanism 1.1.10, Cam.get_base_circle, in steps of 1e-4 rad
  spec:
    kind: cam
    base_radius: auto
    follower: {type: flat}
    limits: {curvature_radius: 5}
    motion:
    - {law: cycloidal, angle: 120, lift: 20}
    - {law: dwell, angle: 60}
    - {law: cycloidal, angle: 90, lift: -20}
    - {law: dwell, angle: 90}
  values: {geometry.base_radius: 37.8526, flat_face.width: 44.5634}
- id: least_radius_harmonic
  source: the Python package mechanism 1.1.10, Cam.get_base_circle, in steps of 1e-4 rad
  spec:
    kind: cam
    base_radius: auto
    follower: {type: roller, radius: 10}
    limits: {pressure_angle: 30}
    motion:
    - {law: harmonic, angle: 120, lift: 20}
    - {law: dwell, angle: 60}
    - {law: harmonic, angle: 90, lift: -20}
    - {law: dwell, angle: 90}
  values: {geometry.base_radius: 16.0555}
- id: eccentric
  source: github:KSorte/Elementary-Cam-Dynamics@d11dd0b Cam_Dynamics.m, with its own data; the torque, the pressure and the
    least spring by the closed forms
  spec:
    kind: cam
    base_radius: 25
    follower: {type: flat}
    motion:
    - {law: harmonic, angle: 180, lift: 30}
    - {law: harmonic, angle: 180, lift: -30}
    face_width: 10
    load:
      speed: 500
      mass: 0.9
      spring: {rate: 1, preload: 2.5}
  values: {load.jump_speed: 468.539, load.normal_force: 39.511, load.least_normal_force: -4.51102, load.torque: 0.371007,
    load.hertz_pressure: 59.6557, load.least_preload: 7.01102, load.least_spring_rate: 1.15037}
  codes: [follower_jumps]
- id: spring_slide
  source: the closed forms of the roller's path, evaluated apart from this program
  spec:
    kind: cam
    base_radius: 40
    follower: {type: roller, radius: 10, offset: 5}
    motion:
    - {law: cycloidal, angle: 120, lift: 20}
    - {law: dwell, angle: 60}
    - {law: harmonic, angle: 120, lift: -20}
    - {law: dwell, angle: 60}
    face_width: 12
    load:
      force: 50
      speed: 600
      mass: 1.2
      spring: {rate: 8, preload: 120}
  values: {pressure_angle.greatest: 18.8367, geometry.convex_radius: 37.1936, load.normal_force: 330.847, load.least_normal_force: 170.856,
    load.hertz_pressure: 340.452, load.torque: 5.20214, load.jump_speed: 913.136, load.least_preload: 0, load.least_spring_rate: 0}
  walls:
    45:
      cam: [36.9224, 27.0047]
  diagram:
    45: {normal_force: 314.395, torque: 5.02026}
- id: spring_lever
  source: the closed forms of the roller's path, evaluated apart from this program
  spec:
    kind: cam
    base_radius: 35
    follower:
      type: roller
      radius: 10
      pivot: [-75, 50]
      arm: 75
    motion:
    - {law: polynomial_345, angle: 150, swing: 15}
    - {law: dwell, angle: 30}
    - {law: cycloidal, angle: 150, swing: -15}
    - {law: dwell, angle: 30}
    face_width: 12
    load:
      torque: 1
      speed: 800
      inertia: 0.005
      spring: {rate: 0.4, preload: 4}
  values: {pressure_angle.greatest: 18.977, geometry.convex_radius: 35, load.normal_force: 189.03, load.least_normal_force: 27.352,
    load.hertz_pressure: 256.841, load.torque: 2.14356, load.jump_speed: 889.275, load.least_preload: 2.02828, load.least_spring_rate: 0.25264}
  walls:
    45:
      cam: [28.561, 25.7483]
  diagram:
    45: {normal_force: 174.237, torque: 1.68473}
- id: groove
  source: the closed forms of the roller's path, evaluated apart from this program
  spec:
    kind: cam
    base_radius: 40
    follower: {type: roller, radius: 10, offset: 5}
    motion:
    - {law: cycloidal, angle: 120, lift: 20}
    - {law: dwell, angle: 60}
    - {law: harmonic, angle: 120, lift: -20}
    - {law: dwell, angle: 60}
    face_width: 12
    groove: {clearance: 0.05}
    load: {force: 50, speed: 600, mass: 1.2}
  values: {pressure_angle.greatest: 18.8367, geometry.convex_radius: 37.1936, groove.width: 20.05, groove.convex_radius: null,
    load.normal_force: 186.471, load.hertz_pressure: 248.082, load.torque: 2.42296, groove.normal_force: 85.9113, groove.hertz_pressure: 146.02,
    load.jump_speed: null}
  walls:
    45:
      cam: [36.9224, 27.0047]
      outer: [47.956, 43.7457]
  diagram:
    45: {normal_force: 149.016, torque: 2.37949}
- id: conjugate_slide
  source: the closed forms of the roller's path, evaluated apart from this program
  spec:
    kind: cam
    base_radius: 40
    follower: {type: roller, radius: 10, offset: 5}
    motion:
    - {law: cycloidal, angle: 120, lift: 20}
    - {law: dwell, angle: 60}
    - {law: harmonic, angle: 120, lift: -20}
    - {law: dwell, angle: 60}
    face_width: 12
    conjugate: {}
    load: {force: 50, speed: 600, mass: 1.2}
  values: {conjugate.distance: 119.499, pressure_angle.greatest: 18.8367, geometry.convex_radius: 37.1936, conjugate.pressure_angle: 18.8367,
    conjugate.convex_radius: 37.1936, conjugate.base_radius: 40, load.normal_force: 186.471, load.hertz_pressure: 248.082,
    load.torque: 2.42296, conjugate.normal_force: 86.0566, conjugate.hertz_pressure: 168.503, load.jump_speed: null}
  walls:
    45:
      cam: [36.9224, 27.0047]
      conjugate: [-33.8876, -43.3995]
  diagram:
    45: {normal_force: 149.016, torque: 2.37949}
- id: conjugate_lever
  source: the closed forms of the roller's path, evaluated apart from this program
  spec:
    kind: cam
    base_radius: 35
    follower:
      type: roller
      radius: 10
      pivot: [-75, 50]
      arm: 75
    motion:
    - {law: polynomial_345, angle: 150, swing: 15}
    - {law: dwell, angle: 30}
    - {law: cycloidal, angle: 150, swing: -15}
    - {law: dwell, angle: 30}
    face_width: 12
    conjugate: {}
    load: {speed: 800, inertia: 0.005}
  values: {conjugate.angle: 74.7346, pressure_angle.greatest: 18.977, geometry.convex_radius: 35, conjugate.pressure_angle: 18.977,
    conjugate.convex_radius: 35, conjugate.base_radius: 35, load.normal_force: 113.077, load.hertz_pressure: 198.267, load.torque: 1.09406,
    conjugate.normal_force: 113.077, conjugate.hertz_pressure: 198.267, load.jump_speed: null}
  walls:
    45:
      cam: [28.561, 25.7483]
      conjugate: [-47.9953, 18.8043]
  diagram:
    45: {normal_force: 92.4358, torque: 0.893777}
- id: conjugate_flat
  source: the closed forms of the roller's path, evaluated apart from this program
  spec:
    kind: cam
    base_radius: 40
    follower: {type: flat}
    motion:
    - {law: cycloidal, angle: 120, lift: 20}
    - {law: dwell, angle: 60}
    - {law: harmonic, angle: 120, lift: -20}
    - {law: dwell, angle: 60}
    face_width: 12
    conjugate: {distance: 105, clearance: 0.02}
    load: {force: 50, speed: 600, mass: 1.2}
  values: {geometry.convex_radius: 29.336, conjugate.distance: 105, conjugate.convex_radius: 34.316, conjugate.base_radius: 44.98,
    load.normal_force: 185.717, load.hertz_pressure: 89.0793, load.torque: 2.42296, conjugate.normal_force: 85.7168, conjugate.hertz_pressure: 58.426,
    load.jump_speed: null}
  walls:
    45:
      cam: [43.523, 20.469]
      conjugate: [-30.709, -53.7631]
  diagram:
    45: {normal_force: 145.966, torque: 2.37949}
- id: linear
  source: the closed forms of the roller's path, evaluated apart from this program
  spec:
    kind: linear_cam
    height: 15
    follower: {type: roller, radius: 8}
    motion:
    - {law: dwell, length: 10}
    - {law: cycloidal, length: 60, lift: 12}
    - {law: dwell, length: 10}
    face_width: 10
    groove: {clearance: 0.05, outer_height: 60}
    load: {force: 20, speed: 1.5, mass: 2}
  values: {pressure_angle.greatest: 21.8014, geometry.convex_radius: 42.3377, groove.width: 16.05, groove.convex_radius: 42.2877,
    load.normal_force: 116.619, load.hertz_pressure: 213.111, load.drive_force: 30.6025, groove.normal_force: 75.7635, groove.hertz_pressure: 171.732,
    load.jump_speed: null}
  walls:
    25:
      cam: [26.5689, 16.2455]
      outer: [23.4213, 31.9838]
