# A cycloid drive with all of its parts and its load.
hosts:
  - spec:
      kind: cycloid_drive
      pins: 8
      pin_circle_diameter: 80
      pin_diameter: 10
      eccentricity: 2
      clearance: 0.05
      pin_circle_shift: 0.02
      discs: 2
      face_width: 8
      bore_diameter: 24
      eccentric: {diameter: 20, bore_diameter: 8, keyway: {width: 2, depth: 1}, flat: {depth: 0.5, angle: 270}}
      output_pins: {count: 4, circle_diameter: 46, diameter: 6, clearance: 0.01}
      output_plate: {diameter: 70, bore_diameter: 12, keyway: {width: 2, depth: 1}, flat: {depth: 0.5, angle: 270}}
      housing: {outer_diameter: 100, inner_diameter: 81}
      load: {torque: 40, disc_material: {youngs_modulus: 3000}, pin_material: {youngs_modulus: 70000}, pin_stiffness: 50}
