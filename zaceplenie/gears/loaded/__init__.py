"""The real teeth of a pair as the springs and gaps of the one-mass model. Lengths are in millimetres."""
