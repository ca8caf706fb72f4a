"""Rounding the corner between two curves."""

import cmath
import math

import numpy as np

from primitives import tolerances
from primitives.arc import Arc
from primitives.crossings import Crossing, crossings
from primitives.curve import Curve
from primitives.errors import GeometryError
from primitives.offset import Parallel
from primitives.profile import corner_between
from primitives.roots import bisect
from primitives.slicing import forward_slices

_RADIUS_SHARE = 1e-6
"""The largest radius is found to within this share of itself: one digit more than a message gives."""


def fillet(first: Curve, second: Curve, radius: float) -> tuple[Curve, Arc, Curve]:
    """What is left of `first`, an arc of `radius` tangent to both curves, and what is left of `second`.

    The second curve starts where the first ends. The corner says whether the arc is convex or concave.

    >>> from primitives import Line
    >>> [round(curve.length, 6) for curve in fillet(Line(0, 3), Line(3, 3 - 2j), 1)]
    [2.0, 1.570796, 1.0]
    """
    corner = corner_between(first, second)
    if abs(corner) <= tolerances.SMOOTH:
        raise GeometryError("the curves meet smoothly, so there is no corner to round", "radius")
    if not 0 < radius < math.inf:
        raise GeometryError("a fillet's radius is positive; the corner says which way it bends", "radius")
    signed = math.copysign(radius, corner)
    centre = _centre(first, second, signed)
    if centre is None:
        largest = largest_fillet(first, second, radius)
        if largest == 0:
            raise GeometryError("no arc can round these curves: they do not meet, or they fold back", "radius")
        raise GeometryError(f"a fillet of radius {radius:g} does not fit; {largest * 0.9999:.5g} does", "radius")
    leaving, joining = first.trace(np.array([centre.first])), second.trace(np.array([centre.second]))
    turn = (cmath.phase(leaving.tangent.item() / joining.tangent.item()) * math.copysign(1, corner)) % math.tau
    arc = Arc(leaving.point.item(), cmath.phase(leaving.tangent.item()), signed, turn)
    return first.between(0.0, centre.first), arc, second.between(centre.second, 1.0)


def largest_fillet(first: Curve, second: Curve, limit: float, share: float = _RADIUS_SHARE) -> float:
    """The largest radius, up to `limit`, that can round the corner between two curves, within a `share` of itself."""
    sense = math.copysign(1, corner_between(first, second))

    def fits(radius: float) -> bool:
        return _centre(first, second, sense * radius) is not None

    radius = limit
    while not fits(radius):
        if (radius := radius / 2) <= tolerances.JOIN * limit:
            return 0.0
    return limit if radius == limit else bisect(fits, radius, 2 * radius, share * radius)


def _centre(first: Curve, second: Curve, radius: float) -> Crossing | None:
    """The crossing of the two parallels that is nearest to the corner, by the parameters of the curves."""
    found = [
        each._replace(
            first=before.between(each.first, 1.0).first,
            second=after.between(each.second, 1.0).first,
        )
        for before in forward_slices(Parallel(first, -radius))
        for after in forward_slices(Parallel(second, -radius))
        for each in crossings(before, after)
        if each.entering == (radius > 0)
    ]
    return min(found, key=lambda each: each.second - each.first, default=None)
