"""The coordinates of a block or a group, and exact curves drawn in them."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from primitives import Arc, Curve, Ellipse, GeometryError, Line, tolerances
from zaceplenie.readers.limits import MAGNITUDE

Vector = tuple[float, float, float]


class Frame(NamedTuple):
    """Where an origin and three axes lie in the plane of the drawing."""

    origin: complex = 0j
    x: complex = 1 + 0j
    y: complex = 1j
    z: complex = 0j

    def vector(self, x: float, y: float, z: float = 0.0) -> complex:
        """A direction or a difference, in the drawing."""
        return x * self.x + y * self.y + z * self.z

    def point(self, x: float, y: float, z: float = 0.0) -> complex:
        """A point, in the drawing."""
        return _bounded(self.origin + x * self.x + y * self.y + z * self.z)

    def moved(self, x: float, y: float, z: float = 0.0) -> Frame:
        """The frame with its origin on one of its points."""
        return self._replace(origin=self.point(x, y, z))

    def scaled(self, x: float, y: float, z: float = 1.0) -> Frame:
        """The frame with its axes stretched."""
        return Frame(self.origin, x * self.x, y * self.y, z * self.z)

    def turned(self, degrees: float) -> Frame:
        """The frame turned about its z axis."""
        cosine, sine = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
        return self._replace(x=self.vector(cosine, sine), y=self.vector(-sine, cosine))

    def arc(self, centre: Vector, axis: Vector, other_axis: Vector, first: float, span: float) -> Iterator[Curve]:
        """The points `centre + axis·cos + other_axis·sin` over a positive span of angles, in radians.

        It is an arc if it is round in the drawing, and nothing if it has no width.
        """
        middle = self.point(*centre)
        along, across = _bounded(self.vector(*axis)), _bounded(self.vector(*other_axis))
        product = along.conjugate() * across
        if product.imag == 0:
            return
        if abs(product.real) + abs(abs(along) ** 2 - abs(across) ** 2) > tolerances.JOIN * abs(along) ** 2:
            yield Ellipse(middle, along, across, first, first + span)
            return
        sense = math.copysign(1.0, product.imag)
        start = cmath.phase(along) + sense * first
        yield Arc.about(middle, abs(along), start, start + sense * span)


def lines_through(points: Sequence[complex]) -> Iterator[Curve]:
    """A line from each point to the next, unless that is the same."""
    return (Line(start, end) for start, end in pairwise(points) if start != end)


def _bounded(point: complex) -> complex:
    if not abs(point.real) + abs(point.imag) < MAGNITUDE:
        raise GeometryError("a coordinate is too large for a length")
    return point
