# Czarnigowski's exercise 9.1: a pinion of 13 teeth, shifted out of undercut.
version: 1
kind: gear
name: Czarnigowski 9.1
module: 5
teeth: 13
shift: 0.3                # 0.240 is the least that avoids undercut
require:
  - margins.undercut >= 0
  - geometry.tip_thickness >= 0.4 * 5     # thick enough for a hardened surface
