# Root stress of whole gears on a bearing or on lugs, by finite elements in plane strain. Each `spec` needs `version: 1`.
# The meshes had 160 000 to 850 000 unknowns on 6-node triangles, 0.025 module long in the fillets; twice that length
# changes the figures by at most 0.44 %. A separate boundary-element program agrees within 0.37 %.
# Allow 1 %. On a soft bearing the loaded fillet's tension can rise to its very end, so `factor` depends on the last
# place read: allow it 1.5 % of `greatest_factor`. `if_fixed` is the factor with `support: fixed`.
rims:
  - id: fixed_external
    spec: {kind: gear, module: 2, teeth: 30, bore_diameter: 44.2, face_width: 20, load: {force: 4000, diameter: 61}, support: fixed}
    values:
      root_stress.boundary: {factor: 2.582, compression_factor: -3.051, stress: 258.2}
  - id: fixed_ring
    spec: {kind: gear, module: 2, teeth: 80, internal: true, tool: {type: shaper, teeth: 25, shift: 0, addendum: 1.25, tip_radius: 0.25}, outer_diameter: 179, face_width: 20, load: {force: 4000, diameter: 159}, support: fixed}
    values:
      root_stress.boundary: {factor: 2.115, compression_factor: -2.478, stress: 211.5}
  - id: bearing_rim_3
    spec: {kind: gear, module: 2, teeth: 30, bore_diameter: 27.5, face_width: 20, load: {force: 4000, diameter: 61}, support: {type: bearing}}
    values:
      root_stress.boundary: {factor: 2.472, compression_factor: -3.231, greatest_factor: 2.472, range_factor: 5.685, greatest_stress: 247.2, range_stress: 568.5}
    if_fixed: {root_stress.boundary.factor: 2.579}
  - id: bearing_rim_1.2
    spec: {kind: gear, module: 2, teeth: 30, bore_diameter: 44.2, face_width: 20, load: {force: 4000, diameter: 61}, support: {type: bearing}}
    values:
      root_stress.boundary: {factor: 1.788, compression_factor: -5.62, greatest_factor: 3.185, range_factor: 8.676, greatest_stress: 318.5, range_stress: 867.6}
    if_fixed: {root_stress.boundary.factor: 2.583}
  - id: bearing_rim_0.7
    spec: {kind: gear, module: 2, teeth: 30, bore_diameter: 48.7, face_width: 20, load: {force: 4000, diameter: 61}, support: {type: bearing}}
    values:
      root_stress.boundary: {factor: 1.057, compression_factor: -12.245, greatest_factor: 8.399, range_factor: 20.601, greatest_stress: 839.9, range_stress: 2060.1}
    if_fixed: {root_stress.boundary.factor: 2.542}
  - id: bearing_rim_0.7_stiff
    spec: {kind: gear, module: 2, teeth: 30, bore_diameter: 48.7, face_width: 20, load: {force: 4000, diameter: 61}, support: {type: bearing, stiffness: 300}}
    values:
      root_stress.boundary: {factor: 2.738, compression_factor: -4.431, greatest_factor: 2.739, range_factor: 7.141, greatest_stress: 273.9, range_stress: 714.1}
    if_fixed: {root_stress.boundary.factor: 2.542}
  - id: bearing_rim_0.7_play
    spec: {kind: gear, module: 2, teeth: 30, bore_diameter: 48.7, face_width: 20, load: {force: 4000, diameter: 61}, support: {type: bearing, stiffness: 300, clearance: 0.03}}
    values:
      root_stress.boundary: {factor: 2.316, compression_factor: -5.047, greatest_factor: 2.316, range_factor: 7.359, greatest_stress: 231.6, range_stress: 735.9}
    if_fixed: {root_stress.boundary.factor: 2.542}
  - id: bearing_odd_left
    spec: {kind: gear, module: 3, teeth: 47, shift: 0.3, bore_diameter: 120, face_width: 30, load: {force: 9000, diameter: 144.5, flank: left}, support: {type: bearing}}
    values:
      root_stress.boundary: {factor: 0.879, compression_factor: -9.589, greatest_factor: 6.393, range_factor: 15.931, greatest_stress: 639.3, range_stress: 1593.1}
    if_fixed: {root_stress.boundary.factor: 2.408}
  - id: lugs_rim_6
    spec: {kind: gear, module: 2, teeth: 80, internal: true, tool: {type: shaper, teeth: 25, shift: 0, addendum: 1.25, tip_radius: 0.25}, outer_diameter: 189, face_width: 20, load: {force: 4000, diameter: 159}, support: {type: lugs, count: 6, meshes: 3}}
    values:
      root_stress.boundary: {factor: 2.123, compression_factor: -3.616, greatest_factor: 2.127, range_factor: 4.948, greatest_stress: 212.7, range_stress: 494.8}
    if_fixed: {root_stress.boundary.factor: 2.132}
  - id: lugs_rim_3.5
    spec: {kind: gear, module: 2, teeth: 80, internal: true, tool: {type: shaper, teeth: 25, shift: 0, addendum: 1.25, tip_radius: 0.25}, outer_diameter: 179, face_width: 20, load: {force: 4000, diameter: 159}, support: {type: lugs, count: 6, meshes: 3}}
    values:
      root_stress.boundary: {factor: 2.756, compression_factor: -6.155, greatest_factor: 3.588, range_factor: 9.194, greatest_stress: 358.8, range_stress: 919.4}
    if_fixed: {root_stress.boundary.factor: 2.114}
  - id: lugs_rim_3.5_bolted
    spec: {kind: gear, module: 2, teeth: 80, internal: true, tool: {type: shaper, teeth: 25, shift: 0, addendum: 1.25, tip_radius: 0.25}, outer_diameter: 179, face_width: 20, load: {force: 4000, diameter: 159}, support: {type: lugs, count: 6, meshes: 3, hold: both}}
    values:
      root_stress.boundary: {factor: 2.997, compression_factor: -4.112, greatest_factor: 2.997, range_factor: 5.01, greatest_stress: 299.7, range_stress: 501.0}
    if_fixed: {root_stress.boundary.factor: 2.114}
  - id: lugs_rim_2_one_mesh
    spec: {kind: gear, module: 2, teeth: 80, internal: true, tool: {type: shaper, teeth: 25, shift: 0, addendum: 1.25, tip_radius: 0.25}, outer_diameter: 173, face_width: 20, load: {force: 4000, diameter: 159}, support: {type: lugs, count: 4, width: 10, hold: both}}
    values:
      root_stress.boundary: {factor: 3.921, compression_factor: -10.412, greatest_factor: 6.679, range_factor: 12.786, greatest_stress: 667.9, range_stress: 1278.6}
    if_fixed: {root_stress.boundary.factor: 2.041}
  - id: planetary
    spec: {kind: planetary, module: 2, face_width: 20, planets: 4, sun: {teeth: 21, shift: 0.3, bore_diameter: 16}, planet: {teeth: 31, shift: 0.2, bore_diameter: 46, support: {type: bearing}}, ring: {teeth: 83, outer_diameter: 190, tip_diameter: 165.6, support: {type: lugs, count: 6}}, load: {torque: 300}}
    values:
      sun_planet.wheel.root_stress.boundary: {factor: 1.703, compression_factor: -5.483, greatest_factor: 2.931, range_factor: 8.281, greatest_stress: 278.5, range_stress: 786.9}
      planet_ring.pinion.root_stress.boundary: {factor: 1.705, compression_factor: -5.486, greatest_factor: 2.931, range_factor: 8.281, greatest_stress: 278.5, range_stress: 786.9}
      planet_ring.wheel.root_stress.boundary: {factor: 1.469, compression_factor: -5.786, greatest_factor: 2.838, range_factor: 8.192, greatest_stress: 269.6, range_stress: 778.4}
    if_fixed: {sun_planet.wheel.root_stress.boundary.factor: 2.541, planet_ring.pinion.root_stress.boundary.factor: 2.541, planet_ring.wheel.root_stress.boundary.factor: 2.498}
