"""Plane motions, with exact first and second derivatives."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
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
        still = np.zeros(time.shape, complex)
        place = position + complex(velocity) * time
        return cls(place, still + velocity, still, angle + spin * time, zeros + spin, zeros)

    @staticmethod
    def joined(poses: Iterable[Pose]) -> Pose:
        """Several poses, one after another."""
        return Pose(*(np.concatenate(column) for column in zip(*poses, strict=True)))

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

    def seen_from(self, observer: Pose) -> Pose:
        """This pose in the frame of another link."""
        unturn, whirl = np.exp(-1j * observer.angle), 1j * observer.spin
        position = (self.position - observer.position) * unturn
        velocity = (self.velocity - observer.velocity) * unturn - whirl * position
        carried = whirl * (2 * velocity + whirl * position) + 1j * observer.spin_rate * position
        return Pose(
            position,
            velocity,
            (self.acceleration - observer.acceleration) * unturn - carried,
            self.angle - observer.angle,
            self.spin - observer.spin,
            self.spin_rate - observer.spin_rate,
        )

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
    knots: tuple[float, ...] = ()
    """Times between which the move hides no feature, such as the rows of a table."""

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
    knots: tuple[float, ...] = ()

    def pose(self, time: Floats) -> Pose:
        return self.tool(time).seen_from(self.part(time))
