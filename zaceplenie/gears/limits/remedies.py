"""Changes of shift or of tip that mend a broken limit of one gear. Each is tried before it is named."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

import numpy as np
from attrs import frozen

from primitives.plane import Floats
from zaceplenie.findings import Change, Remedy, SpecError
from zaceplenie.findings.rounding import rounded_up
from zaceplenie.gears.design import SHARP_TIP
from zaceplenie.gears.involute.cutting import InvoluteCutting
from zaceplenie.gears.limits.causes import general_advice
from zaceplenie.gears.limits.gear import SHIFT_SEARCH, Judge
from zaceplenie.gears.limits.limit import SLACK, Advice, Limit, change_in_words, nearest_remedy, overshooting
from zaceplenie.gears.limits.margins import gear_margins
from zaceplenie.gears.measured import SIDES
from zaceplenie.stress.tooth import Tooth

_OF_THE_LAND = "thin_tip", "pointed_tooth"
_LEAST_LAND = 1e-4
"""In modules. A tip that is advised against a pointed tooth leaves this much, as the outline is only sampled."""
_ROUNDS = 8
"""A default shaper changes with the gear, and may undercut anew. So many shifts are tried in turn."""

Changes = Mapping[str, float]


class Outcome(NamedTuple):
    """The gear that some changes give, and the codes of the warnings that it has and the gear before had not."""

    judge: Judge
    brings: frozenset[str]

    def breaks(self, code: str) -> bool:
        """Whether the limit with this code is broken."""
        return any(limit.code == code and not limit.met for limit in self.judge.limits)


@frozen
class RemedySearch:
    """The remedies for the limits of the gear that `judge` has. `trial` gives None for changes that bring an error."""

    judge: Judge
    trial: Callable[[Changes], Outcome | None]

    def advised(self, limit: Limit) -> Limit:
        """The broken limit with the nearest change of shift that works, and the nearest of tip."""
        judge, code, ways = self.judge, limit.code, []
        if judge.design.tool is not None and code == "undercut":
            ways = [self._against_undercut()]
        elif judge.design.tool is not None:
            ways = [({"shift": each} for each in _shifts(judge, code)), _tips(judge, code)]
        advice = (self._first_that_works(code, way) for way in ways)
        return limit.advised([each for each in advice if each], general_advice(limit, {limit.gear: judge.gear}))

    def _first_that_works(self, code: str, proposals: Iterable[Changes]) -> Advice | None:
        for changes in proposals:
            if (outcome := self.trial(changes)) and not outcome.breaks(code):
                return self._advice(*self._with_tip(code, changes, outcome))
        return None

    def _with_tip(self, code: str, changes: Changes, outcome: Outcome) -> tuple[Changes, Outcome]:
        """A shift that would thin the tips too much, with the tip diameter that goes with it."""
        thinned = next((each for each in _OF_THE_LAND if each in outcome.brings), None)
        for tip in _tips(outcome.judge, thinned) if thinned and "tip_diameter" not in changes else ():
            both = {**changes, **tip}
            if (after := self.trial(both)) and not after.breaks(code) and after.brings < outcome.brings:
                return both, after
        return changes, outcome

    def _advice(self, changes: Changes, outcome: Outcome) -> Advice:
        design = self.judge.design
        present = {"shift": design.shift, "tip_diameter": design.blank_diameter}
        if len(changes) > 1:
            present["tip_diameter"] = changes["tip_diameter"]  # It moves with the shift, so it is set, not lowered.
        words = " and ".join(change_in_words("the", key, present[key], value) for key, value in changes.items())
        return Advice(words, Remedy(tuple(Change(*each) for each in changes.items()))).bringing(outcome.brings)

    def _against_undercut(self) -> Iterator[Changes]:
        judge = self.judge
        for _ in range(_ROUNDS):
            if judge.least_shift >= judge.design.shift + SHIFT_SEARCH:
                break
            changes = {"shift": rounded_up(judge.least_shift - judge.thresholds.tolerated_undercut - SLACK, 3) + 0.0}
            yield changes
            if (outcome := self.trial(changes)) is None:
                break
            judge = outcome.judge
        # A tool that is no involute may suit one shift alone.
        yield {"shift": 0.0}


def _shifts(judge: Judge, code: str) -> list[float]:
    """The nearest shift at which the closed forms meet a limit, and some beyond it."""
    design, cutting = judge.design, judge.standard
    if cutting is None and code in _OF_THE_LAND:
        # The tips of involute teeth depend on the tools by their thickness alone.
        with suppress(SpecError):
            own = judge.cutting
            cutting = InvoluteCutting(
                own.count,
                own.angles,
                backlash=own.thinning,
                helix_angle=own.helix_angle,
                gear_addendum=design.addendum,
                tip_shape=design.tip_shape.in_units_of(design.transverse_module),
            )
    if cutting is None:
        return []

    def margin(shifts: Floats) -> Floats:
        teeth = cutting.at(shifts)
        tip = teeth.standard_tip if design.tip_diameter is None else judge.scale * design.tip_diameter
        return np.where(
            tip > teeth.root_radius + design.helix_cosine,
            gear_margins(cutting, teeth, tip, judge.thresholds)[code],
            -1.0,
        )

    lowest = max(design.shift - SHIFT_SEARCH, min(judge.least_shift, design.shift))
    return overshooting(design.shift, nearest_remedy(margin, design.shift, lowest, design.shift + SHIFT_SEARCH))


def _tips(judge: Judge, code: str) -> Iterator[Changes]:
    """The nearest tip diameter at which a limit is met, and some beyond it."""
    gear, design = judge.gear, judge.design

    def margin(diameters: Floats) -> Floats:
        if code not in _OF_THE_LAND:
            return judge.shaper_margins(diameters)[code]
        least = judge.thresholds.tip_thickness if code == "thin_tip" else _LEAST_LAND
        if design.tip_shape != SHARP_TIP:
            # The corners move down with the tip, so the present outline does not show the land.
            with suppress(SpecError):
                land = judge.cutting.at(design.shift).normal_thickness(judge.scale * diameters)
                return land / design.helix_cosine - least
        tooth, radii = Tooth(gear.ring), diameters / 2
        right, left = (tooth.at_radii(radii, side).point for side in SIDES)
        thickness: Floats = radii * np.angle(left / right) / np.hypot(1, design.twist_rate * radii)
        return thickness / design.normal_module - least

    between = sorted(((gear.tip_diameter + gear.root_diameter) / 2, gear.tip_diameter))
    for tip in overshooting(design.blank_diameter, nearest_remedy(margin, design.blank_diameter, *between)):
        yield {"tip_diameter": tip}
