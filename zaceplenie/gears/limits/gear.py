"""The limits of one gear and its tools, each with its margin. Every kind of spec has its gears judged here."""

from __future__ import annotations

import cmath
import math
from contextlib import suppress
from functools import cached_property

import numpy as np
from attrs import evolve

from primitives.plane import Floats
from primitives.roles import CORNER
from zaceplenie.findings import Finding, SpecError, note
from zaceplenie.gears.cutting import cut_gear, least_shift, single_cuts
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.involute.plain import flank_cutting, involute_cutting
from zaceplenie.gears.involute.teeth import Cutting, Values
from zaceplenie.gears.limits.limit import SLACK, Limit, Thresholds
from zaceplenie.gears.limits.margins import gear_margins
from zaceplenie.gears.limits.tips import tip_limits
from zaceplenie.gears.measured import MeasuredCutting, measured_teeth
from zaceplenie.gears.tools.design import ProfileShaper, Shaper

_CUTTER_FAULTS = {
    "tip_undercut": "the shaper's root cuts into {owner} tips",
    "cutter_tip_trimming": "the shaper's tips trim the ring's as they leave the cut",
    "cutter_radial_interference": "the shaper trims the ring's tips as it is fed in or backed out",
}
SHIFT_SEARCH = 3.0
"""How far from the gear's own shift a better one is sought."""


def bare_limits(gear: Gear, thresholds: Thresholds, name: str = "") -> list[Limit]:
    """Every limit that applies to a gear by itself, without remedies. `name` is the gear's, if it is one of a mesh.

    >>> from zaceplenie.gears.design import GearDesign
    >>> round(bare_limits(cut_gear(GearDesign(normal_module=5, teeth=13)), Thresholds())[0].margin, 3)
    -0.24
    """
    return Judge(gear, thresholds, name).limits


def relief_notes(gear: Gear, limits: tuple[Limit, ...]) -> list[Finding]:
    """Why `Gear.undercut` holds of a gear that has the least shift, if it does."""
    if not gear.undercut or any(limit.code == "undercut" and not limit.met for limit in limits):
        return []
    if not gear.design.internal and least_shift(gear.design, low=gear.shift) > gear.shift:
        cause = "the shift falls short of the least, by no more than `limits.tolerated_undercut`"
    else:
        cause = "a tool's tip relieves the foot of the flank, as a protuberance does, and not for want of shift"
    return [note("relieved_flank", f"{cause}; so `geometry.undercut` is true, and there is no warning", "tool")]


