# Small specs in which test_every_key.py changes each key. A key is tried in the hosts that write it, and then in
# those that leave it to its default; so quick hosts come first.
#
# `try` gives the values that cannot be guessed, by path. `together` lists changes in which a key takes its like in
# the other steps along, so that they still add up. `watch` names results that are quicker than the parts.

# Each family becomes a profile of one segment with each of the ends.
families:
  - {type: line, radius: 3, rates: [0.2]}
  - {type: arc, radius: 3, rates: [0.2]}
  - {type: involute, radius: 3, rates: [0.2]}
  - {type: multi_involute, radius: 3, rates: [0.2, 0.1]}
  - {type: cycloid, radius: 3, rates: [0.2]}
  - {type: epicycloid, radius: 3, rates: [0.2, -2]}
  - {type: ellipse, semi_axes: [3, 2], tilt: 10}
  - {type: involute, base_radius: 4, radius: 3, growing: true}
  - {type: cycloid, rolling_radius: 2, radius: 3, growing: true}
  - {type: epicycloid, fixed_radius: 8, rolling_radius: 2, radius: 3, growing: true}
ends:
  - {length: 1}
  - {turn: 10}
  - {until: {x: 0.5}}
  - {length: 1, reference: 0.2, at: {x: 1, y: 1, heading: 5}}

segments:
  - [{type: involute, base_radius: 4, radius: 0, concave: false, turn: 10}]
  - [{type: cycloid, rolling_radius: 2, radius: 0, concave: false, turn: 10}]
  - [{type: epicycloid, fixed_radius: 8, rolling_radius: 2, radius: 0, concave: false, turn: 10}]
  - [{type: line, length: 1}, {type: kink, angle: 20}, {type: line, until: {y: -1}}, {type: kink, heading: 0}]
  - [{type: line, length: 1}, {type: fillet, radius: 0.3}, {type: line, kink_before: 20, until: {diameter: 6}}]
  - [{type: arc, radius: -3, until: {heading: 20}}, {type: line, until: {polar_angle: 15}}]
  - [{type: arc, center: [0, -3], turn: 10}]
  - [{type: line, length: 1}, {type: spline, points: [[2, 0.3], [3, 0.2], [4, 0.4], [5, 0.35], [6, 0.5]]}]
  - [{type: polyarc, count: 3, radius: 2*i, length: 0.2, kink: 2}]
  - [{type: polyarc, count: 3, curvature: 0.2*i, turn: 5, reference: 0.1, at: {x: 1}}]
  - [{type: polyline, count: 3, length: 0.2*i, kink: 2, reference: 0.1, at: {x: 1}}]
  - [{type: polyline, corners: [[1, 0], [2, 1]]}]
  - [{type: polytangent, count: 3, curve: {type: arc, radius: 2, turn: 30}}]
  - [{type: involute, gear: {diameter: 40, thickness: 1.5, tip_diameter: 42, base_diameter: 37, form_diameter: 38}}]
  - [{type: involute, gear: {diameter: 40, thickness: 1.5, tip_diameter: 41, pressure_angle: 20}}]

