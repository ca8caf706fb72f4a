"""Where a tooth's fillets are, and whether they have a corner."""

import math

import numpy as np

from primitives import Trace, tolerances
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
_CUSP_HEIGHT, _CUSP_SLANT, _CUSP_TURN = 0.3, 0.15, 0.2
"""A cusp lies above this share of the depth and within this angle of the radius, and its tight part turns less."""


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
    hollow[below_cusp(trace, tooth.heights[path]) :] = 0
    if tooth.ring.internal:
        # A ring's flanks are hollow too. On an involute this product is 1.
        hollow[hollow * np.abs(dot(trace.point, trace.normal)) < 1.5] = 0
    marked = np.flatnonzero(hollow >= min(1 / (1.5 * tooth.depth), 0.3 * hollow.max()))
    return path[: max(marked[-1], 1) + 1]


def below_cusp(side: Trace, heights: Floats) -> int:
    """How many stations of a side, from the gap upwards, lie below a hollow flank that ends in a cusp; else all.

    A cycloidal flank bends ever tighter towards the pitch point, where it runs along the radius. It hardly turns
    there, so that is no notch. Such a flank begins where the side is straightest between the fillet and the cusp.
    """
    hollow, count = -side.curvature, heights.size
    slant = np.arccos(np.minimum(np.abs(dot(side.point, side.tangent) / np.abs(side.point)), 1))
    candidates = np.where((slant < _CUSP_SLANT) & (heights > _CUSP_HEIGHT) & (heights < 0.75), hollow, 0.0)
    cusp, steep = int(candidates.argmax()), int(np.argmax(slant < math.pi / 4))
    if candidates[cusp] <= 0 or steep >= cusp:
        return count
    foot = steep + int(hollow[steep:cusp].argmin())
    turns = np.abs(np.angle(side.tangent[foot + 1 : cusp + 1] / side.tangent[foot:cusp]))
    edges = turns[np.abs(np.diff(side.point[foot : cusp + 1])) < tolerances.GAP * abs(side.point[0])]
    tight = turns[hollow[foot:cusp] > hollow[cusp] / 2].sum()
    is_cusp = abs(hollow[foot]) < hollow[cusp] / 2 and tight < _CUSP_TURN and edges.max(initial=0) < _LEAST_EDGE
    return foot if is_cusp and hollow[:foot].max(initial=0) > 0 else count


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
