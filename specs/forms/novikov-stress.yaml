# A standard form as a gear's teeth: the root stress of a Novikov gear's section.
version: 1
kind: gear
name: Novikov gear
module: 2
teeth: 24
pressure_angle: 27
face_width: 20
bore_diameter: 20
tooth:
  profile:
    spec: {kind: form, form: novikov, module: 2, teeth: 24}
load: {force: 1000, diameter: 50.1}      # on the head, where the mate touches it
