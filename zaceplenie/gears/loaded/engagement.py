"""Where one pair of real teeth touches, and across what gap, from before the path of contact to beyond it."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np
from attrs import frozen

from primitives.plane import Floats
from zaceplenie.gears.pairs.pair import Pair
from zaceplenie.meshing.contact.guides import Pivot
from zaceplenie.meshing.contact.link import Link
from zaceplenie.meshing.contact.touching import touch

if TYPE_CHECKING:
    from scipy.interpolate import PPoly

_GAP_TOLERANCE = 1e-6
"""In modules, plus a thousandth of the gap itself."""
_HALVINGS = 16
"""Where the contact leaps, as onto the edge of an undercut, the gap has a kink, and a halving only halves the error."""
_MOST_POSITIONS = 500
_OUTWARDS = np.linspace(0, 1, 13)[1:] ** 2
"""In base pitches: the places beyond each end of the path at which to look for the end of all contact."""
_WIDEST = 0.1
"""In modules. No load closes a gap as wide as this."""


@frozen(eq=False)
class Engagement:
    """One pair of teeth by position, as `Pair` counts it."""

    kinks: Floats
    """Where the flanks begin and end to touch, between the first and the last position that is followed."""
    _table: PPoly
    error: float = 0.0
    """An estimate of the gap's error where it does not meet its tolerance; 0 if it does everywhere."""

    def gap(self, position: Floats) -> Floats:
        """How far the wheel must fall back along the line of action to touch; negative if the teeth overlap."""
        return np.asarray(self._table(position)[..., 0])

    def diameters(self, position: Floats) -> Floats:
        """The diameters at which the teeth touch: a row for the pinion and one for the wheel."""
        return np.moveaxis(self._table(position)[..., 1:], -1, 0)

    @property
    def positions(self) -> Floats:
        """The positions at which the outlines were brought into contact."""
        return np.asarray(self._table.x)


def engage(pair: Pair) -> Engagement:
    """Follow one pair of teeth through the mesh, on their exact outlines."""
    meeting = _Meeting(
        pair, Link(pair.pinion.ring.pitch, Pivot()), Link(pair.wheel.ring.pitch, Pivot(pair.wheel_center))
    )
    path, pitch = pair.path, pair.base_pitch
    tips = tip_positions(pair, (pair.pinion.tip_diameter, pair.wheel.tip_diameter))
    first, last = meeting.reach(path.start, tips[1], -1), meeting.reach(path.end, tips[0], 1)
    kinks = [first]
    for kink in sorted((path.start, path.end, *tips)):
        if kinks[-1] + 1e-3 * pitch < kink < last - 1e-3 * pitch:
            kinks.append(kink)
    kinks.append(last)
    pieces = [meeting.sampled(*piece) for piece in pairwise(kinks)]
    return Engagement(np.array(kinks), kinked_spline(each[:2] for each in pieces), max(each[2] for each in pieces))


def kinked_spline(pieces: Iterable[tuple[Floats, Floats]]) -> PPoly:
    """One function through the places and values of pieces that follow each other, smooth within each piece only."""
    from scipy.interpolate import CubicSpline, PPoly

    splines = [CubicSpline(*piece) for piece in pieces]
    breaks = np.concatenate([spline.x[:-1] for spline in splines] + [splines[-1].x[-1:]])
    return PPoly(np.concatenate([spline.c for spline in splines], axis=1), breaks)


def tip_positions(pair: Pair, diameters: tuple[float, float]) -> tuple[float, float]:
    """The positions at which a circle of the pinion, and one of the wheel, cross the line of action."""
    pinion, wheel = np.sqrt(np.maximum(np.square(diameters) / 4 - np.square(pair.base_radii), 0)).tolist()
    return pinion, float(pair.curvature_radii(0.0)[1]) - pair.wheel.design.sign * wheel


@frozen(eq=False)
class _Meeting:
    pair: Pair
    pinion: Link
    wheel: Link

    def at(self, positions: Floats) -> Floats:
        """Rows of the gap and the two diameters of contact; NaN where the teeth miss each other."""
        pair = self.pair
        turn, ideal = pair.angles(positions)
        push = 1 if pair.angles(1.0)[1] > pair.angles(0.0)[1] else -1
        found = touch(self.pinion, self.wheel, turn, push, ideal)
        gap = push * self.wheel.guide.wrapped(ideal - found.position) * pair.base_radii[1]
        return np.column_stack([gap, 2 * np.abs(found.point), 2 * np.abs(found.point - pair.wheel_center)])

    def reach(self, end: float, tip: float, sense: int) -> float:
        """How far beyond one end of the path to follow the teeth: until no load could bring them together."""
        beyond = max(sense * (tip - end), 0.0) + self.pair.base_pitch
        positions = end + sense * beyond * _OUTWARDS
        gaps = self.at(positions)[:, 0]
        for index, gap in enumerate(gaps):
            if not abs(gap) < 3 * _WIDEST * self.pair.normal_module:
                return float(positions[index - 1]) if index else end
            if gap > _WIDEST * self.pair.normal_module:
                break
        return float(positions[index])

    def sampled(self, low: float, high: float) -> tuple[Floats, Floats, float]:
        """Positions between two kinks, the rows of `at` there, and the error that is left above the tolerance."""
        from scipy.interpolate import CubicSpline

        # Every other row tests the spline through the rest. All are tested anew, as a new row moves it nearby too.
        positions = np.linspace(low, high, 9)
        rows = self.at(positions)
        for halving in range(_HALVINGS + 1):
            nodes, gaps, tests = positions[::2], rows[::2, 0], rows[1::2, 0]
            known = np.isfinite(gaps)
            miss = np.abs(CubicSpline(nodes[known], gaps[known])(positions[1::2]) - tests)
            missed = np.flatnonzero(miss > _GAP_TOLERANCE * self.pair.normal_module + 1e-3 * np.abs(tests))
            if not missed.size or halving == _HALVINGS or positions.size > _MOST_POSITIONS:
                break
            before = np.concatenate([2 * missed + 1, 2 * missed + 2])
            added = (positions[before - 1] + positions[before]) / 2
            positions, rows = np.insert(positions, before, added), np.insert(rows, before, self.at(added), axis=0)
        known = np.isfinite(rows[:, 0])
        return positions[known], rows[known], float(miss[missed].max(initial=0.0))
