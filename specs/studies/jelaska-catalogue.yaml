# Jelaska's catalogue: the optimum shifts for a table of pairs and shapers, with a diagram for each.
version: 1
kind: study
name: Jelaska's catalogue
spec:
  kind: pair
  module: 1
  tool: {type: shaper, teeth: 22, tip_radius: 0}
  tips: clearance
  pinion: {teeth: 20}
  wheel: {teeth: 60}
table: jelaska-pairs.csv
shift_diagram: form_factor      # his own measure; `stress` takes the true root stress
collect: [optimum.pinion_shift, optimum.wheel_shift, optimum.value, optimum.contact_ratio]
figure: shift
