"""A cut that is made several times, with the part turned by an equal share of a turn each time."""

import cmath
import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np
from attrs import field, frozen

from primitives import Arc, Curve, GeometryError, Placement, Profile, area, nearest, tolerances
from zaceplenie.findings import SpecError, fault
from zaceplenie.meshing.branches import Pass
from zaceplenie.meshing.period import Period
from zaceplenie.meshing.solver import cut, cut_period, swept

_TO_THE_LAND = 0.47
"""In pitches, from the middle of a cut to where its period starts: on the land, but off its line of symmetry."""
_STATIONS = np.linspace(0, 1, 17)
_MOST_BRANCHES = 20_000


@frozen(eq=False, slots=False)
class IndexedPass(Pass):
    """A pass whose branches are worked out once, and laid round the part's origin."""

    first: Pass = field(kw_only=True)
    count: int = field(kw_only=True)

    @cached_property
    def valid_branches(self) -> list[Curve]:
        turns = [Placement.rotation(math.tau * index / self.count) for index in range(1, self.count)]
        branches = self.first.valid_branches
        return branches + [branch.placed(turn) for turn in turns for branch in branches]


def cut_indexed(
    passes: Sequence[Pass], blank: Sequence[Profile], keep: complex, inside: Sequence[Pass], count: int
) -> tuple[Profile, ...]:
    """The contours that the solver's `cut` gives, if the passes are made at each of `count` indexes."""
    if count == 1:
        return cut(passes, blank, keep, inside)
    if swept([*passes, *inside], keep * np.exp(1j * math.tau * np.arange(count if keep else 1) / count)).any():
        message = "at one of the indexes the tool cuts away the point to keep; choose a point that it never covers"
        raise fault("cut_away", message, "keep")
    if contours := _by_period(passes, blank, keep, count):
        return contours
    branches = sum(len(each.valid_branches) for each in passes)
    if count * branches > _MOST_BRANCHES:
        message = f"there are too many cuts to trim; use at most {_MOST_BRANCHES // branches} indexes, or a round blank"
        raise fault("too_large", message, "indexes", value=count, limit=_MOST_BRANCHES // branches)
    return cut([IndexedPass(each.tool, each.moves, first=each, count=count) for each in passes], blank, keep, inside)


def _by_period(passes: Sequence[Pass], blank: Sequence[Profile], keep: complex, count: int) -> tuple[Profile, ...]:
    """The contours from one period alone, if the blank is round and the cuts only notch one edge of it; else none."""
    circles = [_radius_about_origin(edge) for edge in blank]
    branches = [branch for each in passes for branch in each.valid_branches]
    if not circles or None in circles or not branches:
        return ()
    radii = sorted(radius or 0.0 for radius in circles)
    if len(radii) > 2 or area(blank[circles.index(radii[-1])]) < 0:
        return ()
    inner, outer = [0.0, *radii][-2:]
    points = np.concatenate([each.trace(np.union1d(_STATIONS, each.polyline.parameter)).point for each in branches])
    points = points[(np.abs(points) > inner) & (np.abs(points) < outer)]
    if not points.size:
        return ()
    low, high = float(np.abs(points).min()), float(np.abs(points).max())
    internal = inner > 0 and low - inner < outer - high
    body, edge, waste = ((high + outer) / 2, inner, inner / 2) if internal else ((inner + low) / 2, outer, 2 * outer)
    pitch = math.tau / count * (1 if internal else -1)
    bearing = cmath.phase(points.mean()) - _TO_THE_LAND * pitch
    period = Period.of_circle(count, bearing, body, waste)
    try:
        unit = cut_period(passes, Profile([Arc.about(0j, edge, bearing, bearing + pitch)]), period)
    except (SpecError, GeometryError):
        return ()
    outline = unit.repeated(period.step, count)
    others = [contour for contour, radius in zip(blank, circles, strict=True) if radius != edge]
    # Every branch lies in the waste or on its edge. One in the material shows a hole, or a cut that the period missed.
    is_whole = outline.closed and nearest(outline, points).distance.min() >= -tolerances.GAP * outer
    holds = all(nearest(contour, [keep]).distance[0] < 0 for contour in (outline, *others))
    unbroken = all(nearest(contour, unit.sample().point).distance.max() < 0 for contour in others)
    return (outline, *others) if is_whole and holds and unbroken else ()


def _radius_about_origin(edge: Profile) -> float | None:
    """The radius of a contour that is one circle about the origin."""
    whole = edge.unit[0].between(0.0, 1.0)
    if len(edge.unit) > 1 or not isinstance(whole.curve, Arc):
        return None
    return abs(edge.start) if abs(whole.placement(whole.curve.centre)) <= tolerances.JOIN * edge.size else None
