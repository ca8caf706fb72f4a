"""Rounding the sharp corners of a drawn root with tangent arcs."""

import cmath
import math

import numpy as np

from primitives import Arc, Curve, Profile, ToothedRing, tolerances
from primitives.measures import radial_range
from primitives.mending import stretch_of
from primitives.nearest import nearest
from primitives.plane import Floats, cross
from primitives.ring import TOOTH_AXIS
from primitives.roots import bisect, sign_changes
from zaceplenie.findings import Finding, Remedy, fault, note
from zaceplenie.findings.rounding import rounded_down
from zaceplenie.kinds.gear.drawn.profile import places_where

_ROOT = 0.65
"""In depths: the height up to which a corner belongs to the root."""
_LEAST_CORNER, _EDGE = 0.01, 0.5
"""Radians. A smaller turn is the rounding of a drawing; a corner of the larger is never cut away by another's arc."""
_STEP = 1e-3
"""In modules: how closely the largest radius is found."""
_STATIONS = np.linspace(0, 1, 60)[1:] ** 2

_Place = tuple[int, float]
_Round = tuple[_Place, _Place, Arc]


def gap_with_corners(ring: ToothedRing) -> tuple[list[Curve], dict[int, float]]:
    """The curves from one tip to the next; and the turn before each that starts in a hollow corner, sharpest first."""
    sides = ring.sides()
    gap = [*sides[-1].placed(TOOTH_AXIS).placed(ring.outline.step.inverse()).unit, *sides[0].unit]
    gap = [curve for curve in gap if curve.length > 0]
    low, high = radial_range(ring.pitch)
    highest = (-high if ring.internal else low) + _ROOT * (high - low)
    turns = {
        index: cmath.phase(gap[index].start_tangent / gap[index - 1].end_tangent)
        for index in range(1, len(gap))
        if ring.height(np.array(gap[index].start)) < highest
    }
    corners = dict(
        sorted(((at, turn) for at, turn in turns.items() if turn > _LEAST_CORNER), key=lambda each: -each[1])
    )
    return gap, corners


def with_round_root(ring: ToothedRing, radius: float, module: float) -> tuple[ToothedRing, list[Finding]]:
    """The ring with an arc of `radius` modules in each hollow corner of its root. Raises if that does not fit."""
    gap, corners = gap_with_corners(ring)
    if not corners:
        return ring, [note("no_effect", "The root has no sharp corner to round.", "root_radius")]
    rounds = _rounds(gap, corners, radius * module)
    if rounds is None:
        most = bisect(lambda size: _rounds(gap, corners, size * module) is not None, 0.0, radius, min(_STEP, radius))
        works = rounded_down(most, 3)
        message = f"Arcs of {radius:g} modules do not fit in the root. The largest that do have {works:g}."
        remedies = (Remedy.of("root_radius", works),)
        raise fault("radius_too_large", message, "root_radius", value=radius, limit=most, remedies=remedies)
    curves: list[Curve] = []
    place: _Place = 0, 0.0
    for first, last, arc in rounds:
        curves += [*(stretch_of(gap, place, first) if place < first else ()), arc.named("fillet")]
        place = last
    rounded = Profile([*curves, *stretch_of(gap, place, (len(gap) - 1, 1.0))])
    middle = ring.sides()[0].start
    cuts = places_where(rounded, lambda points: cross(middle / abs(middle), points))
    before, after = rounded.split(*min(cuts, key=lambda cut: abs(cut[2] - middle))[:2])
    if ring.symmetric:
        return ToothedRing.from_half(after, ring.teeth), []
    return ToothedRing(Profile([*after.unit, *before.placed(ring.outline.step).unit]), ring.teeth), []


def _rounds(gap: list[Curve], corners: dict[int, float], radius: float) -> list[_Round] | None:
    """For each corner, the sharpest first, where its arc leaves the gap and joins it again; None if one cannot."""
    rounds: list[_Round] = []
    for index in corners:
        if any(first < (index, 0.0) < last for first, last, _ in rounds):
            continue
        found = _round(gap, index, radius)
        if found is None or any(first < found[1] and found[0] < last for first, last, _ in rounds):
            return None
        if any(
            turn > _EDGE and other != index and found[0] < (other, 0.0) < found[1] for other, turn in corners.items()
        ):
            return None
        rounds.append(found)
    return sorted(rounds, key=lambda each: each[0])


def _round(gap: list[Curve], index: int, radius: float) -> _Round | None:
    before, after = Profile(gap[:index]), Profile(gap[index:])

    def clearance(share: Floats) -> Floats:
        """How far the circle that touches the curves after the corner stays from those before it."""
        trace = after.at(np.clip(share, 0, 1) * after.length)
        return np.abs(nearest(before, trace.point + 1j * radius * trace.tangent).distance) - radius

    stations = np.append(0, _STATIONS)
    values = clearance(stations)
    clear = int(np.argmax(values > 0))
    if clear == 0:
        return None
    share = sign_changes(clearance, stations[clear - 1 : clear + 1], values[clear - 1 : clear + 1])[:1]
    end = after.at(share * after.length)
    centre = complex(end.point[0] + 1j * radius * end.tangent[0])
    foot = nearest(before, [centre])
    start, slack = complex(foot.point[0]), tolerances.GAP * abs(centre)
    if abs(start + 1j * radius * foot.trace.tangent[0] - centre) > slack:
        return None
    if abs(nearest(after, [centre]).distance[0]) < radius - slack:
        return None
    angle = cmath.phase(start - centre)
    arc = Arc.about(centre, radius, angle, angle + cmath.phase((end.point[0] - centre) / (start - centre)) % math.tau)
    segment, parameter = after.locate(share * after.length)
    return (int(foot.segment[0]), float(foot.parameter[0])), (index + int(segment[0]), float(parameter[0])), arc
