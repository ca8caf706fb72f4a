"""The teeth that a plain rack or shaper leaves, in closed form (Jelaska, doctoral thesis, Rijeka 1982)."""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from attrs import frozen

from primitives.plane import Floats
from zaceplenie.gears.involute.meshing import shift_sum, tight_distance
from zaceplenie.gears.involute.teeth import (
    FILLET_SHARES,
    Cutting,
    Fillet,
    Flank,
    ShaperSetting,
    Teeth,
    Values,
    base_half_angle,
    roll_at,
    unwound,
)
from zaceplenie.gears.tools.design import Angles


class Trochoid(NamedTuple):
    """Points of the fillet that the tool's tip leaves, with its radius of curvature."""

    radius: Floats
    half_angle: Floats
    curvature_radius: Floats


@frozen(slots=False)
class InvoluteCutting(Cutting):
    """A gear of `count` teeth under a rack, or under a shaper of `cutter_teeth`."""

    count: int
    angles: Angles
    addendum: float = 1.25
    tip_radius: float = 0.38
    cutter_teeth: int | None = None
    cutter_shift: float = 0.0
    backlash: float = 0.0

    @property
    def thinning(self) -> float:
        return self.backlash

    def at(self, shift: Values) -> Teeth:
        shift = np.asarray(shift, float)
        right = self._flank(shift, self.angles[0])
        flanks = right, right if self.angles[0] == self.angles[1] else self._flank(shift, self.angles[1])
        if self.cutter_teeth is None:
            return Teeth(self.count, shift, self.count / 2 + shift - self.addendum, flanks)
        shaper = ShaperSetting(self.cutter_teeth, self._cutter_tip, self._distance(shift))
        return Teeth(self.count, shift, shaper.center_distance - shaper.tip_radius, flanks, shaper)

    @property
    def least_shift(self) -> float:
        if self.count < 0:
            return -math.inf
        if self.cutter_teeth is None:
            return max(self._straight_depth(angle) - self.count * math.sin(angle) ** 2 / 2 for angle in self.angles)
        teeth = self.count + self.cutter_teeth
        distance = max(math.hypot(teeth * math.cos(angle) / 2, self.cutter_rolls(angle)[1]) for angle in self.angles)
        return float(shift_sum(teeth, self.angles, distance)) - self.cutter_shift

    @property
    def sharpest_shift(self) -> float | None:
        """The shift at which the fillet is a copy of the tool's tip rounding; None if there is none."""
        if self.cutter_teeth is None:
            return self.addendum - self.tip_radius
        teeth = self.count + self.cutter_teeth
        distance = (self._cutter_tip - self.tip_radius) * teeth / self.cutter_teeth
        if abs(distance) <= abs(teeth) * math.cos(min(self.angles)) / 2:
            return None
        return float(shift_sum(teeth, self.angles, distance)) - self.cutter_shift

    def cutter_rolls(self, angle: float) -> tuple[float, float]:
        """The rolls at which the shaper's own involute begins and ends."""
        assert self.cutter_teeth is not None
        radius = self.cutter_teeth / 2
        lowest = radius * math.sin(angle) - (self.addendum - self.cutter_shift) / math.sin(angle)
        highest = roll_at(self._cutter_tip - self.tip_radius, radius * math.cos(angle)) + self.tip_radius
        return max(lowest, 0.0), float(highest)

    def trochoid(self, shift: Floats, angle: float, share: Floats) -> Trochoid:
        """The fillet, as its normal swings a `share` of the way from the line of action to the line of centres."""
        base = self.count * math.cos(angle) / 2
        if self.cutter_teeth is None:
            pitch, first = np.full(shift.shape, self.count / 2), np.full(shift.shape, angle)
        else:
            pitch = self._distance(shift) * self.count / (self.count + self.cutter_teeth)
            first = np.arccos(base / pitch)
        slope = first + share * (math.pi / 2 - first)
        arm, travel = self._arm(shift, pitch, slope)
        turn = base_half_angle(self.count, shift, angle, self.backlash) + first - self._rolls(shift, angle)[0] / base
        turn = turn + (travel - self._arm(shift, pitch, first)[1]) / pitch
        across, along = (arm + self.tip_radius) * np.cos(slope), pitch - (arm + self.tip_radius) * np.sin(slope)
        rolling = (1 + (0 if self.cutter_teeth is None else self.count / self.cutter_teeth)) / pitch
        with np.errstate(divide="ignore"):
            bend = self.tip_radius + rolling * arm**2 / (np.sin(slope) + rolling * arm)
            return Trochoid(np.sign(base) * np.hypot(across, along), turn - np.arctan(across / along), bend)

    @property
    def _cutter_tip(self) -> float:
        return (self.cutter_teeth or 0) / 2 + self.addendum + self.cutter_shift

    def _distance(self, shift: Floats) -> Floats:
        return tight_distance(self.count + (self.cutter_teeth or 0), self.angles, shift + self.cutter_shift)

    def _straight_depth(self, angle: float) -> float:
        return self.addendum - self.tip_radius * (1 - math.sin(angle))

    def _rolls(self, shift: Floats, angle: float) -> tuple[Floats, Floats]:
        """The lowest and the highest roll that the tool generates."""
        if self.cutter_teeth is None:
            depth = self._straight_depth(angle) - shift
            return self.count * math.sin(angle) / 2 - depth / math.sin(angle), np.full(shift.shape, np.inf)
        line = roll_at(self._distance(shift), (self.count + self.cutter_teeth) * math.cos(angle) / 2)
        lowest, highest = self.cutter_rolls(angle)
        return line - highest, line - lowest

    def _arm(self, shift: Floats, pitch: Floats, slope: Floats) -> tuple[Floats, Floats]:
        """From the pitch point to the centre of the tip rounding, and the arc rolled since that was deepest."""
        if self.cutter_teeth is None:
            arm = (self.addendum - self.tip_radius - shift) / np.sin(slope)
            return arm, arm * np.cos(slope)
        cutter_pitch, centre = pitch * self.cutter_teeth / self.count, self._cutter_tip - self.tip_radius
        swing = np.arccos(np.minimum(cutter_pitch * np.cos(slope) / centre, 1))
        return centre * np.sin(swing) - cutter_pitch * np.sin(slope), cutter_pitch * (swing - slope)

    def _flank(self, shift: Floats, angle: float) -> Flank:
        base, half_angle = self.count * math.cos(angle) / 2, base_half_angle(self.count, shift, angle, self.backlash)
        reach, top = self._rolls(shift, angle)
        undercut = (reach < 0) & (self.count > 0)
        start = np.zeros(shift.shape)
        if undercut.any():
            start[undercut] = self._undercut_share(shift[undercut], angle)
        shares = start[..., None] + (1 - start[..., None]) * FILLET_SHARES
        fillet = Fillet(*self.trochoid(shift[..., None], angle, shares)[:2])
        form = np.where(undercut, np.maximum(roll_at(fillet.radius[..., 0], base), 0), reach)
        rounding, proud = self.addendum - self._straight_depth(angle), self._cutter_undercuts[angle]
        return Flank(base, half_angle, reach, form, top, undercut, fillet, rounding, proud=proud)

    @cached_property
    def _cutter_undercuts(self) -> dict[float, float]:
        """For each angle, the roll that a shaper of few teeth has lost to the sharp rack that shaped it."""
        if self.cutter_teeth is None:
            return dict.fromkeys(self.angles, 0.0)
        cutter = InvoluteCutting(self.cutter_teeth, self.angles, self.addendum, 0.0).at(self.cutter_shift)
        return {angle: float(each.form * each.relieved) for angle, each in zip(self.angles, cutter.flanks, strict=True)}

    def _undercut_share(self, shift: Floats, angle: float) -> Floats:
        """How far along the trochoid it cuts through the involute, to within 32⁻⁶."""
        base, half_angle = (
            self.count * math.cos(angle) / 2,
            base_half_angle(self.count, shift, angle, self.backlash)[:, None],
        )
        low, steps = np.zeros(shift.shape), np.arange(1, 32)
        # For a single shift, six rounds of 31 trials take a fraction of the time of 30 halvings.
        for step in 32.0 ** -np.arange(1, 7):
            radius, angles, _ = self.trochoid(shift[:, None], angle, low[:, None] + step * steps)
            outside = (radius > base) & (angles > half_angle - unwound(radius, base))
            low = low + step * outside.sum(axis=1)
        return low
