# A Wankel engine: the seals leave the housing, and the housing leaves the rotor.
version: 1
kind: wankel
generating_radius: 102
eccentricity: 15
seal_radius: 3
face_width: 80
