"""The forces on a follower at a steady speed: rigid parts, no friction, and a roller without mass.

Lengths are mm and forces N. On a lever the lift is in radians, and what holds it is a moment in N·mm.
"""

import math
from functools import cached_property

import numpy as np
from attrs import frozen

from primitives import tolerances
from primitives.plane import Floats, dot
from primitives.roots import bisect
from zaceplenie.mechanisms.cams.diagram import Cam, Diagram, Peak
from zaceplenie.mechanisms.cams.linear import LinearCam

_ROUNDING = 1e-9
"""A lift, an acceleration or a force below this share of its greatest counts as zero."""


@frozen(eq=False, slots=False)
class Forces:
    """A follower on its `cam` and, if a wall pushes it back, on that `return_wall`."""

    cam: Cam
    return_wall: Cam | None
    steady: float
    """The outer load, towards the cam."""
    preload: float
    rate: float
    """The spring's force for each unit of lift."""
    inertia: float
    """The force for each unit of the lift's acceleration in time."""
    speed: float
    """The cam's, in rad/s; that of a linear cam in mm/s."""

    def holding(self, at: Diagram, wall: Cam | None = None) -> Floats:
        """What holds the follower against the cam, along its way. `at` is the diagram of `wall`, by default the cam."""
        return self._at_rest(at, wall or self.cam) + self.inertia * self.speed**2 * at.acceleration

    def on_wall(self, wall: Cam, at: Diagram) -> Floats:
        """The normal force on a wall; negative where that wall would have to pull."""
        return self.holding(at, wall) / dot(wall.velocity_per_lift(at), at.normal)

    def normal(self, at: Diagram) -> Floats:
        """The normal force on whichever wall bears: negative on the return wall, or where an open cam would pull."""
        force, other = self.on_wall(self.cam, at), self.return_wall
        return force if other is None else np.where(force < 0, -self.on_wall(other, other.at(at.angle)), force)

    def drive(self, at: Diagram) -> Floats:
        """The torque on the cam in N·mm, or the force on a linear cam; positive where it drives the follower."""
        return self.holding(at) * at.velocity

    @cached_property
    def least_holding(self) -> Peak:
        """The least of what holds the follower, with rounding about zero taken off."""
        value, angle = self.cam.peak(lambda at: -self.holding(at))
        return Peak(-value if abs(value) > self._noise else 0.0, angle)

    @property
    def thrown(self) -> bool:
        """Whether the velocity drops by a step under a moving mass, which no spring can follow."""
        return self.inertia * self.speed > 0 and self._drops

    @cached_property
    def jump_speed(self) -> float | None:
        """The speed at which the follower leaves an open cam; None if it never does."""
        if self.return_wall or not self.inertia:
            return None
        if self._drops:
            return 0.0
        least = max(_ROUNDING * float(np.abs(self.cam.diagram.acceleration).max()), tolerances.JOIN)

        def less_square(at: Diagram) -> Floats:
            slowing = at.acceleration < -least
            return np.where(slowing, self._at_rest(at, self.cam) / np.where(slowing, at.acceleration, 1.0), -np.inf)

        square = -self.cam.peak(less_square).value / self.inertia
        return math.sqrt(max(square, 0.0)) if math.isfinite(square) else None

    @property
    def least_preload(self) -> float | None:
        """The preload that just keeps the follower on the cam at this rate; None if none does."""
        return None if self.thrown else max(0.0, self.preload - self.least_holding.value)

    @cached_property
    def least_rate(self) -> float | None:
        """The spring rate that just keeps the follower on the cam at this preload; None if none does."""
        cam = self.cam
        lift = cam.diagram.height - cam.rest
        least = _ROUNDING * max(float(lift.max()), 1.0)
        if self.thrown or (self.holding(cam.diagram)[lift <= least] < -self._noise).any():
            return None

        def needed(at: Diagram) -> Floats:
            lifted = at.height - cam.rest > least
            return np.where(lifted, self.rate - self.holding(at) / np.where(lifted, at.height - cam.rest, 1.0), -np.inf)

        return max(0.0, cam.peak(needed).value)

    @cached_property
    def least_normal(self) -> float:
        """The least value of `normal`."""
        return 0.0 - self.cam.peak(lambda at: -self.normal(at)).value

    @cached_property
    def crossovers(self) -> Floats:
        """The angles at which the load passes from one wall to the other. Without load, the follower stays put."""
        holding = self.holding(self.cam.diagram)
        loaded = np.abs(holding) > self._noise
        angles, sides = self.cam.angles[loaded], np.sign(holding[loaded])
        if not isinstance(self.cam, LinearCam):
            angles, sides = np.append(angles, angles[:1] + math.tau), np.append(sides, sides[:1])
        last = np.flatnonzero(np.diff(sides))
        if not last.size:
            return np.zeros(0)

        def stays(trials: Floats) -> Floats:
            return np.asarray(sides[last] * self.holding(self.cam.at(trials)) > -self._noise)

        return bisect(stays, angles[last], angles[last + 1], tolerances.PARAMETER * float(np.ptp(angles)))

    @cached_property
    def _drops(self) -> bool:
        return any(jump.change < 0 for jump in self.cam.jumps)

    @cached_property
    def _noise(self) -> float:
        return _ROUNDING * float(np.abs(self.holding(self.cam.diagram)).max())

    def _at_rest(self, at: Diagram, wall: Cam) -> Floats:
        return self.steady + self.preload + self.rate * (at.height - wall.rest)
