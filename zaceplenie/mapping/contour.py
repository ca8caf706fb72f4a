"""The contour that a map is to follow: one side of a tooth, closed over the top and led out to the flat."""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

import numpy as np

from primitives import GeometryError, Trace
from primitives.plane import Floats, Mask, Points

_MOST_STATIONS = 700
_BLUNTEST = 0.08
"""Tooth depths. The side counts from where the tooth is this thick on each side of its axis."""
_FINEST = 1e-3
"""Tooth depths. A smaller radius is not followed."""
_GROWTH = 0.6
"""How fast the size of a feature may grow with the distance from a smaller one."""
_ROOT_REACH = 1.0
"""Half pitches beyond the middle of the gap, over which the root circle levels out."""
_FLAT = 12.0
"""Tooth depths that the contour runs beyond that."""


class Contour(NamedTuple):
    """Stations from the apex to the flat, at even steps of the local size of features."""

    point: Points
    tangent: Points
    size: Floats
    """The radius of a fillet; less than the tooth's thickness elsewhere on it."""
    real: Mask
    """Whether a station lies on the given side, and not on what was added to it."""


def whole_contour(side: Trace, steps: float) -> Contour:
    """Lay `steps` stations to each size of feature along a `side` that runs from the tip corner to mid-gap."""
    depth = abs(side.point[0]) - abs(side.point[-1])
    side = side.take(slice(int(np.argmax(side.point.real >= _BLUNTEST * depth)), None))
    cap, tail = _cap(side), _tail(side, depth)
    point, tangent, _, _ = table = Trace.joined([cap, side, tail])
    length = np.concatenate([[0.0], np.cumsum(np.abs(np.diff(point)))])
    size = _feature_size(table, length, _FINEST * depth)
    count = np.concatenate([[0.0], np.cumsum(np.diff(length) * (steps / 2) * (1 / size[1:] + 1 / size[:-1]))])
    if count[-1] > _MOST_STATIONS:
        raise GeometryError("the side has more fine detail than a map can follow")
    wanted = np.interp(np.arange(math.floor(count[-1]) + 1), count, length)
    real = (wanted >= length[cap.point.size]) & (wanted <= length[-tail.point.size - 1])
    return Contour(*_between(point, tangent, length, wanted), np.interp(wanted, length, size), real)


def _cap(side: Trace) -> Trace:
    """An arc from the axis that runs smoothly into the side. The root does not feel the shape of the tip."""
    corner, turn = complex(side.point[0]), -cmath.phase(side.tangent[0])
    radius = corner.real / math.sin(turn)
    tangent = np.exp(-1j * np.linspace(0.0, turn, 12, endpoint=False))
    point = corner + 1j * radius * (tangent - side.tangent[0])
    return Trace(point, tangent, np.full(12, radius), np.full(12, -1.0))


def _tail(side: Trace, depth: float) -> Trace:
    """The root circle beyond the middle of the gap, levelling out."""
    gap, fall = complex(side.point[-1]), -cmath.phase(side.tangent[-1])
    reach = _ROOT_REACH * abs(gap) * math.atan2(gap.real, gap.imag)
    run = np.concatenate([np.linspace(0.0, 4 * reach, 60), 4 * reach + np.geomspace(0.1, _FLAT, 20) * depth])
    heading = -(fall + run / abs(gap)) * np.exp(-((run / reach) ** 2))
    steps = np.diff(run) * np.exp(0.5j * (heading[1:] + heading[:-1]))
    return Trace(gap + np.cumsum(steps), np.exp(1j * heading[1:]), np.diff(run), np.diff(heading))


def _feature_size(table: Trace, length: Floats, least: float) -> Floats:
    breadth = 0.8 * np.maximum(table.point.real, table.speed[0] / 1.5)
    size = np.maximum(1 / np.maximum(-table.curvature, 1 / breadth), least)
    slack = _GROWTH * length
    ahead = np.minimum.accumulate((size + slack)[::-1])[::-1] - slack
    return np.minimum(np.minimum.accumulate(size - slack) + slack, ahead)


def _between(point: Points, tangent: Points, length: Floats, wanted: Floats) -> tuple[Points, Points]:
    """Points and tangents between those of a table, on the cubics that join them."""
    before = np.clip(np.searchsorted(length, wanted, side="right") - 1, 0, length.size - 2)
    span, chord = length[before + 1] - length[before], point[before + 1] - point[before]
    share = (wanted - length[before]) / span
    leaving, arriving = span * tangent[before] - chord, span * tangent[before + 1] - chord
    bow = (1 - share) * leaving - share * arriving
    along = chord + (1 - 2 * share) * bow - share * (1 - share) * (leaving + arriving)
    return point[before] + share * chord + share * (1 - share) * bow, along / np.abs(along)
