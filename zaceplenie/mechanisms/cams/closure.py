"""Form closure: a second wall that pushes the follower back. It is one more cam, which the same motion cuts."""

import cmath
import math

import numpy as np
from attrs import evolve, frozen

from primitives import Profile, tolerances
from zaceplenie.findings import fault
from zaceplenie.mechanisms.cams.designed import DesignedCam
from zaceplenie.mechanisms.cams.follower import Follower


@frozen
class Groove:
    """A roller between two walls, of which the outer one stands `clearance` mm off it."""

    clearance: float = 0.0

    def wall(self, cam: DesignedCam) -> DesignedCam:
        """The outer wall: what a roller that is larger by the clearance leaves beyond the same path."""
        return evolve(cam, follower=_returning_roller(cam.follower, self.clearance), internal=True)


@frozen
class Conjugate:
    """A second tip across the axis, `spacing` below the first in mm or radians, and `clearance` mm off its cam.

    The follower is a roller, or a flat face that slides. Without a spacing, both cams have the same base radius.
    """

    spacing: float | None = None
    clearance: float = 0.0

    def spacing_on(self, cam: DesignedCam) -> float:
        """How far the second tip lies below the first on this cam."""
        return 2 * (cam.base_height - _abreast(cam.follower)) + cam.stroke if self.spacing is None else self.spacing

    def wall(self, cam: DesignedCam) -> DesignedCam:
        """The second cam. Raises if its tip does not stay across the axis."""
        height = cam.base_height - self.spacing_on(cam)
        if cam.follower.rolls:
            follower = _returning_roller(cam.follower, self.clearance)
        else:
            follower, height = evolve(cam.follower, tip=cam.follower.tip.reversed(), push=-1), height + self.clearance
        lowest = height - _abreast(follower)
        across = lowest + cam.stroke < 0 and (follower.pivot is None or lowest > -math.pi)
        if not across or follower.radius_at(np.array([height + cam.stroke]))[0] < tolerances.CHORD:
            raise fault("out_of_reach", "the second tip does not stay across the cam's axis", "conjugate")
        return evolve(cam, follower=follower, base_height=height)


Closure = Groove | Conjugate


def roller_radius(follower: Follower) -> float:
    """The radius of a follower's roller, in mm."""
    return abs(follower.tip.start)


def _returning_roller(follower: Follower, clearance: float) -> Follower:
    return evolve(follower, tip=Profile.circle(roller_radius(follower) + clearance), push=-1)


def _abreast(follower: Follower) -> float:
    """The height at which the tip's origin passes closest to the cam's axis."""
    return 0.0 if follower.pivot is None else -cmath.phase(complex(follower.arm, follower.offset))
