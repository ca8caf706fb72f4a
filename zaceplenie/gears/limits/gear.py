"""The limits of one gear and its tool, each with its margin and its remedies."""

import cmath
import math
from collections.abc import Callable

import numpy as np
from attrs import evolve

from primitives.plane import Floats
from primitives.roles import CORNER
from zaceplenie.findings import Remedy, SpecError
from zaceplenie.findings.rounding import rounded_up
from zaceplenie.gears.cutting import cut_gear
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.involute.plain import involute_cutting
from zaceplenie.gears.involute.teeth import Cutting, Values
from zaceplenie.gears.limits.limit import (
    SLACK,
    Advice,
    Limit,
    Thresholds,
    change_in_words,
    nearest_remedy,
    overshooting,
)
from zaceplenie.gears.limits.margins import gear_margins
from zaceplenie.gears.measured import SIDES, MeasuredCutting
from zaceplenie.gears.tools.design import ProfileShaper, Shaper
from zaceplenie.stress.tooth import Tooth

_CUTTER_FAULTS = {
    "tip_undercut": "the shaper's root cuts into {owner} tips",
    "cutter_tip_trimming": "the shaper's tips trim the ring's as they leave the cut",
    "cutter_radial_interference": "the shaper trims the ring's tips as it is fed in or backed out",
}
_SHIFT_SEARCH = 3.0
_LEAST_LAND = 1e-4
"""In modules. A tip that is advised against a pointed tooth leaves this much, as the outline is only sampled."""


def gear_limits(gear: Gear, thresholds: Thresholds, asked: GearDesign | None = None) -> tuple[Limit, ...]:
    """Every limit that applies to a gear by itself. `asked` is its design before the default tool was settled.

    >>> gear_limits(cut_gear(GearDesign(normal_module=5, teeth=13)), Thresholds())[0].advice
    'raise the shift to 0.240'
    """
    judge = _Judge(gear, thresholds, "")
    return tuple(
        limit if limit.met else limit.advised(judge.advice(limit, asked or gear.design)) for limit in judge.limits()
    )


def bare_limits(gear: Gear, thresholds: Thresholds, name: str) -> list[Limit]:
    """The limits of a named gear in mesh, without remedies, as those depend on its mate."""
    return _Judge(gear, thresholds, name).limits()


