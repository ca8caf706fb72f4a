# Helical gears one at a time: sizes, allowances and ISO 1328-1 classes. A figure holds within a unit of its last digit
# plus `relative` of itself. Where a source gives a pair, the shift that its centre distance sets is written out.
# kind: transcribed = a standard's figures, second-hand; report = a program's published report; derived = from the
# formulas of ISO 21771, and so no outside value. The KISSsoft 2026 reports are in github:qizhou-hust/yuanqi-public@110d6b2.
# Example 8 of ISO/TR 6336-30 names no grinding tool; the one here reaches below the active flank.
cases:
  - id: tr30_1_pinion
    kind: transcribed
    source: ISO/TR 6336-30:2022, example 1 and annex A
    relative: 0.000050
    spec: {module: 8, helix_angle: 15.8, face_width: 100, tool: {type: rack, addendum: 1.4, tip_radius: 0.39}, teeth: 17,
      tip_diameter: 159.66, thickness_allowance: -0.1598, measure: {span_teeth: 2}, shift: 0.1452221}
    expect: {geometry.transverse_module: '8.31412', geometry.transverse_pressure_angle: '20.720', geometry.base_helix_angle: '14.825',
      geometry.reference_diameter: '141.340', geometry.base_diameter: '132.199', geometry.generating_shift: '0.11779',
      geometry.root_diameter: '120.825', geometry.form_diameter: '132.248', geometry.virtual_teeth: '18.905',
      geometry.span: '38.196'}
  - id: tr30_1_wheel
    kind: transcribed
    source: ISO/TR 6336-30:2022, example 1 and annex A
    relative: 0.000050
    spec: {module: 8, helix_angle: 15.8, face_width: 100, tool: {type: rack, addendum: 1.4, tip_radius: 0.39}, teeth: 103,
      shift: 0, tip_diameter: 872.35, thickness_allowance: -0.16, measure: {span_teeth: 13}}
    expect: {geometry.transverse_module: '8.31412', geometry.transverse_pressure_angle: '20.720', geometry.base_helix_angle: '14.825',
      geometry.reference_diameter: '856.355', geometry.base_diameter: '800.968', geometry.generating_shift: '-0.02748',
      geometry.root_diameter: '833.515', geometry.form_diameter: '839.084', geometry.virtual_teeth: '114.543',
      geometry.span: '307.943'}
  - id: tr30_7_pinion
    kind: transcribed
    source: ISO/TR 6336-30:2022, example 7, a herringbone
    relative: 0.000000
    spec: {module: 1.6933333, helix_angle: 18.31, herringbone: true, face_width: 165.1, teeth: 86, shift: 0.3615,
      tip_diameter: 157.988, thickness_allowance: -0.2167, measure: {span_teeth: 12}}
    expect: {geometry.reference_diameter: '153.39', geometry.base_diameter: '143.23', geometry.generating_shift: '0.1857',
      geometry.root_diameter: '149.79', geometry.form_diameter: '150.81', geometry.span: '60.068'}
  - id: tr30_7_wheel
    kind: transcribed
    source: ISO/TR 6336-30:2022, example 7, a herringbone
    relative: 0.000000
    spec: {module: 1.6933333, helix_angle: 18.31, herringbone: true, face_width: 165.1, teeth: 429, tip_diameter: 769.518,
      thickness_allowance: -0.2169, shift: 0.2863336}
    expect: {geometry.reference_diameter: '765.18', geometry.base_diameter: '714.47', geometry.generating_shift: '0.1104',
      geometry.root_diameter: '761.32', geometry.form_diameter: '762.21'}
  - id: tr30_8_pinion
    kind: transcribed
    source: ISO/TR 6336-30:2022, example 8, a protuberance hob
    relative: 0.000000
    spec: {module: 4.5, helix_angle: 11, tool: {type: rack, addendum: 1.516, tip_radius: 0.4, thickness: pi/2, protuberance: {
          angle: 10, amount: 0.267/4.5}}, teeth: 15, shift: 0.5413, tip_diameter: 82.19, face_width: 78.74,
      finish: {stock: 0.22, tool: {type: rack, addendum: 1.1, tip_radius: 0.1}}, thickness_allowance: -0.1793,
      measure: {span_teeth: 3}}
    expect: {geometry.reference_diameter: '68.76', geometry.generating_shift: '0.4866', geometry.root_diameter: '60.79',
      geometry.span: '35.706'}
  - id: tr30_8_wheel
    kind: transcribed
    source: ISO/TR 6336-30:2022, example 8, a protuberance hob
    relative: 0.000000
    spec: {module: 4.5, helix_angle: 11, tool: {type: rack, addendum: 1.516, tip_radius: 0.4, thickness: pi/2, protuberance: {
          angle: 10, amount: 0.267/4.5}}, teeth: 63, tip_diameter: 301.55, face_width: 76.2, finish: {stock: 0.22,
        tool: {type: rack, addendum: 1.1, tip_radius: 0.1}}, thickness_allowance: -0.106, measure: {span_teeth: 9},
      shift: 0.4392815}
    expect: {geometry.reference_diameter: '288.81', geometry.generating_shift: '0.4069', geometry.root_diameter: '280.11',
      geometry.span: '118.358'}
  - id: kisssoft_06_pinion
    kind: report
    source: KISSsoft 2026 report of its example 06 Helical
    relative: 0.000050
    spec: {module: 1.5, helix_angle: 14, teeth: 27, shift: 0.3255, tip_diameter: 45.692, face_width: 21, thickness_allowance: {
        upper: -0.044, lower: -0.064}, measure: {span_teeth: 4, pin_diameter: 2.75}}
    expect: {geometry.transverse_module: '1.5459', geometry.transverse_pressure_angle: '20.562', geometry.base_helix_angle: '13.140',
      geometry.reference_diameter: '41.740', geometry.base_diameter: '39.081', geometry.virtual_teeth: '29.343',
      geometry.lead: '525.932', geometry.axial_pitch: '19.479', tolerances.generating_shift.max: '0.2852',
      tolerances.generating_shift.min: '0.2669', tolerances.root_diameter.max: '38.845', tolerances.root_diameter.min: '38.791',
      tolerances.tooth_thickness.max: '2.668', tolerances.tooth_thickness.min: '2.648', tolerances.span.max: '16.410',
      tolerances.span.min: '16.391', tolerances.over_pins.max: '46.514', tolerances.over_pins.min: '46.471'}
  - id: kisssoft_06_wheel
    kind: report
    source: KISSsoft 2026 report of its example 06 Helical
    relative: 0.000050
    spec: {module: 1.5, helix_angle: 14, teeth: 104, tip_diameter: 163.973, face_width: 20, thickness_allowance: {
        upper: -0.08, lower: -0.13}, measure: {span_teeth: 13, pin_diameter: 2.75}, shift: 0.0738883}
    expect: {geometry.transverse_module: '1.5459', geometry.transverse_pressure_angle: '20.562', geometry.base_helix_angle: '13.140',
      geometry.reference_diameter: '160.776', geometry.base_diameter: '150.533', geometry.virtual_teeth: '113.025',
      geometry.lead: '2025.813', geometry.axial_pitch: '19.479', tolerances.generating_shift.max: '0.0006',
      tolerances.generating_shift.min: '-0.0452', tolerances.root_diameter.max: '157.028', tolerances.root_diameter.min: '156.890',
      tolerances.tooth_thickness.max: '2.357', tolerances.tooth_thickness.min: '2.307', tolerances.span.max: '57.734',
      tolerances.span.min: '57.687', tolerances.over_pins.max: '165.045', tolerances.over_pins.min: '164.916'}
  - id: kisssoft_06_nominal_pinion
    kind: report
    source: KISSsoft 2026 report of its example 06 Helical, without allowances
    relative: 0.000000
    spec: {module: 1.5, helix_angle: 14, teeth: 27, shift: 0.3255, tip_diameter: 45.692, face_width: 21, measure: {
        span_teeth: 4, pin_diameter: 2.75}}
    expect: {geometry.root_diameter: '38.966', geometry.form_diameter: '40.081', geometry.tooth_thickness: '2.712',
      geometry.tip_thickness: '0.973', geometry.span: '16.451', geometry.over_pins: '46.607'}
  - id: kisssoft_06_nominal_wheel
    kind: report
    source: KISSsoft 2026 report of its example 06 Helical, without allowances
    relative: 0.000000
    spec: {module: 1.5, helix_angle: 14, teeth: 104, tip_diameter: 163.973, face_width: 20, measure: {span_teeth: 13,
        pin_diameter: 2.75}, shift: 0.0738883}
    expect: {geometry.root_diameter: '157.247', geometry.form_diameter: '158.171', geometry.tooth_thickness: '2.437',
      geometry.tip_thickness: '1.218', geometry.span: '57.809', geometry.over_pins: '165.251'}
  - id: kisssoft_19_pinion
    kind: report
    source: KISSsoft 2026 report of its example 19 Helical (EV S1)
    relative: 0.000000
    spec: {module: 2.15, helix_angle: 29, pressure_angle: 18, quality: 6, teeth: 26, shift: 0.381, tip_diameter: 71.365,
      face_width: 31, thickness_allowance: {upper: -0.07, lower: -0.11}, tool: {type: rack, addendum: 1.7885,
        tip_radius: 0.236}, measure: {span_teeth: 5, pin_diameter: 4.25}}
    expect: {geometry.transverse_module: '2.4582', geometry.transverse_pressure_angle: '20.380', geometry.base_helix_angle: '27.457',
      geometry.virtual_teeth: '37.753', geometry.lead: '362.235', tolerances.root_diameter.max: '57.645',
      tolerances.root_diameter.min: '57.522', tolerances.span.max: '30.187', tolerances.span.min: '30.149',
      tolerances.over_pins.max: '72.179', tolerances.over_pins.min: '72.088', tolerances.single_pitch: '8.50',
      tolerances.total_pitch: '25.00', tolerances.profile_form: '8.50', tolerances.profile_slope: '7.00',
      tolerances.total_profile: '11.00', tolerances.helix_form: '10.00', tolerances.helix_slope: '9.00', tolerances.total_helix: '13.00',
      tolerances.runout: '23.00'}
  - id: kisssoft_19_wheel
    kind: report
    source: KISSsoft 2026 report of its example 19 Helical (EV S1)
    relative: 0.000000
    spec: {module: 2.15, helix_angle: 29, pressure_angle: 18, quality: 6, teeth: 61, tip_diameter: 157.46, face_width: 29,
      thickness_allowance: {upper: -0.095, lower: -0.145}, tool: {type: rack, addendum: 1.5093, tip_radius: 0.361},
      measure: {pin_diameter: 4.25}, shift: 0.1330439}
    expect: {geometry.transverse_module: '2.4582', geometry.transverse_pressure_angle: '20.380', geometry.base_helix_angle: '27.457',
      geometry.virtual_teeth: '88.575', geometry.lead: '849.859', tolerances.root_diameter.max: '143.741',
      tolerances.root_diameter.min: '143.587', tolerances.over_pins.max: '157.532', tolerances.over_pins.min: '157.397',
      tolerances.single_pitch: '8.50', tolerances.total_pitch: '29.00', tolerances.profile_form: '8.50', tolerances.profile_slope: '7.00',
      tolerances.total_profile: '11.00', tolerances.helix_form: '10.00', tolerances.helix_slope: '9.00', tolerances.total_helix: '14.00',
      tolerances.runout: '26.00'}
  - id: kisssoft_19_nominal_pinion
    kind: report
    source: KISSsoft 2026 report of its example 19 Helical (EV S1), without allowances
    relative: 0.000010
    spec: {module: 2.15, helix_angle: 29, pressure_angle: 18, teeth: 26, shift: 0.381, tip_diameter: 71.365, face_width: 31,
      tool: {type: rack, addendum: 1.7885, tip_radius: 0.236}, measure: {span_teeth: 5, pin_diameter: 4.25}}
    expect: {geometry.root_diameter: '57.861', geometry.form_diameter: '60.308', geometry.tip_thickness: '0.786',
      geometry.span: '30.254', geometry.over_pins: '72.338'}
  - id: kisssoft_19_nominal_wheel
    kind: report
    source: KISSsoft 2026 report of its example 19 Helical (EV S1), without allowances
    relative: 0.000010
    spec: {module: 2.15, helix_angle: 29, pressure_angle: 18, teeth: 61, tip_diameter: 157.46, face_width: 29, tool: {
        type: rack, addendum: 1.5093, tip_radius: 0.361}, measure: {pin_diameter: 4.25}, shift: 0.1330439}
    expect: {geometry.root_diameter: '144.033', geometry.form_diameter: '145.691', geometry.tip_thickness: '0.768',
      geometry.over_pins: '157.785'}
  - id: nrel_ring
    kind: report
    source: KISSsoft 03/2017 report on the NREL 5 MW gearbox, github:gfsReboucas/Drivetrain@4a88df3 stage_02.rtf, a spur ring
    relative: 0.000005
    spec: {module: 21, teeth: 93, internal: true, shift: 0.1171, thickness_allowance: {upper: -0.32, lower: -0.45},
      measure: {span_teeth: 11, pin_diameter: 35}}
    expect: {tolerances.generating_shift.max: '0.0962', tolerances.generating_shift.min: '0.0877', tolerances.span.min: '676.916',
      tolerances.span.max: '677.038', tolerances.over_pins.min: '1901.454', tolerances.over_pins.max: '1901.836'}
  - id: class_5_pinion
    kind: transcribed
    source: ISO/TR 6336-30:2022, example 1
    relative: 0.000000
    spec: {module: 8, teeth: 17, helix_angle: 15.8, face_width: 100, quality: 5}
    expect: {tolerances.single_pitch: '8.5', tolerances.profile_form: '9.5', tolerances.helix_slope: '8.0'}
  - id: class_5_wheel
    kind: transcribed
    source: ISO/TR 6336-30:2022, example 1
    relative: 0.000000
    spec: {module: 8, teeth: 103, helix_angle: 15.8, face_width: 100, quality: 5}
    expect: {tolerances.single_pitch: '9.0', tolerances.profile_form: '9.5', tolerances.helix_slope: '9.0'}
  - id: class_8
    kind: transcribed
    source: ISO/TR 6336-30:2022, example 3
    relative: 0.000000
    spec: {module: 8, teeth: 17, face_width: 100, quality: 8, shift: 0.1}
    expect: {tolerances.single_pitch: '24.0', tolerances.profile_form: '27.0', tolerances.helix_slope: '23.0'}
  - id: class_8_ring
    kind: transcribed
    source: ISO/TR 6336-30:2022, example 6
    relative: 0.000000
    spec: {module: 12, teeth: 99, face_width: 125, quality: 8, internal: true}
    expect: {tolerances.single_pitch: '31.0', tolerances.profile_form: '33.0', tolerances.helix_slope: '27.0'}
  - id: class_5_herringbone
    kind: transcribed
    source: ISO/TR 6336-30:2022, example 7
    relative: 0.000000
    spec: {module: 1.6933333, teeth: 86, helix_angle: 18.31, face_width: 165.1, quality: 5, herringbone: true}
    expect: {tolerances.single_pitch: '6.0', tolerances.profile_form: '6.0', tolerances.helix_slope: '8.0'}
  - id: class_6_small
    kind: report
    source: KISSsoft 2026 report of its example 09
    relative: 0.000000
    spec: {module: 2.5, teeth: 12, face_width: 50, quality: 6, shift: 0.4986}
    expect: {tolerances.single_pitch: '8.5', tolerances.profile_form: '9.0', tolerances.helix_slope: '9.5', tolerances.total_pitch: '24.0',
      tolerances.profile_slope: '7.0', tolerances.total_profile: '11.0', tolerances.helix_form: '11.0', tolerances.total_helix: '14.0',
      tolerances.runout: '21.0'}
  - id: helical_ring_pinion
    kind: derived
    source: The formulas; ball sizes confirmed by distance to the helicoid
    relative: 0.000000
    spec: {module: 3, helix_angle: 20, face_width: 40, teeth: 23, shift: 0.3, measure: {pin_diameter: 5}, backlash: 0.06}
    expect: {geometry.lead: '633.7928', geometry.root_diameter: '67.7283', geometry.tip_thickness: '1.8493', geometry.over_pins: '81.2039'}
  - id: helical_ring_wheel
    kind: derived
    source: The formulas; ball sizes confirmed by distance to the helicoid
    relative: 0.000000
    spec: {module: 3, helix_angle: 20, face_width: 40, teeth: 77, internal: true, shift: -0.45, tip_diameter: 243.2,
      tool: {type: shaper, teeth: 25, shift: 0, addendum: 1.25, tip_radius: 0.1}, measure: {pin_diameter: 5},
      backlash: 0.06}
    expect: {geometry.lead: '2121.8280', geometry.root_diameter: '255.8983', geometry.tip_thickness: '2.7235', geometry.over_pins: '241.9483'}
  - id: semi_topping
    kind: derived
    source: The formulas; confirmed on the outline that the stretched rack cuts
    relative: 0.000000
    spec: {module: 3, teeth: 31, helix_angle: 18, shift: 0.2, face_width: 30, tool: {type: rack, addendum: 1.25,
        tip_radius: 0.3, chamfer: {angle: 45, height: 0.7}}}
    expect: {geometry.tip_diameter: '104.9860', geometry.tip_form_diameter: '103.5233', geometry.tip_thickness: '1.2415',
      geometry.form_diameter: '93.6295'}
