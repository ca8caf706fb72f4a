"""What a pair's analysis tells of the things that it derived or assumed."""

from collections.abc import Iterator

from zaceplenie.findings import Finding, Remedy, note
from zaceplenie.gears.limits.limit import SLACK, Advice
from zaceplenie.gears.pairs.layout import Layout
from zaceplenie.gears.pairs.mesh import GEARS, OVERLAP
from zaceplenie.gears.pairs.pair import Pair
from zaceplenie.gears.pairs.request import PairRequest
from zaceplenie.gears.pairs.splits import usual_rule
from zaceplenie.gears.pairs.trial import either, first_that_works

_USUAL_CLEARANCE = 0.15
"""Modules. Below this Czarnigowski shortens the tips."""


def layout_notes(request: PairRequest, layout: Layout, names: tuple[str, str]) -> Iterator[Finding]:
    """Which shifts were derived, and how."""
    if not layout.settled:
        message = (
            "the default tool and the shifts keep changing each other, so a split or a clearance may be a little off"
        )
        yield note("tolerance_not_met", f"{message}; give the `tool` in full")
    if not request.derives_shifts:
        return
    shifts = [each.shift for each in layout.designs]
    needs = f"a centre distance of {layout.center_distance:g} mm needs shifts that add up to {sum(shifts):.5g}"
    given = [gear.shift_given for gear in request.gears]
    if any(given):
        derived = given.index(False)
        yield note("derived", f"{needs}, so the {names[derived]}'s is {shifts[derived]:.5g}", "center_distance")
        return
    split = request.split or usual_rule(sum(shifts))
    message = f"{needs}; the `{split}` split gives the {names[0]} {shifts[0]:.5g} and the {names[1]} {shifts[1]:.5g}"
    message += "" if request.split else "; `split` has other rules"
    yield note("derived", message, "split" if request.split else "center_distance")


def mesh_notes(pair: Pair, request: PairRequest, names: tuple[str, str]) -> Iterator[Finding]:
    """What is assumed where the teeth do not take turns in the usual way, and what the distance has left."""
    ratio, cosine = pair.contact_ratio, pair.pinion.design.helix_cosine
    if pair.pinion.design.helix_angle:
        yield from _helix_notes(ratio, request)
    elif ratio >= 2:
        yield note(
            "load_assumed",
            f"with a contact ratio of {ratio:.3f} no tooth carries the load alone; root stress is taken under the "
            "whole load, one base pitch above each gear's lowest contact, and Hertz pressure under equal shares",
        )
    elif ratio < 1:
        yield note(
            "load_assumed",
            f"with a contact ratio of {ratio:.3f} each tooth carries the load alone; root stress is taken at each "
            "gear's highest contact, and the blows as the tips meet are left out",
        )
    yield from _proud_tips(pair, names)
    if request.center_distance and not request.derives_shifts:
        own = sum((gear.design.backlash - gear.design.allowance) / cosine for gear in pair.gears)
        if (
            abs(pair.backlash - own * pair.working_diameters[0] / pair.pinion.design.reference_diameter)
            > OVERLAP * pair.transverse_module
        ):
            yield note("derived", f"at this centre distance the backlash is {pair.backlash:.4g} mm", "center_distance")
    clearance = min(map(float, pair.mesh.clearances)) / cosine
    enough = clearance > SLACK and clearance >= request.thresholds.clearance - SLACK
    if enough and clearance < _USUAL_CLEARANCE - SLACK and not request.keep_clearance:
        yield _little_clearance(pair, request, clearance)


def _helix_notes(ratio: float, request: PairRequest) -> Iterator[Finding]:
    if request.overlap_ratio is None:
        message = "without a `face_width` for both gears the overlap ratio is not known, and is counted as 0"
        yield note("load_assumed", message, "helix_angle")
    if ratio < 1:
        message = (
            f"with a transverse contact ratio of {ratio:.3f} only the overlap can hand the load on, which neither the "
            "root stress nor the Hertz pressure allows for; take both as a rough guide"
        )
        yield note("load_assumed", message, value=ratio, limit=1.0)


def _little_clearance(pair: Pair, request: PairRequest, clearance: float) -> Finding:
    usual = _USUAL_CLEARANCE * pair.pinion.design.helix_cosine
    follow = all(
        gear.tip_is_free for gear, each in zip(request.gears, pair.mesh.clearances, strict=True) if each < usual
    )
    options = [Advice("`tips: clearance` shortens them to keep 0.25", Remedy.of("tips", "clearance"))] * follow
    advice = first_that_works(request.trial, options)
    message = f"the tips clear the roots by only {clearance:.3f} module; {either(advice, 'shorten them')}"
    remedies = tuple(each.remedy for each in advice)
    return note("tips_not_shortened", message, "tips", value=clearance, limit=_USUAL_CLEARANCE, remedies=remedies)


def _proud_tips(pair: Pair, names: tuple[str, str]) -> Iterator[Finding]:
    for index, gear in enumerate(pair.gears):
        excess = gear.tip_thickness - pair.transverse_module * float(
            pair.mesh.teeth[index].normal_thickness(pair.mesh.tips[index])
        )
        if pair.mesh.contact.flanks[index].proud and excess > 0:
            start = gear.flanks[pair.flanks[index]].tip_form_diameter
            message = (
                f"the shaper is undercut itself, so from a diameter of {start:.6g} mm the {names[index]}'s flanks "
                f"stand proud of the involute, by {500 * excess:.2g} µm at the tip; the contact ratio counts that "
                "stretch. A shaper with more teeth or more shift leaves none"
            )
            yield note("proud_tips", message, f"{GEARS[index]}.tool")
