"""Naming the stretches of a drawn tooth whose role its curves alone do not tell."""

import numpy as np

from primitives import Curve, Profile, Spline, ToothedRing
from primitives.measures import radial_range, roots_along
from primitives.plane import Floats, Points, dot
from primitives.ring import TOOTH_AXIS
from primitives.roles import SPANS

_LAND = 0.03
"""A land stays within this share of the tooth's depth from the top."""
_LAND_SLOPE = 0.2


def marked(ring: ToothedRing) -> ToothedRing:
    """The ring with flat tips named as lands, and each spline from the root up the flank parted above its hollow."""
    low, high = radial_range(ring.pitch)
    # A ring's flanks are hollow too, but far less so than its fillets.
    hollow = (1.0 if ring.internal else 0.1) / (high - low)

    def height(points: Points) -> Floats:
        return (ring.height(points) - (-high if ring.internal else low)) / (high - low)

    def pieces(curve: Curve) -> list[Curve]:
        if curve.label in SPANS or curve.length == 0:
            return [curve]
        point, tangent, _, turning = curve.survey.trace
        heights, slopes = height(point), np.abs(dot(point, tangent)) / np.abs(point)
        if heights.min() > 1 - _LAND and slopes.max() < _LAND_SLOPE and np.abs(turning).max() < _LAND_SLOPE:
            return [curve.named("tip")]
        if not (isinstance(curve.between(0, 1).curve, Spline) and heights[0] < 0.5 < heights[-1]):
            return [curve]
        places = roots_along(curve, lambda at: at.turning - hollow * at.speed)
        levels = height(curve.trace(places).point)
        ends = places[(levels > _LAND) & (levels < 0.5)].tolist()
        return [curve.between(0.0, ends[-1]).named("fillet"), curve.between(ends[-1], 1.0)] if ends else [curve]

    first, *others = (Profile(piece for curve in side.unit for piece in pieces(curve)) for side in ring.sides())
    if not others:
        return ToothedRing.from_half(first, ring.teeth)
    return ToothedRing(Profile(first.unit + others[0].placed(TOOTH_AXIS).unit), ring.teeth)
