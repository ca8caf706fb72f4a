# A planetary set of four planets, about 5 to 1 with the ring held.
version: 1
kind: planetary
name: Planetary set
module: 2
face_width: 20
planets: 4                # the 104 teeth of sun and ring divide by 4
sun: {teeth: 21, shift: 0.3, bore_diameter: 16}
planet: {teeth: 31, shift: 0.2, bore_diameter: 25, support: {type: bearing, stiffness: 300}}
ring: {teeth: 83, outer_diameter: 198, tip_diameter: 165.6}    # its shift follows from the centre distance
load: {torque: 60, speed: 1500}                                # on the sun
