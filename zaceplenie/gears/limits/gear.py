"""The limits of one gear and its tool, each with its margin and its cure."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable

import numpy as np
from attrs import evolve

from primitives.plane import Floats
from primitives.roles import CORNER
from zaceplenie.findings import SpecError
from zaceplenie.gears.cutting import cut_gear
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.involute.cutting import InvoluteCutting
from zaceplenie.gears.involute.teeth import Cutting, Values
from zaceplenie.gears.limits.limit import SLACK, Limit, Thresholds, change, nearest_cure, overshooting
from zaceplenie.gears.limits.margins import gear_margins
from zaceplenie.gears.limits.measured import SIDES, MeasuredCutting
from zaceplenie.gears.rounding import rounded_up
from zaceplenie.gears.tools.design import ProfileShaper, Rack, Shaper
from zaceplenie.stress.tooth import Tooth

_CUTTER_FAULTS = {
    "tip_undercut": "the shaper's root cuts into {owner} tips",
    "cutter_tip_trimming": "the shaper's tips trim the ring's as they leave the cut",
    "cutter_radial_interference": "the shaper trims the ring's tips as it is fed in or backed out",
}
_SHIFT_SEARCH = 3.0


def involute_cutting(design: GearDesign) -> InvoluteCutting | None:
    """The closed forms for a design whose tool is settled, if that is one plain rack or shaper."""
    tool, count, backlash = design.tool, design.sign * design.teeth, design.backlash / design.module
    if design.finish or not isinstance(tool, Rack | Shaper) or (isinstance(tool, Rack) and tool.protuberance):
        return None
    cutting = InvoluteCutting(count, design.pressure_angles, tool.addendum, tool.tip_radius, backlash=backlash)
    return evolve(cutting, cutter_teeth=tool.teeth, cutter_shift=tool.shift) if isinstance(tool, Shaper) else cutting


def gear_limits(gear: Gear, thresholds: Thresholds, asked: GearDesign | None = None) -> tuple[Limit, ...]:
    """Every limit that applies to a gear by itself. `asked` is its design before the default tool was settled.

    >>> gear_limits(cut_gear(GearDesign(normal_module=5, teeth=13)), Thresholds())[0].cure
    'raise the shift to 0.240'
    """
    judge = _Judge(gear, thresholds, "")
    return tuple(
        limit if limit.met else limit.cured_by(judge.cures(limit, asked or gear.design)) for limit in judge.limits()
    )


def bare_limits(gear: Gear, thresholds: Thresholds, name: str) -> list[Limit]:
    """The same for a gear in mesh, which has a name, and whose cures depend on its mate."""
    return _Judge(gear, thresholds, name).limits()


class _Judge:
    """Margins come from closed forms where they hold, and otherwise from the outline."""

    def __init__(self, gear: Gear, thresholds: Thresholds, name: str) -> None:
        self.gear, self.design, self.thresholds, self.name = gear, gear.design, thresholds, name
        self.standard = involute_cutting(gear.design)
        self.cutting: Cutting = self.standard or MeasuredCutting(gear)
        self.scale = gear.design.sign / gear.design.module / 2
        self.owner = f"the {name}'s" if name else "the"

    def limits(self) -> list[Limit]:
        return [self._limit(code, margin) for code, margin in self._margins().items()]

    def _margins(self) -> dict[str, float]:
        margins = {code: float(margin) for code, margin in self._at_tips(self.design.blank_diameter).items()}
        spare = self.design.shift - min(self.cutting.least_shift, self.design.shift + _SHIFT_SEARCH)
        # A tool that is no involute may undercut at a high shift and not at this one: the outline decides.
        if math.isfinite(spare) and (self.standard or spare >= 0 or self.gear.undercut):
            margins = {"undercut": spare + self.thresholds.tolerated_undercut} | margins
        thickness = self.gear.tip_thickness / self.design.module
        if thickness == 0:
            if _is_rounded(self.gear):
                return {code: margin for code, margin in margins.items() if code not in ("pointed_tooth", "thin_tip")}
            lost = self.scale * (self.gear.tip_diameter - self.design.blank_diameter)
            thickness = min(margins.get("pointed_tooth", lost if self.design.tool else 0.0), -2 * SLACK)
        return margins | {"pointed_tooth": thickness, "thin_tip": max(thickness, 0.0) - self.thresholds.tip_thickness}

    def _limit(self, code: str, margin: float) -> Limit:
        limit = Limit.of(code, margin, self.design.module, self.name)
        if margin >= -SLACK:
            return limit
        if code == "undercut":
            return evolve(limit, fault=f"the tool undercuts {self.owner} teeth", path="shift")
        path = "tip_diameter" if self.design.tip_diameter else "tool" if code in _CUTTER_FAULTS else "shift"
        return evolve(limit, fault=self._fault(code), path=path)

    def _fault(self, code: str) -> str:
        if code == "pointed_tooth":
            return f"{self.owner} teeth come to a point at a diameter of {self.gear.tip_diameter:.6g} mm"
        if code == "thin_tip":
            least = self.thresholds.tip_thickness * self.design.module
            return f"{self.owner} tips are {self.gear.tip_thickness:.3g} mm thick, less than {least:.3g} mm"
        return _CUTTER_FAULTS[code].format(owner=self.owner)

    def cures(self, limit: Limit, asked: GearDesign) -> list[str]:
        design, code, cures = self.design, limit.code, []
        if code == "undercut":
            within_reach = self.cutting.least_shift < design.shift + _SHIFT_SEARCH
            least = rounded_up(design.shift - limit.margin - SLACK, 3)
            return change("the shift", design.shift, least if within_reach else None)
        if self.standard:
            lowest = max(design.shift - _SHIFT_SEARCH, min(self.cutting.least_shift, design.shift))
            shift = nearest_cure(self._by_shift(code), design.shift, lowest, design.shift + _SHIFT_SEARCH)
            shifts = overshooting(design.shift, shift)
            shift = next((each for each in shifts if self._is_cured(code, evolve(asked, shift=each))), None)
            cures += change("the shift", design.shift, shift)
        if design.tool is not None:
            between = sorted(((self.gear.tip_diameter + self.gear.root_diameter) / 2, self.gear.tip_diameter))
            tip = nearest_cure(lambda tips: self._at_tips(tips, True)[code], design.blank_diameter, *between)
            tips = overshooting(design.blank_diameter, tip)
            tip = next((each for each in tips if self._is_cured(code, evolve(asked, tip_diameter=each))), None)
            cures += change("the tip diameter", design.blank_diameter, tip, "mm")
        return cures

    def _is_cured(self, code: str, design: GearDesign) -> bool:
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
            thickness = radii * np.angle(left / right) / self.design.module
            margins |= {"pointed_tooth": thickness - 1e-4, "thin_tip": thickness - self.thresholds.tip_thickness}
        return margins


def _is_rounded(gear: Gear) -> bool:
    """Whether a tooth without a tip land ends in a smooth curve."""
    curves = [curve for curve in gear.ring.pitch.unit if curve.start != curve.end]
    summit = max(range(len(curves) - 1), key=lambda index: gear.design.sign * abs(curves[index].end))
    return abs(cmath.phase(curves[summit + 1].start_tangent / curves[summit].end_tangent)) <= CORNER
