# Load ratings by others. Each case is a spec and the results that it must give; GEAR stands for `pinion` and `wheel`, and null
# is not compared. A figure holds within a unit of its last digit plus `relative` of itself. All figures of standards are
# second-hand: ISO/TR 6336-30 from scanned text, AGMA 908-B89 and 2101-E25 from the tests of the program AGMA2101E25Calc, and
# KISSsoft's from reports in github:qizhou-hust/yuanqi-public. No figure comes from VDI 2736 itself. A case of the kind
# `derived` was worked out from the same formulas by a separate program, and is no outside value.
cases:
- id: tr30_1
  kind: transcribed
  source: ISO/TR 6336-30:2022, example 1 and annex A
  relative: 0.0002
  spec:
    kind: pair
    module: 8
    helix_angle: 15.8
    center_distance: 500
    hand: left
    face_width: 100
    tool: {type: rack, addendum: 1.4, tip_radius: 0.39}
    quality: 5
    material: {family: case_hardened, root_limit: 500, density: 7830}
    roughness: {flank: 6, root: 18}
    load: {torque: 9000, speed: 360}
    rating: {standard: 'iso6336:2019', life: 50000, viscosity: 320, tip_relief: 70, relief_fits_load: true, flank_modification: optimized}
    pinion: {teeth: 17, tip_diameter: 159.66, thickness_allowance: -0.1598}
    wheel: {teeth: 103, shift: 0, tip_diameter: 872.35, thickness_allowance: -0.16}
  expect:
    rating.mesh.single_stiffness: '12.371'
    rating.mesh.stiffness: '17.466'
    rating.mesh.reduced_mass: '0.06669'
    rating.mesh.resonance_ratio: '0.03960'
    rating.mesh.deflection: '14.705'
    rating.mesh.misalignment: '12.042'
    rating.mesh.initial_misalignment: '31.599'
    rating.mesh.effective_misalignment: '26.860'
    rating.factors.dynamic: '1.00292'
    rating.factors.face_load_flank: '1.15610'
    rating.factors.face_load_root: '1.12529'
    rating.factors.transverse_load_flank: '1.00'
    rating.factors.transverse_load_root: '1.00'
    rating.factors.zone: '2.39533'
    rating.factors.elasticity: '189.81'
    rating.factors.contact_ratio_flank: '0.80346'
    rating.factors.helix_flank: '1.01944'
    rating.factors.load_sharing: '0.77671'
    rating.factors.helix_root: '0.97469'
    rating.GEAR.factors.single_contact: ['1.00', '1.00']
    rating.GEAR.factors.lubricant: ['1.04739', '1.04739']
    rating.GEAR.factors.velocity: ['0.96911', '0.96911']
    rating.GEAR.factors.roughness_flank: ['0.96599', '0.96599']
    rating.GEAR.factors.life_flank: ['0.91005', '0.96176']
    rating.GEAR.factors.form: ['1.26', '1.06734']
    rating.GEAR.factors.stress_correction: ['1.78839', '2.04598']
    rating.GEAR.factors.notch_sensitivity: ['0.99183', '0.99862']
    rating.GEAR.factors.roughness_root: ['0.96388', '0.96388']
    rating.GEAR.factors.size_root: ['0.97000', '0.97000']
    rating.GEAR.factors.life_root: ['0.89', '0.92142']
    rating.GEAR.flank.nominal_stress: ['1206.582', '1206.582']
    rating.GEAR.flank.stress: ['1299.233', '1299.233']
    rating.GEAR.flank.strength: ['1338.481', '1414.526']
    rating.GEAR.flank.safety: ['1.03021', '1.08874']
    rating.GEAR.root.nominal_stress: ['349.877', '338.834']
    rating.GEAR.root.stress: ['394.860', '382.399']
    rating.GEAR.root.strength: ['824.173', '860.313']
    rating.GEAR.root.safety: ['2.08725', '2.25']
- id: tr30_3
  kind: transcribed
  source: ISO/TR 6336-30:2022, example 3
  relative: 0.001
  spec:
    kind: pair
    module: 8
    center_distance: 500
    face_width: 100
    roughness: {flank: 18, root: 18}
    load: {torque: 1000, speed: 360}
    rating: {standard: 'iso6336:2019', life: 10000, viscosity: 320, tip_relief: 70}
    pinion:
      teeth: 17
      shift: 0.1
      tip_diameter: 153.6
      tool: {type: rack, addendum: 1.25, tip_radius: 0.45}
      quality: 8
      material: {family: through_hardened, vickers: 310, yield_strength: 500, density: 7830}
      thickness_allowance: -0.1592
    wheel:
      teeth: 108
      tip_diameter: 878.4
      tool: {type: rack, addendum: 1.25, tip_radius: 0.4}
      quality: 6
      material: {family: through_hardened, vickers: 260, yield_strength: 500, density: 7830}
      thickness_allowance: -0.1592
  expect:
    rating.mesh.single_stiffness: '13.5'
    rating.mesh.stiffness: '20.1'
    rating.mesh.reduced_mass: '0.062'
    rating.mesh.misalignment: '26.4'
    rating.mesh.initial_misalignment: '29.0'
    rating.mesh.effective_misalignment: '16.5'
    rating.factors.dynamic: '1.05'
    rating.factors.face_load_flank: '1.92'
    rating.factors.face_load_root: '1.71'
    rating.factors.transverse_load_flank: '1.23'
    rating.factors.transverse_load_root: '1.23'
    rating.factors.contact_ratio_flank: '0.88'
    rating.GEAR.factors.single_contact: ['1.09', '1.00']
    rating.GEAR.factors.lubricant: ['1.09', '1.08']
    rating.GEAR.factors.life_flank: ['0.96', '1.03']
    rating.GEAR.factors.roughness_flank: ['0.79', '0.80']
    rating.GEAR.factors.velocity: ['0.93', '0.94']
    rating.GEAR.factors.form: ['1.50', '1.33']
    rating.GEAR.factors.stress_correction: ['1.82', '2.06']
    rating.GEAR.factors.notch_sensitivity: ['0.98', '0.99']
    rating.GEAR.factors.life_root: ['0.92', '0.95']
    rating.GEAR.factors.size_root: ['0.98', '0.98']
    rating.GEAR.flank.nominal_stress: ['468', '468']
    rating.GEAR.flank.stress: ['802', '735']
    rating.GEAR.flank.limit: ['780', '714']
    rating.GEAR.flank.strength: ['600', '599']
    rating.GEAR.flank.safety: ['0.75', '0.82']
    rating.GEAR.root.stress: ['110', '111']
    rating.GEAR.root.limit: ['319', '298']
    rating.GEAR.root.strength: ['540', '533']
    rating.GEAR.root.safety: ['4.91', '4.80']
