"""Where two whole profiles cross."""

import numpy as np

from primitives import tolerances
from primitives.crossings import crossings
from primitives.curve import Curve
from primitives.nearest import nearest
from primitives.profile import Profile
from primitives.slicing import simple_slices

_STEP = 1e-4
"""Relative. So far from a point of tangency, two curves of different curvature have clearly parted."""


def crossing_points(first: Curve | Profile, second: Curve | Profile) -> list[complex]:
    """The points at which two shapes cross or meet at an angle, each once, in order along `first`.

    Where they touch smoothly or run together, they do not cross.

    >>> np.round(crossing_points(Profile.circle(5), Profile.circle(5, centre=6)), 9).tolist()
    [(3-4j), (3+4j)]
    """
    one, other = _in_simple_pieces(first), _in_simple_pieces(second)
    margin = tolerances.GAP * max(one.size, other.size)
    boxes = np.array([piece.polyline.box for piece in other.unit])
    starts = np.cumsum([0.0, *(piece.length for piece in other.unit)])
    found: list[complex] = []
    for piece in one.unit:
        box = np.array(piece.polyline.box)
        near = np.flatnonzero(np.maximum(boxes[:, :2] - box[2:], box[:2] - boxes[:, 2:]).max(axis=1) <= margin)
        met = [(each, index) for index in near for each in crossings(piece, other.unit[index])]
        for each, index in sorted(met, key=lambda pair: pair[0].first):
            if any(abs(each.point - point) <= margin for point in found):
                continue
            curve, place = other.unit[index], np.array([each.second])
            angle = curve.trace(place).tangent.item() / piece.trace(np.array([each.first])).tangent.item()
            if abs(angle.imag) > tolerances.SMOOTH or _passes(one, other, starts[index] + curve.distance_at(place)[0]):
                found.append(each.point)
    return found


def _in_simple_pieces(shape: Curve | Profile) -> Profile:
    return Profile(piece for curve in Profile.of(shape).segments if curve.length > 0 for piece in simple_slices(curve))


def _passes(one: Profile, other: Profile, distance: float) -> bool:
    """Whether `other`, which is tangent to `one` after this arc length, changes sides there."""
    around = distance + np.array([-_STEP, _STEP]) * other.size
    foot = nearest(one, points := other.point(around % other.length if other.closed else around))
    heights = ((points - foot.point) / foot.trace.tangent).imag
    return bool(heights.min() < -tolerances.NOISE * one.size and heights.max() > tolerances.NOISE * one.size)
