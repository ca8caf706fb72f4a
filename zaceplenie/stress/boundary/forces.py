"""Point forces in closed form. They carry all that is singular, and leave the panels a smooth remainder."""

from __future__ import annotations

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from attrs import frozen

from primitives.plane import Floats, Indices, Points, cross


class Singularity(NamedTuple):
    """With w the offset from `point`, φ = -first log w and conj(z) φ' + ψ = conj(second) log w + ... + i couple / w."""

    point: Points
    first: Points
    second: Points
    couple: Floats

    @classmethod
    def inside(cls, point: Points, force: Points, aim: Points, kolosov: float) -> Singularity:
        """Kelvin's force in a whole plane, with a couple that moves its line of action through `aim`."""
        first = force / (math.tau * (1 + kolosov))
        return cls(point, first, kolosov * first, cross(aim - point, force) / math.tau)

    @classmethod
    def on_surface(cls, point: Points, force: Points, arriving: Points, leaving: Points) -> Singularity:
        """Michell's force on the tip of a wedge with these unit tangents; if they are equal, Flamant's."""
        angle, skew = math.pi + np.angle(leaving / arriving), (leaving**2 - arriving**2) / 2j
        strength = (angle * force - skew * force.conj()) / (2 * (angle**2 - np.abs(skew) ** 2))
        return cls(point, strength, strength, np.zeros(point.size))

    def combination(self, kind: float, points: Points, angles: Floats) -> Points:
        """`kind` φ + z conj(φ') + conj(ψ), given the `angles` at which the source sees the points."""
        offsets = points - self.point
        return np.asarray(
            (self.second - kind * self.first) * np.log(np.abs(offsets))
            - 1j * (self.second + kind * self.first) * angles
            - (self.first.conj() * offsets + 1j * self.couple) / offsets.conj()
        )


@frozen(eq=False, slots=False)
class PointForces:
    """Separate load cases, each a force with the support's answer to it. Results have a column for each."""

    source: Singularity
    force: Points
    passed: Indices
    """How many nodes of the free contour come before each force; none, if it is inside the body."""
    kolosov: float
    support_radius: float
    internal: bool

    def on_free_contour(self, points: Points) -> Points:
        """i times the running sum of the load that these fields put on the nodes, less the forces themselves."""
        column = points[:, None]
        total = self.source.combination(1.0, column, _bearings(column - self.source.point))
        total += self._central.combination(1.0, column, _bearings(column))
        return np.asarray(total + 1j * self.force * (np.arange(points.size)[:, None] >= self.passed))

    def held_back(self, points: Points) -> Points:
        """-2 G times the displacement, at points (a column, or one for each force) on the support or near the force."""
        place, kind = self.source.point, -self.kolosov
        if self.internal:
            polar = np.angle(points / place)
            own = polar + np.angle(1 - place / points)
        else:
            polar, own = np.zeros(1), np.angle(1 - points / place)
        # The body turns under the torque as a whole. Taking that out keeps the remainder small round a small bore.
        turning = 1j * self._central.couple / self.support_radius**2 * points
        return np.asarray(
            self.source.combination(kind, points, own) + self._central.combination(kind, points, polar) + turning
        )

    def stress_sum(self, points: Points) -> Floats:
        """σx + σy; on a free surface that is the stress along it."""
        column = points[:, None]
        return -4 * (self.source.first / (column - self.source.point) + self._central.first / column).real

    def shear(self, points: Points) -> Points:
        """(σy - σx) / 2 + i τ."""
        total = np.zeros((points.size, self.force.size), complex)
        for point, first, second, couple in (self.source, self._central):
            offsets = points[:, None] - point
            total += (first * offsets.conj() - 1j * couple) / offsets**2 + second.conj() / offsets
        return total

    @cached_property
    def _central(self) -> Singularity:
        """A second source, at the origin. It passes force and torque to a bore, and keeps a ring from tearing."""
        own = self.source
        point, first, second, couple = Singularity.inside(np.zeros(1, complex), self.force, own.point, self.kolosov)
        if self.internal:
            return Singularity(point, first - own.first, second - own.second, 0 * couple)
        return Singularity(point, -first, -second, -couple - own.couple)


def _bearings(offsets: Points) -> Floats:
    """The angles of each column without jumps, save that passing a force on the surface adds the body's angle."""
    angles = np.angle(offsets)
    angles[1:] -= math.tau * np.cumsum(np.rint((angles[1:] - angles[:-1]) / math.tau - 0.2), axis=0)
    return angles
