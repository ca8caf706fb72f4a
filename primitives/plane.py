"""Points and vectors of the plane, as complex numbers x + iy, and the ways to place them."""

from __future__ import annotations

import cmath
from typing import Any, TypeVar

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Points = NDArray[np.complexfloating[Any, Any]]
Indices = NDArray[np.signedinteger[Any]]
Mask = NDArray[np.bool_]
_Where = TypeVar("_Where", complex, Points)


def dot(first: Points | complex, second: Points | complex) -> Floats:
    """The scalar product."""
    product: Floats = (np.conj(first) * second).real
    return product


def cross(first: Points | complex, second: Points | complex) -> Floats:
    """The vector product: positive where `second` points to the left of `first`."""
    product: Floats = (np.conj(first) * second).imag
    return product


def as_xy(points: Points) -> Floats:
    """Points as rows of x and y.

    >>> as_xy(np.array([1 + 2j, 3j])).tolist()
    [[1.0, 2.0], [0.0, 3.0]]
    """
    return np.array(points, dtype=complex, order="C")[..., None].view(float)


def chord_distance(points: Points, starts: Points, ends: Points) -> Floats:
    """The distance of each point from its chord."""
    chords = ends - starts + 1e-150
    share = (points - starts) / chords
    distance: Floats = np.abs((share - share.real.clip(0.0, 1.0)) * chords)
    return distance


@frozen
class Placement:
    """Mirror in the x axis if `mirror`, then turn and scale by the complex `factor`, then move by `offset`.

    >>> Placement.shift(2j)(Placement.scaling(3)(1 + 0j))
    (3+2j)
    """

    factor: complex = 1 + 0j
    offset: complex = 0j
    mirror: bool = False

    @classmethod
    def shift(cls, offset: complex) -> Placement:
        """A move without turning."""
        return cls(offset=offset)

    @classmethod
    def rotation(cls, angle: float, centre: complex = 0j) -> Placement:
        """A counter-clockwise turn about `centre`, in radians."""
        factor = cmath.rect(1.0, angle)
        return cls(factor, centre - factor * centre)

    @classmethod
    def scaling(cls, scale: float) -> Placement:
        """An enlargement about the origin."""
        return cls(complex(scale))

    @classmethod
    def reflection(cls, heading: float, through: complex = 0j) -> Placement:
        """A mirror in the line that passes `through` a point at `heading`."""
        factor = cmath.rect(1.0, 2 * heading)
        return cls(factor, through - factor * through.conjugate(), mirror=True)

    def __call__(self, points: _Where) -> _Where:
        return (points.conjugate() if self.mirror else points) * self.factor + self.offset

    def then(self, other: Placement) -> Placement:
        """This placement followed by `other`."""
        if self is IDENTITY:
            return other
        factor = self.factor.conjugate() if other.mirror else self.factor
        return Placement(factor * other.factor, other(self.offset), self.mirror != other.mirror)

    def inverse(self) -> Placement:
        """The placement that undoes this one."""
        if self.mirror:
            return Placement(1 / self.factor.conjugate(), -(self.offset / self.factor).conjugate(), mirror=True)
        return Placement(1 / self.factor, -self.offset / self.factor)

    def times(self, count: int) -> Placement:
        """This turn or shift made `count` times, backwards if negative."""
        if count == 0:
            return IDENTITY
        if self.factor == 1:
            return Placement.shift(count * self.offset)
        return Placement.rotation(count * cmath.phase(self.factor), self.offset / (1 - self.factor))


IDENTITY = Placement()
