# Hosts for the keys of a rating. `watch` spares the root stress of both gears.
hosts:
  - spec: {kind: gear, module: 2, teeth: 20, face_width: 9, material: {poisson_ratio: 0.25}}
    watch: [root_stress.boundary.compliance]
  - spec:
      kind: cam
      base_radius: 40
      face_width: 10
      follower: {type: flat}
      motion: [{law: harmonic, lift: 2, angle: 180}, {law: harmonic, lift: -2, angle: 180}]
      load: {force: 10, driver_material: {youngs_modulus: 3000, poisson_ratio: 0.25}}
    watch: [load.hertz_pressure]
  - spec:
      kind: pair
      module: 3
      helix_angle: 12
      face_width: 30
      quality: 5
      roughness: {flank: 5, root: 15}
      material: {family: through_hardened, grade: MQ, brinell: 280, yield_strength: 700}
      pinion: {teeth: 23, roughness: {flank: 4}, material: {family: case_hardened, flank_limit: 1400, root_limit: 450}}
      wheel: {teeth: 50}
      load: {torque: 400, speed: 1000}
      rating:
        life: 5000
        minimum: {root: 1.2, flank: 1.1}
        shaft: {span: 150, offset: 20, diameter: 50, stiffened: true}
        face: {modification: crowning}
        factors: {application: 1.1}
        pinion: {factors: {rim: 1.1}, contacts: 1, deviations: {base_pitch: 9, profile_form: 12, helix_slope: 9}}
        wheel: {contacts: 2}
    watch: &rated [rating.factors, rating.pinion.factors, rating.wheel.factors, rating.pinion.flank, rating.wheel.root]
  - spec:
      kind: pair
      module: 3
      face_width: 30
      quality: 7
      material: {family: through_hardened, vickers: 280}
      pinion: {teeth: 23}
      wheel: {teeth: 50}
      load: {torque: 100, speed: 1000}
      rating:
        standard: agma2101
        life: 5000
        gearing: open
        factors: {pitting_geometry: 0.1, size: 1.1, reliability: 1.1, temperature: 1.1}
        pinion: {factors: {bending_geometry: 0.4}}
    watch: *rated
  - spec:
      kind: pair
      module: 2
      face_width: 16
      material: {family: pa66}
      pinion: {teeth: 23}
      wheel: {teeth: 50}
      load: {torque: 2, speed: 500}
      rating:
        standard: vdi2736
        life: 500
        lubrication: grease
        ambient_temperature: 30
        duty: 0.8
        housing: {resistance: 0.06, area: 0.1}
        wear_coefficient: 1e-6
        factors: {contact_ratio_root: 0.7, loss: 0.15, friction: 0.1}
    watch: *rated
  - spec:
      kind: pair
      module: 3
      face_width: 30
      quality: 6
      material: {family: case_hardened}
      pinion: {teeth: 23}
      wheel: {teeth: 50}
      load: {torque: 400, speed: 1000}
      rating: {spectrum: [{torque: 400, speed: 900, hours: 100}]}
    watch: *rated
  - spec: &set
      kind: planetary
      module: 2
      helix_angle: 15
      face_width: 20
      quality: 6
      roughness: {flank: 5}
      material: {family: case_hardened}
      sun: {teeth: 24}
      planet: {teeth: 30}
      ring: {teeth: 84, addendum: 0.85, roughness: {flank: 9}}
      load: {torque: 100, speed: 1000}
      rating:
        standard: iso6336:2019
        life: 5000
        minimum: {flank: 3}
        factors: {application: 1.1}
        face: {modification: crowning}
        shaft: {span: 150, offset: 20, diameter: 40}
        sun: {contacts: 3}
        planet: {contacts: 1}
        ring: {contacts: 3}
    watch: &meshes [sun_planet.rating.factors, sun_planet.rating.pinion.flank, planet_ring.rating.wheel.flank, planet_ring.rating.pinion.flank]
  - spec: {<<: *set, quality: 5, rating: {life: 100, tip_relief: 10}}
    watch: *meshes
  - spec: {<<: *set, rating: {spectrum: [{torque: 300, hours: 100}]}}
    watch: *meshes
  - spec: {<<: *set, rating: {standard: agma2101, life: 5000, gearing: open}}
    watch: *meshes
  - spec:
      <<: *set
      material: {family: pom}
      load: {torque: 3, speed: 500}
      rating: {standard: vdi2736, life: 500, lubrication: dry, ambient_temperature: 30, duty: 0.8, housing: {resistance: 0.06, area: 0.1}, wear_coefficient: 1e-6}
    watch: *meshes
