"""The follower's motion and its contact with the cam, against the cam's angle."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cached_property
from typing import ClassVar, NamedTuple

import numpy as np

from primitives import Profile, peaks, tolerances
from primitives.plane import Floats, Mask, Points, cross, dot
from zaceplenie.mechanisms.cams.follower import Follower
from zaceplenie.meshing.motion import Pose

_PEAK_SHARE = 1e-3
"""A peak is placed to within this share of the two steps beside it, which is 0.001° at the usual step."""


class Diagram(NamedTuple):
    """The follower at some angles through which the cam has turned. Derivatives are by that angle, in radians."""

    angle: Floats
    height: Floats
    velocity: Floats
    acceleration: Floats
    jerk: Floats | None
    point: Points
    """The point of contact, in the fixed frame."""
    normal: Points
    """The unit normal there, which points out of the cam."""
    radius: Floats
    """The cam's radius of curvature in mm. It is negative in a hollow, and where a `convex` stretch is undercut."""
    convex: Mask
    tip_curvature: Floats

    @property
    def convex_radius(self) -> Floats:
        """The radius where the cam is convex, else infinite."""
        return np.where(self.convex, self.radius, np.inf)

    @property
    def concave_radius(self) -> Floats:
        """The radius where the cam is hollow, else infinite."""
        return np.where(self.convex, np.inf, np.abs(self.radius))


class Peak(NamedTuple):
    """The greatest value of something over a turn, and the cam's angle there."""

    value: float
    angle: float


class Jump(NamedTuple):
    """A sudden change of the follower's velocity away from the cam."""

    angle: float
    change: float


def peak_of(values_at: Callable[[Floats], Floats], angles: Floats, values: Floats) -> Peak:
    """The peak of a function beside the greatest of its `values` at some rising `angles`, in radians."""
    steps = float(np.ptp(angles.take(np.argmax(values) + np.array([-1, 1]), mode="clip")))
    return Peak(*peaks.peak(values_at, angles, values, max(_PEAK_SHARE * steps, tolerances.NOISE)))


class Cam(ABC):
    """A cam on the origin with its follower. At angle 0 its frame is the fixed frame."""

    follower: Follower
    turning: int
    """1 if it turns counter-clockwise, −1 if clockwise."""
    unit: ClassVar[str] = "°"
    """What follows a `position` in a sentence."""

    @property
    @abstractmethod
    def outline(self) -> Profile:
        """The working contour."""

    @property
    @abstractmethod
    def rest(self) -> float:
        """The follower's height where its lift is 0."""

    @property
    @abstractmethod
    def angles(self) -> Floats:
        """Rising angles over one turn, in radians, close enough to show every peak."""

    @property
    @abstractmethod
    def jumps(self) -> tuple[Jump, ...]:
        """Where the follower's acceleration is infinite."""

    @property
    @abstractmethod
    def concave_radius(self) -> float:
        """The least radius of the outline's hollows; infinite without any."""

    @abstractmethod
    def at(self, angles: Floats) -> Diagram:
        """The follower's motion and its contact at each of these angles, in radians."""

    def pose(self, angles: Floats) -> Pose:
        """The cam in the fixed frame at each of these angles."""
        return Pose.steady(angles, spin=self.turning)

    def position(self, angle: float) -> float:
        """An angle of the cam as users read it: in degrees, from 0 to 360."""
        return round(math.degrees(angle), 6) % 360

    def in_own_frame(self, points: Points) -> Points:
        """Where fixed points, one for each of the `angles`, lie on the cam."""
        pose = self.pose(self.angles)
        return np.asarray((points - pose.position) * np.exp(-1j * pose.angle))

    def reached(self, angles: Floats) -> Floats:
        """The heights to which the outline really lifts the follower."""
        return self.at(angles).height

    @cached_property
    def losses(self) -> Floats:
        """By how much the follower falls short of the diagram at each of the `angles`."""
        return np.zeros(self.angles.size)

    @cached_property
    def diagram(self) -> Diagram:
        """The follower's motion and its contact at the `angles` of one turn."""
        return self.at(self.angles)

    def peak(self, quantity: Callable[[Diagram], Floats]) -> Peak:
        """The greatest value over one turn of a quantity that is read from the diagram."""
        return peak_of(lambda angles: quantity(self.at(angles)), self.angles, quantity(self.diagram))

    def velocity_per_lift(self, diagram: Diagram) -> Points:
        """The follower's velocity per unit of lift, where the force enters it."""
        follower, point = self.follower, diagram.point
        if follower.rolls:
            point = follower.guide.pose(follower.sense * diagram.height).place(follower.origin)
        return follower.sense * follower.guide.velocity(point)

    def pressure_angle(self, diagram: Diagram) -> Floats:
        """The angle in radians from the follower's direction of travel to the normal; positive as on a rise."""
        way = self.follower.push * self.velocity_per_lift(diagram)
        return np.arctan2(self.turning * cross(way, diagram.normal), dot(way, diagram.normal))

    def along_tip(self, diagram: Diagram) -> Floats:
        """The x of the contact in the follower's frame: from the stem, or from a lever's pivot."""
        pose = self.follower.guide.pose(self.follower.sense * diagram.height)
        return dot(np.exp(1j * pose.angle), diagram.point - pose.position)
