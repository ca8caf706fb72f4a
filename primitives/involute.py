"""Involutes of any order: the radius of curvature is a polynomial in the turn. The circle is of order 0."""

import cmath
import math
from functools import cache
from typing import ClassVar, Literal, Self

import numpy as np
from attrs import frozen

from primitives.curve import Curve
from primitives.errors import GeometryError
from primitives.form import Form, Spiral
from primitives.plane import Floats, Placement, Points

_SHORT_TURN = 4.0


@frozen
class MultiInvolute(Form):
    """The involute of an involute, and so on: its order is the number of its rates.

    >>> MultiInvolute.of(2, [0.5, -0.25]).rates(3)
    (0.5, -0.25, 0.0)
    """

    title: ClassVar[str] = "multi-involute"

    @classmethod
    def _from_rates(cls, size: float, rates: tuple[float, ...], convex: bool) -> Self:
        return cls((size, *(size * rate for rate in rates or (0.0,))), convex)

    def size(self, turn: Floats, order: int = 0) -> Floats:
        return _taylor(self.derivatives[order:], turn)

    def distance(self, turn: Floats) -> Floats:
        return _taylor((0.0, *self.derivatives), turn)

    def chord(self, turn: Floats) -> Points:
        # By parts: each evolute's radius is laid off a quarter turn from the one before.
        turned = 2j * np.sin(turn / 2) * np.exp(0.5j * turn)
        chord = np.zeros(turn.shape, complex)
        for order, at_reference in enumerate(self.derivatives):
            growth = _taylor((0.0, *self.derivatives[order + 1 :]), turn)
            chord += 1j ** (order + 3) * (at_reference * turned + growth * (turned + 1))
        if self.freedom > 1:
            # Over a short turn, large higher rates cancel in that sum. Gauss's rule is exact to rounding there.
            short = np.abs(turn) < _SHORT_TURN
            nodes, weights = _gauss_rule()
            inner = turn[short, None] * (nodes + 1) / 2
            chord[short] = turn[short] / 2 * ((self.size(inner) * np.exp(1j * inner)) @ weights)
        return chord

    @property
    def reach(self) -> tuple[float, float]:
        terms = np.array([value / math.factorial(order) for order, value in enumerate(self.derivatives)])
        roots = np.roots(np.where(np.abs(terms) > 1e-100 * np.abs(terms).max(), terms, 0.0)[::-1])
        cusps = roots.real[np.abs(roots.imag) <= 1e-7 * np.abs(roots)].tolist()
        before = max((cusp for cusp in cusps if cusp <= 0), default=-math.inf)
        return before, min((cusp for cusp in cusps if cusp > 0), default=math.inf)


@frozen
class Involute(MultiInvolute):
    """The involute of a circle.

    >>> Involute.of(2, [0.5]).base_radius, Involute.unwound(5, radius=2).rates(1)
    (1.0, (2.5,))
    """

    title: ClassVar[str] = "involute"

    @classmethod
    def _from_rates(cls, size: float, rates: tuple[float, ...], convex: bool) -> Self:
        return super()._from_rates(size, rates[:1], convex)

    @classmethod
    def unwound(cls, base_radius: float, radius: float = 0.0, growing: bool = True, convex: bool = True) -> Self:
        """The involute of a base circle, from where its unsigned radius of curvature is `radius`."""
        if radius == 0 and not growing:
            raise GeometryError("from the base circle an involute's radius can only grow; give a radius", "radius")
        return cls((radius, base_radius if growing else -base_radius), convex)

    @property
    def base_radius(self) -> float:
        """The radius of the circle that it unwinds from."""
        return abs(self.derivatives[1])


@frozen
class RepeatedInvolute(MultiInvolute):
    """The multi-involute whose every evolute starts from the same point of the base circle.

    A turn φ from that point, its radius is the base radius times φⁿ / n!, for the order n.

    >>> RepeatedInvolute.unwound(3, order=2).size(np.array([2.0])).tolist()
    [6.0]
    """

    @classmethod
    def unwound(
        cls, base_radius: float, order: int, radius: float = 0.0, growing: bool = True, convex: bool = True
    ) -> Self:
        """The involute of this order, from where its unsigned radius of curvature is `radius`."""
        if radius == 0 and not growing:
            raise GeometryError("from the base circle an involute's radius can only grow; give a radius", "radius")
        turn, sense = (radius * math.factorial(order) / base_radius) ** (1 / order), 1 if growing else -1
        sizes = (base_radius * turn**power / math.factorial(power) for power in range(order, -1, -1))
        return cls(tuple(size * sense**rank for rank, size in enumerate(sizes)), convex)

    @property
    def reach(self) -> tuple[float, float]:
        # The cusp is a root of the order's multiplicity, which rounding would scatter.
        cusp = -self.freedom * self.derivatives[0] / self.derivatives[1] if self.derivatives[0] else 0.0
        return (cusp, math.inf) if cusp <= 0 else (-math.inf, cusp)


@frozen
class Circle(MultiInvolute):
    """The form of an arc, which has no rates.

    >>> Circle.closest_to(Involute.of(-2, [0.5])).radius
    -2
    """

    title: ClassVar[str] = "arc"

    @classmethod
    def _from_rates(cls, size: float, rates: tuple[float, ...], convex: bool) -> Self:
        return cls((size,), convex)


def gear_flank(
    base_diameter: float,
    diameter: float,
    thickness: float,
    form_diameter: float,
    tip_diameter: float,
    flank: Literal["right", "left"] = "right",
    internal: bool = False,
) -> Curve:
    """One involute flank of a tooth on +y whose arc `thickness` is measured on `diameter`. The right one faces +x.

    >>> flank = gear_flank(56.38, 60, math.pi, form_diameter=57, tip_diameter=64)
    >>> round(abs(flank.start), 9), round(abs(flank.end), 9)
    (32.0, 28.5)
    """
    rolls = []
    for key, value in ("diameter", diameter), ("form_diameter", form_diameter), ("tip_diameter", tip_diameter):
        if value < base_diameter * (1 - 1e-12):
            raise GeometryError(f"there is no involute inside the base circle; use {base_diameter:.9g} or more", key)
        rolls.append(math.sqrt(max((value / base_diameter) ** 2 - 1, 0.0)))
    if (tip_diameter >= form_diameter) if internal else (tip_diameter <= form_diameter):
        side = "below" if internal else "above"
        raise GeometryError(f"the tip diameter must lie {side} the form diameter, {form_diameter:.9g}", "tip_diameter")
    # The polar angle, from +y towards −x, at which the left flank leaves the base circle.
    lag = rolls[0] - math.atan(rolls[0])
    foot = math.pi / 2 + thickness / diameter + (-lag if internal else lag)
    form = Involute.unwound(base_diameter / 2, convex=not internal)
    outwards = Spiral(form, cmath.rect(base_diameter / 2, foot), foot, min(rolls[1:]), max(rolls[1:]))
    return outwards if flank == "left" else outwards.placed(Placement.reflection(math.pi / 2))


@cache
def _gauss_rule() -> tuple[Floats, Floats]:
    return np.polynomial.legendre.leggauss(24)


def _taylor(derivatives: tuple[float, ...], turn: Floats) -> Floats:
    total: Floats = np.zeros(turn.shape)
    for order in reversed(range(len(derivatives))):
        total = derivatives[order] + total * turn / (order + 1)
    return total
