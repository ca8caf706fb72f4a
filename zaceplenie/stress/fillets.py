"""Where a tooth's fillets are, and whether they have a corner."""

import numpy as np

from primitives.plane import Floats, Indices, dot
from zaceplenie.stress.result import Side
from zaceplenie.stress.tooth import Tooth

_ROOT = 0.65
"""The height, as a share of the depth, up to which a hollow belongs to the root."""
_LEAST_CORNER = 0.01
"""Radians. A smaller re-entrant corner is taken for the rounding of a drawing."""
_LEAST_EDGE = 0.03
"""Radians. The least convex corner that marks a notch."""
_LEAST_RADIUS = 1e-5
"""Tooth depths. A smaller radius is a corner."""


def sharp_corner(tooth: Tooth) -> complex | None:
    """A re-entrant corner in the root, where the stress has no finite peak, if there is one."""
    turn, chord = _hollowness(tooth)
    sharp = (turn > _LEAST_CORNER) & (chord < _LEAST_RADIUS * tooth.depth * turn) & (tooth.heights < _ROOT)
    return complex(tooth.stations.point[np.argmax(sharp)]) if sharp.any() else None


def fillet(tooth: Tooth, side: Side) -> Indices:
    """The stations from the middle of the gap to the top of the last hollow of one side, notches included."""
    path = tooth.side(side)
    trace = tooth.stations.take(path)
    hollow = np.where(tooth.heights[path] < _ROOT, -trace.curvature, 0.0)
    if tooth.ring.internal:
        # A ring's flanks are hollow too. On an involute this product is 1.
        hollow[hollow * np.abs(dot(trace.point, trace.normal)) < 1.5] = 0
    marked = np.flatnonzero(hollow >= min(1 / (1.5 * tooth.depth), 0.3 * hollow.max()))
    return path[: max(marked[-1], 1) + 1]


def has_notch(tooth: Tooth, side: Side) -> bool:
    """Whether a second hollow is cut into a fillet, with an edge between the two, as a grinding wheel leaves it."""
    turn, chord = _hollowness(tooth)
    steps = np.sort(fillet(tooth, side))[:-1]
    return bool(((turn[steps] < -_LEAST_EDGE) & (chord[steps] == 0)).any())


def _hollowness(tooth: Tooth) -> tuple[Floats, Floats]:
    """The turn into the body, and the distance, from each station to the next; the last leads to the next tooth."""
    point, tangent, _, _ = tooth.stations
    turn = np.angle(np.append(tangent[1:], tangent[0] * point[-1] / point[0]) / tangent)
    chord = np.where(np.diff(tooth.places) > 0, np.abs(np.diff(point)), 0.0)
    return turn, np.append(chord, 0.0)
