"""Exact offsets: build the raw curves, slice them at their cusps, keep the edge that the slices leave."""

import cmath
import math
from collections.abc import Iterable

import numpy as np
from attrs import frozen

from primitives import tolerances
from primitives.arc import Kink
from primitives.arrangement import Arrangement, Place
from primitives.curve import Curve
from primitives.errors import GeometryError
from primitives.mapped import MappedCurve
from primitives.nearest import nearest
from primitives.plane import Floats
from primitives.profile import Profile
from primitives.slicing import forward_slices, rejoined
from primitives.trace import Trace


@frozen(eq=False, slots=False)
class Parallel(MappedCurve):
    """The raw curve at a `distance` outside another. Its speed is negative where it has turned inside out."""

    distance: float

    def trace(self, parameter: Floats) -> Trace:
        point, tangent, speed, turning = self.curve.trace(parameter)
        return Trace(point + tangent * (1j * self.distance), tangent, speed - self.distance * turning, turning)


def offset(shape: Curve | Profile, distance: float) -> Profile:
    """The profile with a layer of material added, or taken off if `distance` is negative.

    Corners that open are rounded, and loops are trimmed. So is an open profile's end that comes too near.

    >>> round(offset(Profile.circle(2), 0.5).length / math.pi, 9)
    5.0
    """
    profile = Profile.of(shape)
    if not math.isfinite(distance):
        raise GeometryError("an offset is a finite distance", "distance")
    if distance > 0:
        return offset(profile.reversed(), -distance).reversed()
    if distance == 0:
        return profile
    chain = profile.with_kinks()
    slices = _slices(chain.unit, distance)
    if not slices:
        raise _too_far(distance, "leaves nothing")
    laps = _neighbours(chain, distance)
    own = Arrangement(slices)
    others: list[Curve] = [curve.placed(chain.step.times(lap)) for lap in laps for curve in own.curves]
    others += [] if profile.closed else _slices(_way_back(chain), distance)
    sound = _sound_places(own, profile, distance)
    finish = chain.step(sound[0].point) if chain.repeats > 1 else sound[0].point
    edge = Arrangement(own.curves + others).walk(sound[0], finish)
    result = Profile(edge if profile.closed else _own_run(edge, own.curves), chain.step, chain.repeats)
    stray = np.abs(nearest(result, [place.point for place in sound]).distance).max()
    if result.closed != profile.closed or stray > tolerances.GAP * result.size:
        raise _too_far(distance, "breaks the profile into several")
    return result


def _slices(curves: Iterable[Curve], distance: float) -> list[Curve]:
    return [piece for curve in curves for piece in forward_slices(Parallel(curve, distance))]


def _way_back(chain: Profile) -> list[Curve]:
    """Round the end of an open chain, back along it and round its start: their offsets may trim its own too."""
    back = chain.reversed().unit
    turns = [Kink(last.end, cmath.phase(last.end_tangent), -math.pi) for last in (chain.unit[-1], back[-1])]
    return [turns[0], *back, turns[1]]


def _own_run(loop: list[Curve], own: list[Curve]) -> list[Curve]:
    """The stretch of a loop that is made of the `own` curves and holds the loop's start."""
    bases = {curve.between(0.0, 1.0).curve for curve in own}
    foreign = [index for index, curve in enumerate(loop) if curve.between(0.0, 1.0).curve not in bases]
    return rejoined(loop[foreign[-1] + 1 :] + loop[: foreign[0]]) if foreign else loop


def _neighbours(chain: Profile, distance: float) -> list[int]:
    """The repeats whose offsets may meet the edge within a step from the first one."""
    if chain.repeats == 1:
        return []
    reach = 1 + math.ceil(2 * abs(distance) / abs(chain.unit[-1].end - chain.start))
    return list(range(1, chain.repeats)) if 2 * reach >= chain.repeats else [*range(-reach, 0), *range(1, reach + 1)]


def _sound_places(arrangement: Arrangement, profile: Profile, distance: float) -> list[Place]:
    """Stations of the raw curves that keep their distance from the whole profile, and so lie on the result."""
    places = [
        Place(index, parameter, point)
        for index, curve in enumerate(arrangement.curves)
        for parameters in [np.arange(8) / 8]
        for parameter, point in zip(parameters.tolist(), curve.trace(parameters).point.tolist(), strict=True)
    ]
    clearance = -nearest(profile, [place.point for place in places]).distance
    sound = np.flatnonzero(clearance >= abs(distance) - tolerances.NOISE * arrangement.size)
    if not sound.size:
        raise _too_far(distance, "leaves nothing")
    return [places[index] for index in sound]


def _too_far(distance: float, outcome: str) -> GeometryError:
    return GeometryError(f"an offset of {abs(distance):g} {outcome}; use a smaller one", "distance")