- id: tr30_6
  kind: transcribed
  source: ISO/TR 6336-30:2022, example 6, a ring
  relative: 0.001
  spec:
    kind: pair
    module: 12
    center_distance: 500
    face_width: 125
    load: {torque: 1000, speed: 360}
    rating:
      standard: iso6336:2019
      life: 10000
      viscosity: 320
      tip_relief: 70
      factors: {application: 1.3}
    pinion:
      teeth: 15
      tip_diameter: 211.75
      tool: {type: rack, addendum: 1.25, tip_radius: 0.39}
      quality: 6
      roughness: {flank: 6, root: 18}
      material: {family: through_hardened, vickers: 310, yield_strength: 500, density: 7830}
      thickness_allowance: -0.1598
    wheel:
      teeth: 99
      internal: true
      shift: 0
      tip_diameter: 1166
      thickness_allowance: -0.159
      tool: {type: shaper, teeth: 20, shift: 0, addendum: 1.25, tip_radius: 0.001}
      quality: 8
      roughness: {flank: 18, root: 18}
      material: {family: through_hardened, vickers: 260, yield_strength: 500, density: 7830}
  expect:
    rating.mesh.single_stiffness: '14.6'
    rating.mesh.stiffness: '20.8'
    rating.mesh.misalignment: '29.5'
    rating.mesh.initial_misalignment: '31.4'
    rating.mesh.effective_misalignment: '17.9'
    rating.factors.dynamic: '1.10'
    rating.factors.face_load_flank: '2.24'
    rating.factors.face_load_root: '1.89'
    rating.factors.transverse_load_flank: '1.24'
    rating.factors.transverse_load_root: '1.31'
    rating.factors.zone: '2.59'
    rating.factors.contact_ratio_flank: '0.90'
    rating.GEAR.factors.single_contact: ['1.01', '1.00']
    rating.GEAR.factors.roughness_flank: ['0.86', '0.87']
    rating.GEAR.factors.velocity: ['0.94', '0.95']
    rating.GEAR.factors.form: ['1.35', '1.14']
    rating.GEAR.factors.stress_correction: ['2.04', '3.42']
    rating.GEAR.factors.notch_sensitivity: ['0.99', '1.10']
    rating.GEAR.factors.size_root: ['0.96', '0.96']
    rating.GEAR.flank.nominal_stress: ['286', '286']
    rating.GEAR.flank.stress: ['572', '568']
    rating.GEAR.flank.strength: ['662', '660']
    rating.GEAR.flank.safety: ['1.16', '1.16']
    rating.GEAR.root.nominal_stress: ['20', '29']
    rating.GEAR.root.stress: ['72', '102']
    rating.GEAR.root.strength: ['534', '578']
    rating.GEAR.root.safety: ['7.40', '5.66']
- id: tr30_7
  kind: transcribed
  source: ISO/TR 6336-30:2022, example 7, a herringbone above resonance
  relative: 0.002
  spec:
    kind: pair
    module: 1.6933333
    helix_angle: 18.31
    center_distance: 460.375
    herringbone: true
    face_width: 165.1
    quality: 5
    roughness: {flank: 6, root: 18}
    load: {torque: 528, speed: 5400}
    rating:
      standard: iso6336:2019
      life: 30000
      viscosity: 25
      tip_relief: 13
      flank_modification: experience
      limited_pitting: true
      face: {favourable_contact: true}
    pinion:
      teeth: 86
      shift: 0.3615
      tip_diameter: 157.988
      material: {family: through_hardened, grade: ML, brinell: 342, yield_strength: 1000, density: 7830}
      thickness_allowance: -0.2167
    wheel:
      teeth: 429
      tip_diameter: 769.518
      material: {family: through_hardened, grade: ML, brinell: 300, yield_strength: 1000, density: 7830}
      thickness_allowance: -0.2169
  expect:
    rating.mesh.single_stiffness: '12.7'
    rating.mesh.stiffness: '19.3'
    rating.mesh.reduced_mass: '0.081'
    rating.mesh.resonance_ratio: '3.16'
    rating.mesh.deflection: '1.4'
    rating.mesh.misalignment: '11.7'
    rating.mesh.initial_misalignment: '6.6'
    rating.mesh.effective_misalignment: '3.3'
    rating.factors.dynamic: '1.68'
    rating.factors.face_load_flank: '1.38'
    rating.factors.face_load_root: '1.36'
    rating.factors.transverse_load_flank: '1.37'
    rating.factors.transverse_load_root: '1.37'
    rating.factors.load_sharing: '0.74'
    rating.factors.helix_root: '0.99'
    rating.GEAR.factors.single_contact: ['1.03', '1.03']
    rating.GEAR.factors.lubricant: ['0.85', '0.85']
    rating.GEAR.factors.velocity: ['1.09', '1.09']
    rating.GEAR.factors.roughness_flank: ['0.94', '0.94']
    rating.GEAR.factors.life_flank: ['0.85', '0.95']
    rating.GEAR.factors.form: ['0.86', '0.89']
    rating.GEAR.factors.stress_correction: ['2.30', '2.36']
    rating.GEAR.factors.life_root: ['0.85', '0.88']
    rating.GEAR.flank.nominal_stress: ['203', '203']
    rating.GEAR.flank.stress: ['375', '375']
    rating.GEAR.flank.limit: ['661', '603']
    rating.GEAR.flank.strength: ['489', '499']
    rating.GEAR.flank.safety: ['1.30', '1.33']
    rating.GEAR.root.nominal_stress: ['48', '51']
    rating.GEAR.root.stress: ['151', '161']
    rating.GEAR.root.limit: ['256', '238']
    rating.GEAR.root.strength: ['421', '404']
    rating.GEAR.root.safety: ['2.79', '2.50']
