# Babichev's downhole screw motor: the rotor orbits four times, backwards, in each of its turns.
version: 1
kind: screw_motor
lobes: 4
major_diameter: 100
lobe_diameter: 24
eccentricity: 7
stator_lead: 900
outer_diameter: 130
