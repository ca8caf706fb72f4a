"""The tips and roots of teeth on a pitch curve, measured on the outline as cut."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from primitives import Profile, tolerances
from primitives.nearest import nearest
from primitives.plane import Points
from primitives.roles import CORNER
from zaceplenie.gears.noncircular.pitch_curves import PitchCurve

_STATIONS = np.linspace(0, 1, 5)


class Tips(NamedTuple):
    """The extremes over all teeth of one gear, in mm. Heights are along the normal of the pitch curve."""

    thickness: float | None
    """The least distance between a tooth's flanks at their tops. None if all tips are rounded off whole."""
    lowest_point: float | None
    """The height of the lowest tooth that comes to a point."""
    addendum: float
    dedendum: float
    points: Points
    """Points of the tip corners, lands and roundings: all that can strike beside the flanks."""


def measure_tips(outline: Profile, track: PitchCurve) -> Tips:
    """The tips of a closed outline whose flanks are labelled."""
    curves = [curve for curve in outline.unit if curve.length > 0]
    points = np.array([curve.trace(_STATIONS).point for curve in curves])
    heights = nearest(Profile([track]), points.ravel()).distance.reshape(points.shape)
    is_flank = np.array([curve.label == "flank" for curve in curves])
    flanks, rising = np.flatnonzero(is_flank).tolist(), heights[:, -1] > heights[:, 0]
    thicknesses, pointed, corners = [], [], []
    for up, down in zip(flanks, flanks[1:] + flanks[:1], strict=True):
        if rising[up] and not rising[down]:
            corners += [curves[up].end, curves[down].start]
            over = [curves[index % len(curves)] for index in range(up, up + (down - up) % len(curves) + 1)]
            if any(abs(one.end_tangent - other.start_tangent) > CORNER for one, other in pairwise(over)):
                thickness = abs(corners[-1] - corners[-2])
                is_point = thickness <= tolerances.GAP * outline.size
                thicknesses.append(0.0 if is_point else thickness)
                pointed += [float(heights[up, -1])] * is_point
    tops = points[~is_flank & (heights.min(axis=1) > 0)]
    return Tips(
        min(thicknesses, default=None),
        min(pointed, default=None),
        float(heights.max()),
        -float(heights.min()),
        np.unique(np.append(tops, corners)),
    )
