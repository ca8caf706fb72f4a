# A gerotor oil pump with six and seven lobes.
version: 1
kind: gerotor
outer_lobes: 7
lobe_circle_diameter: 60
lobe_diameter: 16
eccentricity: 3
root_clearance: 0.2
outer_diameter: 70
bore_diameter: 14
flat: {depth: 1.5}
face_width: 12
