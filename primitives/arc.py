"""The circular arc, and the kink, which is an arc of no radius."""

from __future__ import annotations

import cmath
import math
from functools import cached_property
from typing import ClassVar

import numpy as np
from attrs import frozen

from primitives import tolerances
from primitives.curve import Curve
from primitives.errors import GeometryError
from primitives.plane import Floats
from primitives.trace import Ends, Trace


def _even_seeds(turn: float) -> Floats:
    steps = max(2, math.ceil(1.001 * abs(turn) / tolerances.POLYLINE_TURN))
    return np.arange(steps + 1) / steps


@frozen(eq=False, slots=False)
class Arc(Curve):
    """An arc that leaves `origin` at `heading` and turns by `turn` radians; a positive `radius` is convex.

    >>> arc = Arc(0, heading=0, radius=2, turn=math.pi / 2)
    >>> complex(np.round(arc.end, 9)), float(arc.curvature(1))
    ((2-2j), 0.5)
    """

    origin: complex
    heading: float
    radius: float
    turn: float
    steady: ClassVar[bool] = True

    def __attrs_post_init__(self) -> None:
        if self.radius == 0:
            raise GeometryError("an arc needs a radius; a corner is a kink", "radius")
        if not self.turn > 0:
            raise GeometryError("an arc's turn is positive; the radius's sign says which way it bends", "turn")

    @classmethod
    def about(cls, centre: complex, radius: float, start_angle: float, end_angle: float) -> Arc:
        """The arc between two polar angles about `centre`: clockwise, it has the body inside."""
        side = 1 if end_angle < start_angle else -1
        origin = centre + cmath.rect(radius, start_angle)
        return cls(origin, start_angle - side * math.pi / 2, side * radius, abs(end_angle - start_angle))

    @property
    def centre(self) -> complex:
        """The centre of the circle."""
        return self.origin - 1j * cmath.rect(self.radius, self.heading)

    def trace(self, parameter: Floats) -> Trace:
        turning, zeros = -math.copysign(self.turn, self.radius), np.zeros(parameter.shape)
        # Measured along the chord from the origin, so that a huge radius loses no digits.
        half_turn = np.exp(parameter * (0.5j * turning))
        along = half_turn * cmath.rect(1.0, self.heading)
        point = self.origin + along * (half_turn.imag * (-2 * self.radius))
        return Trace(point, along * half_turn, zeros + self.length, zeros + turning)

    def seeds(self) -> Floats:
        return _even_seeds(self.turn)

    @cached_property
    def ends(self) -> Ends:
        half_turn, tangent = cmath.rect(1.0, -math.copysign(self.turn, self.radius) / 2), cmath.rect(1.0, self.heading)
        end = self.origin - 2 * self.radius * half_turn.imag * tangent * half_turn
        return Ends(complex(self.origin), end, tangent, tangent * half_turn * half_turn)

    @property
    def size(self) -> float:
        return min(abs(self.origin) + self.length, abs(self.centre) + abs(self.radius))

    @cached_property
    def sweep(self) -> float:
        return self.turn

    @property
    def length(self) -> float:
        return abs(self.radius) * self.turn


@frozen(eq=False, slots=False)
class Kink(Curve):
    """A corner, convex if `angle` is positive: it has no length, but its normal sweeps a fan.

    >>> complex(np.round(Kink(0, heading=0, angle=math.pi / 2).end_tangent, 9))
    -1j
    """

    origin: complex
    heading: float
    angle: float

    def trace(self, parameter: Floats) -> Trace:
        zeros = np.zeros(parameter.shape)
        tangent = np.exp(1j * (self.heading - self.angle * parameter))
        return Trace(zeros + complex(self.origin), tangent, zeros, zeros - self.angle)

    def seeds(self) -> Floats:
        return _even_seeds(self.angle)

    @property
    def length(self) -> float:
        return 0.0
