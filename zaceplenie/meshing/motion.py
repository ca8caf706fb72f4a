"""Plane motions, with exact first and second derivatives."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from attrs import frozen

from primitives import Placement
from primitives.plane import Floats, Points


class Pose(NamedTuple):
    """Where a link is at some times: its point p lies at `position` + p turned by `angle` radians."""

    position: Points
    velocity: Points
    acceleration: Points
    angle: Floats
    spin: Floats
    spin_rate: Floats

    @classmethod
    def steady(
        cls, time: Floats, position: complex = 0j, velocity: complex = 0j, angle: float = 0.0, spin: float = 0.0
    ) -> Pose:
        """A link that slides and turns at constant rates from its place at time 0."""
        zeros = np.zeros(time.shape)
        still = zeros + 0j
        return cls(
            still + position + velocity * time, still + velocity, still, angle + spin * time, zeros + spin, zeros
        )

    def carrying(self, rider: Pose) -> Pose:
        """The pose of a link that moves as `rider` does in this one's frame."""
        turn = np.exp(1j * self.angle)
        arm, sliding = turn * rider.position, turn * rider.velocity
        return Pose(
            self.position + arm,
            self.velocity + sliding + 1j * self.spin * arm,
            self.acceleration
            + turn * rider.acceleration
            + 2j * self.spin * sliding
            + (1j * self.spin_rate - self.spin**2) * arm,
            self.angle + rider.angle,
            self.spin + rider.spin,
            self.spin_rate + rider.spin_rate,
        )

    def inverse(self) -> Pose:
        """The pose of the ground as seen from this link."""
        still, zeros = np.zeros(self.angle.shape, complex), np.zeros(self.angle.shape)
        unturn = Pose(still, still, still, -self.angle, -self.spin, -self.spin_rate)
        return unturn.carrying(Pose(-self.position, -self.velocity, -self.acceleration, zeros, zeros, zeros))

    def seen_from(self, observer: Pose) -> Pose:
        """This pose in the frame of another link."""
        return observer.inverse().carrying(self)

    def place(self, points: Points | complex) -> Points:
        """Where the link's `points` lie, one at each time."""
        placed: Points = self.position + np.exp(1j * self.angle) * points
        return placed

    def placement(self, index: int = 0) -> Placement:
        """The link's place at one of the times."""
        return Placement(complex(np.exp(1j * self.angle[index])), complex(self.position[index]))


class Move(ABC):
    """A smooth stretch of the tool's motion in the part's frame. Velocity may jump from one move to the next."""

    start: float
    end: float

    @abstractmethod
    def pose(self, time: Floats) -> Pose:
        """The tool in the part's frame. At `start` and `end` the derivatives are those from inside the move."""


@frozen(eq=False)
class Linkage(Move):
    """A tool and a part that each move in the fixed frame."""

    start: float
    end: float
    tool: Callable[[Floats], Pose] = Pose.steady
    part: Callable[[Floats], Pose] = Pose.steady

    def pose(self, time: Floats) -> Pose:
        return self.tool(time).seen_from(self.part(time))
