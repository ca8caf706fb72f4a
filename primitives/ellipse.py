"""The elliptical arc."""

from __future__ import annotations

import cmath
import math

import numpy as np
from attrs import frozen

from primitives.curve import Curve
from primitives.errors import GeometryError
from primitives.plane import Floats, cross
from primitives.trace import Trace


@frozen(eq=False, slots=False)
class Ellipse(Curve):
    """The points `centre + axis · cos(angle) + other_axis · sin(angle)`, from the angle `first` to `last`.

    The axes are vectors, and need not be square to each other.

    >>> quarter = Ellipse(0, axis=2j, other_axis=3, last=math.pi / 2)
    >>> round(quarter.length, 6), round(float(quarter.curvature(0)), 6)
    (3.96636, 0.222222)
    """

    centre: complex
    axis: complex
    other_axis: complex
    first: float = 0.0
    last: float = math.tau

    def __attrs_post_init__(self) -> None:
        if abs(cross(self.axis, self.other_axis)) <= 1e-6 * max(abs(self.axis), abs(self.other_axis)) ** 2:
            raise GeometryError("the ellipse is flat; one axis must be at least a millionth of the other", "semi_axes")

    @classmethod
    def leaving(
        cls, origin: complex, heading: float, semi_axes: tuple[float, float], tilt: float = 0.0, convex: bool = True
    ) -> Ellipse:
        """The whole ellipse that leaves `origin` at `heading`, with its first axis at the heading `tilt`."""
        along, across = semi_axes[0], semi_axes[1] * (-1 if convex else 1)
        axis, other_axis = cmath.rect(along, tilt), 1j * cmath.rect(across, tilt)
        first = math.atan2(-math.cos(heading - tilt) / along, math.sin(heading - tilt) / across)
        centre = origin - axis * math.cos(first) - other_axis * math.sin(first)
        return cls(centre, axis, other_axis, first, first + math.tau)

    def trace(self, parameter: Floats) -> Trace:
        span = self.last - self.first
        cosine, sine = np.cos(self.first + span * parameter), np.sin(self.first + span * parameter)
        velocity = (self.other_axis * cosine - self.axis * sine) * complex(span)
        speed = np.abs(velocity)
        point = complex(self.centre) + self.axis * cosine + self.other_axis * sine
        return Trace(point, velocity / speed, speed, cross(self.axis, self.other_axis) * span**3 / speed**2)
