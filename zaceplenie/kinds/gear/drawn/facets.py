"""A flank of a few straight facets, read as the involute through their vertices."""

import cmath
from itertools import groupby

import numpy as np

from primitives import Curve, Line, Profile, ToothedRing
from primitives.form import Spiral
from primitives.involute import Involute
from primitives.measures import radial_range
from primitives.mending import with_ends
from primitives.plane import Floats, Points
from primitives.ring import TOOTH_AXIS
from primitives.roots import bisect
from zaceplenie.kinds.gear.drawn.profile import Drawn

_FEWEST, _MOST = 3, 40
"""Facets. Through the vertices of fewer an involute passes by chance, and more have been read as a curve already."""
_ON_INVOLUTE = 5e-4
"""In modules."""
_LEAST_HEIGHT = 0.3
"""In depths."""
_EXACT = 1e-13


def with_involutes(ring: ToothedRing, drawn: Drawn) -> ToothedRing:
    """The ring with an involute for each run of facets whose vertices lie on one about its centre."""
    low, high = radial_range(ring.pitch)
    sides = ring.sides()
    first, *others = mended = [_mended(side, ring.internal, high - low, drawn.module) for side in sides]
    if all(len(new.unit) == len(old.unit) for new, old in zip(mended, sides, strict=True)):
        return ring
    message = "The flank's facets are read as the involute through their vertices. To keep them, give `smoothing: 0`."
    drawn.note("smoothed", message)
    if not others:
        return ToothedRing.from_half(first, ring.teeth)
    return ToothedRing(Profile(first.unit + others[0].placed(TOOTH_AXIS).unit), ring.teeth)


def _mended(side: Profile, internal: bool, depth: float, module: float) -> Profile:
    curves: list[Curve] = []
    outwards = side.reversed() if internal else side
    for is_facet, group in groupby(outwards.unit, key=_climbs_straight):
        run = list(group)
        if is_facet and _FEWEST <= len(run) <= _MOST:
            vertices = np.array([run[0].start, *(line.end for line in run)])
            if found := _longest_involute(vertices, _LEAST_HEIGHT * depth, _ON_INVOLUTE * module):
                first, last, involute = found
                run[first:last] = with_ends([involute], run[first].start, run[last - 1].end)
        curves += run
    return Profile(curves).reversed() if internal else Profile(curves)


def _climbs_straight(curve: Curve) -> bool:
    return isinstance(curve.between(0, 1).curve, Line) and abs(curve.end) - abs(curve.start) > curve.length / 5


def _longest_involute(vertices: Points, height: float, tolerance: float) -> tuple[int, int, Curve] | None:
    """The first and the last of the most vertices that lie on an involute unwinding clockwise, and that involute."""
    radius, angle = np.abs(vertices), np.angle(vertices / vertices[0])
    first, last = np.triu_indices(vertices.size, _FEWEST)

    def starts(base: Floats, index: np.ndarray) -> Floats:
        """Where the involutes through these vertices leave the base circle."""
        roll = np.sqrt(np.maximum((radius[index] / base) ** 2 - 1, 0))
        angles: Floats = angle[index] + roll - np.arctan(roll)
        return angles

    base = bisect(
        lambda trial: starts(trial, last) > starts(trial, first),
        radius[first] / 2,
        radius[first],
        _EXACT * radius[0],
    )
    every = np.arange(vertices.size)
    misses = base[:, None] * np.abs(starts(base[:, None], every) - starts(base, last)[:, None])
    misses *= (first[:, None] <= every) & (every <= last[:, None])
    fits = (misses.max(axis=1) <= tolerance) & (radius[last] - radius[first] >= height)
    if not fits.any():
        return None
    best = int(np.argmax(fits * (last - first)))
    heading = cmath.phase(vertices[0]) + float(starts(base, last)[best])
    rolls = np.sqrt((radius[[first[best], last[best]]] / base[best]) ** 2 - 1).tolist()
    involute = Spiral(Involute.unwound(float(base[best])), cmath.rect(base[best], heading), heading, *rolls)
    return int(first[best]), int(last[best]), involute
