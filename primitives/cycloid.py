"""The cycloid, epicycloid and hypocycloid: the radius of curvature is a sine wave in the turn."""

import math
from typing import ClassVar, Self

import numpy as np
from attrs import frozen

from primitives import tolerances
from primitives.errors import GeometryError
from primitives.form import Form
from primitives.plane import Floats, Points


@frozen
class Roulette(Form):
    """The path of a point on a rolling circle. The second rate is minus the square of the wave's `frequency`."""

    second_rates: ClassVar[tuple[float, float]]
    """The least and the greatest second rate in the family, its limiting curves included."""

    frequency: float = 1.0

    @classmethod
    def _from_rates(cls, size: float, rates: tuple[float, ...], convex: bool) -> Self:
        first, second = (*rates, 0.0, 0.0)[:2]
        least, greatest = cls.second_rates
        return cls((size, size * first), convex, math.sqrt(abs(min(max(second, least), greatest))))

    @classmethod
    def wave(cls, rolling_radius: float, fixed_radius: float = math.inf) -> tuple[float, float]:
        """The greatest radius of curvature, and the frequency, that these circles give."""
        ratio = rolling_radius / fixed_radius * (-1 if cls.second_rates[0] < -1 else 1)
        if ratio <= -1:
            message = f"a circle that rolls inside another must be the smaller; use less than {fixed_radius:.9g}"
            raise GeometryError(message, "rolling_radius")
        if abs(1 + 2 * ratio) < tolerances.JOIN:
            message = "a circle of half the fixed one's radius draws a straight line inside it; use a line"
            raise GeometryError(message, "rolling_radius")
        return abs(4 * rolling_radius * (1 + ratio) / (1 + 2 * ratio)), 1 / abs(1 + 2 * ratio)

    @classmethod
    def rolled(
        cls,
        rolling_radius: float,
        fixed_radius: float = math.inf,
        radius: float = 0.0,
        growing: bool = True,
        convex: bool = True,
    ) -> Self:
        """The curve that these circles draw, from where its unsigned radius of curvature is `radius`."""
        crest, frequency = cls.wave(rolling_radius, fixed_radius)
        if radius > crest * (1 + tolerances.JOIN):
            message = f"`radius` and `rolling_radius` clash: this {cls.title}'s radius is at most {crest:.9g}"
            raise GeometryError(message, "radius")
        if radius == 0 and not growing:
            raise GeometryError("from a cusp the radius can only grow; give a radius", "radius")
        slope = frequency * math.sqrt(max(crest**2 - radius**2, 0.0))
        return cls((radius, slope if growing else -slope), convex, frequency)

    @property
    def freedom(self) -> int:
        return 1 if self.second_rates[0] == self.second_rates[1] else 2

    @property
    def rolling_radius(self) -> float:
        """The radius of the circle that rolls; infinite for the limit, an involute."""
        if self.frequency == 0:
            return math.inf
        return math.hypot(self.derivatives[0], self.derivatives[1] / self.frequency) / (2 + 2 * self.frequency)

    @property
    def fixed_radius(self) -> float:
        """The radius of the circle that is rolled on; infinite for a cycloid."""
        swing = math.hypot(self.derivatives[0] * self.frequency, self.derivatives[1])
        return swing / abs(1 - self.frequency**2) if self.frequency != 1 else math.inf

    def size(self, turn: Floats, order: int = 0) -> Floats:
        value, slope = self.derivatives
        for _ in range(order):
            value, slope = slope, -(self.frequency**2) * value
        size: Floats = value * np.cos(self.frequency * turn) + slope * _sine(self.frequency, turn)
        return size

    def distance(self, turn: Floats) -> Floats:
        value, slope = self.derivatives
        return value * _sine(self.frequency, turn) + 2 * slope * _sine(self.frequency, turn / 2) ** 2

    def chord(self, turn: Floats) -> Points:
        value, slope = self.derivatives
        # The first form fails near the cycloid, the second near the involute.
        if self.frequency < 0.5:
            ends: Points = np.exp(1j * turn) * (self.size(turn, 1) - 1j * self.size(turn)) - complex(slope, -value)
            return ends / (1 - self.frequency**2)
        weight = complex(value, -slope / self.frequency)
        fast, slow = (np.exp(0.5j * rate * turn) * _sine(rate, turn / 2) for rate in 1 + self.frequency * _BOTH_WAYS)
        chord: Points = weight * fast + weight.conjugate() * slow
        return chord

    @property
    def reach(self) -> tuple[float, float]:
        value, slope = self.derivatives
        if self.frequency == 0:
            return -value / slope if slope > 0 else -math.inf, -value / slope if slope < 0 else math.inf
        phase = value * self.frequency
        return -math.atan2(phase, slope) / self.frequency, math.atan2(phase, -slope) / self.frequency


@frozen
class Cycloid(Roulette):
    """A circle rolls on a line.

    >>> Cycloid.of(4, [0]).rolling_radius
    1.0
    """

    title: ClassVar[str] = "cycloid"
    second_rates: ClassVar[tuple[float, float]] = (-1.0, -1.0)


@frozen
class Epicycloid(Roulette):
    """A circle rolls outside a fixed one.

    >>> nephroid = Epicycloid.rolled(rolling_radius=1, fixed_radius=2, radius=3)
    >>> nephroid.rates(2), nephroid.fixed_radius
    ((0.0, -0.25), 2.0)
    """

    title: ClassVar[str] = "epicycloid"
    second_rates: ClassVar[tuple[float, float]] = (-1.0, 0.0)


@frozen
class Hypocycloid(Roulette):
    """A circle rolls inside a fixed one.

    >>> Hypocycloid.rolled(rolling_radius=1, fixed_radius=4).frequency
    2.0
    """

    title: ClassVar[str] = "hypocycloid"
    second_rates: ClassVar[tuple[float, float]] = (-math.inf, -1.0)


_BOTH_WAYS = np.array([1.0, -1.0])


def _sine(frequency: float, turn: Floats) -> Floats:
    """sin(frequency · turn) / frequency, also where the frequency is 0."""
    return np.sin(frequency * turn) / frequency if frequency else turn