- id: tr30_8
  kind: transcribed
  source: ISO/TR 6336-30:2022, example 8, a protuberance hob
  note: The source names no grinding tool; this one reaches below the active flank and stays clear of the critical section.
  relative: 0.001
  spec:
    kind: pair
    module: 4.5
    helix_angle: 11
    center_distance: 182.88
    hand: left
    tool:
      type: rack
      addendum: 1.516
      tip_radius: 0.4
      thickness: pi/2
      protuberance: {angle: 10, amount: 0.267/4.5}
    quality: 6
    material: {family: case_hardened, root_limit: 500, density: 7830}
    roughness: {flank: 2.3, root: 18}
    load: {torque: 1494, speed: 1430}
    rating:
      standard: iso6336:2019
      life: 10000
      viscosity: 220
      tip_relief: 13
      flank_modification: experience
      life_floor: 1
      face: {modification: helix_correction_and_crowning, favourable_contact: true}
      shaft: {arrangement: b, span: 331.724, offset: 67.56, diameter: 63.5}
    pinion:
      teeth: 15
      shift: 0.5413
      tip_diameter: 82.19
      face_width: 78.74
      finish:
        stock: 0.22
        tool: {type: rack, addendum: 1.1, tip_radius: 0.1}
      thickness_allowance: -0.1793
    wheel:
      teeth: 63
      tip_diameter: 301.55
      face_width: 76.2
      finish:
        stock: 0.22
        tool: {type: rack, addendum: 1.1, tip_radius: 0.1}
      thickness_allowance: -0.106
  expect:
    rating.mesh.single_stiffness: '13.5'
    rating.mesh.stiffness: '17.5'
    rating.mesh.deflection: '78.9'
    rating.mesh.misalignment: '15.6'
    rating.mesh.initial_misalignment: '5.5'
    rating.mesh.effective_misalignment: '4.7'
    rating.factors.dynamic: '1.02'
    rating.factors.face_load_flank: '1.06'
    rating.factors.face_load_root: '1.05'
    rating.factors.transverse_load_flank: '1.03'
    rating.factors.load_sharing: '0.84'
    rating.factors.helix_root: '0.96'
    rating.GEAR.factors.single_contact: ['1.03', '1.03']
    rating.GEAR.factors.life_flank: ['1.00', '1.00']
    rating.GEAR.factors.roughness_flank: ['1.02', '1.02']
    rating.GEAR.factors.form: ['1.25', '1.28']
    rating.GEAR.factors.stress_correction: ['1.98', '2.03']
    rating.GEAR.flank.nominal_stress: ['1181', '1181']
    rating.GEAR.flank.stress: ['1285', '1285']
    rating.GEAR.flank.strength: ['1541', '1541']
    rating.GEAR.flank.safety: ['1.20', '1.20']
    rating.GEAR.root.nominal_stress: ['291', '317']
    rating.GEAR.root.stress: ['320', '347']
    rating.GEAR.root.strength: ['962', '965']
    rating.GEAR.root.safety: ['3.01', '2.78']
- id: tr30_2017_1
  kind: transcribed
  source: ISO/TR 6336-30:2017, example 1, in github:gfsReboucas/Drivetrain@4a88df3 MATISO_6336.m
  note: The source goes on with the face load factor rounded to 1.16.
  relative: 0.0005
  spec:
    kind: pair
    module: 8
    helix_angle: 15.8
    center_distance: 500
    hand: left
    face_width: 100
    tool: {type: rack, addendum: 1.4, tip_radius: 0.39}
    quality: 5
    material: {family: case_hardened, root_limit: 500, density: 7830}
    roughness: {flank: 6, root: 18}
    load: {torque: 9000, speed: 360}
    rating:
      standard: iso6336:2006
      life: 50000
      viscosity: 320
      tip_relief: 70
      relief_fits_load: true
      factors: {face_load_flank: 1.16}
    pinion: {teeth: 17, tip_diameter: 159.66, thickness_allowance: -0.1598}
    wheel: {teeth: 103, shift: 0, tip_diameter: 872.35, thickness_allowance: -0.16}
  expect:
    rating.mesh.single_stiffness: '12.37047'
    rating.mesh.stiffness: '17.46485'
    rating.factors.dynamic: '1.003'
    rating.factors.face_load_root: '1.12803'
    rating.factors.helix_flank: '1.01944'
    rating.GEAR.factors.single_contact: ['1.0', '1.0']
    rating.GEAR.flank.nominal_stress: ['1206.58207', '1206.58207']
    rating.GEAR.flank.stress: ['1301.35343', '1301.35343']
    rating.GEAR.flank.strength: ['1338.48050', '1414.52551']
    rating.GEAR.flank.safety: ['1.02853', '1.08696']
- id: kisssoft_06
  kind: report
  source: KISSsoft 2026 report of its example 06 Helical
  relative: 0.001
  spec:
    kind: pair
    module: 1.5
    helix_angle: 14
    center_distance: 101.845
    hand: left
    quality: 6
    roughness: {flank: 20, root: 20}
    load: {power: 12.5, speed: 2950}
    rating:
      standard: iso6336:2019
      life: 20000
      viscosity: 150
      tip_relief: 5
      relief_fits_load: true
      face: {modification: full_crowning, favourable_contact: true}
      shaft: {arrangement: e, span: 42, offset: 4.2, diameter: 21, stiffened: false}
      factors: {application: 1.25, gear_blank: 0.931}
      pinion:
        deviations: {base_pitch: 7, profile_form: 6, helix_slope: 9}
      wheel:
        deviations: {base_pitch: 8, profile_form: 6, helix_slope: 8}
    pinion:
      teeth: 27
      shift: 0.3255
      tip_diameter: 45.692
      face_width: 21
      thickness_allowance: {upper: -0.044, lower: -0.064}
      material: {family: nitrided, density: 7830}
    wheel:
      teeth: 104
      tip_diameter: 163.973
      face_width: 20
      bore_diameter: 146.39
      thickness_allowance: {upper: -0.08, lower: -0.13}
      material: {family: through_nitrided, density: 7830}
  expect:
    rating.mesh.single_stiffness: '13.625'
    rating.mesh.stiffness: '19.458'
    rating.mesh.reduced_mass: '0.00525'
    rating.mesh.resonance_ratio: '0.137'
    rating.mesh.deflection: '0.81'
    rating.mesh.initial_misalignment: '5.46'
    rating.mesh.effective_misalignment: '4.64'
    rating.factors.dynamic: '1.070'
    rating.factors.face_load_flank: '1.296'
    rating.factors.face_load_root: '1.242'
    rating.factors.transverse_load_flank: '1.090'
    rating.factors.load_sharing: '0.777'
    rating.factors.helix_root: '0.967'
    rating.GEAR.factors.form: ['0.953', '1.101']
    rating.GEAR.factors.stress_correction: ['2.164', '2.073']
    rating.GEAR.factors.notch_sensitivity: ['0.991', '0.997']
    rating.GEAR.factors.roughness_root: ['0.990', '0.990']
    rating.GEAR.factors.life_root: ['0.868', '0.892']
    rating.GEAR.factors.single_contact: ['1.10', '1.10']
    rating.GEAR.factors.lubricant: ['0.988', '0.988']
    rating.GEAR.factors.velocity: ['0.981', '0.981']
    rating.GEAR.factors.roughness_flank: ['0.780', '0.780']
    rating.GEAR.factors.life_flank: ['0.867', '0.890']
    rating.GEAR.root.nominal_stress: ['122.68', '142.59']
    rating.GEAR.root.stress: ['222.22', '258.28']
    rating.GEAR.root.limit: ['420', '363']
    rating.GEAR.root.strength: ['715.51', '638.64']
    rating.GEAR.root.safety: ['3.22', '2.47']
    rating.GEAR.flank.nominal_stress: ['625.74', '625.74']
    rating.GEAR.flank.stress: ['942.39', '942.39']
    rating.GEAR.flank.limit: ['1250', '998']
    rating.GEAR.flank.strength: ['819.21', '671.10']
    rating.GEAR.flank.safety: ['0.87', '0.71']
