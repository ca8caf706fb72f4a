"""Tooth loads at rest and at speed, by the one-mass model of Ryś and Stachoń. Units are SI throughout."""
