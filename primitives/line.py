"""The straight line."""

from functools import cached_property
from typing import ClassVar

import numpy as np
from attrs import frozen

from primitives.curve import Curve
from primitives.errors import GeometryError
from primitives.plane import Floats
from primitives.trace import Ends, Trace

_ENDS = np.array([0.0, 1.0])


@frozen(eq=False, slots=False)
class Line(Curve):
    """A line from one point to another.

    >>> line = Line(0, 3 + 4j)
    >>> line.length, complex(line.point(2.5))
    (5.0, (1.5+2j))
    """

    origin: complex
    target: complex
    steady: ClassVar[bool] = True

    def __attrs_post_init__(self) -> None:
        if self.origin == self.target:
            raise GeometryError("a line needs two different points", "target")

    def trace(self, parameter: Floats) -> Trace:
        chord, zeros = complex(self.target - self.origin), np.zeros(parameter.shape)
        return Trace(self.origin + parameter * chord, zeros + chord / abs(chord), zeros + abs(chord), zeros)

    def seeds(self) -> Floats:
        return _ENDS

    @cached_property
    def ends(self) -> Ends:
        tangent = complex(self.target - self.origin) / self.length
        return Ends(complex(self.origin), complex(self.target), tangent, tangent)

    @property
    def size(self) -> float:
        return max(abs(self.origin), abs(self.target))

    @cached_property
    def sweep(self) -> float:
        return 0.0

    @property
    def length(self) -> float:
        return abs(self.target - self.origin)
