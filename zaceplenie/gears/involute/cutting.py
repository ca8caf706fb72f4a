"""The teeth that a plain rack or shaper leaves, in closed form (Jelaska, doctoral thesis, Rijeka 1982)."""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from attrs import frozen

from primitives.plane import Floats
from zaceplenie.gears.design import SHARP_TIP, TipShape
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
    """A gear of `count` teeth under a rack, or under a shaper of `cutter_teeth`.

    The `angles` are transverse; the tool's sizes, the shifts and the backlash are in normal modules.
    """

    count: int
    angles: Angles
    addendum: float = 1.25
    tip_radius: float = 0.38
    cutter_teeth: int | None = None
    cutter_shift: float = 0.0
    backlash: float = 0.0
    helix_angle: float = 0.0
    infeed: float = 0.0
    """What a thickness allowance adds to the shift at which the tool stands."""
    gear_addendum: float = 1.0
    tip_shape: TipShape = SHARP_TIP
    """In transverse modules."""

    @property
    def thinning(self) -> float:
        return self.backlash - self.infeed * self.helix_cosine * sum(map(math.tan, self.angles))

    def at(self, shift: Values) -> Teeth:
        shift = np.asarray(shift, float)
        right = self._flank(shift, self.angles[0])
        flanks = right, right if self.angles[0] == self.angles[1] else self._flank(shift, self.angles[1])
        if self.cutter_teeth is None:
            shaper, root = None, self.count / 2 + self._offset(shift) - self.addendum * self.helix_cosine
        else:
            shaper = ShaperSetting(self.cutter_teeth, self._cutter_tip, self._distance(shift))
            root = shaper.center_distance - shaper.tip_radius
        return Teeth(self.count, shift, root, flanks, shaper, np.inf, self.helix_angle, self.gear_addendum)

    @property
    def least_shift(self) -> float:
        if self.count < 0:
            return -math.inf
        if self.cutter_teeth is None:
            offset = max(self._straight_depth(angle) - self.count * math.sin(angle) ** 2 / 2 for angle in self.angles)
            return offset / self.helix_cosine - self.infeed
        teeth = self.count + self.cutter_teeth
        distance = max(math.hypot(teeth * math.cos(angle) / 2, self.cutter_rolls(angle)[1]) for angle in self.angles)
        return self._shift_at(distance)

    @property
    def sharpest_shift(self) -> float | None:
        """The shift at which the fillet is a copy of the tool's tip rounding; None if there is none."""
        if self.cutter_teeth is None:
            return self.addendum - self.tip_radius - self.infeed
        teeth = self.count + self.cutter_teeth
        distance = (self._cutter_tip - self._round) * teeth / self.cutter_teeth
        if abs(distance) <= abs(teeth) * math.cos(min(self.angles)) / 2:
            return None
        return self._shift_at(distance)

    def cutter_rolls(self, angle: float) -> tuple[float, float]:
        """The rolls at which the shaper's own involute begins and ends."""
        assert self.cutter_teeth is not None
        radius = self.cutter_teeth / 2
        lowest = radius * math.sin(angle) - (self.addendum - self.cutter_shift) * self.helix_cosine / math.sin(angle)
        highest = roll_at(self._cutter_tip - self._round, radius * math.cos(angle)) + self._round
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
        arm, travel, tool_radius = self._arm(shift, pitch, slope)
        turn = self._half_angle(shift, angle) + first - self._rolls(shift, angle)[0] / base
        turn = turn + (travel - self._arm(shift, pitch, first)[1]) / pitch
        across, along = (arm + tool_radius) * np.cos(slope), pitch - (arm + tool_radius) * np.sin(slope)
        rolling = (1 + (0 if self.cutter_teeth is None else self.count / self.cutter_teeth)) / pitch
        with np.errstate(divide="ignore"):
            bend = tool_radius + rolling * arm**2 / (np.sin(slope) + rolling * arm)
            return Trochoid(np.sign(base) * np.hypot(across, along), turn - np.arctan(across / along), bend)

    @property
    def _cutter_tip(self) -> float:
        return (self.cutter_teeth or 0) / 2 + self.addendum * self.helix_cosine + self.cutter_shift * self.helix_cosine

    @property
    def _round(self) -> float:
        """The radius of a shaper's tip round, and the height of a rack's."""
        return self.tip_radius * self.helix_cosine

    def _offset(self, shift: Floats) -> Floats:
        """The shift at which the tool stands, in transverse modules."""
        return (shift + self.infeed) * self.helix_cosine

    def _half_angle(self, shift: Floats, angle: float) -> Floats:
        return base_half_angle(self.count, self._offset(shift), angle, self.backlash)

    def _shift_at(self, distance: float) -> float:
        """The inverse of `_distance`."""
        both = float(shift_sum(self.count + (self.cutter_teeth or 0), self.angles, distance))
        return both / self.helix_cosine - self.cutter_shift - self.infeed

    def _distance(self, shift: Floats) -> Floats:
        return tight_distance(
            self.count + (self.cutter_teeth or 0), self.angles, self._offset(shift + self.cutter_shift)
        )

    def _straight_depth(self, angle: float) -> float:
        cosine = self.helix_cosine
        normal_sine = cosine * math.sin(angle) / math.sqrt(1 - (math.sin(self.helix_angle) * math.sin(angle)) ** 2)
        return (self.addendum - self.tip_radius * (1 - normal_sine)) * cosine

    def _rolls(self, shift: Floats, angle: float) -> tuple[Floats, Floats]:
        """The lowest and the highest roll that the tool generates."""
        if self.cutter_teeth is None:
            depth = self._straight_depth(angle) - self._offset(shift)
            return self.count * math.sin(angle) / 2 - depth / math.sin(angle), np.full(shift.shape, np.inf)
        line = roll_at(self._distance(shift), (self.count + self.cutter_teeth) * math.cos(angle) / 2)
        lowest, highest = self.cutter_rolls(angle)
        return line - highest, line - lowest

    def _arm(self, shift: Floats, pitch: Floats, slope: Floats) -> tuple[Floats, Floats, Values]:
        """From the pitch point to the round's centre of curvature; the arc rolled since it was deepest; its radius."""
        if self.cutter_teeth is None:
            arm = (self.addendum * self.helix_cosine - self._round - self._offset(shift)) / np.sin(slope)
            if not self.helix_angle:
                return arm, arm * np.cos(slope), self.tip_radius
            # The stretched round is an ellipse. Its normal meets the long axis `inside` from the edge.
            squeeze = np.sqrt(1 - (math.sin(self.helix_angle) * np.sin(slope)) ** 2)
            inside = self._round * self.helix_cosine / squeeze
            radius = inside / squeeze**2
            return arm + inside - radius, (arm + inside - self.tip_radius / squeeze) * np.cos(slope), radius
        cutter_pitch, centre = pitch * self.cutter_teeth / self.count, self._cutter_tip - self._round
        swing = np.arccos(np.minimum(cutter_pitch * np.cos(slope) / centre, 1))
        return centre * np.sin(swing) - cutter_pitch * np.sin(slope), cutter_pitch * (swing - slope), self._round

    def _flank(self, shift: Floats, angle: float) -> Flank:
        base, half_angle = self.count * math.cos(angle) / 2, self._half_angle(shift, angle)
        reach, top = self._rolls(shift, angle)
        undercut = (reach < 0) & (self.count > 0)
        start = np.zeros(shift.shape)
        if undercut.any():
            start[undercut] = self._undercut_share(shift[undercut], angle)
        shares = start[..., None] + (1 - start[..., None]) * FILLET_SHARES
        fillet = Fillet(*self.trochoid(shift[..., None], angle, shares)[:2])
        form = np.where(undercut, np.maximum(roll_at(fillet.radius[..., 0], base), 0), reach)
        rounding, proud = self.addendum * self.helix_cosine - self._straight_depth(angle), self._cutter_undercuts[angle]
        return Flank(
            base, half_angle, reach, form, top, undercut, fillet, rounding, proud=proud, tip_shape=self.tip_shape
        )

    @cached_property
    def _cutter_undercuts(self) -> dict[float, float]:
        """For each angle, the roll that a shaper of few teeth has lost to the sharp rack that shaped it."""
        if self.cutter_teeth is None:
            return dict.fromkeys(self.angles, 0.0)
        sharp = InvoluteCutting(self.cutter_teeth, self.angles, self.addendum, 0.0, helix_angle=self.helix_angle)
        cutter = sharp.at(self.cutter_shift)
        return {angle: float(each.form * each.relieved) for angle, each in zip(self.angles, cutter.flanks, strict=True)}

    def _undercut_share(self, shift: Floats, angle: float) -> Floats:
        """How far along the trochoid it cuts through the involute, to within 32⁻⁶."""
        base, half_angle = self.count * math.cos(angle) / 2, self._half_angle(shift, angle)[:, None]
        low, steps = np.zeros(shift.shape), np.arange(1, 32)
        # For a single shift, six rounds of 31 trials take a fraction of the time of 30 halvings.
        for step in 32.0 ** -np.arange(1, 7):
            radius, angles, _ = self.trochoid(shift[:, None], angle, low[:, None] + step * steps)
            outside = (radius > base) & (angles > half_angle - unwound(radius, base))
            low = low + step * outside.sum(axis=1)
        return low
