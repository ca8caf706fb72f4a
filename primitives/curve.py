"""The curve protocol. A curve promises `trace`; all else is written once against that."""

from __future__ import annotations

from abc import ABC, abstractmethod
from functools import cached_property
from typing import ClassVar

import numpy as np
from attrs import frozen
from numpy.typing import ArrayLike

from primitives import sampling, tolerances
from primitives.plane import IDENTITY, Floats, Placement, Points
from primitives.roots import rising_root
from primitives.trace import Ends, Trace

_SEEDS = np.linspace(0.0, 1.0, 17)
# Five-point Gauss-Legendre rule on 0..1, applied to both halves of an interval.
_GAUSS = np.array([-0.906179845938664, -0.5384693101056831, 0.0, 0.5384693101056831, 0.906179845938664])
GAUSS_NODES = np.concatenate([1 + _GAUSS, 3 + _GAUSS]) / 4
GAUSS_WEIGHTS = (
    np.tile([0.2369268850561891, 0.4786286704993665, 128 / 225, 0.4786286704993665, 0.2369268850561891], 2) / 4
)


class ByArcLength(ABC):
    """Whatever can be walked along. Points are complex, x + iy, and the body lies on the walker's right."""

    @abstractmethod
    def at(self, distance: ArrayLike) -> Trace:
        """The curve at each arc length from its start."""

    def point(self, distance: ArrayLike) -> Points:
        """The point at each arc length."""
        return self.at(distance).point

    def tangent(self, distance: ArrayLike) -> Points:
        """The unit tangent at each arc length."""
        return self.at(distance).tangent

    def normal(self, distance: ArrayLike) -> Points:
        """The unit normal out of the body at each arc length."""
        return self.at(distance).normal

    def curvature(self, distance: ArrayLike) -> Floats:
        """The curvature at each arc length, positive where the body is convex."""
        return self.at(distance).curvature


class Curve(ByArcLength):
    """A smooth curve, with a parameter of its own that runs from 0 to 1."""

    steady: ClassVar[bool] = False
    """Whether the curve is a line or an arc, along which the parameter runs evenly."""

    @abstractmethod
    def trace(self, parameter: Floats) -> Trace:
        """The curve at each of a flat array of parameters."""

    def seeds(self) -> Floats:
        """Rising parameters from 0 to 1 between which the curve hides no feature."""
        return _SEEDS

    @property
    def label(self) -> str:
        """What the curve is for, such as "flank"; empty unless `named`."""
        return ""

    def coordinate(self, parameter: Floats) -> Floats | None:
        """The coordinate given by `named`, or that of the point from which this one was made."""
        return None

    @cached_property
    def polyline(self) -> sampling.Polyline:
        """Stations that show the curve's shape."""
        return sampling.polyline(self.trace, self.seeds())

    def polyline_between(self, low: float, high: float) -> sampling.Polyline:
        """The polyline of a stretch. Its copies and mirror images share the work."""
        if (low, high) not in self._polylines:
            stretch = Stretch(self, low, high)
            self._polylines[low, high] = sampling.polyline(stretch.trace, stretch.seeds())
        return self._polylines[low, high]

    def sample(self, tolerance: float = tolerances.CHORD) -> tuple[Floats, Trace]:
        """Parameters, and the curve there, such that no chord strays further from it than `tolerance`."""
        return sampling.sample(self.trace, self.polyline, tolerance, 0.0, 1.0)

    @cached_property
    def ends(self) -> Ends:
        """The first and the last point, with their tangents."""
        return self.polyline.trace.ends()

    @property
    def start(self) -> complex:
        """The first point."""
        return self.ends.start

    @property
    def end(self) -> complex:
        """The last point."""
        return self.ends.end

    @property
    def start_tangent(self) -> complex:
        """The unit tangent at the first point."""
        return self.ends.start_tangent

    @property
    def end_tangent(self) -> complex:
        """The unit tangent at the last point."""
        return self.ends.end_tangent

    @property
    def size(self) -> float:
        """The magnitude of the coordinates, by which relative tolerances are multiplied."""
        return self.polyline.size

    @cached_property
    def sweep(self) -> float:
        """About how far the tangent turns in all, left and right alike, in radians."""
        return sum(self.polyline.turns.tolist())

    @property
    def length(self) -> float:
        """The arc length."""
        return float(self._milestones[-1])

    def distance_at(self, parameter: Floats) -> Floats:
        """The arc length from the start to each parameter."""
        stations = self.polyline.parameter
        before = np.clip(np.searchsorted(stations, parameter) - 1, 0, stations.size - 2)
        return self._milestones[before] + self._length_between(stations[before], parameter)

    def parameter_at(self, distance: Floats) -> Floats:
        """The parameter at each arc length, which is held within the curve."""
        if self.steady:
            share: Floats = (distance / self.length).clip(0.0, 1.0)
            return share
        stations, milestones = self.polyline.parameter, self._milestones
        distance = np.clip(distance, 0.0, milestones[-1])
        before = np.clip(np.searchsorted(milestones, distance) - 1, 0, stations.size - 2)
        return rising_root(
            lambda parameter: (self.distance_at(parameter) - distance, self.trace(parameter).speed),
            stations[before],
            stations[before + 1],
            np.interp(distance, milestones, stations),
        )

    def at(self, distance: ArrayLike) -> Trace:
        distances = np.asarray(distance, dtype=float)
        return self.trace(self.parameter_at(distances.ravel())).shaped(distances.shape)

    def between(self, first: float, last: float) -> Stretch:
        """The stretch from one parameter to another; it runs backwards if `last` is the smaller."""
        return Stretch(self, first, last)

    def reversed(self) -> Stretch:
        """The same points walked backwards, which puts the body on the other side."""
        return self.between(1.0, 0.0)

    def placed(self, placement: Placement) -> Stretch:
        """The curve moved, turned, scaled or mirrored with its body. A mirror image therefore runs backwards."""
        whole = self.reversed() if placement.mirror else self.between(0.0, 1.0)
        return Stretch(whole.curve, whole.first, whole.last, whole.placement.then(placement), whole.name, whole.marks)

    def named(self, label: str, marks: tuple[float, float] | None = None) -> Stretch:
        """The curve with a label, and with a coordinate that runs from one of `marks` to the other."""
        whole = self.between(0.0, 1.0)
        return Stretch(whole.curve, whole.first, whole.last, whole.placement, label, marks or whole.marks)

    @cached_property
    def _polylines(self) -> dict[tuple[float, float], sampling.Polyline]:
        return {}

    @cached_property
    def _milestones(self) -> Floats:
        stations = self.polyline.parameter
        return np.concatenate([[0.0], np.cumsum(self._length_between(stations[:-1], stations[1:]))])

    def _length_between(self, first: Floats, last: Floats) -> Floats:
        nodes = first[:, None] + (last - first)[:, None] * GAUSS_NODES
        lengths: Floats = (last - first) * (self.trace(nodes.ravel()).speed.reshape(nodes.shape) @ GAUSS_WEIGHTS)
        return lengths


