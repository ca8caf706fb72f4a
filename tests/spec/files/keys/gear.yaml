version: 1
kind: gear
diametral_pitch: 12
teeth: 24
pressure_angle: {right: 22, left: 20}
face_width: 10
bore_diameter: 20
load: {force: 500}
