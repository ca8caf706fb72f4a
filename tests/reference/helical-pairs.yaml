# Helical pairs. Each case is a spec and the result keys that it must give. GEAR stands for `pinion` and `wheel`, and takes a
# list of two; null is not compared. A figure holds within a unit of its last digit plus `relative` of itself.
# kind: transcribed = a standard's figures, second-hand, from scanned text; report = a program's report, as a third party
# published it (github:qizhou-hust/yuanqi-public@110d6b2); derived = from the formulas of ISO 21771, and so no outside value.
# ISO/TR 6336-30 gives spans, from which the allowances here follow. Where a report rounds a tool's addendum, the one here
# has a digit more, taken from its root diameter.
cases:
  - id: tr30_1
    kind: transcribed
    source: ISO/TR 6336-30:2022, example 1 and annex A
    relative: 0.00005
    spec: {kind: pair, module: 8, helix_angle: 15.8, center_distance: 500, hand: left, face_width: 100, tool: {type: rack, addendum: 1.4,
      tip_radius: 0.39}, load: {torque: 9000, speed: 360}, pinion: {teeth: 17, tip_diameter: 159.66, thickness_allowance: -0.1598,
      measure: {span_teeth: 2}}, wheel: {teeth: 103, shift: 0, tip_diameter: 872.35, thickness_allowance: -0.16, measure: {span_teeth: 13}}}
    expect: {GEAR.shift: ['0.14522', null], GEAR.geometry.transverse_module: ['8.31412', '8.31412'], GEAR.geometry.transverse_pressure_angle: ['20.720', '20.720'],
      GEAR.geometry.base_helix_angle: ['14.825', '14.825'], GEAR.geometry.reference_diameter: ['141.340', '856.355'],
      GEAR.geometry.base_diameter: ['132.199', '800.968'], GEAR.geometry.generating_shift: ['0.11779', '-0.02748'],
      GEAR.geometry.root_diameter: ['120.825', '833.515'], GEAR.geometry.form_diameter: ['132.248', '839.084'],
      GEAR.geometry.virtual_teeth: ['18.905', '114.543'], GEAR.geometry.span: ['38.196', '307.943'], mesh.working_pressure_angle: '21.066',
      mesh.working_diameter.pinion: '141.667', mesh.base_pitch: '24.430', mesh.contact_ratio: '1.54909', mesh.overlap_ratio: '1.08337',
      mesh.total_contact_ratio: '2.63246', load.tangential_force: '127352.381', GEAR.root_stress.iso6336.chord: ['16.046', '18.783'],
      GEAR.root_stress.iso6336.fillet_radius: ['4.7285', '3.9865'], GEAR.root_stress.iso6336.bending_arm: ['8.648', '10.106'],
      GEAR.root_stress.iso6336.load_angle: ['18.887', '20.090'], GEAR.root_stress.iso6336.stress_correction_factor: ['1.7884', '2.0460'],
      GEAR.root_stress.iso6336.stress: ['349.88', '338.83']}
  - id: tr30_7
    kind: transcribed
    source: ISO/TR 6336-30:2022, example 7, a herringbone
    relative: 0
    spec: {kind: pair, module: 1.6933333, helix_angle: 18.31, center_distance: 460.375, herringbone: true, face_width: 165.1, load: {torque: 528,
      speed: 5400}, pinion: {teeth: 86, shift: 0.3615, tip_diameter: 157.988, thickness_allowance: -0.2167, measure: {span_teeth: 12}},
      wheel: {teeth: 429, tip_diameter: 769.518, thickness_allowance: -0.2169}}
    expect: {GEAR.shift: [null, '0.2863'], GEAR.geometry.reference_diameter: ['153.39', '765.18'], GEAR.geometry.base_diameter: ['143.23', '714.47'],
      GEAR.geometry.generating_shift: ['0.1857', '0.1104'], GEAR.geometry.root_diameter: ['149.79', '761.32'],
      GEAR.geometry.form_diameter: ['150.81', '762.21'], GEAR.geometry.span: ['60.068', null], mesh.working_diameter.wheel: '766.99',
      mesh.contact_ratio: '1.68', mesh.overlap_ratio: '4.87', mesh.total_contact_ratio: '6.56', load.tangential_force: '6884'}
  - id: tr30_8
    kind: transcribed
    source: ISO/TR 6336-30:2022, example 8, a protuberance hob
    note: >-
      The source names no grinding tool; this one reaches below the active flank and stays clear of the critical section.
    relative: 0
    spec: {kind: pair, module: 4.5, helix_angle: 11, center_distance: 182.88, hand: left, tool: {type: rack, addendum: 1.516, tip_radius: 0.4,
      thickness: pi/2, protuberance: {angle: 10, amount: 0.267/4.5}}, load: {torque: 1494, speed: 1430}, pinion: {teeth: 15, shift: 0.5413,
      tip_diameter: 82.19, face_width: 78.74, finish: {stock: 0.22, tool: {type: rack, addendum: 1.1, tip_radius: 0.1}},
      thickness_allowance: -0.1793, measure: {span_teeth: 3}}, wheel: {teeth: 63, tip_diameter: 301.55, face_width: 76.2, finish: {stock: 0.22,
      tool: {type: rack, addendum: 1.1, tip_radius: 0.1}}, thickness_allowance: -0.106, measure: {span_teeth: 9}}}
    expect: {GEAR.shift: [null, '0.4393'], GEAR.geometry.reference_diameter: ['68.76', '288.81'], GEAR.geometry.generating_shift: ['0.4866', '0.4069'],
      GEAR.geometry.root_diameter: ['60.79', '280.11'], GEAR.geometry.span: ['35.706', '118.358'], mesh.contact_ratio: '1.39',
      mesh.overlap_ratio: '1.03', GEAR.root_stress.iso6336.stress_correction_factor: ['1.98', '2.03']}
  - id: kisssoft_06
    kind: report
    source: KISSsoft 2026 report of its example 06 Helical
    relative: 0.00005
    spec: {kind: pair, module: 1.5, helix_angle: 14, center_distance: 101.845, hand: left, load: {power: 12.5, speed: 2950}, pinion: {teeth: 27,
      shift: 0.3255, tip_diameter: 45.692, face_width: 21, thickness_allowance: {upper: -0.044, lower: -0.064}, measure: {span_teeth: 4,
      pin_diameter: 2.75}}, wheel: {teeth: 104, tip_diameter: 163.973, face_width: 20, thickness_allowance: {upper: -0.08, lower: -0.13},
      measure: {span_teeth: 13, pin_diameter: 2.75}}, center_distance_tolerance: 0.0175}
    expect: {GEAR.shift: [null, '0.0739'], GEAR.geometry.transverse_module: ['1.5459', '1.5459'], GEAR.geometry.transverse_pressure_angle: ['20.562', '20.562'],
      GEAR.geometry.base_helix_angle: ['13.140', '13.140'], GEAR.geometry.reference_diameter: ['41.740', '160.776'],
      GEAR.geometry.base_diameter: ['39.081', '150.533'], GEAR.geometry.virtual_teeth: ['29.343', '113.025'], GEAR.geometry.lead: ['525.932', '2025.813'],
      GEAR.geometry.axial_pitch: ['19.479', '19.479'], GEAR.tolerances.generating_shift.max: ['0.2852', '0.0006'],
      GEAR.tolerances.generating_shift.min: ['0.2669', '-0.0452'], GEAR.tolerances.root_diameter.max: ['38.845', '157.028'],
      GEAR.tolerances.root_diameter.min: ['38.791', '156.890'], GEAR.tolerances.tooth_thickness.max: ['2.668', '2.357'],
      GEAR.tolerances.tooth_thickness.min: ['2.648', '2.307'], GEAR.tolerances.span.max: ['16.410', '57.734'], GEAR.tolerances.span.min: ['16.391', '57.687'],
      GEAR.tolerances.over_pins.max: ['46.514', '165.045'], GEAR.tolerances.over_pins.min: ['46.471', '164.916'],
      mesh.working_pressure_angle: '21.425', mesh.base_pitch: '4.547', mesh.contact_ratio: '1.571', mesh.overlap_ratio: '1.027',
      mesh.total_contact_ratio: '2.597', tolerances.backlash.max: '0.215', tolerances.backlash.min: '0.115', load.tangential_force: '1938.82',
      load.axial_force: '483.40', load.normal_force: '2126.42', load.radial_force: '756.41'}
  - id: kisssoft_06_nominal
    kind: report
    source: KISSsoft 2026 report of its example 06 Helical, without allowances
    relative: 0
    spec: {kind: pair, module: 1.5, helix_angle: 14, center_distance: 101.845, hand: left, pinion: {teeth: 27, shift: 0.3255, tip_diameter: 45.692,
      face_width: 21, measure: {span_teeth: 4, pin_diameter: 2.75}}, wheel: {teeth: 104, tip_diameter: 163.973, face_width: 20,
      measure: {span_teeth: 13, pin_diameter: 2.75}}}
    expect: {GEAR.geometry.root_diameter: ['38.966', '157.247'], GEAR.geometry.form_diameter: ['40.081', '158.171'],
      GEAR.geometry.tooth_thickness: ['2.712', '2.437'], GEAR.geometry.tip_thickness: ['0.973', '1.218'], GEAR.geometry.span: ['16.451', '57.809'],
      GEAR.geometry.over_pins: ['46.607', '165.251']}
  - id: kisssoft_19
    kind: report
    source: KISSsoft 2026 report of its example 19 Helical (EV S1)
    note: >-
      The wheel is too narrow for a span over 10 teeth.
    relative: 0
    spec: {kind: pair, module: 2.15, helix_angle: 29, center_distance: 108, pressure_angle: 18, hand: left, quality: 6, load: {torque: 320, speed: 7000},
      pinion: {teeth: 26, shift: 0.381, tip_diameter: 71.365, face_width: 31, thickness_allowance: {upper: -0.07, lower: -0.11}, tool: {type: rack,
      addendum: 1.7885, tip_radius: 0.236}, measure: {span_teeth: 5, pin_diameter: 4.25}}, wheel: {teeth: 61, tip_diameter: 157.46, face_width: 29,
      thickness_allowance: {upper: -0.095, lower: -0.145}, tool: {type: rack, addendum: 1.5093, tip_radius: 0.361}, measure: {pin_diameter: 4.25}},
      center_distance_tolerance: 0.0175}
    expect: {GEAR.shift: [null, '0.1330'], GEAR.geometry.transverse_module: ['2.4582', '2.4582'], GEAR.geometry.transverse_pressure_angle: ['20.380', '20.380'],
      GEAR.geometry.base_helix_angle: ['27.457', '27.457'], GEAR.geometry.virtual_teeth: ['37.753', '88.575'], GEAR.geometry.lead: ['362.235', '849.859'],
      GEAR.tolerances.root_diameter.max: ['57.645', '143.741'], GEAR.tolerances.root_diameter.min: ['57.522', '143.587'],
      GEAR.tolerances.span.max: ['30.187', null], GEAR.tolerances.span.min: ['30.149', null], GEAR.tolerances.over_pins.max: ['72.179', '157.532'],
      GEAR.tolerances.over_pins.min: ['72.088', '157.397'], GEAR.tolerances.single_pitch: ['8.50', '8.50'], GEAR.tolerances.total_pitch: ['25.00', '29.00'],
      GEAR.tolerances.profile_form: ['8.50', '8.50'], GEAR.tolerances.profile_slope: ['7.00', '7.00'], GEAR.tolerances.total_profile: ['11.00', '11.00'],
      GEAR.tolerances.helix_form: ['10.00', '10.00'], GEAR.tolerances.helix_slope: ['9.00', '9.00'], GEAR.tolerances.total_helix: ['13.00', '14.00'],
      GEAR.tolerances.runout: ['23.00', '26.00'], mesh.working_pressure_angle: '21.854', mesh.contact_ratio: '2.026', mesh.overlap_ratio: '2.082',
      tolerances.backlash.max: '0.309', tolerances.backlash.min: '0.177', load.axial_force: '5550.59', load.normal_force: '12038.21',
      load.radial_force: '3976.36'}
  - id: kisssoft_19_nominal
    kind: report
    source: KISSsoft 2026 report of its example 19 Helical (EV S1), without allowances
    relative: 0.00001
    spec: {kind: pair, module: 2.15, helix_angle: 29, center_distance: 108, pressure_angle: 18, hand: left, pinion: {teeth: 26, shift: 0.381,
      tip_diameter: 71.365, face_width: 31, tool: {type: rack, addendum: 1.7885, tip_radius: 0.236}, measure: {span_teeth: 5, pin_diameter: 4.25}},
      wheel: {teeth: 61, tip_diameter: 157.46, face_width: 29, tool: {type: rack, addendum: 1.5093, tip_radius: 0.361},
      measure: {pin_diameter: 4.25}}}
    expect: {GEAR.geometry.root_diameter: ['57.861', '144.033'], GEAR.geometry.form_diameter: ['60.308', '145.691'], GEAR.geometry.tip_thickness: ['0.786', '0.768'],
      GEAR.geometry.span: ['30.254', null], GEAR.geometry.over_pins: ['72.338', '157.785']}
  - id: helical_ring
    kind: derived
    source: The formulas; ball sizes confirmed by distance to the helicoid
    relative: 0
    spec: {kind: pair, module: 3, helix_angle: 20, face_width: 40, backlash: 0.12, pinion: {teeth: 23, shift: 0.3, measure: {pin_diameter: 5}},
      wheel: {teeth: 77, internal: true, shift: -0.45, tip_diameter: 243.2, tool: {type: shaper, teeth: 25, shift: 0, addendum: 1.25,
      tip_radius: 0.1}, measure: {pin_diameter: 5}}}
    expect: {mesh.center_distance: '86.6409', mesh.working_pressure_angle: '21.9160', mesh.contact_ratio: '1.4509', mesh.overlap_ratio: '1.4516',
      mesh.backlash: '0.1284', mesh.normal_backlash: '0.1128', GEAR.geometry.lead: ['633.7928', '2121.8280'],
      GEAR.geometry.root_diameter: ['67.7283', '255.8983'], GEAR.geometry.tip_thickness: ['1.8493', '2.7235'], GEAR.geometry.over_pins: ['81.2039', '241.9483']}
