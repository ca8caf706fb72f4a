"""The logarithmic spiral: the radius of curvature is an exponential of the turn."""

import math
from typing import ClassVar, Self

import numpy as np
from attrs import frozen

from primitives.errors import GeometryError
from primitives.form import MOST_TURN, Form
from primitives.plane import Floats, Points


@frozen
class LogSpiral(Form):
    """The spiral that crosses all circles about its pole at one angle, whose tangent is the first rate.

    >>> LogSpiral.of(2, [0.5]).rates(2)
    (0.5, 0.25)
    """

    title: ClassVar[str] = "logarithmic spiral"

    @classmethod
    def _from_rates(cls, size: float, rates: tuple[float, ...], convex: bool) -> Self:
        return cls((size, size * rates[0] if rates else 0.0), convex)

    @property
    def growth(self) -> float:
        """The first rate, which is the same all along."""
        return self.derivatives[1] / self.derivatives[0]

    def size(self, turn: Floats, order: int = 0) -> Floats:
        size: Floats = self.derivatives[0] * self.growth**order * np.exp(self.growth * turn)
        return size

    def distance(self, turn: Floats) -> Floats:
        return self.derivatives[0] * (np.expm1(self.growth * turn) / self.growth if self.growth else turn)

    def chord(self, turn: Floats) -> Points:
        exponent = complex(self.growth, 1.0)
        chord: Points = self.derivatives[0] / exponent * np.expm1(exponent * turn)
        return chord

    @property
    def reach(self) -> tuple[float, float]:
        return -math.inf, math.inf

    def turn_at(self, distance: float, key: str = "length") -> float:
        share = self.growth * distance / self.derivatives[0]
        if share <= -1:
            most = self.derivatives[0] / abs(self.growth)
            raise GeometryError(f"the {self.title} winds into its pole after {most:.9g}; stay below that", key)
        turn = math.log1p(share) / self.growth if self.growth else distance / self.derivatives[0]
        return turn if abs(turn) <= MOST_TURN else super().turn_at(distance, key)