- id: kisssoft_09
  kind: report
  source: KISSsoft 2026 report of its example 09 Spur With Premachining
  note: 'Root stresses are left out: the report rates the pinion as roughed, and the wheel with its least stock. The stock here is the mean one, the pinion
    has its finished profile, and the grinding tool reaches deeper, so that it leaves no notch.'
  relative: 0.001
  spec:
    kind: pair
    module: 2.5
    center_distance: 72.5
    load: {torque: 69, speed: 1200}
    rating:
      standard: iso6336:2019
      life: 1000
      viscosity: 220
      face: {favourable_contact: true}
      shaft: {arrangement: e, span: 100, offset: 10, diameter: 27.27}
      factors: {application: 1.1}
    pinion:
      teeth: 12
      shift: 0.4986
      tip_diameter: 37.493
      face_width: 50
      bore_diameter: 12
      thickness_allowance: {upper: -0.054, lower: -0.084}
      tool: {type: rack, addendum: 1.241, tip_radius: 0.2}
      quality: 6
      roughness: {flank: 4.8, root: 20}
      material: {family: case_hardened, density: 7830}
    wheel:
      teeth: 45
      tip_diameter: 117.413
      face_width: 48
      bore_diameter: 84.06
      thickness_allowance: {upper: -0.07, lower: -0.11}
      tool:
        type: rack
        addendum: 1.3
        tip_radius: 0.25
        thickness: pi/2
        protuberance: {angle: 12, amount: 0.06}
      finish:
        stock: 0.1188
        tool: {type: rack, addendum: 0.95, tip_radius: 0.1}
      quality: 7
      roughness: {flank: 14, root: 14}
      material: {family: nitrided, density: 7830}
  expect:
    rating.mesh.single_stiffness: '13.556'
    rating.mesh.stiffness: '17.291'
    rating.mesh.reduced_mass: '0.00347'
    rating.mesh.deflection: '7.81'
    rating.mesh.initial_misalignment: '7.00'
    rating.mesh.effective_misalignment: '5.95'
    rating.factors.dynamic: '1.025'
    rating.factors.face_load_flank: '1.405'
    rating.factors.face_load_root: '1.353'
    rating.factors.transverse_load_flank: '1.000'
    rating.GEAR.factors.single_contact: ['1.06', '1.00']
    rating.GEAR.factors.roughness_flank: ['0.894', '0.894']
    rating.GEAR.factors.life_flank: ['0.989', '0.958']
    rating.GEAR.factors.life_root: ['0.938', '0.963']
    rating.GEAR.factors.roughness_root: ['0.957', '0.996']
    rating.GEAR.flank.nominal_stress: ['835.18', '835.18']
    rating.GEAR.flank.stress: ['1117.85', '1051.16']
    rating.GEAR.flank.strength: ['1302.97', '1051.64']
    rating.GEAR.flank.safety: ['1.17', '1.00']
- id: kisssoft_19
  kind: report
  source: 'KISSsoft 2026 report of its example 19 Helical (EV S1): deep teeth and a thin rim'
  relative: 0.001
  spec:
    kind: pair
    module: 2.15
    helix_angle: 29
    center_distance: 108
    pressure_angle: 18
    hand: left
    quality: 6
    material: {family: case_hardened, density: 7830}
    roughness: {flank: 4.8, root: 20}
    load: {torque: 320, speed: 7000}
    rating:
      standard: iso6336:2019
      life: 9500
      viscosity: 46
      tip_relief: 13.5
      relief_fits_load: true
      flank_modification: experience
      factors: {face_load_flank: 1.287}
    pinion:
      teeth: 26
      shift: 0.381
      tip_diameter: 71.365
      face_width: 31
      bore_diameter: 25
      thickness_allowance: {upper: -0.07, lower: -0.11}
      tool: {type: rack, addendum: 1.7885, tip_radius: 0.236}
    wheel:
      teeth: 61
      tip_diameter: 157.46
      face_width: 29
      bore_diameter: 128.54
      thickness_allowance: {upper: -0.095, lower: -0.145}
      tool: {type: rack, addendum: 1.5093, tip_radius: 0.361}
  expect:
    rating.mesh.single_stiffness: '10.246'
    rating.mesh.stiffness: '18.128'
    rating.mesh.reduced_mass: '0.01054'
    rating.mesh.resonance_ratio: '0.459'
    rating.factors.dynamic: '1.066'
    rating.factors.face_load_root: '1.217'
    rating.factors.transverse_load_flank: '1.000'
    rating.factors.zone: '2.244'
    rating.factors.contact_ratio_flank: '0.703'
    rating.factors.helix_flank: '1.069'
    rating.factors.load_sharing: '0.623'
    rating.factors.helix_root: '1.133'
    rating.GEAR.factors.form: ['0.722', '0.789']
    rating.GEAR.factors.stress_correction: ['2.153', '2.086']
    rating.GEAR.factors.rim: ['1.00', '1.11']
    rating.GEAR.factors.lubricant: ['0.931', '0.931']
    rating.GEAR.factors.velocity: ['1.025', '1.025']
    rating.GEAR.factors.roughness_flank: ['0.959', '0.959']
    rating.GEAR.root.nominal_stress: ['264.52', '332.36']
    rating.GEAR.root.stress: ['343.10', '431.09']
    rating.GEAR.root.strength: ['702.09', '714.50']
    rating.GEAR.root.safety: ['2.05', '1.66']
    rating.GEAR.flank.nominal_stress: ['888.27', '888.27']
    rating.GEAR.flank.stress: ['1076.20', '1076.20']
    rating.GEAR.flank.strength: ['1200.30', '1232.11']
    rating.GEAR.flank.safety: ['1.12', '1.14']
