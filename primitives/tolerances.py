"""Every geometric tolerance, defined once. Those called relative are multiplied by the size of the curves."""

CHORD = 1e-3
"""Default distance by which a chord or a fitted arc may stray from the exact curve."""

NOISE = 2e-12
"""Relative. Distances below this are rounding."""

JOIN = 1e-9
"""Relative. Points closer than this are one point."""

GAP = 1e-6
"""Relative. The widest gap that is stepped over, where branches of a curve meet in a singular point."""

SMOOTH = 1e-7
"""Radians. Tangents that differ by less make no corner."""

PARAMETER = 1e-9
"""The most by which a root on a curve's parameter is missed. At a simple root the error is about its square."""

POLYLINE_TURN = 0.12
"""Radians. The most that the tangent turns between two stations of a polyline."""
