"""A follower: the tip that bears on the cam, and the slide or the lever that carries it."""

import cmath
import math
from functools import cached_property

import numpy as np
from attrs import frozen

from primitives import Line, Placement, Profile, tolerances
from primitives.nearest import nearest
from primitives.plane import Floats, Points
from primitives.roots import sign_changes
from zaceplenie.meshing.contact.guides import Guide, Pivot, Slide
from zaceplenie.meshing.law import State
from zaceplenie.meshing.motion import Pose

_NEEDLE = cmath.rect(1.0, math.radians(85))
_TRIED_HEIGHTS = np.linspace(0.0, 1.0, 271)


def knife_edge(length: float) -> Profile:
    """A wedge of 10° that points down at the origin: only its edge bears, up to a pressure angle of 85°."""
    corners = [length * corner for corner in (0j, -_NEEDLE.conjugate(), _NEEDLE, 0j)]
    return Profile(map(Line, corners, corners[1:]))


def flat_face(left: float, right: float) -> Profile:
    """A face on the x axis that looks down."""
    return Profile([Line(complex(right), complex(left))])


@frozen(eq=False, slots=False)
class Follower:
    """A `tip`, drawn about its own origin with the cam below it.

    Without a `pivot` the tip slides along +y at x = `offset`, and its height is its y. With one, it sits `arm` along
    a lever and `offset` above it, and its height is the lever's angle from the line to the cam's axis. A pivot at
    x ≤ 0 has its arm to the right and lifts counter-clockwise; one at x > 0 is the mirror image.
    """

    tip: Profile
    offset: float = 0.0
    pivot: complex | None = None
    arm: float = 0.0
    rolls: bool = False
    """Whether the tip turns freely about its origin, so that the force passes through there."""
    push: int = 1
    """1 if the wall on which it bears lifts it; −1 if that pushes it back, as a groove's outer wall does."""

    @property
    def sense(self) -> int:
        """The sign of the guide's position as the follower lifts."""
        return -1 if self.pivot is not None and self.pivot.real > 0 else 1

    @property
    def origin(self) -> complex:
        """The tip's origin in the link's frame."""
        return 0j if self.pivot is None else complex(self.sense * self.arm, self.offset)

    @cached_property
    def shape(self) -> Profile:
        """The tip in the link's frame."""
        return self.tip.placed(Placement.shift(self.origin))

    @cached_property
    def convex(self) -> bool:
        """Whether the tip lies wholly behind each of its tangents."""
        curves = self.tip.with_kinks().segments
        one_way = all((curve.polyline.trace.curvature >= 0).all() for curve in curves)
        return one_way and (self.tip.closed or sum(curve.sweep for curve in curves) <= math.pi)

    @cached_property
    def guide(self) -> Guide:
        """The guide, whose position is `sense` times the height."""
        if self.pivot is None:
            return Slide(complex(self.offset), 1j)
        return Pivot(self.pivot, cmath.phase(-self.sense * self.pivot))

    def pose(self, height: State) -> Pose:
        """The link in the fixed frame, as its height changes."""
        unit = self.guide.pose(self.sense * height.value)
        speed, gain = self.sense * height.velocity, self.sense * height.acceleration
        return Pose(
            unit.position, unit.velocity * speed, unit.velocity * gain, unit.angle, unit.spin * speed, unit.spin * gain
        )

    def yielding(self, points: Points) -> Points:
        """The velocity of some points of the link as its wall pushes it by one unit, in the link's own frame."""
        return self.push * (np.full(points.shape, 1j) if self.pivot is None else 1j * self.sense * points)

    def radius_at(self, heights: Floats) -> Floats:
        """The radius of the circle about the cam's axis on which the follower rests at each height."""
        pose = self.guide.pose(self.sense * heights)
        axis = -pose.position * np.exp(-1j * pose.angle)
        return nearest(self.shape, axis).distance

    def working_heights(self, largest_radius: float) -> tuple[Floats, Floats]:
        """Heights over which lifting takes the follower ever further from the axis, and its radius at each."""
        if self.pivot is None:
            heights = 2 * (largest_radius + self.shape.size) * (2 * _TRIED_HEIGHTS - 1)
        else:
            crank = cmath.phase(complex(self.arm, self.offset)) if self.arm else 0.0
            heights = math.pi * (1.5 * _TRIED_HEIGHTS - 0.5) - crank
        radii = self.radius_at(heights)
        raised = radii[(middle := heights.size // 2) :]
        last = middle + int(np.argmax(raised >= raised.max() * (1 - tolerances.JOIN)))
        falling = np.flatnonzero(np.diff(radii[: last + 1]) <= 0)
        first = int(falling[-1]) + 1 if falling.size else 0
        return heights[first : last + 1], radii[first : last + 1]

    def height_on(self, radius: float) -> float | None:
        """The height at which the follower rests on a circle about the cam's axis; None if it cannot."""
        heights, radii = self.working_heights(radius)
        found = sign_changes(lambda height: self.radius_at(height) - radius, heights, radii - radius)
        return float(found[0]) if found.size else None
