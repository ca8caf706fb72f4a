"""Pairs of gears: their mesh, their limits, and the choice of their shifts."""
