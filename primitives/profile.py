"""Profiles: curves chained end to start, perhaps repeated."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable
from functools import cached_property

import numpy as np
from attrs import field, frozen
from numpy.typing import ArrayLike

from primitives import tolerances
from primitives.arc import Arc, Kink
from primitives.curve import ByArcLength, Curve
from primitives.errors import GeometryError
from primitives.line import Line
from primitives.plane import IDENTITY, Floats, Indices, Placement, Points, as_xy
from primitives.sampling import MOST_POINTS, sample
from primitives.trace import Trace


def _as_tuple(curves: Iterable[Curve]) -> tuple[Curve, ...]:
    return tuple(curves)


@frozen(eq=False, slots=False)
class Profile(ByArcLength):
    """A chain of curves with the body on its right: clockwise round a disc, counter-clockwise round a hole.

    The chain is `unit`, laid `repeats` times, each time a `step` further; the cost of most work on it is that
    of one unit. A corner may be a `Kink`, or just two curves that meet at an angle.

    >>> square = Profile([Line(-1 + 1j, 1 + 1j)]).repeated(Placement.rotation(-math.pi / 2), 4)
    >>> square.closed, square.length, square.points().shape
    (True, 8.0, (4, 2))
    """

    unit: tuple[Curve, ...] = field(converter=_as_tuple)
    step: Placement = IDENTITY
    repeats: int = 1

    def __attrs_post_init__(self) -> None:
        if not self.unit:
            raise GeometryError("a profile needs at least one curve", "unit")

    @classmethod
    def of(cls, shape: Curve | Profile) -> Profile:
        """A profile as it is, or the profile of one curve."""
        return shape if isinstance(shape, Profile) else cls([shape])

    @classmethod
    def circle(cls, radius: float, centre: complex = 0j) -> Profile:
        """A disc; `reversed`, it is a hole."""
        return cls([Arc.about(centre, radius, 0.0, -math.tau)])

    @cached_property
    def segments(self) -> tuple[Curve, ...]:
        """Every curve of the chain, repeats included."""
        steps = [self.step.times(count) for count in range(1, self.repeats)]
        return self.unit + tuple(curve.placed(step) for step in steps for curve in self.unit)

    @property
    def start(self) -> complex:
        """The first point."""
        return self.unit[0].start

    @property
    def end(self) -> complex:
        """The last point."""
        return self.step.times(self.repeats - 1)(self.unit[-1].end)

    @cached_property
    def size(self) -> float:
        """The magnitude of the coordinates, by which relative tolerances are multiplied."""
        return max(abs(self.end), *(curve.size for curve in self.unit))

    @cached_property
    def closed(self) -> bool:
        """Whether the chain ends where it began."""
        return abs(self.end - self.start) <= 2 * tolerances.GAP * self.size

    @property
    def length(self) -> float:
        """The arc length."""
        return float(self._milestones[-1]) * self.repeats

    def locate(self, distance: Floats) -> tuple[Indices, Floats]:
        """For each arc length, the index into `segments` and that curve's parameter."""
        milestones = self._milestones
        solid = np.flatnonzero(np.diff(milestones) > 0)
        lap = np.clip(distance // milestones[-1], 0, self.repeats - 1).astype(int)
        within = distance - lap * milestones[-1]
        index = solid[np.clip(np.searchsorted(milestones[solid], within, side="right") - 1, 0, None)]
        parameter = np.empty(distance.shape)
        for each in np.unique(index):
            parameter[index == each] = self.unit[each].parameter_at(within[index == each] - milestones[each])
        return index + lap * len(self.unit), parameter

    def trace(self, index: Indices, parameter: Floats) -> Trace:
        """The profile at each pair of an index into `segments` and a parameter."""
        lap, index = np.divmod(index, len(self.unit))
        whole = Trace(
            np.empty(lap.shape, complex), np.empty(lap.shape, complex), np.empty(lap.shape), np.empty(lap.shape)
        )
        for each in np.unique(index):
            chosen = index == each
            for column, values in zip(whole, self.unit[each].trace(parameter[chosen]), strict=True):
                column[chosen] = values
        turn, offset = self.laps
        return whole._replace(point=whole.point * turn[lap] + offset[lap], tangent=whole.tangent * turn[lap])

    def at(self, distance: ArrayLike) -> Trace:
        distances = np.asarray(distance, dtype=float)
        return self.trace(*self.locate(distances.ravel())).shaped(distances.shape)

    def sample(self, tolerance: float = tolerances.CHORD) -> Trace:
        """Points on the profile, none twice, such that no chord strays further from it than `tolerance`.

        A joint has the normal and curvature of the curve that leaves it. A closed profile does not repeat its start.
        """
        traces = self._sample_unit(tolerance)
        point, tangent, speed, turning = Trace.joined(trace.take(slice(-1)) for trace in traces)
        turn, offset = self.laps
        whole = Trace(
            (turn[:, None] * point + offset[:, None]).ravel(),
            (turn[:, None] * tangent).ravel(),
            np.tile(speed, self.repeats),
            np.tile(turning, self.repeats),
        )
        if self.closed:
            return whole
        return Trace.joined([whole, traces[-1].take(slice(-1, None)).placed(self.step.times(self.repeats - 1))])

    def points(self, tolerance: float = tolerances.CHORD) -> Floats:
        """The points of `sample`, as rows of x and y."""
        turn, offset = self.laps
        unit = np.concatenate([trace.point[:-1] for trace in self._sample_unit(tolerance)])
        points = (turn[:, None] * unit + offset[:, None]).ravel()
        return as_xy(points if self.closed else np.append(points, self.end))

    def placed(self, placement: Placement) -> Profile:
        """The profile moved, turned, scaled or mirrored with its body. A mirror image therefore runs backwards."""
        if self.repeats == 1:
            return Profile(curve.placed(placement) for curve in self.unit[:: -1 if placement.mirror else 1])
        step = placement.inverse().then(self.step).then(placement)
        if self.step.factor == 1:
            step = Placement.shift(step.offset)
        if placement.mirror:
            placement, step = self.step.times(self.repeats - 1).then(placement), step.inverse()
        return Profile(self.unit).placed(placement).repeated(step, self.repeats)

    def reversed(self) -> Profile:
        """The same points walked backwards, which puts the body on the other side."""
        last = self.step.times(self.repeats - 1)
        return Profile((curve.reversed().placed(last) for curve in self.unit[::-1]), self.step.inverse(), self.repeats)

    def repeated(self, step: Placement, count: int) -> Profile:
        """The profile laid `count` times, each time a `step` further: a turn or a shift from its start to its end."""
        return Profile(self.segments, step, count)

    def split(self, index: int, parameter: float) -> tuple[Profile, Profile]:
        """The profile before, and the profile after, a place inside it."""
        curve, edge = self.segments[index], tolerances.PARAMETER
        before = [] if parameter < edge else [curve if parameter > 1 - edge else curve.between(0.0, parameter)]
        after = [] if parameter > 1 - edge else [curve if parameter < edge else curve.between(parameter, 1.0)]
        return Profile([*self.segments[:index], *before]), Profile([*after, *self.segments[index + 1 :]])

    def with_mirror_image(self, mirror: Placement) -> Profile:
        """The profile followed by its image in a `mirror` through its end."""
        return Profile(self.segments + self.placed(mirror).segments)

    def with_kinks(self) -> Profile:
        """The profile with a `Kink` in every corner, and a line across any gap."""
        if self.repeats > 1 and not self.closed:
            return Profile(self.segments).with_kinks()
        return Profile(self.period() if self.closed else _linked(self.unit, self.size), self.step, self.repeats)

    def period(self) -> list[Curve]:
        """One unit with its kinks, up to and with the corner in which the next unit begins."""
        return _linked([*self.unit, self.unit[0].placed(self.step)], self.size)[:-1]

    def _sample_unit(self, tolerance: float) -> list[Trace]:
        traces = _sample_each(self.unit, tolerance, tolerances.JOIN * self.size)
        count = sum(trace.point.size for trace in traces) * self.repeats
        if count > MOST_POINTS:
            enough = tolerance * (2 * count / MOST_POINTS) ** 2
            raise GeometryError(f"a tolerance of {tolerance:g} needs too many points; use {enough:.0e}", "tolerance")
        return traces

    @cached_property
    def _milestones(self) -> Floats:
        return np.cumsum([0.0] + [curve.length for curve in self.unit])

    @cached_property
    def laps(self) -> tuple[Points, Points]:
        """The turn and the offset of each repeat."""
        counts = np.arange(self.repeats)
        turn = np.exp(counts * (1j * cmath.phase(self.step.factor)))
        if self.step.factor == 1:
            return turn, counts * complex(self.step.offset)
        return turn, (1 - turn) * (self.step.offset / (1 - self.step.factor))


def _sample_each(curves: Iterable[Curve], tolerance: float, least_length: float) -> list[Trace]:
    """The samples of each curve that has a length. Copies and mirror images share the work."""
    known: dict[tuple[Curve, float, float, float], Trace] = {}
    traces = []
    for curve in curves:
        whole = curve.between(0.0, 1.0)
        low, high = sorted((whole.first, whole.last))
        scale = abs(whole.placement.factor)
        key = whole.curve, low, high, round(scale, 12)
        if key not in known:
            known[key] = sample(whole.curve.trace, whole.curve.polyline, tolerance / scale, low, high)[1]
        trace = known[key]
        if whole.first > whole.last:
            trace = trace.take(slice(None, None, -1)).placed(whole.placement, -1.0)
        else:
            trace = trace.placed(whole.placement)
        if trace.point.size > 2 or abs(trace.point[1] - trace.point[0]) > least_length:
            traces.append(trace)
    if not traces:
        raise GeometryError("the profile has no length")
    return traces


def _linked(curves: Iterable[Curve], size: float) -> list[Curve]:
    chain: list[Curve] = []
    for curve in curves:
        chain += [*_link(chain[-1], curve, size), curve] if chain else [curve]
    return chain


def _link(before: Curve, after: Curve, size: float) -> list[Curve]:
    """What it takes to get from one curve to the next without a jump in position or heading."""
    if abs(after.start - before.end) > tolerances.GAP * size:
        bridge = Line(before.end, after.start).named(before.label)
        return [*_link(before, bridge, size), bridge, *_link(bridge, after, size)]
    angle = corner_between(before, after)
    if abs(angle) <= tolerances.SMOOTH:
        return []
    return [Kink(before.end, cmath.phase(before.end_tangent), angle)]


def corner_between(before: Curve, after: Curve) -> float:
    """The angle of the corner in which two curves meet, positive if it is convex."""
    angle = cmath.phase(before.end_tangent / after.start_tangent)
    if math.pi - abs(angle) > tolerances.SMOOTH or not (step := 1e-3 * min(before.length, after.length)):
        return angle
    # On a cusp the tangents cannot tell a spike from a crack, but the way in which the curves part does.
    parting = complex(after.point(step) - before.point(before.length - step)) / before.end_tangent
    return math.copysign(math.pi, -parting.imag)
