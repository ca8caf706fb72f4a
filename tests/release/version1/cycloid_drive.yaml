# A cycloid reducer of ratio 11, with its output holes and bearing bore.
version: 1
kind: cycloid_drive
pins: 12
pin_circle_diameter: 80
pin_diameter: 8
eccentricity: 1.5
clearance: 0.05
bore_diameter: 22
output_pins: {count: 6, circle_diameter: 46, diameter: 8}
face_width: 8