class Judge:
    """Margins come from closed forms where they hold, and otherwise from the outline."""

    def __init__(self, gear: Gear, thresholds: Thresholds, name: str = "") -> None:
        self.gear, self.design, self.thresholds, self.name = gear, gear.design, thresholds, name
        self.standard = involute_cutting(gear.design)
        self.cutting: Cutting = self.standard or MeasuredCutting(gear)
        self.scale = gear.design.sign / gear.design.transverse_module / 2
        self.owner = f"the {name}'s" if name else "the"

    @cached_property
    def limits(self) -> list[Limit]:
        """The limits that apply."""
        of_shapers = self.shaper_margins(self.design.blank_diameter)
        return [
            *self._undercut(),
            *self._tips(),
            *(self._of_shaper(code, float(at)) for code, at in of_shapers.items()),
        ]

    @cached_property
    def least_shift(self) -> float:
        """The shift below which a tool undercuts. A first cut of which the second leaves no side does not count."""
        gear = self.gear
        if self.design.finish and not self.design.internal:
            sides = (curve for curve in gear.ring.pitch.unit if curve.label in ("flank", "fillet"))
            if not any(map(gear.setups[0].made, sides)):
                return least_shift(single_cuts(self.design)[-1])
        return self.cutting.least_shift

    def shaper_margins(self, diameters: Values) -> dict[str, Floats]:
        """What the shapers of all cuts do to the tips of a blank of each diameter: the least margins, in modules."""
        worst: dict[str, Floats] = {}
        for margins in (each._own_shaper_margins(diameters) for each in self._shaper_cuts):
            worst |= {code: np.minimum(margin, worst.get(code, margin)) for code, margin in margins.items()}
        return worst

    @cached_property
    def _shaper_cuts(self) -> list[Judge]:
        cuts = [each for each in single_cuts(self.design) if isinstance(each.tool, Shaper | ProfileShaper)]
        if self.design.finish is None:
            return [self for _ in cuts]
        judges = []
        for each in cuts:
            with suppress(SpecError):
                judges.append(Judge(cut_gear(each), self.thresholds))
        return judges

    def _own_shaper_margins(self, diameters: Values) -> dict[str, Floats]:
        try:
            teeth = self.cutting.at(self.design.shift)
        except SpecError:
            return {}  # The shaper's limits are those of involute teeth, and these are none.
        margins = gear_margins(self.cutting, teeth, self.scale * diameters, self.thresholds)
        return {code: margins[code] for code in _CUTTER_FAULTS if code in margins}

    def _undercut(self) -> list[Limit]:
        design = self.design
        spare = design.shift - min(self.least_shift, design.shift + SHIFT_SEARCH)
        if not math.isfinite(spare):
            return []
        tolerated = self.thresholds.tolerated_undercut
        limit = Limit("undercut", spare + tolerated, "", self.name, threshold=design.shift - spare - tolerated)
        if limit.margin >= -SLACK:
            return [limit]
        fault = f"the tool undercuts {self.owner} teeth"
        if design.finish:
            by_finish = least_shift(single_cuts(design)[-1], low=design.shift) > design.shift
            fault = f"the {'finishing' if by_finish else 'first'} tool undercuts {self.owner} teeth"
            fault += "" if self.gear.undercut else ", below the finished flank"
        elif not (self.gear.undercut or flank_cutting(design) or len(self.gear.flanks) < 2):
            return []  # The envelope of a tool that is no involute may double back far above the flank's start.
        return [limit.broken(fault, "shift", design.shift - limit.margin)]

    def _tips(self) -> list[Limit]:
        design, land = self.design, self.gear.tip_thickness
        if land == 0 and _is_rounded(self.gear):
            return []
        pointed, thin = tip_limits(land or self._overlap(), design.normal_module, self.thresholds, self.name, self._key)
        if not pointed.met:
            tip = self.gear.tip_diameter
            fault = f"{pointed.fault} at a diameter of {tip:.6g} mm"
            pointed = evolve(pointed, fault=fault, value=tip, limit=design.blank_diameter)
        return [pointed, thin]

    def _overlap(self) -> float:
        """The tip thickness of a pointed tooth: by how much its involutes have crossed, or else the height it lost."""
        design = self.design
        if design.tool is None:
            return 0.0
        with suppress(SpecError):
            teeth = self.standard.at(design.shift) if self.standard else measured_teeth(self.gear)
            crossed = float(teeth.normal_thickness(self.scale * design.blank_diameter)) * design.transverse_module
            if self.standard or crossed < 0:
                return min(crossed, 0.0)
        return min(design.sign * (self.gear.tip_diameter - design.blank_diameter) / 2, 0.0)

    def _of_shaper(self, code: str, margin: float) -> Limit:
        limit = Limit.of(code, margin, self.design.transverse_module, self.name)
        path = "tip_diameter" if self.design.tip_diameter else "tool"
        return limit if margin >= -SLACK else limit.broken(_CUTTER_FAULTS[code].format(owner=self.owner), path)

    @property
    def _key(self) -> str:
        """The key that decides the tips."""
        return "tooth" if self.design.tool is None else "tip_diameter" if self.design.tip_diameter else "shift"


def _is_rounded(gear: Gear) -> bool:
    """Whether a tooth without a tip land ends in a smooth curve."""
    curves = [curve for curve in gear.ring.pitch.unit if curve.start != curve.end]
    summit = max(range(len(curves) - 1), key=lambda index: gear.design.sign * abs(curves[index].end))
    return abs(cmath.phase(curves[summit + 1].start_tangent / curves[summit].end_tangent)) <= CORNER