- id: nrel_stage_3
  kind: report
  source: KISSsoft 03/2017 report on the NREL 5 MW gearbox, github:gfsReboucas/Drivetrain@4a88df3 stage_03.rtf
  relative: 0.001
  spec:
    kind: pair
    module: 14
    helix_angle: 10
    center_distance: 861
    hand: right
    face_width: 360
    quality: 6
    material: {family: case_hardened, root_limit: 430, density: 7830}
    roughness: {flank: 4.8, root: 20}
    load: {torque: 40953, speed: 1165.9}
    rating:
      standard: iso6336:2006
      life: 175200
      viscosity: 220
      factors: {application: 1.25, gear_blank: 0.898, face_load_flank: 1.15}
      pinion:
        deviations: {base_pitch: 13.1, profile_form: 18, helix_slope: 18}
      wheel:
        deviations: {base_pitch: 15.9, profile_form: 22, helix_slope: 19}
    pinion:
      teeth: 24
      shift: 0.48
      tip_diameter: 380.747
      bore_diameter: 179.1
      thickness_allowance: {upper: -0.13, lower: -0.19}
    wheel:
      teeth: 95
      tip_diameter: 1395.376
      bore_diameter: 1193.32
      thickness_allowance: {upper: -0.24, lower: -0.34}
  expect:
    rating.mesh.single_stiffness: '13.832'
    rating.mesh.stiffness: '18.632'
    rating.mesh.reduced_mass: '0.36503'
    rating.mesh.resonance_ratio: '0.410'
    rating.factors.dynamic: '1.092'
    rating.factors.face_load_root: '1.136'
    rating.factors.transverse_load_flank: '1.069'
    rating.factors.helix_root: '0.917'
    rating.factors.helix_flank: '1.008'
    rating.GEAR.factors.form: ['1.18', '1.24']
    rating.GEAR.factors.stress_correction: ['2.28', '2.35']
    rating.GEAR.factors.single_contact: ['1.00', '1.00']
    rating.GEAR.factors.size_root: ['0.910', '0.910']
    rating.GEAR.factors.life_root: ['0.850', '0.870']
    rating.GEAR.factors.life_flank: ['0.850', '0.881']
    rating.GEAR.root.nominal_stress: ['117.92', '127.69']
    rating.GEAR.root.stress: ['195.64', '211.85']
    rating.GEAR.root.strength: ['637.15', '654.72']
    rating.GEAR.root.safety: ['3.26', '3.09']
    rating.GEAR.flank.nominal_stress: ['570.79', '570.79']
    rating.GEAR.flank.stress: ['739.61', '739.61']
    rating.GEAR.flank.strength: ['1338.30', '1387.31']
    rating.GEAR.flank.safety: ['1.81', '1.88']
- id: nrel_planet_ring
  kind: report
  source: 'KISSsoft 03/2017 report on the NREL 5 MW gearbox, github:gfsReboucas/Drivetrain@4a88df3 stage_02.rtf, planet and ring: a hard gear on a soft
    one'
  relative: 0.001
  spec:
    kind: pair
    module: 21
    center_distance: 584
    face_width: 550
    quality: 6
    load: {torque: 108070.37, speed: 123.39}
    rating:
      standard: iso6336:2006
      life: 175200
      viscosity: 220
      wheel: {contacts: 3}
    pinion:
      teeth: 36
      shift: 0.5039
      tip_diameter: 815.663
      material: {family: case_hardened, root_limit: 430, density: 7830}
      roughness: {flank: 4.8, root: 20}
    wheel:
      teeth: 93
      internal: true
      tip_diameter: 1906.081
      tool: {type: shaper, teeth: 30, tip_radius: 0.1}
      material: {family: through_hardened, brinell: 240, flank_limit: 700, root_limit: 290, yield_strength: 1000}
      roughness: {flank: 8, root: 20}
  expect:
    rating.factors.zone: '2.85'
    rating.factors.contact_ratio_flank: '0.891'
    rating.GEAR.factors.lubricant: ['1.038', '1.038']
    rating.GEAR.factors.velocity: ['0.961', '0.961']
    rating.GEAR.factors.roughness_flank: ['1.026', '1.026']
    rating.GEAR.factors.work_hardening: ['1.000', '1.135']
    rating.GEAR.factors.life_flank: ['0.905', '0.901']
    rating.GEAR.flank.nominal_stress: ['312.44', '312.44']
    rating.GEAR.flank.strength: ['1388.39', '732.21']
    rating.GEAR.root.nominal_stress: ['61.98', null]
- id: agma908_p41_21_21_x0
  kind: transcribed
  source: AGMA 908-B89, geometry factor tables, page 41
  relative: 0
  spec:
    kind: pair
    module: 1
    pressure_angle: 20
    face_width: 10
    tool: {type: rack, addendum: 1.25, tip_radius: 0.25}
    thickness_allowance: -0.024
    quality: 8
    material: {family: case_hardened, grade: 1}
    load: {torque: 1, speed: 1000}
    rating: {standard: agma2101, life: 10000}
    pinion: {teeth: 21, shift: 0}
    wheel: {teeth: 21, shift: 0}
  expect:
    rating.factors.pitting_geometry: '0.078'
    rating.GEAR.factors.bending_geometry: ['0.33', '0.33']
