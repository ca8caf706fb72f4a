"""Point forces in closed form. They carry all that is singular, and leave the panels a smooth remainder."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np
from attrs import frozen

from primitives.plane import Floats, Mask, Points, cross


@frozen(eq=False, slots=False)
class PointForces:
    """Separate load cases, each a force with the support's answer to it. Results have a column for each.

    A force `on_surface` is Flamant's, on a half plane. Any other is Kelvin's, inside a whole plane, with a couple
    that moves its line of action through `aim`.
    """

    point: Points
    force: Points
    aim: Points
    on_surface: Mask
    kolosov: float
    support_radius: float
    internal: bool

    def on_free_contour(self, points: Points) -> Points:
        """i times the running sum of the load that these fields put on a closed contour, less the forces themselves."""
        offsets = points[:, None] - self.point
        # Passing through a force on the surface turns the offset by half a circle, which is that force's own step.
        angles = _unwrapped(np.angle(offsets), np.where(self.on_surface, math.pi, math.tau))
        return self._combination(1.0, points[:, None], angles, _unwrapped(np.angle(points)[:, None], math.tau))

    def held_back(self, points: Points) -> Points:
        """-2 G times the displacement, at points (a column, or one for each force) on the support or near the force."""
        outwards = np.angle(self.point)
        if self.internal:
            polar = outwards + np.angle(points / self.point)
            return self._combination(-self.kolosov, points, polar + np.angle(1 - self.point / points), polar)
        return self._combination(-self.kolosov, points, np.angle(1 - points / self.point), np.zeros(1))

    def stress_sum(self, points: Points) -> Floats:
        """σx + σy; on a free surface that is the stress along it."""
        own, central = self._strengths[0] * self.force, self._central_strengths[0] * self.force
        return -4 * (own / (points[:, None] - self.point) + central / points[:, None]).real

    def shear(self, points: Points) -> Points:
        """(σy - σx) / 2 + i τ."""
        total = np.zeros((points.size, self.force.size), complex)
        for (first, second), couple, offsets in (
            (self._strengths, self._couple, points[:, None] - self.point),
            (self._central_strengths, self._central_couple, points[:, None]),
        ):
            total += (first * self.force * offsets.conj() - 1j * couple) / offsets**2
            total += second * self.force.conj() / offsets
        return total

    def _combination(self, kind: float, points: Points, angles: Floats, polar: Floats) -> Points:
        """`kind` φ + z conj(φ') + conj(ψ), given the angles at which the force and the origin see the points."""
        # The body turns under the torque as a whole. Taking that out keeps the remainder small round a small bore.
        total = (kind - 1) * 1j * self._central_couple / ((1 + self.kolosov) * -(self.support_radius**2)) * points
        for (first, second), couple, offsets, angle in (
            (self._strengths, self._couple, points - self.point, angles),
            (self._central_strengths, self._central_couple, points, polar),
        ):
            logarithm = (second - kind * first) * np.log(np.abs(offsets)) - 1j * ((second + kind * first) * angle)
            total = (
                total + self.force * logarithm - (first * self.force.conj() * offsets + 1j * couple) / offsets.conj()
            )
        return np.asarray(total)

    @cached_property
    def _kelvin(self) -> Floats:
        return np.array([[1], [self.kolosov]]) / (math.tau * (1 + self.kolosov))

    @cached_property
    def _strengths(self) -> Floats:
        """Of the logarithms in φ and in ψ."""
        return np.where(self.on_surface, 1 / math.tau, self._kelvin)

    @cached_property
    def _central_strengths(self) -> Floats:
        """Of a second source at the origin, which keeps the body from tearing and passes the force to the support."""
        return self._kelvin - self._strengths if self.internal else -self._kelvin

    @cached_property
    def _couple(self) -> Floats:
        return cross(self.aim - self.point, self.force) / math.tau

    @cached_property
    def _central_couple(self) -> Floats:
        return cross(self.aim, self.force) * (0 if self.internal else -1 / math.tau)


def _unwrapped(angles: Floats, period: Floats | float) -> Floats:
    """Each column with whole periods added so that it has no jumps."""
    angles[1:] -= period * np.cumsum(np.rint((angles[1:] - angles[:-1]) / period), axis=0)
    return angles
