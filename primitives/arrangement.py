"""Walking the edge of what an arrangement of curves leaves standing."""

import cmath
import math
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

import numpy as np

from primitives import tolerances
from primitives.crossings import crossings, entries
from primitives.curve import Curve
from primitives.errors import GeometryError
from primitives.line import Line
from primitives.nearest import nearest, project
from primitives.profile import Profile
from primitives.slicing import rejoined, simple_slices

_FLIP = np.array([1.0, 1.0, -1.0, -1.0])
_MOST_PAIRS, _PAIRS_PER_CURVE = 25_000, 10
_MOST_GRAZES, _GRAZES_PER_CURVE = 1000, 16
_CUSP_ANGLE = 1e-3
"""Radians. A turn that falls short of half a turn by less is a cusp."""
_CUSP_LENGTH = 1e-3
"""Relative. Curves that touch with equal curvature may seem to do so anywhere within this distance."""
_ASIDE = [sign * 0.0137 / 7**power for power in range(5) for sign in (1, -1)]
"""Radians, and no round numbers: by these a ray is aimed past the nearest place, until it hits."""
_RAY_LENGTH = 1.19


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
    Where two curves touch with the body between them, the body ends as it does where they cross: a wall of no
    thickness is no wall. Only the curves that the edge meets are ever crossed with the rest.
    """

    def __init__(self, curves: Iterable[Curve]) -> None:
        self.curves = [piece for curve in curves for piece in simple_slices(curve)]
        # With the far corner negated, one comparison tells whether two boxes overlap.
        self._boxes = np.array([curve.polyline.box for curve in self.curves]) * _FLIP
        self.size = max(curve.polyline.size for curve in self.curves)
        self._join = tolerances.JOIN * self.size
        self._pairs_left = _MOST_PAIRS + _PAIRS_PER_CURVE * len(self.curves)
        self._grazes = 0
        self._entries: dict[Curve, list[tuple[float, Place]]] = {}

    def seen_from(self, point: complex, among: list[int]) -> tuple[Place, bool]:
        """The first place met on a ray from `point` to these curves, and whether its body faces that point.

        The ray just misses the nearest place, which is often a corner or a tangency, where the edge is ambiguous.
        """
        foot = nearest(Profile(self.curves[index] for index in among), point)
        place, chosen = Place(among[foot.segment[0]], foot.parameter.item(), foot.point.item()), set(among)
        if abs(foot.distance.item()) <= self._join:
            return place, False
        for angle in _ASIDE:
            ray = Line(point, point + (place.point - point) * cmath.rect(_RAY_LENGTH, angle))
            near = [index for index in self._near(ray.polyline.box, self._join) if index in chosen]
            if hits := [(each, index) for index in near for each in crossings(ray, self.curves[index])]:
                hit, index = min(hits, key=lambda pair: pair[0].first)
                return Place(index, hit.second, hit.point), hit.entering
        return place, foot.distance.item() < 0

    def first_hit(self, ray: Curve) -> Place | None:
        """Where a ray that starts in the body first meets the edge."""
        hits = self._entering(ray)
        return hits[0][1] if hits else None

    def walk(self, place: Place, finish: complex | None = None, fence: int | None = None) -> list[Curve]:
        """The edge from `place` until it reaches the point `finish` or the curve `fence`.

        If it runs into a circle instead, that circle is returned, which need not hold `place`.
        """
        walked: list[Curve] = []
        visited: dict[tuple[int, float], int] = {}
        corners: list[tuple[Place, Place]] = []
        start = place
        place = self._innermost(start, lambda other: math.pi * self._turns_back(start, other), fence)
        while place.curve != fence:
            if place[:2] in visited:
                return rejoined(walked[visited[place[:2]] :])
            visited[place[:2]] = len(walked)
            curve = self.curves[place.curve]
            leave, entering = self._turn_off(place, corners)
            arrival = None if finish is None else self._passes(place, leave.parameter, finish)
            if arrival is not None:
                return rejoined([*walked, curve.between(place.parameter, arrival)])
            if abs(leave.point - place.point) > self._join:
                walked.append(curve.between(place.parameter, leave.parameter))
            place = self._onward(leave, entering, fence)
            corners = [each for each in corners if abs(each[1].point - place.point) <= _CUSP_LENGTH * self.size]
            corners += [(leave, place)] if entering else []
        return rejoined(walked)

    def _near(self, box: tuple[float, float, float, float], margin: float) -> list[int]:
        left, bottom, right, top = box
        overlap = self._boxes <= (right + margin, top + margin, margin - left, margin - bottom)
        near: list[int] = overlap.all(axis=1).nonzero()[0].tolist()
        return near

    def _heading(self, place: Place, exact: bool = True) -> complex:
        curve = self.curves[place.curve]
        if place.parameter in (0, 1):
            return curve.end_tangent if place.parameter else curve.start_tangent
        if exact:
            return complex(curve.trace(np.array([place.parameter])).tangent.item())
        return complex(np.interp(place.parameter, curve.polyline.parameter, curve.polyline.trace.tangent))

    def _turns_back(self, before: Place, after: Place) -> bool:
        """Whether the two curves run opposite ways, so that the edge has a cusp between them."""
        return all(
            abs(cmath.phase(-self._heading(after, exact) / self._heading(before, exact))) < slack
            for exact, slack in ((False, tolerances.POLYLINE_TURN), (True, _CUSP_ANGLE))
        )

    def _entering(self, curve: Curve) -> list[tuple[float, Place]]:
        """The parameters at which other curves pass into the body of one, in order, with the places on those."""
        if curve not in self._entries:
            near = self._near(curve.polyline.box, self._join)
            self._pairs_left -= len(near)
            if self._pairs_left < 0:
                raise TooManyCrossings
            self._entries[curve] = sorted(
                (
                    (entry.first, Place(other, entry.second, entry.point))
                    for other in near
                    if self.curves[other] is not curve
                    for entry in entries(curve, self.curves[other], self._count_graze)
                    if abs(self.curves[other].end - entry.point) > self._join
                ),
                key=lambda entry: entry[0],
            )
        return self._entries[curve]

    def _count_graze(self) -> None:
        self._grazes += 1
        if self._grazes > _MOST_GRAZES + _GRAZES_PER_CURVE * len(self._entries):
            raise TooManyCrossings

    def _turn_off(self, place: Place, corners: list[tuple[Place, Place]]) -> tuple[Place, list[Place]]:
        """Where the edge leaves a curve after `place`, and the curves that pass into the body there.

        If one of the last `corners` was a cusp, the edge does not at once turn back into the curve by which it came.
        """
        curve = self.curves[place.curve]
        leave, entering = Place(place.curve, 1.0, curve.end), list[Place]()
        for parameter, other in self._entering(curve):
            if parameter <= place.parameter or abs(other.point - place.point) <= self._join:
                continue
            here = Place(place.curve, parameter, other.point)
            close = (each for each in corners if abs(each[1].point - other.point) <= _CUSP_LENGTH * self.size)
            if any(self._turns_back(*each) for each in close) and self._turns_back(here, other):
                continue
            if not entering and abs(other.point - curve.end) > self._join:
                leave = here
            if abs(other.point - leave.point) > self._join:
                break
            entering.append(other)
        return leave, entering

    def _onward(self, leave: Place, entering: list[Place], fence: int | None) -> Place:
        """Of all the curves that go on from a place, the one that turns furthest into the body."""

        def turn(place: Place) -> float:
            angle = cmath.phase(self._heading(place) / self._heading(leave))
            if math.pi - abs(angle) > _CUSP_ANGLE:
                return angle
            # In a cusp the tangents cannot tell right from left, but the way in which the curves part does.
            return -math.pi if any(place.curve == other.curve for other in entering) else math.pi

        options = entering
        if not options:
            end = leave.point
            near = self._near((end.real, end.imag, end.real, end.imag), tolerances.GAP * self.size)
            near = [other for other in near if other != leave.curve]
            options = [Place(other, 0.0, end) for other in near if abs(self.curves[other].start - end) <= self._join]
            if all(turn(place) > _CUSP_ANGLE for place in options):
                feet = list(self._feet(end, near))
                least = min((abs(place.point - end) for place in feet), default=0.0)
                reach = min(2 * least + self._join, tolerances.GAP * self.size)
                options += [place for place in feet if abs(place.point - end) <= reach]
            if not options:
                raise DeadEnd(end)
        if len(options) > 1:
            turns = [turn(place) for place in options]
            options = [each for each, own in zip(options, turns, strict=True) if own <= min(turns) + tolerances.SMOOTH]
        return self._innermost(max(options, key=self._curvature) if len(options) > 1 else options[0], turn, fence)

    def _curvature(self, place: Place) -> float:
        return float(self.curves[place.curve].trace(np.array([place.parameter])).curvature.item())

    def _innermost(self, place: Place, turn: Callable[[Place], float], fence: int | None) -> Place:
        """The curve that leaves a place deepest in the body, but not so far round that it lies behind the edge."""
        tried = {place.curve}
        while place.curve != fence:
            for _, other in self._entering(self.curves[place.curve]):
                at_once = other.curve not in tried and abs(other.point - place.point) <= self._join
                # It lies to the right by half a turn at most, so a greater `turn` has come round from the left.
                if at_once and turn(other) < turn(place) + math.pi / 2:
                    place = other
                    tried.add(other.curve)
                    break
            else:
                break
        return place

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
