"""A tooth repeated round a circle."""

from __future__ import annotations

import math
from functools import cached_property

from attrs import frozen

from primitives.plane import Placement
from primitives.profile import Profile

TOOTH_AXIS = Placement(-1 + 0j, mirror=True)
"""The mirror in the y axis."""


@frozen(eq=False, slots=False)
class ToothedRing:
    """A tooth on +y, repeated round the origin.

    `pitch` runs from the middle of one gap over the tooth to the middle of the next, with the body on its right:
    towards +x on an external ring, towards −x on an internal one. If `symmetric`, the second half of its
    curves is the mirror image of the first.
    """

    pitch: Profile
    teeth: int
    symmetric: bool = False

    @classmethod
    def from_half(cls, half: Profile, teeth: int) -> ToothedRing:
        """The ring whose `half` tooth runs from the middle of a gap to the y axis."""
        return cls(half.with_mirror_image(TOOTH_AXIS), teeth, symmetric=True)

    @property
    def internal(self) -> bool:
        """Whether the teeth point inwards."""
        return self.pitch.start.real > self.pitch.end.real

    @cached_property
    def outline(self) -> Profile:
        """The closed profile of all teeth."""
        angle = math.tau / self.teeth
        return self.pitch.repeated(Placement.rotation(angle if self.internal else -angle), self.teeth)