- id: agma908_p41_26_55_x0
  kind: transcribed
  source: AGMA 908-B89, geometry factor tables, page 41
  relative: 0
  spec:
    kind: pair
    module: 1
    pressure_angle: 20
    face_width: 10
    tool: {type: rack, addendum: 1.25, tip_radius: 0.25}
    thickness_allowance: -0.024
    quality: 8
    material: {family: case_hardened, grade: 1}
    load: {torque: 1, speed: 1000}
    rating: {standard: agma2101, life: 10000}
    pinion: {teeth: 26, shift: 0}
    wheel: {teeth: 55, shift: 0}
  expect:
    rating.factors.pitting_geometry: '0.101'
    rating.GEAR.factors.bending_geometry: ['0.37', '0.41']
- id: agma908_p41_35_135_x0
  kind: transcribed
  source: AGMA 908-B89, geometry factor tables, page 41
  relative: 0
  spec:
    kind: pair
    module: 1
    pressure_angle: 20
    face_width: 10
    tool: {type: rack, addendum: 1.25, tip_radius: 0.25}
    thickness_allowance: -0.024
    quality: 8
    material: {family: case_hardened, grade: 1}
    load: {torque: 1, speed: 1000}
    rating: {standard: agma2101, life: 10000}
    pinion: {teeth: 35, shift: 0}
    wheel: {teeth: 135, shift: 0}
  expect:
    rating.factors.pitting_geometry: '0.120'
    rating.GEAR.factors.bending_geometry: ['0.41', '0.45']
- id: agma908_p41_21_135_x0
  kind: transcribed
  source: AGMA 908-B89, geometry factor tables, page 41
  relative: 0
  spec:
    kind: pair
    module: 1
    pressure_angle: 20
    face_width: 10
    tool: {type: rack, addendum: 1.25, tip_radius: 0.25}
    thickness_allowance: -0.024
    quality: 8
    material: {family: case_hardened, grade: 1}
    load: {torque: 1, speed: 1000}
    rating: {standard: agma2101, life: 10000}
    pinion: {teeth: 21, shift: 0}
    wheel: {teeth: 135, shift: 0}
  expect:
    rating.factors.pitting_geometry: '0.118'
    rating.GEAR.factors.bending_geometry: ['0.35', '0.43']
- id: agma908_p41_21_35_x0.25
  kind: transcribed
  source: AGMA 908-B89, geometry factor tables, page 41
  relative: 0
  spec:
    kind: pair
    module: 1
    pressure_angle: 20
    face_width: 10
    tool: {type: rack, addendum: 1.25, tip_radius: 0.25}
    thickness_allowance: -0.024
    quality: 8
    material: {family: case_hardened, grade: 1}
    load: {torque: 1, speed: 1000}
    rating: {standard: agma2101, life: 10000}
    pinion: {teeth: 21, shift: 0.25}
    wheel: {teeth: 35, shift: -0.25}
  expect:
    rating.factors.pitting_geometry: '0.098'
    rating.GEAR.factors.bending_geometry: ['0.40', '0.32']
- id: agma908_p41_55_55_x0.25
  kind: transcribed
  source: AGMA 908-B89, geometry factor tables, page 41
  relative: 0
  spec:
    kind: pair
    module: 1
    pressure_angle: 20
    face_width: 10
    tool: {type: rack, addendum: 1.25, tip_radius: 0.25}
    thickness_allowance: -0.024
    quality: 8
    material: {family: case_hardened, grade: 1}
    load: {torque: 1, speed: 1000}
    rating: {standard: agma2101, life: 10000}
    pinion: {teeth: 55, shift: 0.25}
    wheel: {teeth: 55, shift: -0.25}
  expect:
    rating.factors.pitting_geometry: '0.080'
    rating.GEAR.factors.bending_geometry: ['0.47', '0.39']
- id: agma908_p49_21_35_x0.25
  kind: transcribed
  source: AGMA 908-B89, geometry factor tables, page 49
  relative: 0
  spec:
    kind: pair
    module: 1
    helix_angle: 30
    pressure_angle: 20
    face_width: 12.5664
    tool: {type: rack, addendum: 1.25, tip_radius: 0.25}
    thickness_allowance: -0.024
    quality: 8
    material: {family: case_hardened, grade: 1}
    load: {torque: 1, speed: 1000}
    rating: {standard: agma2101, life: 10000}
    pinion: {teeth: 21, shift: 0.25}
    wheel: {teeth: 35, shift: -0.25}
  expect:
    rating.factors.pitting_geometry: '0.174'
    rating.GEAR.factors.bending_geometry: ['0.49', '0.44']
- id: agma908_p49_135_135_x0.25
  kind: transcribed
  source: AGMA 908-B89, geometry factor tables, page 49
  relative: 0
  spec:
    kind: pair
    module: 1
    helix_angle: 30
    pressure_angle: 20
    face_width: 12.5664
    tool: {type: rack, addendum: 1.25, tip_radius: 0.25}
    thickness_allowance: -0.024
    quality: 8
    material: {family: case_hardened, grade: 1}
    load: {torque: 1, speed: 1000}
    rating: {standard: agma2101, life: 10000}
    pinion: {teeth: 135, shift: 0.25}
    wheel: {teeth: 135, shift: -0.25}
  expect:
    rating.factors.pitting_geometry: '0.151'
    rating.GEAR.factors.bending_geometry: ['0.57', '0.55']
- id: agma908_p49_26_26_x0.25
  kind: transcribed
  source: AGMA 908-B89, geometry factor tables, page 49
  relative: 0
  spec:
    kind: pair
    module: 1
    helix_angle: 30
    pressure_angle: 20
    face_width: 12.5664
    tool: {type: rack, addendum: 1.25, tip_radius: 0.25}
    thickness_allowance: -0.024
    quality: 8
    material: {family: case_hardened, grade: 1}
    load: {torque: 1, speed: 1000}
    rating: {standard: agma2101, life: 10000}
    pinion: {teeth: 26, shift: 0.25}
    wheel: {teeth: 26, shift: -0.25}
  expect:
    rating.factors.pitting_geometry: '0.133'
    rating.GEAR.factors.bending_geometry: ['0.50', '0.42']
