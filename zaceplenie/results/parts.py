"""What an analysis hands to the exporters and the report: parts, and how they move."""

import math
from typing import Literal

import numpy as np
from attrs import frozen

from primitives import Profile
from primitives.plane import Floats, Points


@frozen
class Twist:
    """How the working contour of a helical part turns along its axis. Its bore and its rim stay straight."""

    lead: float
    """The height of one whole turn, in mm."""
    hand: Literal["right", "left"] = "right"
    herringbone: bool = False
    """Whether the upper half of the face mirrors the lower, whose `hand` this is."""

    def turn(self, height: Floats, face_width: float) -> Floats:
        """The counter-clockwise angle of the section at each height above the lower face, in radians."""
        climbed = np.minimum(height, face_width - height) if self.herringbone else height
        return climbed * (math.tau / self.lead if self.hand == "right" else -math.tau / self.lead)


@frozen
class Skew:
    """How the working contour of a helical rack slides along its own x axis, from the lower face up."""

    slope: float
    """The slide for each unit of height: the tangent of the helix angle, with a sign."""
    herringbone: bool = False

    def slide(self, height: Floats, face_width: float) -> Floats:
        """The shift of the section along x at each height above the lower face, in mm."""
        return self.slope * (np.minimum(height, face_width - height) if self.herringbone else height)


@frozen(eq=False)
class Part:
    """A flat body in its own frame, in millimetres. Every contour has the material on its right."""

    outline: Profile
    """The working contour. It may be open, as a tool's is."""
    holes: tuple[Profile, ...] = ()
    rim: Profile | None = None
    """The outer edge of a part whose working contour is a hole."""
    circles: tuple[tuple[str, float], ...] = ()
    """Construction circles about the origin: name and diameter."""
    face_width: float | None = None
    walked_backwards: bool = False
    """Whether the user's walk, which lists of points follow, runs against the outline."""
    twist: Twist | Skew | None = None
    """Of helical teeth, whose `outline` is the transverse section at the lower face."""

    @property
    def contours(self) -> tuple[Profile, ...]:
        """The working contour, then the rim and the holes."""
        return (self.outline, *([self.rim] if self.rim else []), *self.holes)

    def points(self, tolerance: float) -> Floats:
        """The working contour as an (n, 2) array, in the order of the user's walk."""
        return self.outline.points(tolerance)[:: -1 if self.walked_backwards else 1]


@frozen(eq=False)
class Actor:
    """A part on the move: in each frame its point p lies at `position` + p turned by `angle` radians."""

    name: str
    part: Part
    position: Points
    angle: Floats
    tier: int = 0
    """On how many parts of its own width it stands, in an assembly of solids."""
    scale: Floats | None = None
    """Of a symbol, such as an arrow: its size in each frame. Symbols have no place in a spec's first scene."""


@frozen(eq=False)
class Scene:
    """Parts moving through a cut or a mesh. A spec's first scene, at rest, is its assembly."""

    title: str
    actors: tuple[Actor, ...]
    lines: tuple[tuple[str, Points], ...] = ()
    """Named lines that stand still, such as the path of contact."""
    focus: tuple[complex, float] | None = None
    """The centre and the radius of the place worth a close look."""
    rest: int = 0
    """The frame that is shown when nothing moves."""
    driver: tuple[str, Floats] | None = None
    """A shaft that drives the scene and is not drawn: its name, and its angle in each frame, in radians."""
