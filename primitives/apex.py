"""The true place of a corner among scattered points, none of which need lie on it."""

import numpy as np
from numpy.polynomial import Polynomial

from primitives.plane import Indices, Points, cross

_FEWEST, _MOST = 5, 16
"""Points on either side from which a corner is found."""
_SHARP = 0.3
"""The sine of the least angle at which two sides have a clear crossing."""


def with_true_corners(
    points: Points, corners: Indices, joints: Indices, tolerance: float
) -> tuple[Points, Indices, Indices]:
    """The points with one more where the sides of each corner cross, and the new indices of corners and joints.

    A curve that had to end on the nearest given point would bend there, and lose its direction.
    """
    bounds = np.union1d(corners, [0, points.size - 1]).tolist()
    moved, places, added = [], [], []
    for before, index, after in zip(bounds, bounds[1:], bounds[2:], strict=False):
        sides = points[max(before + 1, index - _MOST) : index], points[index + 1 : min(after, index + _MOST + 1)][::-1]
        if found := _crossing(sides, complex(points[index]), tolerance):
            moved.append(index)
            added.append(found[0])
            places.append(index + found[1])
    new = np.array(places, dtype=int)
    kept, joints = (old + np.searchsorted(new, old, side="right") for old in (np.setdiff1d(corners, moved), joints))
    return np.insert(points, new, added), np.union1d(kept, new + np.arange(new.size)), joints


def _crossing(sides: tuple[Points, Points], apex: complex, tolerance: float) -> tuple[complex, bool] | None:
    """Where two sides that each run towards the `apex` cross, and whether the apex lies on the first."""
    first, second = (_tangent_beside(side, apex, tolerance) for side in sides)
    if first is None or second is None or abs(sine := float(cross(first[1], second[1]))) < _SHARP:
        return None
    corner = first[0] + first[1] * float(cross(second[0] - first[0], second[1])) / sine
    beside, tangent = own = min(first, second, key=lambda side: abs(side[0] - apex))
    ahead = ((corner - apex) / tangent).real
    if abs(beside - apex) > tolerance or not tolerance / 2 < ahead < abs(sides[0][-1] - sides[1][-1]):
        return None
    return corner, own is first


def _tangent_beside(side: Points, apex: complex, tolerance: float) -> tuple[complex, complex] | None:
    """The point abreast of the apex, and the tangent there, of a parabola that follows the side."""
    for count in (_MOST, _MOST // 2, _FEWEST):
        near = side[-count:]
        if near.size < _FEWEST or abs(near[-1] - near[0]) < 8 * tolerance:
            return None
        along = (near[-1] - near[0]) / abs(near[-1] - near[0])
        local = (near - apex) / along
        parabola = Polynomial.fit(local.real, local.imag, 2)
        if np.abs(parabola(local.real) - local.imag).max() <= tolerance:
            tangent = along * complex(1, parabola.deriv()(0.0))
            return apex + along * 1j * float(parabola(0.0)), tangent / abs(tangent)
    return None