- id: agma908_p49_55_55_x0.5
  kind: transcribed
  source: AGMA 908-B89, geometry factor tables, page 49
  relative: 0
  spec:
    kind: pair
    module: 1
    helix_angle: 30
    pressure_angle: 20
    face_width: 12.5664
    tool: {type: rack, addendum: 1.25, tip_radius: 0.25}
    thickness_allowance: -0.024
    quality: 8
    material: {family: case_hardened, grade: 1}
    load: {torque: 1, speed: 1000}
    rating: {standard: agma2101, life: 10000}
    pinion: {teeth: 55, shift: 0.5}
    wheel: {teeth: 55, shift: -0.5}
  expect:
    rating.factors.pitting_geometry: '0.141'
    rating.GEAR.factors.bending_geometry: ['0.55', '0.47']
- id: agma908_p35_35_35_x0
  kind: transcribed
  source: AGMA 908-B89, geometry factor tables, page 35
  relative: 0
  spec:
    kind: pair
    module: 1
    helix_angle: 20
    pressure_angle: 14.5
    face_width: 18.3708
    tool: {type: rack, addendum: 1.157, tip_radius: 0.157}
    thickness_allowance: -0.024
    quality: 8
    material: {family: case_hardened, grade: 1}
    load: {torque: 1, speed: 1000}
    rating: {standard: agma2101, life: 10000}
    pinion: {teeth: 35, shift: 0}
    wheel: {teeth: 35, shift: 0}
  expect:
    rating.factors.pitting_geometry: '0.125'
    rating.GEAR.factors.bending_geometry: ['0.43', '0.43']
- id: agma908_p35_135_135_x0
  kind: transcribed
  source: AGMA 908-B89, geometry factor tables, page 35
  relative: 0
  spec:
    kind: pair
    module: 1
    helix_angle: 20
    pressure_angle: 14.5
    face_width: 18.3708
    tool: {type: rack, addendum: 1.157, tip_radius: 0.157}
    thickness_allowance: -0.024
    quality: 8
    material: {family: case_hardened, grade: 1}
    load: {torque: 1, speed: 1000}
    rating: {standard: agma2101, life: 10000}
    pinion: {teeth: 135, shift: 0}
    wheel: {teeth: 135, shift: 0}
  expect:
    rating.factors.pitting_geometry: '0.146'
    rating.GEAR.factors.bending_geometry: ['0.53', '0.53']
- id: agma2101_annex_b
  kind: transcribed
  source: ANSI/AGMA 2101-E25, annex B
  note: The source gives I, J and the elasticity factor. The shift is that of tr30_8 and has no bearing on the figures.
  relative: 2.0e-05
  spec:
    kind: pair
    module: 4.5
    helix_angle: 11
    center_distance: 182.88
    face_width: 76.2
    quality: 6
    material: {family: case_hardened, grade: 2}
    load: {torque: 1494, speed: 1450}
    rating:
      standard: agma2101
      life: 10000
      gearing: precision
      face: {modification: crowning}
      shaft: {span: 331.72, offset: 67.56}
      factors: {elasticity: 190, pitting_geometry: 0.231}
      pinion:
        factors: {bending_geometry: 0.505}
      wheel:
        factors: {bending_geometry: 0.521}
    pinion: {teeth: 15, shift: 0.5413}
    wheel: {teeth: 63}
  expect:
    rating.factors.dynamic: '1.078395'
    rating.factors.face_load_flank: '1.17938'
    rating.GEAR.factors.life_flank: ['0.902401', '0.932688']
    rating.GEAR.factors.life_root: ['0.93988', '0.964201']
    rating.GEAR.flank.limit: ['1550', '1550']
    rating.GEAR.root.limit: ['450', '450']
    rating.GEAR.flank.stress: ['1255.114556', '1255.114556']
    rating.GEAR.flank.safety: ['1.114417', '1.15182']
    rating.GEAR.root.stress: ['306.271849', '296.866188']
    rating.GEAR.root.safety: ['1.38095', '1.461569']
- id: gearpie_pom
  kind: report
  source: github:cfernandesFEUP/GEARpie@cb30c91 REPORT/MAO.txt
  note: GEARpie integrates the loss factor (0.1492), and leaves the application factor out of the stresses. The flank is far too hot to work.
  relative: 0.002
  spec:
    kind: pair
    module: 2
    face_width: 15
    tool: {type: rack, addendum: 1.25, tip_radius: 0.375}
    material: {family: pom, youngs_modulus: 3200, poisson_ratio: 0.35}
    load: {torque: 10, speed: 1000}
    rating: {standard: vdi2736, life: 1666.666, ambient_temperature: 23}
    pinion: {teeth: 30}
    wheel: {teeth: 30}
  expect:
    rating.factors.loss: '0.1494'
    rating.factors.friction: '0.28'
    rating.factors.elasticity: '24.091'
    rating.factors.zone: '2.495'
    rating.factors.contact_ratio_flank: '0.884'
    rating.factors.contact_ratio_root: '0.704'
    rating.GEAR.factors.form: ['2.532', '2.532']
    rating.GEAR.factors.stress_correction: ['1.625', '1.625']
    rating.GEAR.root.temperature: ['75.6', '75.6']
    rating.GEAR.flank.temperature: ['243.5', '243.5']
    rating.GEAR.root.stress: ['32.17', '32.17']
    rating.GEAR.root.strength: ['43.50', '43.50']
    rating.GEAR.root.safety: ['1.35', '1.35']
    rating.GEAR.flank.stress: ['45.74', '45.74']
- id: gearpie_pa66_helical
  kind: run
  source: github:cfernandesFEUP/GEARpie@cb30c91 CLASSES/VDI2736.py
  note: Given the force on the reference circle, and the loss from its closed formula.
  relative: 0.0001
  spec:
    kind: pair
    module: 1.5
    helix_angle: 15
    face_width: 14
    tool: {type: rack, addendum: 1.25, tip_radius: 0.3}
    load: {torque: 2, speed: 1400}
    rating: {standard: vdi2736, life: 1190.476, ambient_temperature: 30, lubrication: oil_mist}
    pinion:
      teeth: 22
      shift: 0.2
      material: {family: pa66, youngs_modulus: 1850, poisson_ratio: 0.3}
    wheel:
      teeth: 47
      shift: -0.1
      material: {family: pa66, youngs_modulus: 1850, poisson_ratio: 0.3}
  expect:
    rating.factors.loss: '0.1429'
    rating.factors.contact_ratio_root: '0.7357'
    rating.factors.helix_root: '0.9039'
    rating.GEAR.factors.form: ['2.4529', '2.4113']
    rating.GEAR.root.temperature: ['37.58', '33.55']
    rating.GEAR.flank.temperature: ['61.76', '44.87']
    rating.GEAR.root.stress: ['15.752', '15.391']
    rating.GEAR.root.safety: ['3.287', null]
    rating.GEAR.flank.stress: ['21.069', '21.069']
    rating.GEAR.flank.safety: ['2.388', null]
