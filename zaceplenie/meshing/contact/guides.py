"""How a link is guided: it turns about a pivot, or slides along a line."""

import math

import numpy as np
from attrs import frozen

from primitives import Trace
from primitives.plane import Floats, Points
from zaceplenie.meshing.motion import Pose


@frozen
class Pivot:
    """The link's origin lies on `centre`. Its position is the counter-clockwise angle added to `angle`."""

    centre: complex = 0j
    angle: float = 0.0

    period = math.tau
    spin = 1.0

    def pose(self, position: Floats) -> Pose:
        """The link at each position, with derivatives by the position."""
        return Pose.steady(position, self.centre, angle=self.angle, spin=1.0)

    def velocity(self, points: Points) -> Points:
        """How fast the link's material moves through these fixed points, per unit of position."""
        return 1j * (points - self.centre)

    def chart(self, points: Points) -> Points:
        """Points as lane + i · travel: a conformal chart in which the link's motion only adds to the travel."""
        arm = points - self.centre
        charted: Points = np.log(np.abs(arm) + 1e-100) + 1j * np.angle(arm)
        return charted

    def wrapped(self, travel: Floats) -> Floats:
        """The shortest travel that comes to the same."""
        turns: Floats = np.rint(travel / math.tau)
        return travel - math.tau * turns


@frozen
class Slide:
    """The link's origin lies at `origin` + position · `direction` (of unit length), and it is turned by `angle`."""

    origin: complex = 0j
    direction: complex = 1j
    angle: float = 0.0

    period = math.inf
    spin = 0.0

    def pose(self, position: Floats) -> Pose:
        """The link at each position, with derivatives by the position."""
        return Pose.steady(position, self.origin, self.direction, self.angle)

    def velocity(self, points: Points) -> Points:
        """How fast the link's material moves through these fixed points, per unit of position."""
        return np.full(points.shape, complex(self.direction))

    def chart(self, points: Points) -> Points:
        """Points as lane + i · travel: a conformal chart in which the link's motion only adds to the travel."""
        return (points - self.origin) * (1j / self.direction)

    def wrapped(self, travel: Floats) -> Floats:
        """The shortest travel that comes to the same."""
        return travel


Guide = Pivot | Slide


def placed(trace: Trace, guide: Guide, position: Floats) -> Trace:
    """Points of a link in the fixed frame, each at its own position of the link."""
    pose = guide.pose(position)
    turn = np.exp(1j * pose.angle)
    return trace._replace(point=pose.position + turn * trace.point, tangent=turn * trace.tangent)


def charted(trace: Trace, guide: Guide) -> Trace:
    """A curve of the fixed frame as it appears in the guide's chart."""
    velocity = guide.velocity(trace.point) + 1e-100
    stretched = trace.tangent * (1j / velocity)
    scale = np.abs(stretched)
    turning = trace.turning - guide.spin * trace.speed * stretched.imag
    return Trace(guide.chart(trace.point), stretched / scale, trace.speed * scale, turning)
