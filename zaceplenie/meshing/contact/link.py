"""A profile on a guide, and the chords from which every search for contact starts."""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from attrs import frozen

from primitives import Curve, Profile, Trace, tolerances
from primitives.plane import Floats, Indices, Mask, Points
from zaceplenie.meshing.contact.guides import Guide, Pivot

# Shares of the profile's scale. They set only the cost of a search, as its result comes from the exact curves.
_SAG, _LONGEST_CHORD = 2e-4, 1 / 32
_GRADING = 0.5 ** np.arange(1, 7)
LEAST_CORNER = 1e-4
"""Radians. A smaller corner, such as rounding leaves between the arcs of a drawing, bears like a smooth joint."""


class Chords(NamedTuple):
    """Chords in the order of their profile, none across a joint. The last three have a row for each end."""

    curve: Indices
    parameter: Floats
    point: Points
    corner: Mask


@frozen(eq=False, slots=False)
class Link:
    """A profile, in its own frame, and the guide on which it moves."""

    profile: Profile
    guide: Guide
    tolerance: float = 0.0
    """In mm, how far the profile may lie from the shape that is meant, as one that is fitted to points does."""

    @cached_property
    def period(self) -> float:
        """The least travel after which the link looks the same again; infinite on a slide."""
        profile = self.profile
        about_pivot = profile.closed and abs(profile.step.offset) <= tolerances.JOIN * profile.size
        return self.guide.period / (profile.repeats if about_pivot else 1)

    @cached_property
    def scale(self) -> float:
        """A length of the order of the profile's features."""
        length = self.profile.length / self.profile.repeats
        return min(length, self.profile.size)

    @property
    def sag(self) -> float:
        """The most that a chord strays from the profile."""
        return _SAG * self.scale

    @cached_property
    def chords(self) -> Chords:
        """The chords of the whole profile."""
        profile = self.profile
        solid = [(index, curve) for index, curve in enumerate(profile.unit) if curve.length > 0]
        stations = [self._stations(curve) for _, curve in solid]
        curve = np.concatenate(
            [np.full(each.size - 1, index) for (index, _), each in zip(solid, stations, strict=True)]
        )
        parameter = np.concatenate([[each[:-1], each[1:]] for each in stations], axis=1)
        curve = (curve + len(profile.unit) * np.arange(profile.repeats)[:, None]).ravel()
        parameter = np.tile(parameter, profile.repeats)
        ends = profile.trace(np.tile(curve, 2), parameter.ravel())
        leaving, arriving = ends.tangent.reshape(2, -1)
        corner = np.abs(leaving - np.roll(arriving, 1)) > LEAST_CORNER
        corner[0] |= not profile.closed
        return Chords(curve, parameter, ends.point.reshape(2, -1), np.array([corner, np.roll(corner, -1)]))

    @cached_property
    def distinct_chords(self) -> int:
        """How many chords there are before the profile repeats itself round its pivot."""
        repeats = round(math.tau / self.period) if isinstance(self.guide, Pivot) else 1
        return self.chords.curve.size // repeats

    def trace(self, chord: Indices, parameter: Floats) -> Trace:
        """The exact profile over some chords, at parameters of their curves."""
        return self.profile.trace(self.chords.curve[chord], parameter)

    def _stations(self, curve: Curve) -> Floats:
        # Even a straight line is divided, because it bends in the chart of a pivot.
        parameter, trace = curve.sample(self.sag)
        lengths = np.abs(np.diff(trace.point))
        parts = np.maximum(np.ceil(lengths / (_LONGEST_CHORD * self.scale)), 1)
        stations = np.interp(np.arange(parts.sum() + 1), np.concatenate([[0], np.cumsum(parts)]), parameter)
        # Newton's method sticks on a cusp, so the chords shrink towards one until the last is too short to matter.
        cusps = [end for end in (0, -1) if abs(trace.turning[end]) * lengths[end] > 2 * abs(trace.speed[end])]
        graded = [stations[end] + (stations[-2 if end else 1] - stations[end]) * _GRADING for end in cusps]
        return np.unique(np.concatenate([stations, *graded]))
