# A whole reducer of ratio 11 under load: two discs, the housing, the output plate and both eccentrics.
version: 1
kind: cycloid_drive
name: Cycloid reducer, 11 to 1
pins: 12
pin_circle_diameter: 80
pin_diameter: 8
eccentricity: 1.5
clearance: 0.05
pin_circle_shift: 0.03
discs: 2
face_width: 8
bore_diameter: 24                 # for a bearing of 15 by 24
eccentric: {diameter: 15, bore_diameter: 8, flat: {depth: 0.5}}
output_pins: {count: 6, circle_diameter: 46, diameter: 8, clearance: 0.01}
output_plate: {bore_diameter: 12}
housing: {outer_diameter: 100}
load: {torque: 40}
