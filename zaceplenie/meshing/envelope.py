"""The meshing equation, and the exact curve that a branch of its roots generates."""

from __future__ import annotations

from abc import abstractmethod
from typing import NamedTuple

import numpy as np
from attrs import frozen

from primitives import Curve, Trace
from primitives.plane import Floats, Points
from zaceplenie.meshing.motion import Move, Pose


class ToolPoints(NamedTuple):
    """Points of a tool, each at a time of its own, seen in the part's frame."""

    place: Floats
    """The tool curve's parameter."""
    time: Floats
    tool: Trace
    pose: Pose
    arm: Points
    """From the tool's origin to the point."""
    tangent: Points
    velocity: Points
    """The real part is along the tool's tangent, the imaginary part along its normal."""

    @classmethod
    def of(cls, place: Floats, time: Floats, tool: Trace, pose: Pose) -> ToolPoints:
        """The tool's points at `place`, carried by its `pose` at `time`."""
        turn = np.exp(1j * pose.angle)
        arm, tangent = turn * tool.point, turn * tool.tangent
        return cls(place, time, tool, pose, arm, tangent, (pose.velocity + 1j * pose.spin * arm) * tangent.conjugate())

    @property
    def point(self) -> Points:
        """The points in the part's frame."""
        return self.pose.position + self.arm

    @property
    def normal_speed(self) -> Floats:
        """The speed along the normal. The meshing equation says that it is zero on the envelope."""
        return self.velocity.imag

    @property
    def normal_speed_by_place(self) -> Floats:
        """The derivative of the normal speed by the tool curve's parameter."""
        return self.pose.spin * self.tool.speed - self.tool.turning * self.velocity.real

    @property
    def normal_speed_by_time(self) -> Floats:
        """The derivative of the normal speed in time."""
        pose = self.pose
        acceleration = pose.acceleration + (1j * pose.spin_rate - pose.spin * pose.spin) * self.arm
        return (acceleration * self.tangent.conjugate()).imag - pose.spin * self.velocity.real

    @property
    def penetration_acceleration(self) -> Floats:
        """The second derivative in time of the distance from the tool, for the part's points that it grazes.

        The nearest point slides along the tool meanwhile. On a corner the distance has a kink, and this is NaN.
        """
        sliding = self.velocity.real / np.where(self.tool.speed == 0, np.nan, self.tool.speed)
        return self.normal_speed_by_place * sliding - self.normal_speed_by_time


@frozen(eq=False, slots=False)
class Envelope(Curve):
    """A branch of the envelope of one segment of a tool during one move, before trimming.

    Subclasses say how the roots of the meshing equation are followed. They run along (normal_speed_by_time,
    −normal_speed_by_place), for then the speed is positive just where the tool comes to the point and withdraws again.
    Where it is negative, beyond a cusp, the curve lies in the waste.
    """

    tool: Curve
    move: Move
    segment: int
    """The index of `tool` among the segments of its profile."""

    @abstractmethod
    def follow(self, parameter: Floats) -> tuple[ToolPoints, Floats | float, Floats | float]:
        """The contact at each parameter, and the rates at which its place and its time advance."""

    def trace(self, parameter: Floats) -> Trace:
        touch, place_rate, time_rate = self.follow(parameter)
        return Trace(
            touch.point,
            -touch.tangent,
            -(touch.tool.speed * place_rate + touch.velocity.real * time_rate),
            touch.tool.turning * place_rate + touch.pose.spin * time_rate,
        )

    @property
    def label(self) -> str:
        return self.tool.label

    def coordinate(self, parameter: Floats) -> Floats | None:
        return self.tool.coordinate(self.follow(parameter)[0].place)


@frozen(eq=False, slots=False)
class Imprint(Envelope):
    """The tool itself, where it starts, stops or changes direction at once."""

    time: float

    def follow(self, parameter: Floats) -> tuple[ToolPoints, float, float]:
        place, time = 1 - parameter, np.full(parameter.shape, self.time)
        return ToolPoints.of(place, time, self.tool.trace(place), self.move.pose(time)), -1.0, 0.0

    def seeds(self) -> Floats:
        return 1 - self.tool.seeds()[::-1]


def origin_of(curve: Curve, parameter: Floats) -> tuple[Envelope, ToolPoints] | None:
    """The envelope that a stretch of a part belongs to, and the contacts that cut it; None where the blank is left.

    The contacts are those of the period that was cut, of which the stretch may be a copy or a mirror image.
    """
    whole = curve.between(0.0, 1.0)
    if not isinstance(whole.curve, Envelope):
        return None
    return whole.curve, whole.curve.follow(whole.inner(parameter))[0]