- id: gearpie_steel_pom
  kind: run
  source: github:cfernandesFEUP/GEARpie@cb30c91 CLASSES/VDI2736.py
  note: Given the force on the reference circle, and the loss from its closed formula.
  relative: 0.0001
  spec:
    kind: pair
    module: 1
    face_width: 10
    tool: {type: rack, addendum: 1.25, tip_radius: 0.375}
    load: {torque: 0.6, speed: 1500}
    rating: {standard: vdi2736, life: 3391.812, ambient_temperature: 25, lubrication: dry}
    pinion:
      teeth: 19
      shift: 0.3
      material: {family: case_hardened}
    wheel:
      teeth: 58
      shift: 0
      material: {family: pom, youngs_modulus: 3200, poisson_ratio: 0.35}
  expect:
    rating.factors.loss: '0.1499'
    rating.factors.contact_ratio_root: '0.7287'
    rating.factors.helix_root: '1.0000'
    rating.GEAR.factors.form: [null, '2.2955']
    rating.GEAR.factors.stress_correction: [null, '1.7275']
    rating.GEAR.root.temperature: [null, '28.23']
    rating.GEAR.flank.temperature: [null, '47.73']
    rating.GEAR.root.stress: [null, '18.251']
    rating.GEAR.root.strength: [null, '68.111']
    rating.GEAR.root.safety: [null, '3.732']
    rating.GEAR.flank.stress: [null, '48.924']
- id: spectrum
  kind: derived
  source: The formulas alone, on the pair of tr30_1
  relative: 0.001
  spec:
    kind: pair
    module: 8
    helix_angle: 15.8
    center_distance: 500
    hand: left
    face_width: 100
    tool: {type: rack, addendum: 1.4, tip_radius: 0.39}
    quality: 5
    material: {family: case_hardened, root_limit: 500, density: 7830}
    roughness: {flank: 6, root: 18}
    load: {torque: 9000, speed: 360}
    rating:
      standard: iso6336:2019
      viscosity: 320
      tip_relief: 70
      relief_fits_load: true
      flank_modification: optimized
      spectrum:
      - {torque: 14000, speed: 200, hours: 20}
      - {torque: 11000, speed: 300, hours: 500}
      - {torque: 9000, speed: 360, hours: 10000}
      - {torque: 5000, speed: 400, hours: 30000}
    pinion: {teeth: 17, tip_diameter: 159.66, thickness_allowance: -0.1598}
    wheel: {teeth: 103, shift: 0, tip_diameter: 872.35, thickness_allowance: -0.16}
  expect:
    rating.GEAR.flank.safety: ['1.0687', '1.1489']
    rating.GEAR.root.safety: ['1.8705', '2.1504']
- id: narrow_short_life
  kind: derived
  source: 'The formulas alone: overlap below 1, and limited life'
  relative: 0.001
  spec:
    kind: pair
    module: 8
    helix_angle: 15.8
    center_distance: 500
    hand: left
    face_width: 55
    tool: {type: rack, addendum: 1.4, tip_radius: 0.39}
    quality: 5
    material: {family: case_hardened, root_limit: 500, density: 7830}
    roughness: {flank: 6, root: 18}
    load: {torque: 5000, speed: 360}
    rating: {standard: 'iso6336:2019', life: 30, viscosity: 320, tip_relief: 70, relief_fits_load: true, flank_modification: none}
    pinion: {teeth: 17, tip_diameter: 159.66, thickness_allowance: -0.1598}
    wheel: {teeth: 103, shift: 0, tip_diameter: 872.35, thickness_allowance: -0.16}
  expect:
    rating.factors.load_sharing: '0.8738'
    rating.factors.helix_root: '1.0344'
    rating.factors.contact_ratio_flank: '0.8455'
    rating.GEAR.factors.single_contact: ['1.0976', '1.0569']
    rating.GEAR.factors.notch_sensitivity: ['0.9750', '1.0076']
    rating.GEAR.root.strength: ['1100.3976', '1418.8603']
    rating.GEAR.flank.strength: ['2071.3945', '2387.3245']
    rating.GEAR.root.safety: ['2.4605', '3.2760']
    rating.GEAR.flank.safety: ['1.4194', '1.6989']
- id: kisssoft_09_damage
  kind: report
  source: KISSsoft 2026 report of its example 09 Spur With Premachining
  note: Damage goes with the 52nd power of stress here.
  relative: 0.02
  spec:
    kind: pair
    module: 2.5
    center_distance: 72.5
    load: {torque: 69, speed: 1200}
    rating:
      standard: iso6336:2019
      life: 1000
      viscosity: 220
      face: {favourable_contact: true}
      shaft: {arrangement: e, span: 100, offset: 10, diameter: 27.27}
      factors: {application: 1.1}
    pinion:
      teeth: 12
      shift: 0.4986
      tip_diameter: 37.493
      face_width: 50
      bore_diameter: 12
      thickness_allowance: {upper: -0.054, lower: -0.084}
      tool: {type: rack, addendum: 1.241, tip_radius: 0.2}
      quality: 6
      roughness: {flank: 4.8, root: 20}
      material: {family: case_hardened, density: 7830}
    wheel:
      teeth: 45
      tip_diameter: 117.413
      face_width: 48
      bore_diameter: 84.06
      thickness_allowance: {upper: -0.07, lower: -0.11}
      tool:
        type: rack
        addendum: 1.3
        tip_radius: 0.25
        thickness: pi/2
        protuberance: {angle: 12, amount: 0.06}
      finish:
        stock: 0.1188
        tool: {type: rack, addendum: 0.95, tip_radius: 0.1}
      quality: 7
      roughness: {flank: 14, root: 14}
      material: {family: nitrided, density: 7830}
  expect:
    rating.GEAR.flank.damage: ['0.000', '0.976']
