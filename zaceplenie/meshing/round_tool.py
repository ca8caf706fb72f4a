"""A whole circle as the tool, for which the meshing equation gives the place of contact outright.

Rollers, pins and end mills touch where their normal is square to the velocity of their centre, whatever the motion.
"""

import math

import numpy as np
from attrs import frozen

from primitives import Arc, Curve, tolerances
from primitives.plane import Floats, Points
from zaceplenie.meshing.envelope import Envelope, ToolPoints
from zaceplenie.meshing.intervals import SmoothInterval
from zaceplenie.meshing.motion import Pose

_STEADY = 0.5
"""The most by which the centre's velocity may change between two times of an interval, as a share of itself."""


def round_envelopes(tool: Curve, segment: int, interval: SmoothInterval) -> list[Envelope] | None:
    """Both branches; None if the tool is no whole circle, or if its centre nearly stops."""
    if not isinstance(tool.between(0.0, 1.0).curve, Arc):
        return None
    start = tool.trace(np.zeros(1))
    turning = start.turning.item()
    if abs(abs(turning) - math.tau) > tolerances.NOISE:
        return None
    centre, pose = (start.point + start.normal * start.speed / turning).item(), interval.move.pose(interval.times)
    travel = _travel(pose, centre)
    slowest = np.minimum(np.abs(travel[1:]), np.abs(travel[:-1]))
    if (np.abs(np.diff(travel)) + tolerances.GAP * np.abs(pose.spin[1:]) * tool.size >= _STEADY * slowest).any():
        return None
    return [CircleEnvelope(tool, interval.move, segment, centre, turning, interval.times, side) for side in (1.0, -1.0)]


def _travel(pose: Pose, centre: complex) -> Points:
    """The velocity of the centre, in the tool's frame."""
    travel: Points = pose.velocity * np.exp(-1j * pose.angle) + 1j * centre * pose.spin
    return travel


@frozen(eq=False, slots=False)
class CircleEnvelope(Envelope):
    """An envelope followed in time, on the `side` where the circle's tangent runs with its travel (1) or against it."""

    centre: complex
    turning: float
    times: Floats
    side: float

    def follow(self, parameter: Floats) -> tuple[ToolPoints, Floats, float]:
        first, last = self._span
        time = first + (last - first) * parameter
        pose = self.move.pose(time)
        place = np.angle(_travel(pose, self.centre) * (self.side / self.tool.start_tangent)) / self.turning % 1
        touch = ToolPoints.of(place, time, self.tool.trace(place), pose)
        return touch, touch.normal_speed_by_time / touch.normal_speed_by_place * (first - last), last - first

    def seeds(self) -> Floats:
        first, last = self._span
        return np.sort((self.times - first) / (last - first))

    @property
    def _span(self) -> tuple[float, float]:
        first, last = self.times.item(0), self.times.item(-1)
        return (first, last) if self.side * self.turning > 0 else (last, first)
