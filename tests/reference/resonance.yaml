# The main resonance of pairs by finite elements, in Hz and rpm. Steel: 206 GPa, nu = 0.3, 7850 kg/m³.
#
# Both whole gears with their mass, in plane strain, on 6-node triangles (17 000 to 37 000 unknowns each). Each bore, or a
# ring's outer circle, is rigid and free to turn about a fixed centre; inertia beyond the gear's own sits on it. At 60
# positions of a mesh cycle the contact of the real flanks is solved under the load, without friction. The points in contact
# are then tied along their normals, and the lowest mode that strains the mesh is found. `natural_frequency` is the root of
# the mean of its square. Elements twice as long change it by at most 0.2 %. No second program checks these figures.
# In the last case the wheel sways on its bore, which one mass cannot describe.
resonance:
  - id: pair_25_40
    spec: {kind: pair, module: 3, face_width: 25, pinion: {teeth: 25, bore_diameter: 30}, wheel: {teeth: 40, bore_diameter: 45}, load: {torque: 200}, dynamics: {}}
    values:
      dynamics.model: {natural_frequency: 6243, resonance_speed: 14983}
  - id: pair_25_40_hubs
    spec: {kind: pair, module: 3, face_width: 25, pinion: {teeth: 25, bore_diameter: 30}, wheel: {teeth: 40, bore_diameter: 45}, load: {torque: 200}, dynamics: {inertia: {pinion: 0.003561, wheel: 0.0234}}}
    values:
      dynamics.model: {natural_frequency: 2390, resonance_speed: 5736}
  - id: pair_50_50
    spec: {kind: pair, module: 2, face_width: 20, pinion: {teeth: 50, bore_diameter: 40}, wheel: {teeth: 50, bore_diameter: 40}, load: {torque: 200}, dynamics: {}}
    values:
      dynamics.model: {natural_frequency: 5847, resonance_speed: 7016}
  - id: pair_20_40_wide_bores
    spec: {kind: pair, module: 3, face_width: 25, pinion: {teeth: 20, bore_diameter: 36}, wheel: {teeth: 40, bore_diameter: 94}, load: {torque: 180}, dynamics: {}}
    values:
      dynamics.model: {natural_frequency: 8905, resonance_speed: 26714}
  - id: pair_21_63
    spec: {kind: pair, module: 3, face_width: 30, pinion: {teeth: 21, shift: 0.2, bore_diameter: 28}, wheel: {teeth: 63, bore_diameter: 90}, load: {torque: 250}, dynamics: {}}
    values:
      dynamics.model: {natural_frequency: 6561, resonance_speed: 18745}
  - id: pair_24_in_70
    spec: {kind: pair, module: 3, face_width: 30, pinion: {teeth: 24, shift: 0.3, bore_diameter: 32}, wheel: {teeth: 70, internal: true, shift: -0.4, tip_diameter: 207.5, outer_diameter: 250}, load: {torque: 280}, dynamics: {}}
    values:
      dynamics.model: {natural_frequency: 6594, resonance_speed: 16486}
  - id: pair_17_80_wide_bore
    spec: {kind: pair, module: 4, face_width: 40, pinion: {teeth: 17, shift: 0.5, bore_diameter: 30}, wheel: {teeth: 80, bore_diameter: 240}, load: {torque: 450}, dynamics: {}}
    values:
      dynamics.model: {natural_frequency: 5704, resonance_speed: 20130}
  - id: pair_17_80_swaying
    spec: {kind: pair, module: 4, face_width: 40, pinion: {teeth: 17, shift: 0.5, bore_diameter: 30}, wheel: {teeth: 80, bore_diameter: 120}, load: {torque: 450}, dynamics: {}}
    values:
      dynamics.model: {natural_frequency: 5071, resonance_speed: 17899}
