"""Walking the edge of what an arrangement of curves leaves standing."""

import cmath
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from primitives import tolerances
from primitives.crossings import Crossing, crossings
from primitives.curve import Curve
from primitives.errors import GeometryError
from primitives.nearest import nearest, project
from primitives.profile import Profile
from primitives.slicing import rejoined, simple_slices

_FLIP = np.array([1.0, 1.0, -1.0, -1.0])
_MOST_PAIRS, _PAIRS_PER_CURVE = 25_000, 10
_MOST_GRAZES, _GRAZES_PER_CURVE = 1000, 16


class Place(NamedTuple):
    """A point on one of an arrangement's curves."""

    curve: int
    parameter: float
    point: complex


class DeadEnd(GeometryError):
    """The edge stops at a point from which no curve leads on."""

    def __init__(self, point: complex) -> None:
        super().__init__(f"the outline breaks off at x = {point.real:.6g}, y = {point.imag:.6g}")
        self.point = point


class TooManyCrossings(GeometryError):
    """So many curves run through one place that crossing them all would take minutes."""

    def __init__(self) -> None:
        super().__init__("too many curves run through the same place to trim them")


class Arrangement:
    """Curves that each have nothing but waste on their left.

    The edge of what they leave follows one of them until another passes into its body, then follows that one.
    Only the curves that the edge meets are ever crossed with the rest.
    """

    def __init__(self, curves: Iterable[Curve]) -> None:
        self.curves = [piece for curve in curves for piece in simple_slices(curve)]
        # With the far corner negated, one comparison tells whether two boxes overlap.
        self._boxes = np.array([curve.polyline.box for curve in self.curves]) * _FLIP
        self.size = max(curve.polyline.size for curve in self.curves)
        self._join = tolerances.JOIN * self.size
        self._pairs_left = _MOST_PAIRS + _PAIRS_PER_CURVE * len(self.curves)
        self._grazes = 0
        self._entries: dict[Curve, list[tuple[Crossing, int]]] = {}

    def nearest_to(self, point: complex, among: list[int] | None = None) -> tuple[Place, float]:
        """The nearest place on any curve, and the distance, which is negative if the point is in its body."""
        among = among or list(range(len(self.curves)))
        foot = nearest(Profile(self.curves[index] for index in among), point)
        return Place(among[foot.segment[0]], foot.parameter.item(), foot.trace.point.item()), foot.distance.item()

    def first_hit(self, ray: Curve) -> Place | None:
        """Where a ray that starts in the body first meets the edge."""
        hits = self._entering(ray)
        return Place(hits[0][1], hits[0][0].second, hits[0][0].point) if hits else None

    def walk(self, place: Place, finish: complex | None = None, fence: int | None = None) -> list[Curve]:
        """The edge from `place` until it reaches the point `finish` or the curve `fence`, or runs in a circle."""
        walked: list[Curve] = []
        visited: dict[tuple[int, float], int] = {}
        heading: complex | None = None
        while place.curve != fence:
            if place[:2] in visited:
                return rejoined(walked[visited[place[:2]] :])
            visited[place[:2]] = len(walked)
            curve = self.curves[place.curve]
            leave, following = self._turn_off(place, heading) or (1.0, self._successor(place.curve))
            arrival = None if finish is None else self._passes(place, leave, finish)
            end = curve.end if leave == 1 or following is None else following.point
            if arrival is not None or abs(end - place.point) > self._join:
                walked.append(curve.between(place.parameter, leave if arrival is None else arrival))
                heading = self._heading(place.curve, leave)
            if arrival is not None:
                break
            if following is None:
                raise DeadEnd(curve.end)
            place = following
        return rejoined(walked)

    def _near(self, box: tuple[float, float, float, float], margin: float) -> list[int]:
        left, bottom, right, top = box
        overlap = self._boxes <= (right + margin, top + margin, margin - left, margin - bottom)
        near: list[int] = overlap.all(axis=1).nonzero()[0].tolist()
        return near

    def _heading(self, index: int, parameter: float) -> complex:
        """The tangent, to within a polyline's accuracy; exact at the ends."""
        curve = self.curves[index]
        if parameter in (0, 1):
            return curve.end_tangent if parameter else curve.start_tangent
        return complex(np.interp(parameter, curve.polyline.parameter, curve.polyline.trace.tangent))

    def _entering(self, curve: Curve) -> list[tuple[Crossing, int]]:
        """The curves that pass into the body of one, in order along it."""
        if curve not in self._entries:
            near = self._near(curve.polyline.box, self._join)
            self._pairs_left -= len(near)
            if self._pairs_left < 0:
                raise TooManyCrossings
            entries = [
                (crossing, other)
                for other in near
                if self.curves[other] is not curve
                for crossing in crossings(curve, self.curves[other], entering_only=True, on_graze=self._count_graze)
                if abs(self.curves[other].end - crossing.point) > self._join
            ]
            self._entries[curve] = sorted(entries, key=lambda entry: entry[0].first)
        return self._entries[curve]

    def _count_graze(self) -> None:
        self._grazes += 1
        if self._grazes > _MOST_GRAZES + _GRAZES_PER_CURVE * len(self._entries):
            raise TooManyCrossings

    def _turn_off(self, place: Place, heading: complex | None) -> tuple[float, Place] | None:
        """The parameter at which the next curve passes into the body, and that place on the other curve."""
        for crossing, other in self._entering(self.curves[place.curve]):
            at_once = abs(crossing.point - place.point) <= self._join
            if at_once and heading is not None:
                # In a corner, a curve may be on this one's right and still behind the curve that led here.
                present = cmath.phase(self._heading(place.curve, place.parameter) / heading)
                if cmath.phase(self._heading(other, crossing.second) / heading) > present + tolerances.POLYLINE_TURN:
                    continue
            if at_once or crossing.first > place.parameter:
                return max(crossing.first, place.parameter), Place(other, crossing.second, crossing.point)
        return None

    def _successor(self, index: int) -> Place | None:
        """The curve that goes on from the end of another, turning furthest into the body."""
        end, heading = self.curves[index].end, self.curves[index].end_tangent
        near = self._near((end.real, end.imag, end.real, end.imag), tolerances.GAP * self.size)
        options = [Place(other, 0.0, end) for other in near if abs(self.curves[other].start - end) <= self._join]
        options = [place for place in options if place.curve != index]
        if not options:
            feet = list(self._feet(end, (other for other in near if other != index)))
            least = min((abs(place.point - end) for place in feet), default=0.0)
            reach = min(2 * least + self._join, tolerances.GAP * self.size)
            options = [place for place in feet if abs(place.point - end) <= reach]
        if len(options) == 1:
            return options[0]
        return min(options, key=lambda place: cmath.phase(self._heading(*place[:2]) / heading), default=None)

    def _feet(self, point: complex, among: Iterable[int]) -> Iterator[Place]:
        """The nearest place on each curve, unless that is its end."""
        for index in among:
            curve = self.curves[index]
            parameter = project(curve, np.array([point]))
            foot = curve.trace(parameter).point.item()
            if abs(curve.end - foot) > self._join:
                yield Place(index, parameter.item(), foot)

    def _passes(self, place: Place, leave: float, point: complex) -> float | None:
        """The parameter at which the curve passes `point` after `place` and before `leave`."""
        curve, margin = self.curves[place.curve], 10 * self._join
        left, bottom, right, top = curve.polyline.box
        if max(left - point.real, point.real - right, bottom - point.imag, point.imag - top) > margin:
            return None
        parameter = project(curve, np.array([point])).item()
        within = min(max(parameter, place.parameter), leave)
        if abs(place.point - point) <= margin or abs(curve.trace(np.array([within])).point.item() - point) > margin:
            return None
        return float(within)
