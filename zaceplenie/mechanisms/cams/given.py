"""The motion that a cam of a given outline imparts."""

import math
from functools import cached_property

import numpy as np
from attrs import frozen

from primitives import Kink, Profile
from primitives.measures import radial_range
from primitives.plane import Floats
from zaceplenie.findings import fault
from zaceplenie.mechanisms.cams.diagram import Cam, Diagram, Jump
from zaceplenie.mechanisms.cams.follower import Follower
from zaceplenie.meshing.contact.assembly import Seat
from zaceplenie.meshing.contact.guides import Pivot
from zaceplenie.meshing.contact.link import LEAST_CORNER, Link
from zaceplenie.meshing.contact.touching import ContactPoints, touch
from zaceplenie.meshing.contact.transmission import Transmission, transmit

_STEPS = 720
_LEAST_JUMP = 2e-3
"""The smallest change of velocity that counts as a jump, as a share of the top speed."""
_MOST_JUMPS, _ZOOMS, _ZOOM_POINTS = 16, 5, 9
"""Each zoom narrows a step 8 times, so a jump is always placed to within 3e-7 rad."""
_FLUSH = 1e-6
"""Surfaces lie flush if their relative curvature, times the cam's size, is below this."""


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
        """The contact, followed through one turn. Raises if the follower jams or leaves the cam."""
        follower, largest = self.follower, radial_range(self.contour)[1]
        links = Link(self.contour, Pivot()), Link(follower.shape, follower.guide)
        above = follower.height_on(1.01 * largest) or float(follower.working_heights(largest)[0][-1])
        first = touch(*links, [0.0], follower.sense, follower.sense * above)
        if math.isnan(first.position[0]):
            raise fault("no_contact", "the follower passes the cam by; bring its path closer to the axis", "follower")
        motion = transmit(*links, Seat(first, follower.sense, 0.0), self.turning * math.tau, _STEPS)
        if motion.jam is not None:
            advice = "turn the cam the other way, or use a larger roller"
            raise fault("jam", f"the cam jams against the follower at {_degrees(motion.jam)}; {advice}", "follower")
        if motion.parting is not None:
            advice = "bring its path closer to the axis"
            raise fault(
                "no_contact", f"the follower leaves the cam at {_degrees(motion.parting)}; {advice}", "follower"
            )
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

    @cached_property
    def jumps(self) -> tuple[Jump, ...]:
        """The greatest few jumps of the velocity, in the order of their angles."""
        angles, velocity, acceleration = self.angles, self.diagram.velocity, np.abs(self.diagram.acceleration)
        least = max(_LEAST_JUMP * np.abs(velocity).max(), 1e-6)
        unexplained = np.abs(np.diff(velocity)) - np.minimum(acceleration[1:], acceleration[:-1]) * np.diff(angles)
        suspects = np.argsort(-unexplained)[: min(_MOST_JUMPS, np.count_nonzero(unexplained > least))]
        if not suspects.size:
            return ()
        low, high, each = angles[suspects], angles[suspects + 1], np.arange(suspects.size)
        for _ in range(_ZOOMS):
            between = np.linspace(low, high, _ZOOM_POINTS, axis=1)
            changes = np.diff(self.at(between.ravel()).velocity.reshape(between.shape))
            worst = np.abs(changes).argmax(axis=1)
            low, high, change = between[each, worst], between[each, worst + 1], changes[each, worst]
        return tuple(sorted(jump for jump in map(Jump, low.tolist(), change.tolist()) if abs(jump.change) > least))

    @cached_property
    def concave_radius(self) -> float:
        # The outline is asked, as the follower may bridge its tightest hollows.
        curves = [
            each for each in self.contour.with_kinks().unit if not isinstance(each, Kink) or each.angle < -LEAST_CORNER
        ]
        tightest = min(each.sample(1e-6 * self.contour.size)[1].curvature.min() for each in curves)
        return float(-1 / tightest) if tightest < 0 else math.inf

    def at(self, angles: Floats) -> Diagram:
        motion = self.motion
        near = np.interp(angles, self.angles, motion.leading.position)
        return self._diagram(touch(motion.driver, motion.driven, self.turning * angles, motion.push, near))

    def _diagram(self, found: ContactPoints) -> Diagram:
        sense = self.follower.sense
        # The instants of a jump, when the acceleration has no value.
        edge_on_edge = np.isinf(found.driver_curvature) & np.isinf(found.driven_curvature)
        blow = edge_on_edge | (np.abs(found.curvature) * self.contour.size < _FLUSH)
        return Diagram(
            self.turning * found.driver_position,
            sense * found.position,
            sense * self.turning * found.ratio,
            np.where(blow, 0.0, sense * found.acceleration),
            None,
            found.point,
            found.normal,
            1 / np.where(found.driver_curvature == 0, 1e-30, found.driver_curvature),
            found.driver_curvature >= 0,
            found.driven_curvature,
        )


def _degrees(position: float) -> str:
    return f"{abs(math.degrees(position)):.3f}°"
