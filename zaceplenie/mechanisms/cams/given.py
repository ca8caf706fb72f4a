"""The motion that a cam of a given outline imparts."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np
from attrs import frozen

from primitives import Profile
from primitives.measures import radial_range
from primitives.plane import Floats
from zaceplenie.findings import fault
from zaceplenie.mechanisms.cams.diagram import Cam, Diagram
from zaceplenie.mechanisms.cams.follower import Follower
from zaceplenie.meshing.contact.assembly import Seat
from zaceplenie.meshing.contact.guides import Pivot
from zaceplenie.meshing.contact.link import Link
from zaceplenie.meshing.contact.touching import Touch, touch
from zaceplenie.meshing.contact.transmission import Transmission, transmit

_STEPS = 720


@frozen(eq=False, slots=False)
class GivenCam(Cam):
    """A closed `contour` round the origin, with the follower lowered onto it."""

    follower: Follower
    contour: Profile
    turning: int = 1

    @property
    def outline(self) -> Profile:
        return self.contour

    @cached_property
    def motion(self) -> Transmission:
        """One whole turn. It is a fault if the follower cannot make it."""
        follower, largest = self.follower, radial_range(self.contour)[1]
        links = Link(self.contour, Pivot()), Link(follower.shape, follower.guide)
        above = follower.height_on(1.01 * largest) or float(follower.working_heights(largest)[0][-1])
        first = touch(*links, [0.0], follower.sense, follower.sense * above)
        if math.isnan(first.position[0]):
            raise fault("no_contact", "the follower passes the cam by; bring its path closer to the axis", "follower")
        motion = transmit(*links, Seat(first, follower.sense, 0.0), self.turning * math.tau, _STEPS)
        if motion.jam is not None:
            cure = "turn the cam the other way, or use a larger roller"
            raise fault("jam", f"the cam jams against the follower at {_degrees(motion.jam)}; {cure}", "follower")
        if motion.parting is not None:
            cure = "bring its path closer to the axis"
            raise fault("no_contact", f"the follower leaves the cam at {_degrees(motion.parting)}; {cure}", "follower")
        return motion

    @cached_property
    def rest(self) -> float:
        return -self.peak(lambda diagram: -diagram.height).value

    @cached_property
    def angles(self) -> Floats:
        return self.turning * self.motion.positions

    @cached_property
    def diagram(self) -> Diagram:
        return self._diagram(self.motion.leading)

    def at(self, angles: Floats) -> Diagram:
        motion = self.motion
        near = np.interp(angles, self.angles, motion.leading.position)
        return self._diagram(touch(motion.driver, motion.driven, self.turning * angles, motion.push, near))

    def _diagram(self, found: Touch) -> Diagram:
        sense = self.follower.sense
        return Diagram(
            self.turning * found.driver_position,
            sense * found.position,
            sense * self.turning * found.ratio,
            sense * found.acceleration,
            None,
            found.point,
            found.normal,
            1 / np.where(found.driver_curvature == 0, 1e-30, found.driver_curvature),
            found.driver_curvature >= 0,
            found.driven_curvature,
        )


def _degrees(position: float) -> str:
    return f"{abs(math.degrees(position)):.3f}°"