@frozen(eq=False, slots=False)
class Stretch(Curve):
    """A part of another curve, perhaps reversed, placed anew or named. Stretches of stretches do not nest."""

    curve: Curve
    first: float = 0.0
    last: float = 1.0
    placement: Placement = IDENTITY
    name: str | None = None
    marks: tuple[float, float] | None = None

    def inner(self, parameter: Floats) -> Floats:
        """The parameters of `curve` that answer to this stretch's."""
        if self.first == 0 and self.last == 1:
            return parameter
        return self.first + (self.last - self.first) * parameter

    def trace(self, parameter: Floats) -> Trace:
        return self.curve.trace(self.inner(parameter)).placed(self.placement, self.last - self.first)

    def seeds(self) -> Floats:
        seeds = self.curve.seeds()
        if seeds is _SEEDS or seeds.size == 2 or self.first == self.last or (self.first, self.last) == (0, 1):
            return seeds
        own = (seeds if self.last > self.first else seeds[::-1]) - self.first
        own = own / (self.last - self.first)
        own = np.concatenate([[0.0], own[(own > 1e-6) & (own < 1 - 1e-6)], [1.0]])
        return own if own.size > 4 else _SEEDS

    @cached_property
    def polyline(self) -> sampling.Polyline:
        onwards = self._onwards
        if self.first > self.last:
            backwards = onwards.trace.take(slice(None, None, -1))
            return sampling.Polyline(1 - onwards.parameter[::-1], backwards.placed(self.placement, -1.0))
        if self.placement is IDENTITY:
            return onwards
        return sampling.Polyline(onwards.parameter, onwards.trace.placed(self.placement))

    @cached_property
    def ends(self) -> Ends:
        ends, place = self.curve.ends if self._whole else self._onwards.trace.ends(), self.placement
        if self.first > self.last:
            ends = Ends(ends.end, ends.start, -ends.end_tangent, -ends.start_tangent)
        if place is IDENTITY:
            return ends
        turn = Placement(place.factor / abs(place.factor), 0j, place.mirror)
        return Ends(place(ends.start), place(ends.end), turn(ends.start_tangent), turn(ends.end_tangent))

    @property
    def size(self) -> float:
        return self.curve.size * abs(self.placement.factor) + abs(self.placement.offset)

    @property
    def length(self) -> float:
        if not (self._whole or self.curve.steady):
            return super().length
        return self.curve.length * abs((self.last - self.first) * self.placement.factor)

    @property
    def sweep(self) -> float:
        return self.curve.sweep if self._whole else super().sweep

    @property
    def _onwards(self) -> sampling.Polyline:
        """The polyline of this much of `curve`, in that one's own place and direction."""
        return self.curve.polyline if self._whole else self.curve.polyline_between(*sorted((self.first, self.last)))

    @property
    def _whole(self) -> bool:
        return (self.first, self.last) in ((0, 1), (1, 0))

    @property
    def label(self) -> str:
        return self.curve.label if self.name is None else self.name

    def coordinate(self, parameter: Floats) -> Floats | None:
        if self.marks is None:
            return self.curve.coordinate(self.inner(parameter))
        return self.marks[0] + (self.marks[1] - self.marks[0]) * parameter

    def between(self, first: float, last: float) -> Stretch:
        if first == 0 and last == 1:
            return self
        marks = self.marks and (_blend(*self.marks, first), _blend(*self.marks, last))
        ends = _blend(self.first, self.last, first), _blend(self.first, self.last, last)
        return Stretch(self.curve, *ends, self.placement, self.name, marks)


def _blend(first: float, last: float, share: float) -> float:
    # In this form the shares 0 and 1 give the ends exactly.
    return first * (1 - share) + last * share
