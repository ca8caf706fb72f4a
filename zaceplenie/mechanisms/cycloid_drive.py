"""The play and the forces of a cycloid drive, without friction. Lengths are in mm, forces in N and angles in radians.

A rigid disc turns against pins that stand off by small gaps, and each contact is a linear spring. Points and forces
are seen from the eccentric, which lies along +x. Each array has a row for each angle of the shaft, and a column for
each pin.
"""

import math
from typing import NamedTuple

import numpy as np
from attrs import frozen

from primitives.plane import Floats, Points

_ON_THE_ECCENTRIC = 1e-9
"""A pin whose arm is shorter than this share of the longest stands on the eccentric's line, and cannot bear."""


class PinContacts(NamedTuple):
    """A set of pins round a disc. Those with a positive arm resist the output torque."""

    arms: Floats
    gaps: Floats
    directions: Points
    """Those of the pins' forces on the disc."""
    curvatures: Floats
    """The sum of both bodies' curvatures, in 1/mm."""

    def backlash(self) -> Floats:
        """The disc's free turn from the pins of one side to those of the other."""
        turns: Floats = self._free_turns(1).min(axis=1) + self._free_turns(-1).min(axis=1)
        return turns

    def forces(self, torque: float, stiffness: float) -> Floats:
        """The force on each pin under a torque in N·mm, with the stiffness of one contact in N/mm."""
        free = self._free_turns(1)
        arms = np.where(np.isfinite(free), self.arms, 0.0)
        order = np.argsort(free, axis=1)
        sorted_arms, sorted_gaps = (np.take_along_axis(each, order, axis=1) for each in (arms, self.gaps))
        # The turn if the first so many pins bore. Any wrong count overstates it, so the least is the true one.
        turns = (torque / stiffness + (sorted_gaps * sorted_arms).cumsum(axis=1)) / (sorted_arms**2).cumsum(axis=1)
        forces: Floats = stiffness * np.maximum(turns.min(axis=1, keepdims=True) * arms - self.gaps, 0.0)
        return forces

    def rigid_forces(self, torque: float) -> Floats:
        """The forces if there were no gaps."""
        arms = np.maximum(self.arms, 0.0)
        forces: Floats = torque * arms / (arms**2).sum(axis=1, keepdims=True)
        return forces

    def _free_turns(self, side: int) -> Floats:
        bears = side * self.arms > _ON_THE_ECCENTRIC * np.abs(self.arms).max()
        return np.asarray(np.divide(self.gaps, np.abs(self.arms), out=np.full(self.arms.shape, np.inf), where=bears))


@frozen
class CycloidDrive:
    """`count` pins on a circle of `radius`. The disc is cut by pins and a circle whose radii are larger than theirs."""

    count: int
    radius: float
    pin_radius: float
    eccentricity: float
    clearance: float = 0.0
    pin_circle_shift: float = 0.0

    @property
    def lobes(self) -> int:
        """The disc's, which is also the ratio."""
        return self.count - 1

    @property
    def shortening(self) -> float:
        """The pitch radius of the ring over the radius of the pins' circle. The formulas need it below 1."""
        return self.eccentricity * self.count / self.radius

    def bearings(self, shaft: Floats) -> Points:
        """The direction from the axis to each pin."""
        return np.asarray(np.exp(-1j * shaft)[:, None] * _spread(self.count))

    def contacts(self, shaft: Floats) -> PinContacts:
        """The gaps are true to first order in the clearance and the shift, as the disc's turn is."""
        bearing, shortening, count = self.bearings(shaft), self.shortening, self.count
        reach = np.abs(shortening - bearing)
        path = (1 + count * shortening**2 - shortening * (count + 1) * bearing.real) / (self.radius * reach**3)
        gaps = self.clearance - self.pin_circle_shift * (1 - shortening * bearing.real) / reach
        with np.errstate(divide="ignore"):
            curvatures = 1 / (self.pin_radius * (1 - path * self.pin_radius))
        arms = self.eccentricity * self.lobes * bearing.imag / reach
        return PinContacts(arms, np.maximum(gaps, 0.0), (shortening - bearing) / reach, curvatures)

    def pressure_angles(self, bearing: Points) -> Floats:
        """Between a pin's normal and the way that the disc's point moves there, as the disc turns about its centre."""
        normal = (self.shortening - bearing) / np.abs(self.shortening - bearing)
        arm = self.radius * bearing + self.pin_radius * normal - self.eccentricity
        angles: Floats = np.arccos(np.minimum(np.abs((arm.conj() * normal).imag) / np.abs(arm), 1.0))
        return angles

    def output_contacts(self, shaft: Floats, count: int, radius: float, pin_radius: float, gap: float) -> PinContacts:
        """The same for output pins on a circle of `radius`, whose holes are larger by the eccentricity and a gap."""
        arms = radius * (np.exp(-1j * shaft * self.count / self.lobes)[:, None] * _spread(count)).imag
        curvature, ones = 1 / pin_radius - 1 / (pin_radius + self.eccentricity + gap), np.ones(arms.shape)
        return PinContacts(arms, gap * ones, -ones + 0j, curvature * ones)

    def hole_phases(self, discs: int) -> list[float]:
        """How far each disc's holes are turned in its own frame, so that all discs drive the same output pins."""
        return [math.tau * index / (discs * self.lobes) for index in range(discs)]

    def has_identical_discs(self, discs: int, holes: int) -> bool:
        """Whether one part, turned by whole lobes, has the holes of every disc."""
        return holes // math.gcd(holes, self.lobes) % discs == 0


def _spread(count: int) -> Points:
    return np.exp(1j * math.tau * np.arange(count) / count)
