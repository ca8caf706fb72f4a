"""Exact offsets: build the raw curves, slice them at their cusps, keep the edge that the slices leave."""

from __future__ import annotations

import math

import numpy as np
from attrs import frozen

from primitives import tolerances
from primitives.curve import Curve
from primitives.errors import GeometryError
from primitives.nearest import nearest
from primitives.plane import Floats
from primitives.profile import Profile
from primitives.slicing import forward_slices
from primitives.tangle import DeadEnd, Place, Tangle
from primitives.trace import Trace


@frozen(eq=False, slots=False)
class Parallel(Curve):
    """The raw curve at a `distance` outside another. Its speed is negative where it has turned inside out."""

    curve: Curve
    distance: float

    def trace(self, parameter: Floats) -> Trace:
        point, tangent, speed, turning = self.curve.trace(parameter)
        return Trace(point + tangent * (1j * self.distance), tangent, speed - self.distance * turning, turning)

    def seeds(self) -> Floats:
        return self.curve.seeds()

    @property
    def label(self) -> str:
        return self.curve.label

    def coordinate(self, parameter: Floats) -> Floats | None:
        return self.curve.coordinate(parameter)


def offset(profile: Profile, distance: float) -> Profile:
    """The profile with a layer of material added, or taken off if `distance` is negative.

    Corners that open are rounded, and loops are trimmed.

    >>> round(offset(Profile.circle(2), 0.5).length / math.pi, 9)
    5.0
    """
    if distance > 0:
        return offset(profile.reversed(), -distance).reversed()
    if distance == 0:
        return profile
    chain = profile.with_kinks()
    slices = [piece for curve in chain.unit for piece in forward_slices(Parallel(curve, distance))]
    if not slices:
        raise _too_far(distance, "leaves nothing")
    laps = _neighbours(chain, distance)
    own = Tangle(slices)
    tangle = Tangle(own.curves + [curve.placed(chain.step.times(lap)) for lap in laps for curve in own.curves])
    sound = _sound_places(own, profile, distance)
    try:
        finish = chain.step(sound[0].point) if chain.repeats > 1 else sound[0].point
        result = Profile(tangle.walk(sound[0], finish), chain.step, chain.repeats)
    except DeadEnd as stop:
        if profile.closed:
            raise
        result = Profile(stop.walked)
    stray = np.abs(nearest(result, [place.point for place in sound]).distance).max()
    if result.closed != profile.closed or stray > tolerances.GAP * result.size:
        raise _too_far(distance, "breaks the profile into several")
    return result


def _neighbours(chain: Profile, distance: float) -> list[int]:
    """The repeats whose offsets may meet the edge within a step from the first one."""
    if chain.repeats == 1:
        return []
    reach = 1 + math.ceil(2 * abs(distance) / abs(chain.unit[-1].end - chain.start))
    return list(range(1, chain.repeats)) if 2 * reach >= chain.repeats else [*range(-reach, 0), *range(1, reach + 1)]


def _sound_places(tangle: Tangle, profile: Profile, distance: float) -> list[Place]:
    """Stations of the raw curves that keep their distance from the whole profile, and so lie on the result."""
    places = [
        Place(index, parameter, point)
        for index, curve in enumerate(tangle.curves)
        for parameters in [np.arange(8) / 8]
        for parameter, point in zip(parameters.tolist(), curve.trace(parameters).point.tolist(), strict=True)
    ]
    clearance = np.abs(nearest(profile, [place.point for place in places]).distance)
    sound = np.flatnonzero(clearance >= abs(distance) - tolerances.NOISE * tangle.size)
    if not sound.size:
        raise _too_far(distance, "leaves nothing")
    return [places[index] for index in sound]


def _too_far(distance: float, outcome: str) -> GeometryError:
    return GeometryError(f"an offset of {abs(distance):g} {outcome}; use a smaller one", "distance")
