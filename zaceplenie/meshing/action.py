"""The line of action of a generated outline, and its curvature."""

import cmath
from functools import partial
from typing import NamedTuple

import numpy as np

from primitives import Curve, Profile, Trace
from primitives.peaks import peak
from primitives.plane import Floats, Points
from zaceplenie.meshing.envelope import Imprint, origin_of
from zaceplenie.meshing.motion import Linkage

_CORNER = 1e-4
"""Radians. Stretches that meet in a singular point miss each other's tangent by less than this."""
_PEAK_PLACE = 2e-5
"""On a curve's parameter. The error of an extreme curvature is of the order of its square."""
_GAP = complex(np.nan, np.nan)


class Bending(NamedTuple):
    """An outline's curvature, convex positive, against arc length, and its corners."""

    distance: Floats
    curvature: Floats
    corners: Points


def line_of_action(outline: Profile, tolerance: float) -> Points:
    """The points of contact in the fixed frame. NaN parts one stretch from the next."""
    stretches = [np.array([], complex)]
    for curve in outline.unit:
        origin = origin_of(curve, np.union1d(curve.polyline.parameter, curve.sample(tolerance)[0]))
        if origin is not None and isinstance(move := origin[0].move, Linkage) and not isinstance(origin[0], Imprint):
            stretches.append(np.append(move.part(origin[1].time).place(origin[1].point), _GAP))
    return np.concatenate(stretches)


def bending(outline: Profile) -> Bending:
    """The curvature along one unit of an outline."""
    curves = [curve for curve in outline.unit if curve.length > 0]
    starts = np.cumsum([0.0] + [curve.length for curve in curves])
    places = [_stations(curve) for curve in curves]
    trace = Trace.joined(curve.trace(each) for curve, each in zip(curves, places, strict=True))
    distance = [start + curve.distance_at(each) for start, curve, each in zip(starts, curves, places, strict=False)]
    following = [*curves[1:], curves[0].placed(outline.step)][: len(curves) - (not outline.closed)]
    corners = [
        before.end
        for before, after in zip(curves, following, strict=False)
        if abs(cmath.phase(before.end_tangent / after.start_tangent)) > _CORNER
    ]
    return Bending(np.concatenate(distance), trace.curvature, np.array(corners, complex))


def _stations(curve: Curve) -> Floats:
    """The polyline's stations, with more around the greatest and the least curvature, and none on a singular end."""
    places = np.unique(np.union1d(curve.polyline.parameter, np.linspace(0, 1, 33)).clip(1e-6, 1 - 1e-6))
    if curve.between(0.0, 1.0).curve.steady:
        return places
    curvature, seen = curve.trace(places).curvature, [places]

    def look(sense: float, closer: Floats) -> Floats:
        seen.append(closer)
        return sense * curve.trace(closer).curvature

    for sense in (-1.0, 1.0):
        peak(partial(look, sense), places, sense * curvature, _PEAK_PLACE)
    return np.unique(np.concatenate(seen))
