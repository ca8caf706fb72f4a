"""A tooth repeated round a circle."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np
from attrs import frozen
from numpy.typing import ArrayLike

from primitives import tolerances
from primitives.curve import Curve
from primitives.measures import highest_place
from primitives.plane import Floats, Placement, Points
from primitives.profile import Profile
from primitives.roles import with_coordinate, with_roles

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

    def height(self, points: Points) -> Floats:
        """The radius, negative on an internal ring, so that it rises from root to tip."""
        return -np.abs(points) if self.internal else np.abs(points)

    def from_gap_to_gap(self) -> ToothedRing:
        """The same ring, with a pitch that begins and ends at the bottom of a gap and so holds all of one tooth.

        With unequal flanks the bottom lies to one side, and a pitch about the tooth's axis may begin on a flank.
        """
        if self.symmetric:
            return self
        curves = self.pitch.unit
        heights = self.height(np.concatenate([curve.polyline.trace.point for curve in curves]))
        deepest, top = np.flatnonzero(heights <= heights.min() + tolerances.GAP * np.ptp(heights)), heights.argmax()
        if deepest[0] < top < deepest[-1] or deepest.size == heights.size:
            return self
        head, tail = self.pitch.split(*highest_place(self.pitch, lambda points: -self.height(points)))
        if deepest[0] < top:
            return ToothedRing(Profile([*tail.unit, *head.placed(self.outline.step).unit]), self.teeth)
        return ToothedRing(Profile([*tail.placed(self.outline.step.inverse()).unit, *head.unit]), self.teeth)

    def sides(self) -> tuple[Profile, ...]:
        """The first side of the tooth from gap to tip, then, unless it is the same, the other's mirror image."""
        if self.symmetric:
            return (Profile(self.pitch.unit[: len(self.pitch.unit) // 2]),)
        pitch = self.from_gap_to_gap().pitch
        first, second = pitch.split(*highest_place(pitch, self.height))
        return first, second.placed(TOOTH_AXIS)

    def labelled(self) -> ToothedRing:
        """The ring with each curve labelled root, fillet, flank, corner or tip, and given its coordinate."""
        first, *others = (with_roles(side.with_kinks().unit, self.height) for side in self.sides())
        curves: list[Curve] = with_coordinate(first)
        if not others:
            return ToothedRing.from_half(Profile(curves), self.teeth)
        second = Profile(with_coordinate(others[0], second=True)).placed(TOOTH_AXIS)
        return ToothedRing(Profile([*curves, *second.unit]), self.teeth)

    def coordinate(self, distance: ArrayLike) -> Floats:
        """The normalised coordinate at each arc length along `outline`: tooth k spans k − 1 to k.

        A point that was cut has the coordinate of the tool's point that cut it.
        """
        if any(curve.coordinate(np.zeros(1)) is None for curve in self.pitch.unit):
            return self.labelled().coordinate(distance)
        distances = np.asarray(distance, dtype=float)
        segment, parameter = self.outline.locate(distances.ravel())
        tooth, index = np.divmod(segment, len(self.pitch.unit))
        within = np.empty(parameter.size)
        for each in np.unique(index):
            within[index == each] = self.pitch.unit[each].coordinate(parameter[index == each])
        mirrored = self.symmetric & (2 * index >= len(self.pitch.unit))
        return (tooth + np.where(mirrored, 1 - within, within)).reshape(distances.shape)
