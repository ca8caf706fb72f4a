"""Chains of short lines read as the smooth curve that they were drawn for.

Taken literally, each vertex of a faceted fillet is a sharp corner with no finite stress. Facets that a spec asks for
are the shape, and are kept wherever they are convex.
"""

import cmath
import math
from collections.abc import Sequence
from itertools import groupby

import numpy as np

from primitives import Curve, Spline

_SHARPEST = 0.45
"""Radians. A larger turn between two lines is a corner."""
_STRAIGHT = 1e-6
"""Radians. A smaller turn is rounding."""
_LONGEST = 0.35
"""Tooth depths. A longer line is meant to be straight."""
_FEWEST = 3
_ALIKE, _HALF = 1e-3, 0.8
_FIT = 1e-5
"""Tooth depths. How closely the curve passes the vertices."""


def without_facets(curves: Sequence[Curve], depth: float, hollow_only: bool = False) -> tuple[Curve, ...]:
    """The curves of one pitch, with a spline through the vertices of each run of facets, or of each hollow run."""
    short = [
        not curve.polyline.trace.turning.any() and abs(curve.end - curve.start) < _LONGEST * depth for curve in curves
    ]
    if sum(short) < _FEWEST:
        return tuple(curves)
    step = curves[-1].end / curves[0].start
    arriving = [curves[-1].end_tangent / step, *(curve.end_tangent for curve in curves)]
    leaving = [*(curve.start_tangent for curve in curves), curves[0].start_tangent * step]
    turns = [cmath.phase(after / before) for before, after in zip(arriving, leaving, strict=True)]
    gentle = [(-_STRAIGHT if hollow_only else -_SHARPEST) < turn < _SHARPEST for turn in turns]
    # At the middle of the gap the two facets share the turn.
    arriving[0] = cmath.rect(1.0, cmath.phase(arriving[0] + leaving[0]))
    leaving[-1] = arriving[0] * step
    runs = np.cumsum(
        [not (index and short[index] and short[index - 1] and gentle[index]) for index in range(len(short))]
    )
    result: list[Curve] = []
    for _, members in groupby(range(len(curves)), key=runs.__getitem__):
        first, *rest = members
        if len(rest) + 1 < _FEWEST or max(abs(turns[index]) for index in rest) < _STRAIGHT:
            result += [curves[index] for index in (first, *rest)]
            continue
        end = rest[-1] + 1
        if _is_polytangent(curves[first:end], turns[first + 1 : end]):
            result += curves[first:end]
            continue
        vertices = [curves[first].start, *(curve.end for curve in curves[first:end])]
        tangents = arriving[first] if gentle[first] else None, leaving[end] if gentle[end] else None
        result.append(Spline.through(vertices, tolerance=_FIT * depth, tangents=tangents))
    return tuple(result)


def _is_polytangent(facets: Sequence[Curve], turns: Sequence[float]) -> bool:
    """Whether convex facets touch a curve at even steps. They turn alike, as chords may, but the last is half long."""
    if max(turns) > _STRAIGHT:
        return False
    return any(
        math.isclose(turns[end], turns[beside], rel_tol=_ALIKE) and facets[end].length < _HALF * facets[beside].length
        for end, beside in ((0, 1), (-1, -2))
    )
