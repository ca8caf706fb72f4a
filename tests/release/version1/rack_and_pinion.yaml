# A pinion and its rack. Export the rack with `--part rack`.
version: 1
kind: rack_and_pinion
name: Rack and pinion
pinion: {module: 2, teeth: 18, shift: 0.1, backlash: 0.08, face_width: 20, bore_diameter: 12}
rack: {teeth: 12, height: 12}
load: {force: 1500}
