# The one-mass mesh model. These are computed values: none is a measurement.
# source_*: the data of Ryś and Stachoń (force, pitch, stiffness, mass and speeds printed; damping and slopes
#   inferred), solved by closed-form pieces and by an adaptive Runge-Kutta method, which agree to 1e-5.
# Other cases at speed: fixed-step against adaptive Runge-Kutta, which agree to 1e-4.
# Each `spec` is a `kind: dynamics` spec, and `expected` holds keys of its response.
bases:
  source: &source {force: 10000, base_pitch: 10, stiffness: 600, mass: 20, gap: {type: maag, entry_slope: 0.005, flank_slope: 0.001}}
  sine: &sine {force: 3000, base_pitch: 10, stiffness: 300, mass: 1.5, damping: 2000, contact_law: signed, gap: {type: sine, amplitude: 0.5}}
  gears: &gears {type: involute, teeth: [50, 50], module: 3, stiffness_drop: 0.3}
  relief: &relief {amount: 10, length: 6.6836841787}
  full: &full {force: 3000, stiffness: 300, mass: 1.5, damping: 1000, backlash: 0.1, gap: *gears}
cases:
  source_signed_b5k_v1:
    spec: {<<: *source, damping: 5000, contact_law: signed, speeds: [1]}
    expected: {pair_peak: 1.0509, mesh_peak: 1.0835, transmission_error: 9.805, apart: 0.0, pair_min: -0.001, period: 1}
  source_signed_b5k_v10:
    spec: {<<: *source, damping: 5000, contact_law: signed, speeds: [10]}
    expected: {pair_peak: 2.0069, mesh_peak: 3.325, transmission_error: 39.89, apart: 0.433, pair_min: -0.087, period: 1}
  source_signed_b5k_v15:
    spec: {<<: *source, damping: 5000, contact_law: signed, speeds: [15]}
    expected: {pair_peak: 1.2646, mesh_peak: 1.9591, transmission_error: 6.953, apart: 0.0, pair_min: -0.05, period: 1}
  source_signed_b5k_v20:
    spec: {<<: *source, damping: 5000, contact_law: signed, speeds: [20]}
    expected: {pair_peak: 2.1624, mesh_peak: 3.752, transmission_error: 40.71, apart: 0.394, pair_min: -0.118, period: 2}
  source_signed_b5k_v25:
    spec: {<<: *source, damping: 5000, contact_law: signed, speeds: [25]}
    expected: {pair_peak: 1.1274, mesh_peak: 1.7047, transmission_error: 1.592, apart: 0.0, pair_min: -0.066, period: 1}
  source_signed_b5k_v35:
    spec: {<<: *source, damping: 5000, contact_law: signed, speeds: [35]}
    expected: {pair_peak: 1.109, mesh_peak: 1.688, transmission_error: 0.7436, apart: 0.0, pair_min: -0.09, period: 1}
  source_signed_b50k_v1:
    spec: {<<: *source, damping: 50000, contact_law: signed, speeds: [1]}
    expected: {pair_peak: 1.0267, mesh_peak: 1.0267, transmission_error: 9.231, apart: 0.0, pair_min: -0.015, period: 1}
  source_signed_b50k_v10:
    spec: {<<: *source, damping: 50000, contact_law: signed, speeds: [10]}
    expected: {pair_peak: 1.4739, mesh_peak: 1.687, transmission_error: 16.68, apart: 0.0, pair_min: -0.065, period: 1}
  source_signed_b50k_v15:
    spec: {<<: *source, damping: 50000, contact_law: signed, speeds: [15]}
    expected: {pair_peak: 1.2981, mesh_peak: 1.8365, transmission_error: 7.526, apart: 0.0, pair_min: -0.322, period: 1}
  source_signed_b50k_v20:
    spec: {<<: *source, damping: 50000, contact_law: signed, speeds: [20]}
    expected: {pair_peak: 1.2231, mesh_peak: 1.9343, transmission_error: 3.948, apart: 0.0, pair_min: -0.453, period: 1}
  source_signed_b50k_v25:
    spec: {<<: *source, damping: 50000, contact_law: signed, speeds: [25]}
    expected: {pair_peak: 1.2075, mesh_peak: 2.0813, transmission_error: 2.625, apart: 0.0, pair_min: -0.577, period: 1}
  source_signed_b50k_v35:
    spec: {<<: *source, damping: 50000, contact_law: signed, speeds: [35]}
    expected: {pair_peak: 1.2413, mesh_peak: 2.3826, transmission_error: 1.568, apart: 0.0, pair_min: -0.824, period: 1}
  source_clamped_b5k_v10:
    spec: {<<: *source, damping: 5000, contact_law: clamped, speeds: [10]}
    expected: {pair_peak: 2.006, mesh_peak: 3.3249, transmission_error: 39.87, apart: 0.433, period: 1}
  source_clamped_b50k_v20:
    spec: {<<: *source, damping: 50000, contact_law: clamped, speeds: [20]}
    expected: {pair_peak: 1.1797, mesh_peak: 1.9054, transmission_error: 3.135, apart: 0.0, period: 1}
  source_clamped_b50k_v35:
    spec: {<<: *source, damping: 50000, contact_law: clamped, speeds: [35]}
    expected: {pair_peak: 1.1862, mesh_peak: 2.2724, transmission_error: 0.9219, apart: 0.0, period: 1}
  linear_v10:
    spec: {<<: *sine, speeds: [10]}
    expected: {pair_peak: 1.0123, transmission_error: 1.245}
  linear_v22_5:
    spec: {<<: *sine, speeds: [22.5]}
    expected: {pair_peak: 1.5325, transmission_error: 10.66}
  linear_v45:
    spec: {<<: *sine, speeds: [45]}
    expected: {pair_peak: 1.0677, transmission_error: 0.3389}
  harris_dynamic:
    spec: {force: 3000, stiffness: 300, mass: 1.5, damping: 1000, contact_law: signed, gap: {<<: *gears, stiffness_drop: 0, corner: false, relief: *relief}, speeds: [17]}
    expected: {pair_peak: 1.0085, mesh_peak: 1.0, transmission_error: 0.0}
  jump_lower:
    spec: {<<: *full, start: {approach: 8.6, rate: -0.015}, speeds: [22]}
    expected: {pair_peak: 0.8737, mesh_peak: 1.4778, transmission_error: 5.811, apart: 0.0}
  jump_upper:
    spec: {<<: *full, start: {approach: 14, rate: 0.156}, speeds: [22]}
    expected: {pair_peak: 1.7165, mesh_peak: 3.0504, transmission_error: 25.21, apart: 0.438}
  pitch_errors:
    spec: {<<: *full, pitch_errors: [0, 3, 1, -3, 0], speeds: [16]}
    expected: {pair_peak: 0.8845, mesh_peak: 1.3846, transmission_error: 7.979, apart: 0.0, period: 5}
  three_pairs:
    spec: {<<: *full, gap: {<<: *gears, teeth: [60, 60], pressure_angle: 14.5}, speeds: [17]}
    expected: {pair_peak: 0.6737, mesh_peak: 1.3344, transmission_error: 3.677, apart: 0.0, max_pairs: 3}
  back_impact:
    spec: {<<: *full, force: 300, backlash: 0.005, damping: 2000, gap: {<<: *gears, relief: *relief}, speeds: [14]}
    expected: {pair_peak: 6.7256, back_peak: 5.9052, transmission_error: 24.15, apart: 0.656}
