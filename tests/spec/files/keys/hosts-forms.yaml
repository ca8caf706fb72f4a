# Standard forms, and the keys of segments that their files use. See hosts.yaml.
hosts:
  - spec:
      {kind: form, form: sprocket, chain: 08B, teeth: 17, tip_diameter: 73.6, face_width: 7, bore_diameter: 20,
       keyway: {width: 6, depth: 2.8}, flat: {depth: 1, angle: 270}}
    try: {chain: ANSI-40}
  - spec: {kind: form, form: pulley, belt: T5, teeth: 20, clearance: 0.05}
    try: {belt: XL}
  - spec: {kind: form, form: clock, module: 1, teeth: 8, mate_teeth: 60, root_radius: 0.1}
  - spec: {kind: form, form: novikov, module: 2, teeth: 20}
    try: {form: pin_rack}
  - spec: {kind: form, form: pin_rack, module: 2, teeth: 12, pin_diameter: 3, backlash: 0.1}
  - spec: {kind: form, form: roots, lobes: 3, center_distance: 100}
  - spec: {kind: form, form: spline, standard: iso4156, module: 2, teeth: 20, root: flat, internal: false}
  - spec: {kind: form, form: spline, standard: iso4156, module: 2, teeth: 20, pressure_angle: 30}
    try: {pressure_angle: 45}
    together: [{standard: din5480, nominal_diameter: 42}]
  - spec:
      {kind: form, form: spline, standard: din5480, module: 2, teeth: 14, nominal_diameter: 30, internal: true,
       outer_diameter: 40, measure: {pin_diameter: 3.5}}
    try: {nominal_diameter: 31}
  - spec:
      kind: profile
      segments:
        - {type: line, length: 1}
        - {type: fillet, radius: 0.5, shrink: true}
        - {type: line, kink_before: 90, length: 1}
    together: [{"segments[1].shrink": true, "segments[1].radius": 3}]
