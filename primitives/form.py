"""Forms: curves given by their radius of curvature as a law of the angle that the tangent has turned."""

from __future__ import annotations

import cmath
import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import ClassVar, Self

import numpy as np
from attrs import frozen

from primitives import tolerances
from primitives.curve import Curve
from primitives.errors import GeometryError
from primitives.plane import Floats, Points
from primitives.roots import rising_root
from primitives.trace import Trace

MOST_TURN = 100 * math.tau
"""The most that one segment may turn."""


@frozen
class Form(ABC):
    """A curve's shape, without a place or ends. Turns are counted from its reference point.

    In Babichev's unified parameters a form is a signed `radius`, positive where the body is convex, and `rates`:
    the derivatives of the radius by the turn, each divided by the radius.
    """

    title: ClassVar[str]

    derivatives: tuple[float, ...]
    """The radius, unsigned, and its derivatives at the reference point. Unlike rates, they exist on a cusp."""
    convex: bool = True

    @classmethod
    def of(cls, radius: float, rates: Sequence[float] = ()) -> Self:
        """The member of this family that comes closest to the unified parameters; its `rates` tell what was kept."""
        if radius == 0:
            raise GeometryError("rates are relative to the radius, so it cannot be 0; a corner is a kink", "radius")
        return cls._from_rates(abs(radius), tuple(rates), radius > 0)

    @classmethod
    def closest_to(cls, other: Form, order: int = 2) -> Self:
        """The member of this family that has the closest contact with `other`, up to the rate of this `order`."""
        return cls.of(other.radius, other.rates(order))

    @classmethod
    @abstractmethod
    def _from_rates(cls, size: float, rates: tuple[float, ...], convex: bool) -> Self: ...

    @property
    def radius(self) -> float:
        """The signed radius at the reference point."""
        return self.derivatives[0] if self.convex else -self.derivatives[0]

    @property
    def freedom(self) -> int:
        """How many rates tell this form from the others of its family."""
        return len(self.derivatives) - 1

    def rates(self, count: int) -> tuple[float, ...]:
        """The first `count` rates at the reference point."""
        if self.radius == 0:
            raise GeometryError("a cusp has no rates", "radius")
        return tuple(float(self.size(np.zeros(1), order + 1)[0]) / self.derivatives[0] for order in range(count))

    @abstractmethod
    def size(self, turn: Floats, order: int = 0) -> Floats:
        """The unsigned radius after each turn, or its derivative of some `order`."""

    @abstractmethod
    def distance(self, turn: Floats) -> Floats:
        """The arc length from the reference point."""

    @abstractmethod
    def chord(self, turn: Floats) -> Points:
        """The vector from the reference point, for a curve that leaves it along +x and turns left."""

    @property
    @abstractmethod
    def reach(self) -> tuple[float, float]:
        """The turns of the cusps before and after the reference point; infinite where there is none."""

    def turn_at(self, distance: float, key: str = "length") -> float:
        """The turn after an arc length from the reference point, which is negative backwards."""
        if distance == 0:
            return 0.0
        cusp = self.reach[distance > 0]
        ladder = np.append(0.0, np.geomspace(1e-12, 1, 60)) * math.copysign(min(abs(cusp), MOST_TURN), distance)
        with np.errstate(over="ignore", invalid="ignore"):
            lengths = np.abs(self.distance(ladder))
        beyond = np.flatnonzero(lengths >= abs(distance))
        if not beyond.size:
            if abs(distance) <= lengths[-1] * (1 + tolerances.JOIN):
                return float(ladder[-1])
            limit = "meets a cusp" if abs(cusp) <= MOST_TURN else "has wound round 100 times"
            side = "after" if distance > 0 else "before"
            message = f"the {self.title} {limit} {lengths[-1]:.9g} {side} its reference point, and cannot go on"
            raise GeometryError(f"{message} to {abs(distance):.9g}", key)
        # Solved for a share of the bracket's end, so that a tiny turn keeps its digits.
        scale = abs(float(ladder[beyond[0]]))
        low, high = np.sort(ladder[beyond[0] - 1 : beyond[0] + 1] / scale).reshape(2, 1)
        share = rising_root(
            lambda share: (self.distance(share * scale) - distance, self.size(share * scale) * scale),
            low,
            high,
            (low + high) / 2,
        )
        return float(share[0]) * scale


@frozen(eq=False, slots=False)
class Spiral(Curve):
    """A `form` whose reference point lies at `origin` with `heading`, from the turn `first` to the turn `last`."""

    form: Form
    origin: complex
    heading: float
    first: float
    last: float

    def __attrs_post_init__(self) -> None:
        before, after = self.form.reach
        if not self.last > self.first:
            raise GeometryError("a curve's turn is positive; the radius's sign says which way it bends", "turn")
        if self.first < before - tolerances.JOIN or self.last > min(after, MOST_TURN) + tolerances.JOIN:
            limit = "meets a cusp" if after <= MOST_TURN else "reaches the limit for one segment"
            most = math.degrees(min(after, MOST_TURN) - max(self.first, before))
            raise GeometryError(f"the {self.form.title} {limit} after a turn of {most:.9g}°; turn no further", "turn")
        with np.errstate(over="ignore", invalid="ignore"):
            if not self.length < 1e15:
                raise GeometryError(f"the {self.form.title} grows beyond all bounds; use smaller rates", "rates")

    def trace(self, parameter: Floats) -> Trace:
        span, along = self.last - self.first, cmath.rect(1.0, self.heading)
        turn, sense = self.first + span * parameter, -1 if self.form.convex else 1
        chord = self.form.chord(turn)
        return Trace(
            self.origin + along * (chord.conjugate() if self.form.convex else chord),
            along * np.exp(1j * sense * turn),
            np.abs(self.form.size(turn)) * span,
            np.full(parameter.shape, sense * span),
        )

    @property
    def length(self) -> float:
        return float(self.distance_at(np.ones(1))[0])

    def distance_at(self, parameter: Floats) -> Floats:
        turn = self.first + (self.last - self.first) * parameter
        return self.form.distance(turn) - self.form.distance(np.array([self.first]))
