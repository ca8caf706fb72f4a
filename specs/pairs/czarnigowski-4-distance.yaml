# Czarnigowski's exercise 9.4: the centre distance is given, and the shifts follow.
version: 1
kind: pair
name: Czarnigowski 9.4
module: 2.5
face_width: 25
pinion: {teeth: 18}
wheel: {teeth: 29}
center_distance: 60
split: inverse            # the pinion gets the larger share
load: {torque: 120}