class _Judge:
    """Margins come from closed forms where they hold, and otherwise from the outline."""

    def __init__(self, gear: Gear, thresholds: Thresholds, name: str) -> None:
        self.gear, self.design, self.thresholds, self.name = gear, gear.design, thresholds, name
        self.standard = involute_cutting(gear.design)
        self.cutting: Cutting = self.standard or MeasuredCutting(gear)
        self.scale = gear.design.sign / gear.design.transverse_module / 2
        self.owner = f"the {name}'s" if name else "the"

    def limits(self) -> list[Limit]:
        return [self._limit(code, margin) for code, margin in self._margins().items()]

    def _margins(self) -> dict[str, float]:
        margins = {code: float(margin) for code, margin in self._at_tips(self.design.blank_diameter).items()}
        spare = self.design.shift - min(self.cutting.least_shift, self.design.shift + _SHIFT_SEARCH)
        # A tool that is no involute may undercut at a high shift and not at this one: the outline decides.
        if math.isfinite(spare) and (self.standard or spare >= 0 or self.gear.undercut):
            margins = {"undercut": spare + self.thresholds.tolerated_undercut} | margins
        thickness = self.gear.tip_thickness / self.design.transverse_module
        if thickness == 0:
            if _is_rounded(self.gear):
                return {code: margin for code, margin in margins.items() if code not in ("pointed_tooth", "thin_tip")}
            lost = self.scale * (self.gear.tip_diameter - self.design.blank_diameter)
            thickness = min(margins.get("pointed_tooth", lost if self.design.tool else 0.0), -2 * SLACK)
        return margins | {"pointed_tooth": thickness, "thin_tip": max(thickness, 0.0) - self.thresholds.tip_thickness}

    def _limit(self, code: str, margin: float) -> Limit:
        limit = Limit.of(code, margin, self.design.transverse_module, self.name)
        if margin >= -SLACK:
            return limit
        design, tip, path = self.design, self.gear.tip_diameter, "tool" if code in _CUTTER_FAULTS else "shift"
        path = "tip_diameter" if design.tip_diameter else path
        if code == "undercut":
            return limit.broken(f"the tool undercuts {self.owner} teeth", "shift", design.shift - margin)
        if code == "pointed_tooth":
            fault = f"{self.owner} teeth come to a point at a diameter of {tip:.6g} mm"
            return evolve(limit, fault=fault, path=path, value=tip, limit=design.blank_diameter)
        if code == "thin_tip":
            least = self.thresholds.tip_thickness * design.normal_module
            fault = f"{self.owner} tips are {self.gear.tip_thickness:.3g} mm thick, less than {least:.3g} mm"
            return limit.broken(fault, path, least)
        return limit.broken(_CUTTER_FAULTS[code].format(owner=self.owner), path)

    def advice(self, limit: Limit, asked: GearDesign) -> list[Advice]:
        design, code, advice = self.design, limit.code, []
        if code == "undercut":
            within_reach = self.cutting.least_shift < design.shift + _SHIFT_SEARCH
            least = rounded_up(design.shift - limit.margin - SLACK, 3)
            return _advice("shift", design.shift, least if within_reach else None)
        if self.standard:
            lowest = max(design.shift - _SHIFT_SEARCH, min(self.cutting.least_shift, design.shift))
            shift = nearest_remedy(self._by_shift(code), design.shift, lowest, design.shift + _SHIFT_SEARCH)
            shifts = overshooting(design.shift, shift)
            shift = next((each for each in shifts if self._is_met(code, evolve(asked, shift=each))), None)
            advice += _advice("shift", design.shift, shift)
        if design.tool is not None:
            between = sorted(((self.gear.tip_diameter + self.gear.root_diameter) / 2, self.gear.tip_diameter))
            tip = nearest_remedy(lambda tips: self._at_tips(tips, True)[code], design.blank_diameter, *between)
            tips = overshooting(design.blank_diameter, tip)
            tip = next((each for each in tips if self._is_met(code, evolve(asked, tip_diameter=each))), None)
            advice += _advice("tip_diameter", design.blank_diameter, tip)
        return advice

    def _is_met(self, code: str, design: GearDesign) -> bool:
        """A default shaper changes with the gear, and may break the limit anew."""
        if not isinstance(self.design.tool, Shaper):
            return True
        try:
            return _Judge(cut_gear(design), self.thresholds, "")._margins().get(code, 0.0) >= -SLACK
        except SpecError:
            return False

    def _by_shift(self, code: str) -> Callable[[Floats], Floats]:
        """A limit's margin as the shift changes."""

        def margin(shifts: Floats) -> Floats:
            teeth, given = self.cutting.at(shifts), self.design.tip_diameter
            tip = teeth.standard_tip if given is None else self.scale * given
            margins = gear_margins(self.cutting, teeth, tip, self.thresholds)
            return np.where(tip > teeth.root_radius + 1, margins[code], -1.0)

        return margin

    def _at_tips(self, diameters: Values, on_outline: bool = False) -> dict[str, Floats]:
        """The margins that depend on the blank."""
        margins = {}
        if self.standard or isinstance(self.design.tool, Shaper | ProfileShaper):
            try:
                teeth = self.cutting.at(self.design.shift)
                margins = gear_margins(self.cutting, teeth, self.scale * diameters, self.thresholds)
            except SpecError:
                pass  # The shaper's limits are those of involute teeth, and these are none.
        if on_outline:
            tooth, radii = Tooth(self.gear.ring), np.asarray(diameters) / 2
            right, left = (tooth.at_radii(radii, side).point for side in SIDES)
            thickness = radii * np.angle(left / right) / self.design.transverse_module
            margins |= {"pointed_tooth": thickness - _LEAST_LAND, "thin_tip": thickness - self.thresholds.tip_thickness}
        return margins


def _advice(key: str, present: float, value: float | None) -> list[Advice]:
    return [] if value is None else [Advice(change_in_words("the", key, present, value), Remedy.of(key, value))]


def _is_rounded(gear: Gear) -> bool:
    """Whether a tooth without a tip land ends in a smooth curve."""
    curves = [curve for curve in gear.ring.pitch.unit if curve.start != curve.end]
    summit = max(range(len(curves) - 1), key=lambda index: gear.design.sign * abs(curves[index].end))
    return abs(cmath.phase(curves[summit + 1].start_tangent / curves[summit].end_tangent)) <= CORNER
