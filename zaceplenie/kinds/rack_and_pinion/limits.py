"""The limits that take a pinion and its rack to break, as far as they can be told without running the mesh."""

import math
from collections.abc import Iterable, Iterator
from functools import partial

from zaceplenie.findings import Finding, Remedy, SpecError, warning
from zaceplenie.findings.rounding import rounded_down
from zaceplenie.gears import mating_rack
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.involute.plain import involute_cutting
from zaceplenie.gears.limits.limit import SLACK, Advice
from zaceplenie.gears.measured import MeasuredCutting, measured_teeth
from zaceplenie.gears.pairs.limits import flank_diameter, short_flank_in_words
from zaceplenie.gears.pairs.relief import ends_in_relief
from zaceplenie.gears.pairs.tool_advice import longer_flank
from zaceplenie.gears.pairs.trial import either, first_that_works
from zaceplenie.kinds.common.mesh_trials import Mending

_LAST_DIGIT = 1e-4
"""An addendum is advised, and judged, to this many modules."""
_USUAL_CLEARANCE = 0.25
_ADDENDUM = "rack.addendum"


def fillet_interference(gear: Gear, addendum: float, trial: Mending) -> Iterator[Finding]:
    """A warning if the rack's tips run into the pinion's fillets."""
    most = mating_rack.greatest_addendum(gear, addendum)
    if addendum > most + _LAST_DIGIT:
        lacking = (addendum - most) * gear.design.helix_cosine / math.sin(min(gear.design.transverse_pressure_angles))
        ways = [longer_flank(gear.design, lacking, "pinion"), _lower(most)]
        advice = [each for way in ways for each in _tried(trial, "fillet_interference", _ADDENDUM, way)]
        message = f"the rack's tips run into the pinion's fillets; {either(advice, 'use a smaller shift')}"
        remedies = tuple(each.remedy for each in advice)
        yield warning("fillet_interference", message, _ADDENDUM, value=addendum, limit=most, remedies=remedies)


def short_flank(gear: Gear, addendum: float, trial: Mending) -> Iterator[Finding]:
    """A warning if a relief of the pinion reaches into the flank that the rack needs."""
    design = gear.design
    try:
        flanks = () if involute_cutting(design) else measured_teeth(gear).sides
    except SpecError:
        return  # A tooth that is no involute gets the rack that it generates.
    shortfalls = []
    for flank, angle in zip(flanks, design.transverse_pressure_angles, strict=False):
        needed = design.teeth * math.sin(angle) / 2 - (addendum - gear.shift) * design.helix_cosine / math.sin(angle)
        if flank.form > needed + SLACK and ends_in_relief(flank, design, MeasuredCutting(gear), gear.shift):
            diameters = (
                flank_diameter(roll, flank.base_radius, design.transverse_module)
                for roll in (float(flank.form), needed)
            )
            shortfalls.append((float(flank.form) - needed, angle, *diameters))
    if shortfalls:
        lacking, angle, ends, needs = max(shortfalls)
        ways = [
            longer_flank(design, lacking, "pinion"),
            _lower(addendum - lacking * math.sin(angle) / design.helix_cosine),
        ]
        advice = [each for way in ways for each in _tried(trial, "short_flank", "pinion", way)]
        message = f"{short_flank_in_words('pinion', 'rack', ends, needs)}; {either(advice, 'use less relief')}"
        remedies = tuple(each.remedy for each in advice)
        yield warning("short_flank", message, "pinion", value=ends, limit=needs, remedies=remedies)


def touching_tips(gear: Gear, rack_root: float, rack_tip: float, drawn: bool, trial: Mending) -> Iterator[Finding]:
    """A warning for each part whose tips touch the other's root. The rack's heights are from its datum line, in mm."""
    module, axis = gear.design.normal_module, mating_rack.axis_height(gear)
    deeper = Advice(f"use a `clearance` of {_USUAL_CLEARANCE:g}", Remedy.of("rack.clearance", _USUAL_CLEARANCE))
    lower = _lower(rack_tip / module - _USUAL_CLEARANCE + SLACK)
    for own, mate, path, clearance, options in (
        ("pinion", "rack", "rack.clearance", axis - gear.tip_diameter / 2 - rack_root, [deeper]),
        ("rack", "pinion", _ADDENDUM, axis - gear.root_diameter / 2 - rack_tip, lower),
    ):
        if clearance <= SLACK * module:
            path, advice = ("rack.profile", []) if drawn else (path, _tried(trial, "low_clearance", path, options))
            message = f"the {own}'s tips touch the {mate}'s root; {either(advice, 'make that root deeper')}"
            remedies = tuple(each.remedy for each in advice)
            yield warning("low_clearance", message, path, value=0.0, limit=0.0, remedies=remedies)


def _lower(most: float) -> list[Advice]:
    addendum = rounded_down(most)
    return [Advice(f"use an addendum of {addendum:g} or less", Remedy.of(_ADDENDUM, addendum))] * (most > _LAST_DIGIT)


def _tried(trial: Mending, code: str, subject: str, options: Iterable[Advice]) -> list[Advice]:
    return first_that_works(partial(trial, mended=(code, subject)), options)
