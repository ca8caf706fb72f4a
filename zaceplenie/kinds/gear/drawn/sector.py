"""One pitch out of a drawing that has only some of its teeth."""

import cmath
import math

import numpy as np

from primitives import Profile
from primitives.mending import stretch_of
from primitives.plane import cross, dot
from zaceplenie.kinds.gear.drawn.profile import Drawn, places_where, rough_radii

_BELOW_TIPS = 0.9, 0.4, 0.15
"""In modules: the circles on which the teeth are sought, in turn."""
_MOST = 0.6
"""The share of the teeth that must stand at whole pitches from each other, with one height and one thickness."""


def pitch_of_sector(contour: Profile, teeth: int, internal: bool, drawn: Drawn) -> Profile | None:
    """The stretch between the middles of the two whole teeth nearest to +y; None unless most teeth are in step.

    The contour may be open, closed in any way, or a whole outline in which teeth are missing or broken.
    """
    low, high = rough_radii(contour)
    for below in _BELOW_TIPS:
        radius = low + below * drawn.module if internal else high - below * drawn.module
        if pitch := _pitch_at(contour, radius, teeth, internal, drawn):
            return pitch
    return None


def _pitch_at(contour: Profile, radius: float, teeth: int, internal: bool, drawn: Drawn) -> Profile | None:
    curves, sign, slack = contour.unit, -1 if internal else 1, 3 * drawn.slack
    places = places_where(contour, lambda points: np.abs(points) - radius)
    if len(places) < 4:
        return None
    trace = contour.trace(np.array([place[0] for place in places]), np.array([place[1] for place in places]))
    rising = sign * dot(trace.point, trace.tangent) > 0
    starts = np.flatnonzero(rising & ~np.roll(rising, -1))
    starts = starts if contour.closed else starts[starts < rising.size - 1]
    ends = (starts + 1) % rising.size
    if starts.size < 2:
        return None
    widths = np.angle(trace.point[ends] / trace.point[starts])
    middles = trace.point[starts] * np.exp(0.5j * widths)
    tops = [
        _top(Profile(stretch_of(curves, places[start][:2], places[end][:2])), middle)
        for start, end, middle in zip(starts, ends, middles.tolist(), strict=True)
    ]
    phases = np.exp(1j * teeth * np.angle(middles))
    astray = np.abs(np.angle(phases * phases.sum().conjugate())) / teeth * radius
    alike = (astray < slack) & (np.abs(widths - np.median(widths)) * radius < slack)
    alike &= np.abs(np.abs(tops) - np.median(np.abs(tops))) < drawn.slack
    steps = np.abs(np.angle(np.roll(middles, -1) / middles))
    pairs = alike & np.roll(alike, -1) & (np.abs(steps - math.tau / teeth) * radius < slack)
    pairs[-1] &= contour.closed and starts.size > 2
    if pairs.sum() < _MOST * (starts.size - 1):
        return None
    first = int(np.argmin(np.where(pairs, np.abs(np.angle(middles / 1j)), np.inf)))
    both = Profile(stretch_of(curves, places[starts[first]][:2], places[ends[(first + 1) % starts.size]][:2]))
    turn = cmath.rect(1.0, math.copysign(math.tau / teeth, widths[first]))
    cuts = [_on_ray(both, complex(middles[first]) * each) for each in (1, turn)]
    if not all(cuts):
        return None
    drawn.note("derived", f"The drawing has {alike.sum()} of the {teeth} teeth whole; one pitch stands for all.")
    return Profile(stretch_of(both.unit, cuts[0][0][:2], cuts[1][0][:2]))


def _on_ray(profile: Profile, ray: complex) -> list[tuple[int, float, complex]]:
    return [
        place for place in places_where(profile, lambda points: cross(ray / abs(ray), points)) if dot(ray, place[2]) > 0
    ]


def _top(tooth: Profile, middle: complex) -> complex:
    return next((place[2] for place in _on_ray(tooth, middle)), 0j)
