"""The contour that a map is to follow: one side of a tooth, closed over the top and led out to the flat."""

import cmath
import math
from typing import NamedTuple

import numpy as np

from primitives import GeometryError, Placement, Trace
from primitives.plane import Floats, Mask, Points

_MOST_STATIONS = 700
_BLUNTEST = 0.08
"""Tooth depths. The side counts from where the tooth is this thick on each side of its axis."""
_FINEST = 1e-3
"""Tooth depths. A smaller radius is not followed."""
_GROWTH = 0.6
"""How fast the size of a feature may grow with the distance from a smaller one."""
_NEIGHBOUR = 0.25
"""Tooth depths. The next tooth is followed up to this height; the root does not feel the rest of it."""
_COARSER = 1.5
"""How much less closely its fillet is followed."""
_STEEPEST = 1.1
"""Radians. The contour falls no faster behind it, however few the teeth."""
_FLAT_STATIONS = 20
_FLAT = 12.0
"""Tooth depths that the contour runs on the flat."""


class ToothContour(NamedTuple):
    """Stations from the apex to the flat, at even steps of the local size of features."""

    point: Points
    tangent: Points
    size: Floats
    """The radius of a fillet; less than the tooth's thickness elsewhere on it."""
    real: Mask
    """Whether a station lies on the given side, and not on what was added to it."""


def whole_contour(side: Trace, steps: float) -> ToothContour:
    """Lay `steps` stations to each size of feature along a `side` that runs from the tip corner to mid-gap."""
    depth = abs(side.point[0]) - abs(side.point[-1])
    side = side.take(slice(int(np.argmax(side.point.real >= _BLUNTEST * depth)), None))
    cap, foot = _cap(side), _neighbour(side, depth)
    tail = Trace.joined([foot, _tail(foot, complex(side.point[-1]), depth)])
    point, tangent, _, _ = table = Trace.joined([cap, side, tail])
    length = np.concatenate([[0.0], np.cumsum(np.abs(np.diff(point)))])
    size = _feature_size(table, length, depth)
    count = np.concatenate([[0.0], np.cumsum(np.diff(length) * (steps / 2) * (1 / size[1:] + 1 / size[:-1]))])
    if count[-1] > _MOST_STATIONS:
        raise GeometryError("the side has more fine detail than a map can follow")
    wanted = np.interp(np.arange(math.floor(count[-1]) + 1), count, length)
    real = (wanted >= length[cap.point.size]) & (wanted <= length[-tail.point.size - 1])
    return ToothContour(*_between(point, tangent, length, wanted), np.interp(wanted, length, size), real)


def _cap(side: Trace) -> Trace:
    """An arc from the axis that runs smoothly into the side. The root does not feel the shape of the tip."""
    corner, turn = complex(side.point[0]), -cmath.phase(side.tangent[0])
    radius = corner.real / math.sin(turn)
    tangent = np.exp(-1j * np.linspace(0.0, turn, 12, endpoint=False))
    point = corner + 1j * radius * (tangent - side.tangent[0])
    return Trace(point, tangent, np.full(12, radius), np.full(12, -1.0))


def _neighbour(side: Trace, depth: float) -> Trace:
    """The foot of the next tooth. It makes a notch of the gap, which raises the stress where that is narrow."""
    radii = np.abs(side.point)
    top = int(np.argmax(radii <= radii.min() + _NEIGHBOUR * depth))
    mirror = Placement.reflection(cmath.phase(side.point[-1]))
    foot = side.take(slice(-2, top - 1 if top else None, -1)).placed(mirror, -1.0)
    return foot._replace(turning=foot.turning / _COARSER)


def _tail(foot: Trace, gap: complex, depth: float) -> Trace:
    """A hump over the foot of the next tooth, which falls again and levels out."""
    pitch, start, climb = 2 * math.atan2(gap.real, gap.imag), complex(foot.point[-1]), cmath.phase(foot.tangent[-1])
    turn = min(max(climb + pitch, 0.3), math.pi / 2)
    reach = max(-(start * cmath.rect(1.0, pitch)).real, 0.1 * depth) * turn / math.sin(turn)
    run = reach * np.linspace(0.0, 5.0, 51)
    headings = climb, -min(pitch, _STEEPEST), -min(pitch + 0.8, _STEEPEST), 0.0
    heading = np.interp(run, reach * np.array([0.0, 1.0, 1.8, 4.0]), headings)
    run = np.concatenate([run, run[-1] + np.geomspace(0.1, _FLAT, _FLAT_STATIONS) * depth])
    heading = np.concatenate([heading, np.zeros(_FLAT_STATIONS)])
    steps = np.diff(run) * np.exp(0.5j * (heading[1:] + heading[:-1]))
    return Trace(start + np.cumsum(steps), np.exp(1j * heading[1:]), np.diff(run), -np.abs(np.diff(heading)))


def _feature_size(table: Trace, length: Floats, depth: float) -> Floats:
    breadth = 0.8 * np.maximum(table.point.real, table.speed[0] / 1.5)
    breadth[:-_FLAT_STATIONS] = np.minimum(breadth[:-_FLAT_STATIONS], 0.8 * depth)
    size = np.maximum(1 / np.maximum(-table.curvature, 1 / breadth), _FINEST * depth)
    slack = _GROWTH * length
    ahead = np.minimum.accumulate((size + slack)[::-1])[::-1] - slack
    return np.asarray(np.minimum(np.minimum.accumulate(size - slack) + slack, ahead))


def _between(point: Points, tangent: Points, length: Floats, wanted: Floats) -> tuple[Points, Points]:
    """Points and tangents between those of a table, on the cubics that join them."""
    before = np.clip(np.searchsorted(length, wanted, side="right") - 1, 0, length.size - 2)
    span, chord = length[before + 1] - length[before], point[before + 1] - point[before]
    share = (wanted - length[before]) / span
    leaving, arriving = span * tangent[before] - chord, span * tangent[before + 1] - chord
    bow = (1 - share) * leaving - share * arriving
    along = chord + (1 - 2 * share) * bow - share * (1 - share) * (leaving + arriving)
    return point[before] + share * chord + share * (1 - share) * bow, along / np.abs(along)
