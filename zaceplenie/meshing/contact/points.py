"""Points of contact, and the conditions there."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from primitives.plane import Floats, Indices, Mask, Points, dot

_STEEP = 1.2
"""Radians. Beyond this pressure angle, a contact tells the ratio less surely."""


class ContactPoints(NamedTuple):
    """Points of contact in the fixed frame. Rates are per unit of the driver's position; NaN means no contact."""

    driver_position: Floats
    position: Floats
    """The position of the driven link, in radians on a pivot and in mm on a slide."""
    acceleration: Floats
    point: Points
    normal: Points
    """The unit normal, which points out of the driver."""
    driver_arm: Floats
    arm: Floats
    """How far the driven surface moves along the normal, per unit of its link's position."""
    pressure_angle: Floats
    """The angle between the normal and the direction in which the driven link's point moves, in radians."""
    sliding: Floats
    """The speed of the driver's surface over the driven one, to the left of the normal."""
    driver_curvature: Floats
    driven_curvature: Floats
    """Both curvatures are in 1/mm, positive where convex and infinite on a corner."""

    @property
    def ratio(self) -> Floats:
        """The driven link's speed over the driver's."""
        return self.driver_arm / self.arm

    @property
    def curvature(self) -> Floats:
        """The relative curvature, which sets the Hertz pressure."""
        return self.driver_curvature + self.driven_curvature

    @property
    def corner(self) -> Mask:
        """Whether a corner of either profile bears."""
        return np.isinf(self.curvature)

    def take(self, which: Indices | Mask | slice) -> ContactPoints:
        """The chosen points only."""
        return ContactPoints(*(column[which] for column in self))  # type: ignore[arg-type]

    @staticmethod
    def joined(several: Iterable[ContactPoints]) -> ContactPoints:
        """Several sets of points as one."""
        return ContactPoints(*(np.concatenate(column) for column in zip(*several, strict=True)))

    def leading(self, positions: Floats) -> ContactPoints:
        """One point for each position of the driver: the rearmost on the normal, shunning corners and steep ones."""
        order = np.lexsort(
            (dot(self.point, self.normal), self.pressure_angle > _STEEP, self.corner, self.driver_position)
        )
        sorted_positions = np.append(self.driver_position[order], np.inf)
        first = np.searchsorted(sorted_positions, positions)
        chosen = np.where(sorted_positions[first] == positions, np.append(order, -1)[first], -1)
        padded = ContactPoints(*(np.append(column, np.nan) for column in self))
        return padded.take(chosen)._replace(driver_position=positions)
