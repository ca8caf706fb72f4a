"""One side of a tooth from measured points."""

import numpy as np

from primitives import Trace
from primitives.plane import Points

_STATIONS = 400
_MOST_KNOTS = 80


def smooth_side(points: Points) -> Trace:
    """A close table of the smooth curve that five or more scattered points, all different, follow in their order.

    Cross-validation decides how much of their waviness is scatter.
    """
    from scipy.interpolate import make_smoothing_spline

    if points.size > _MOST_KNOTS:
        # Points closer than their scatter would make a zigzag, so neighbours are averaged.
        groups = np.array_split(points[1:-1], _MOST_KNOTS - 2)
        points = np.array([points[0], *(group.mean() for group in groups), points[-1]])
    length = np.concatenate([[0.0], np.cumsum(np.abs(np.diff(points)))])
    # SciPy searches for the smoothing within bounds that suit steps of about one.
    length *= (points.size - 1) / length[-1]
    x, y = (make_smoothing_spline(length, part) for part in (points.real, points.imag))
    stations = np.linspace(0.0, length[-1], _STATIONS)
    point, slope, bend = (np.asarray(x(stations, order) + 1j * y(stations, order), complex) for order in range(3))
    return Trace(point, slope / np.abs(slope), np.abs(slope), (bend / slope).imag)
