# Czarnigowski's exercise 9.2: a P-0 correction, which keeps the centre distance.
version: 1
kind: pair
name: Czarnigowski 9.2
module: 2.5
pinion: {teeth: 13, shift: 0.29}
wheel: {teeth: 37, shift: -0.29}