hosts:
  - spec: {kind: profile, module: 2, start: {x: 1}, body: left, segments: [{type: arc, radius: 2, turn: 30}]}
  - spec: {kind: profile, file: circles.dxf, unit: mm, layer: A, contour: 1, origin: [1, 1]}
    try: {layer: B}
  - spec: {kind: profile, file: arch.csv, closed: false, smoothing: 0.01, corner_angle: 60}
    try: {corner_angle: 0, file: ramp.csv}
  - spec:
      kind: profile
      file: arch.csv
      align: true
      nominal: {kind: profile, start: {x: -10, y: 1, heading: 90}, segments: [{type: arc, radius: 10, turn: 180}]}

  - spec:
      kind: gear
      module: 2
      teeth: 24
      pressure_angle: {right: 22, left: 20}
      tip_diameter: 52
      face_width: 10
      bore_diameter: 20
      keyway: &keyway {width: 4, depth: 1.5}
      cuts_per_pitch: 10
      measure: {span_teeth: 3, pin_diameter: 3.4}
      load: {force: 500, diameter: 50}
      stress: {permissible: 300}
    try: {stress.tolerance: 0.0001}
  - spec: {kind: gear, diametral_pitch: 12, teeth: 40, bore_diameter: 20, flat: &flat {depth: 1}}
  - spec: {kind: gear, module: 2, teeth: 60, internal: true, outer_diameter: 150}
  - spec: {kind: gear, module: 2, teeth: 24, tool: {type: shaper, pressure_angle: 20}}
  - spec:
      kind: gear
      module: 2
      teeth: 24
      tool: {type: rack, pressure_angle: 20, addendum: 1.4, tip_radius: 0.2, protuberance: {angle: 10, height: 0.6}}
      finish: &finish {stock: 0.05, tool: {type: rack, addendum: 1.1, tip_radius: 0.1}}
  - spec:
      kind: gear
      module: 2
      teeth: 24
      tool:
        type: rack
        mirror: true
        profile:
          start: {y: 1.25}
          body: left
          segments:
            - {type: line, length: 0.33}
            - {type: line, kink_before: -70, until: {y: -1.25}}
            - {type: line, kink_before: 70, until: {x: pi/2}}
    try: {"tool.profile.segments[0].length": 0.3}
  - spec:
      kind: gear
      module: 2
      teeth: 20
      tooth:
        mirror: true
        profile: &half_tooth
          start: {x: -8.9*sin(9), y: 8.9*cos(9), heading: 9}
          segments:
            - {type: arc, radius: -0.5, turn: 45}
            - {type: arc, radius: -1.8, until: {diameter: 20}}
            - {type: arc, radius: 1.6, until: {diameter: 21.8}}
            - {type: arc, center: [0, 0], until: {x: 0}}
  - spec: {kind: gear, module: 2, teeth: 30, tool: {type: shaper, teeth: 20, mirror: true, profile: *half_tooth}}
  - spec: {kind: gear, module: 1, teeth: 30, stress: {conformal: {fit: seven_point}}}
    watch: [root_stress.conformal]
  - spec:
      kind: gear
      module: 1
      teeth: 30
      stress: {conformal: {coefficients: {a: [0.076728, 0.099304, 0.272222], b: [0.057064, 0.211407, 0.573211]}}}
    watch: [root_stress.conformal]
  - spec: {kind: gear, module: 1, teeth: 30, stress: {conformal: {points: tooth.csv}}}
    watch: [root_stress.conformal]

  - spec:
      kind: pair
      module: 2
      face_width: 10
      pinion:
        teeth: 20
        face_width: 12
        tip_diameter: 44
        bore_diameter: 16
        keyway: *keyway
        cuts_per_pitch: 10
        measure: {span_teeth: 3}
      wheel: {teeth: 31, bore_diameter: 20, flat: *flat}
      load: {torque: 20}
    try: {stress.permissible: 1, pinion.stress.permissible: 1}
  - spec:
      kind: pair
      diametral_pitch: 12.7
      face_width: 10
      center_distance: 52
      split: equal
      pinion: {teeth: 20}
      wheel: {teeth: 31}
      load: {power: 2, speed: 1000}
  - spec: {kind: pair, pinion: {module: 2, teeth: 20}, wheel: {teeth: 60, internal: true, outer_diameter: 150}}
  - spec: {kind: pair, module: 2, backlash: 0.1, pinion: {teeth: 20}, wheel: {teeth: 60}}
    try: {wheel.internal: true}
  - spec: {kind: pair, pinion: {diametral_pitch: 12, teeth: 20, finish: *finish}, wheel: {teeth: 25}}
  - spec:
      kind: pair
      module: 2
      pinion:
        teeth: 24
        tooth:
          mirror: true
          profile:
            parameters: {half_tip: 90/24 + degrees(inv(20) - inv(acos(24*cos(20)/26)))}
            start: {y: 13}
            segments:
              - {type: arc, center: [0, 0], turn: half_tip}
              - {type: involute, gear: {diameter: 24, pressure_angle: 20, thickness: pi/2, tip_diameter: 26}}
              - {type: line, until: {diameter: 21.5}}
              - {type: arc, center: [0, 0], radius: 10.75, until: {polar_angle: 90 - 180/24}}
      wheel: {teeth: 25}
    try: {"pinion.tooth.profile.segments[2].until.diameter": 21.4}
  - spec:
      kind: pair
      module: 3
      face_width: 25
      pinion: {teeth: 20}
      wheel: {teeth: 25}
      load: {torque: 200, speed: 8000}
      dynamics:
        relief: {pinion: {amount: 15}, wheel: {amount: 10}}
        torques: [100]
        inertia: {pinion: 0.001, wheel: 0.002}
        sweep: {from: 8000, to: 9000, steps: 2}
    watch: [dynamics.model, dynamics.static, dynamics.harris, dynamics.response, dynamics.sweep]
  - spec:
      kind: planetary
      module: 2
      face_width: 20
      sun: {teeth: 21}
      planet: {teeth: 30}
      ring: {teeth: 81, outer_diameter: 195, tip_diameter: 160, face_width: 18, cuts_per_pitch: 10}
      load: {torque: 60}
    try: {ring.measure.span_teeth: 10, stress.permissible: 1, ring.stress.permissible: 1, ring.limits.tip_thickness: 1.5}
  - spec:
      kind: planetary
      module: 2
      sun: {teeth: 21}
      planet: {teeth: 30}
      ring:
        teeth: 81
        tooth:
          mirror: true
          profile:
            parameters: {half_tip: 90/81 - degrees(inv(20) - inv(acos(81*cos(20)/79.4)))}
            start: {y: 79.4/2}
            body: left
            segments:
              - {type: arc, center: [0, 0], turn: half_tip}
              - type: involute
                gear: {diameter: 81, pressure_angle: 20, thickness: pi/2, tip_diameter: 79.4, form_diameter: 83.5, internal: true}
              - {type: arc, center: [0, 0], until: {polar_angle: 90 - 180/81}}
    try: {"ring.tooth.profile.segments[1].gear.form_diameter": 83.4}
  - spec: {kind: planetary, backlash: 0.1, sun: {teeth: 21}, planet: {teeth: 30}, ring: {teeth: 81, module: 2}}
  - spec: {kind: planetary, sun: {teeth: 21}, planet: {teeth: 30}, ring: {teeth: 81, diametral_pitch: 12}}
  - spec:
      kind: planetary
      diametral_pitch: 12.7
      center_distance: 52
      split: equal
      sun: {teeth: 21}
      planet: {teeth: 30}
      ring: {teeth: 81, finish: {stock: 0.05, tool: {type: shaper, addendum: 1.1}}}

  - spec:
      kind: cam
      base_radius: 40
      follower: {type: roller, radius: 10}
      motion: &lift [{law: harmonic, lift: 10, angle: 180}, {law: harmonic, lift: -10, angle: 180}]
      bore_diameter: 20
      keyway: *keyway
      face_width: 10
    together:
      - {"motion[0].lift": 9, "motion[1].lift": -9}
      - {"motion[0].angle": 170, "motion[1].angle": 190}
  - spec: {kind: cam, base_radius: 40, follower: {type: flat}, motion: *lift, face_width: 10, load: {force: 100}}
    watch: [load]
  - spec:
      kind: cam
      base_radius: 40
      follower: {type: roller, radius: 10}
      motion: *lift
      limits: {pressure_angle: 5, curvature_radius: 45}
    watch: [least_base_radius]
  - spec: {kind: cam, base_radius: 40, follower: {type: flat}, motion: *lift, bore_diameter: 20, flat: *flat}
  - spec:
      kind: cam
      base_radius: 40
      follower: {type: roller, radius: 10, pivot: [-75, 50], arm: 75}
      motion: &swing
        - {law: harmonic, swing: 5, angle: 120}
        - {law: harmonic, swing: -5, angle: 120}
        - {law: dwell, angle: 120}
      face_width: 10
      load: {torque: 5}
    together:
      - {"motion[0].swing": 4, "motion[1].swing": -4}
      - {"motion[2].angle": 110, "motion[0].angle": 130}
    watch: [load]
  - spec: {kind: cam, base_radius: 40, follower: {type: flat, pivot: [-75, 40]}, motion: *swing}
  - spec: {kind: cam, base_radius: 40, follower: {type: knife, pivot: [-75, 40], arm: 75}, motion: *swing}
  - spec:
      kind: cam
      base_radius: 40
      follower:
        type: profile
        pivot: [-75, 50]
        arm: 75
        profile: &disc {start: {x: 8, heading: -90}, segments: [{type: arc, radius: 8, turn: 360}]}
      motion: *swing
    try: {follower.profile.module: 1.1}
  - spec:
      kind: cam
      base_radius: 40
      follower: {type: flat}
      motion: [{law: table, unit: mm, rows: [[0, 0], [60, 1.1], [120, 3], [180, 4], [240, 3], [300, 1], [360, 0]]}]
    try: {"motion[0].rows[2][1]": 3.1, "motion[0].tolerance": 0.2}
  - spec: {kind: cam, base_radius: 400, follower: {type: flat}, motion: [{law: table, file: lift.csv}]}
    try: {"motion[0].file": other-lift.csv}
  - spec:
      kind: cam
      outline: &eccentric {start: {x: 24, heading: -90}, segments: [{type: arc, radius: 20, turn: 360}]}
      follower: {type: flat}

  - spec:
      kind: contact
      driver: {profile: *eccentric}
      driven: {profile: *disc, at: [0, 28], slides: 90}
      range: [0, 90]
      ratio: 0.05
      steps: 36
      face_width: 10
      load: {force: 100}
  - spec:
      kind: contact
      driver: {spec: {kind: pair, module: 2, pinion: {teeth: 20}, wheel: {teeth: 21}}, part: pinion}
      driven: {profile: *disc, at: [0, 30], slides: 90}
      range: [0, 3]
      steps: 36
    try: {driver.part: wheel}
  - spec:
      kind: rack_and_pinion
      pinion: {module: 2, teeth: 18, face_width: 20}
      rack: {teeth: 4, height: 12, root_radius: 0.2}
      load: {force: 1500}
    try: {least_contact_ratio: 3}

  - spec:
      kind: cycloid_drive
      pins: 8
      pin_circle_diameter: 80
      pin_diameter: 8
      eccentricity: 1.5
      bore_diameter: 20
      output_pins: {count: 4, circle_diameter: 46, diameter: 8}
    try: {keyway: *keyway, flat: *flat}
  - spec:
      kind: gerotor
      outer_lobes: 7
      lobe_circle_diameter: 60
      lobe_diameter: 16
      eccentricity: 3
      outer_diameter: 70
      bore_diameter: 14
      face_width: 12
    try: {keyway: *keyway, flat: *flat}
  - spec:
      kind: screw_motor
      lobes: 2
      major_diameter: 100
      lobe_diameter: 24
      eccentricity: 7
      stator_lead: 900
      outer_diameter: 130
    watch: [ratio, largest_eccentricity]
  - spec: {kind: wankel, generating_radius: 102, eccentricity: 15, face_width: 80}
    watch: [displacement]
  - spec: {kind: wankel, generating_radius: 102, eccentricity: 15, seal_radius: 3, face_width: 80, outer_diameter: 300}

  - spec: {kind: noncircular, eccentricity: 0.01, teeth: 7, center_distance: 40, bore_diameter: 14}
    try: {keyway: *keyway, flat: *flat, lobes: [1, 2]}
    watch: [module, center_distance]
  - spec: {kind: noncircular, ratio: 1 + 0.05*cos(t), teeth: 18, module: 2}
    try: {ratio: 1 + 0.1*cos(t)}
    watch: [module, center_distance]

  - spec: {kind: mate, part: {module: 2, teeth: 30}, tool: {type: rack, pitch_diameter: 60}}
  - spec: {kind: mate, part: {module: 2, teeth: 30}, tool: {type: gear, teeth: 60, center_distance: 90}}
  - spec: {kind: mate, part: {module: 2, teeth: 30}, tool: {type: gear, teeth: 60}}

  - spec:
      kind: envelope
      tool: {profile: *disc}
      motion: &pass {t: [0, 1], tool: {x: 20*t - 10, y: 24}}
      blank: {diameter: 40, inner_diameter: 4}
      keep: [0, -10]
      cuts: 10
      then: [{tool: {profile: *disc}, motion: {t: [0, 1], tool: {x: 20*t, y: -25}}}]
  - spec:
      kind: envelope
      tool: {profile: *disc}
      motion: {t: [-40, 40], tool: {x: t}}
      blank: {size: [40, 30]}
      keep: [0, 12]
    try: {keep: [0, -12]}
  - spec: {kind: envelope, part: {profile: *disc}, motion: {t: [0, 1], part: {x: 20*t, y: 24}}, blank: {profile: *eccentric}}
    try: {blank.profile.module: 1.1}
  - spec:
      kind: envelope
      tool: {profile: {start: {x: 28, heading: -90}, segments: [{type: arc, radius: 4, turn: 360}]}, copies: 2}
      motion: {t: [0, 30], tool: {angle: t}}
      blank: {diameter: 48}
  - spec:
      kind: envelope
      tool: {profile: *disc}
      motion: {t: [-30, 30], s: [0, 2], tool: {x: t, y: 26 - s}}
      blank: {diameter: 40}
  - spec:
      kind: envelope
      tool: {spec: {kind: pair, module: 1, pinion: {teeth: 20}, wheel: {teeth: 21}}, part: pinion}
      motion: {t: [0, 0.1], tool: {y: 30 - t}}
      blank: {diameter: 40}
    try: {tool.part: wheel}
  - spec:
      kind: envelope
      tool: {profile: *disc}
      motion:
        t: [0, 3]
        tool:
          x: {start: -10, steps: [{law: constant_velocity, span: 3, lift: 20}]}
          y: {table: [[0, 24], [1, 24.4], [2, 24.1], [3, 24]]}
      blank: {diameter: 40}
  - spec:
      kind: envelope
      tool: {profile: *disc}
      motion: {t: [0, 3], tool: {x: 10*t - 15, y: {start: 24, steps: [{law: dwell, span: 1}, {law: harmonic, span: 2, lift: 2}]}}}
      blank: {diameter: 40}
    together:
      - {"motion.tool.y.steps[0].span": 1.2, "motion.tool.y.steps[1].span": 1.8}

  - spec: &rig
      kind: dynamics
      force: 10000
      base_pitch: 10
      stiffness: 600
      mass: 20
      damping: 20000
      gap: {type: maag, entry_slope: 0.005, flank_slope: 0.001}
      speeds: [20]
      positions: [2]
  - spec: {<<: *rig, gap: {type: sine, amplitude: 15}, damping: 5000, speeds: [9], backlash: 0.014}
  - spec: {<<: *rig, start: {approach: 10, rate: 0.01}}
  - spec: {<<: *rig, gap: {type: table, points: [[-8, 20], [-4, 0], [4, 0], [8, 20]]}}
  - spec: {<<: *rig, sweep: {from: 20, to: 22, steps: 2}}
  - spec: {kind: dynamics, force: 3000, stiffness: 300, gap: {type: involute, teeth: [30, 40], module: 3, relief: {amount: 4}}}

  - spec:
      kind: study
      spec: &stick {kind: profile, segments: [{type: arc, radius: 2, turn: 30}]}
      vary: {module: {from: 1, to: 3, steps: 4}}
      collect: [length]
    try: {"collect[0]": end.x, figure: profile}
    watch: &table [rows]
  - spec: {kind: study, spec: *stick, table: modules.csv, collect: [length]}
    try: {table: other-modules.csv}
    watch: *table
  - spec: {kind: study, spec: *stick, vary: {module: {from: 1, to: 3}}, minimize: length, budget: 20}
    try: {minimize: end.y}
    watch: *table
  - spec: {kind: study, spec: *stick, vary: {module: {from: 1, to: 3}}, maximize: length, budget: 20}
    try: {maximize: end.y}
    watch: *table
  - spec:
      kind: study
      spec: {kind: pair, module: 1, pinion: {teeth: 20}, wheel: {teeth: 30}}
      vary: {wheel.teeth: [30]}
      shift_diagram: form_factor
      collect: [optimum.value]
    watch: *table
