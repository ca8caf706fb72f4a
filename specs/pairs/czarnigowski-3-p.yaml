# Czarnigowski's exercise 9.3: a P correction, where the shifts set the centre distance.
version: 1
kind: pair
name: Czarnigowski 9.3
module: 2.5
pinion: {teeth: 15, shift: 0.12}
wheel: {teeth: 18, shift: -0.05}
limits: {tolerated_undercut: 0.01}    # the lecture rounds the limit of 17.1 teeth to 17
