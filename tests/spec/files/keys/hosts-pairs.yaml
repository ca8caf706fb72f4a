# Hosts for the helix, the tolerances and the drawn rack of gears in mesh. See hosts.yaml.
hosts:
  - spec: {kind: pair, module: 2, face_width: 20, helix_angle: 15, quality: 6, center_distance_tolerance: 0.02,
      thickness_allowance: {upper: -0.05, lower: -0.09}, pinion: {teeth: 20}, wheel: {teeth: 31}}
  - spec: {kind: pair, module: 2, face_width: 20, wheel: {teeth: 31},
      pinion: {teeth: 20, helix_angle: 15, quality: 6, thickness_allowance: {upper: -0.05, lower: -0.09}}}
  - spec: {kind: planetary, module: 2, face_width: 20, helix_angle: 15, quality: 6, center_distance_tolerance: 0.02,
      thickness_allowance: {upper: -0.05, lower: -0.09}, sun: {teeth: 21}, planet: {teeth: 30}, ring: {teeth: 81}}
  - spec: {kind: planetary, module: 2, face_width: 20, sun: {teeth: 21}, planet: {teeth: 30},
      ring: {teeth: 81, helix_angle: 15, quality: 6, thickness_allowance: {upper: -0.05, lower: -0.09}}}
  - spec:
      kind: rack_and_pinion
      pinion: {module: 2, teeth: 22}
      rack:
        teeth: 4
        mirror: true
        profile:
          start: {x: 0, y: 1.25, heading: 0}
          body: left
          segments:
            - {type: line, length: 0.4}
            - {type: kink, angle: -70}
            - {type: line, until: {y: -1}}
            - {type: kink, angle: 70}
            - {type: line, until: {x: pi/2}}
