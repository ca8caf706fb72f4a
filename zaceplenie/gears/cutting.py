"""From a gear's design to its teeth."""

import numpy as np
from attrs import evolve

from primitives import ToothedRing
from primitives.roots import bisect
from zaceplenie.findings import Change, Finding, Remedy, SpecError, fault, note, within
from zaceplenie.findings.rounding import rounded_down, rounded_up
from zaceplenie.gears.design import SHARP_TIP, GearDesign
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.generating import Setup, generate, rack_setup, shaper_setup
from zaceplenie.gears.involute.plain import flank_cutting
from zaceplenie.gears.involute.teeth import nominal_thickness
from zaceplenie.gears.shaper import check_mesh, fitted_shaper, shaper_cutter, transverse_shaper
from zaceplenie.gears.tip_shape import with_tip_shape
from zaceplenie.gears.tools.design import DEFAULT_RACK, DEFAULT_SHAPER, ProfileRack, Rack, Shaper, Tool
from zaceplenie.gears.tools.drawn import datum_thickness, own_cutter
from zaceplenie.gears.tools.rack import fitted_rack, rack_cutter

_RACK_DEDENDUM, _CLEARANCE = 1.25, 0.25
_LEAST_DEPTH = 1e-3
"""Modules. A shallower cut makes no teeth, and a smaller root circle no body."""
_HAIR = 1e-9
"""Added to the least shift, so that rounding cannot put the gear on the wrong side of it."""
_MOST_SHIFT = 3.0
_STRIDE, _LONGEST_WALK = 0.75, 30.0
"""The step and the reach of the search for the onset of undercut, in shift."""
_SAME_THICKNESS = 1e-6
"""Modules. A drawn tool that is this near to the thickness that is wanted has it."""
_MOST_BACKLASH = 2 * np.pi
"""Modules. A tool thickened by two pitches has no gaps left."""


def cut_gear(design: GearDesign) -> Gear:
    """The gear that the design's tools leave.

    >>> gear = cut_gear(GearDesign(normal_module=2, teeth=30))
    >>> round(gear.root_diameter, 9), [curve.label for curve in gear.ring.pitch.unit[:4]]
    (55.0, ['root', 'fillet', 'flank', 'tip'])
    """
    settled, findings = with_fitted_tools(design)
    try:
        gear = _cut(settled, tuple(findings))
        if gear is None:
            raise _cut_off(design)
    except SpecError as error:
        raise SpecError(*(evolve(each, subject=settled) for each in error.findings)) from error
    return with_tip_shape(gear)


def drawn_gear(design: GearDesign, ring: ToothedRing) -> Gear:
    """The gear whose tooth was given outright."""
    return Gear(design, ring.labelled())


def with_fitted_tools(design: GearDesign) -> tuple[GearDesign, list[Finding]]:
    """The design with its tools chosen and their defaults settled, and notes on what was adjusted."""
    findings = []
    tool = design.tool or (DEFAULT_SHAPER if design.internal else DEFAULT_RACK)
    with within("tool"):
        tool, notes = _fitted(tool, design)
    findings += [each.under("tool") for each in notes]
    if design.tool is None:
        why = "a rack cannot cut a ring, so" if design.internal else "no tool is given, so"
        told = isinstance(tool, Shaper) and evolve(tool, tip_radius=DEFAULT_SHAPER.tip_radius) != DEFAULT_SHAPER
        findings.insert(0, note("default", f"{why} {'a shaper' if told else _described(tool)} cuts it", "tool"))
    finish = design.finish
    if finish is not None:
        with within("finish.tool"):
            finisher, notes = _fitted(finish.tool, evolve(design, finish=None))
        findings += [each.under("finish.tool") for each in notes]
        finish = evolve(finish, tool=finisher)
    settled = evolve(design, tool=tool, finish=finish)
    if first_thinning(settled) - settled.first_thinning > _SAME_THICKNESS * design.normal_module:
        message = "the tool is drawn thinner than the finishing tool, so it is thinned only by the stock that it lacks"
        findings.append(note("derived", message, "finish.stock"))
    return settled, findings


def automatic_shift(design: GearDesign) -> float:
    """No shift, or the least that avoids undercut."""
    if design.internal:
        return 0.0
    least = least_shift(with_fitted_tools(evolve(design, shift=0.0))[0], low=0.0)
    if least == np.inf:
        message = f"no shift up to {_MOST_SHIFT:g} keeps this tool from undercutting; give a number"
        raise fault("undercut", message, "shift")
    return least + _HAIR if least > 0 else 0.0


def least_shift(design: GearDesign, low: float = -np.inf, tolerance: float = 1e-7) -> float:
    """The shift below which one of an external gear's settled tools undercuts.

    For a user's own tool it is the onset nearest the design's shift, to within `tolerance`. It is infinite if there
    is none above `low`, or none within three modules above the design's shift.
    """
    return max(_least_shift_of_cut(each, low, tolerance) for each in single_cuts(design))


def single_cuts(design: GearDesign) -> list[GearDesign]:
    """The design as each of its tools would cut it alone, and to size."""
    tools = [design.tool, design.finish.tool] if design.finish else [design.tool]
    return [evolve(design, tool=tool, finish=None, tip_shape=SHARP_TIP) for tool in tools]


def _least_shift_of_cut(design: GearDesign, low: float, tolerance: float) -> float:
    if plain := flank_cutting(design):
        return plain.least_shift

    def is_free(shift: float) -> bool:
        return is_free_of_undercut(evolve(design, shift=shift))

    # The search walks away from the design's shift, since far below the onset no flank is left to double back.
    here, free = design.shift, is_free(design.shift)
    end = min(here, max(low, -design.teeth / 4, here - _LONGEST_WALK)) if free else here + _MOST_SHIFT
    while here != end:
        there = max(here - _STRIDE, end) if free else min(here + _STRIDE, end)
        if is_free(there) != free:
            return bisect(is_free, max(here, there), min(here, there), tolerance)
        here = there
    return -np.inf if free else np.inf


def is_free_of_undercut(design: GearDesign) -> bool:
    """Whether the one tool of a design leaves it free of undercut."""
    # The blank must reach past the base circle, where the envelope turns, however low the shift.
    trial = evolve(
        design, tip_diameter=design.reference_diameter + 2 * design.normal_module * (1 + max(design.shift, 0))
    )
    setup = _setup(trial, trial.tool, trial.backlash)
    return not (np.isnan(setup.root_radius) or setup.undercuts(trial))


def first_thinning(design: GearDesign) -> float:
    """What the first tool is thickened by. One that is drawn thinner than the finishing tool has stock built in."""
    if design.finish is None or design.tool is None or isinstance(design.tool, Rack | Shaper):
        return design.first_thinning
    built_in = _thinness(design.tool, design) - _thinness(design.finish.tool, design)
    lacking = design.backlash - design.first_thinning - max(built_in, 0.0)
    return design.backlash - (lacking if lacking > _SAME_THICKNESS * design.normal_module else 0.0)


def _thinness(tool: Tool, design: GearDesign) -> float:
    """By how much a tool's tooth is thinner along its datum, in the normal section, than a standard one."""
    if isinstance(tool, Rack | Shaper):
        return 0.0
    rack = isinstance(tool, ProfileRack)
    module = design.normal_module if rack else design.transverse_module
    standard = design.normal_module * nominal_thickness(getattr(tool, "shift", 0.0), design.normal_pressure_angles)
    thickness = datum_thickness(own_cutter(tool, module))
    return 0.0 if thickness is None else standard - thickness * design.normal_module / module


def _fitted(tool: Tool, design: GearDesign) -> tuple[Tool, list[Finding]]:
    if isinstance(tool, Rack | ProfileRack) and design.internal:
        message = "a rack cannot cut a ring; use `type: shaper`, or leave the tool out"
        raise fault("tool_does_not_fit", message, "type", remedies=(Remedy.of("type", "shaper"),))
    if isinstance(tool, Rack):
        return fitted_rack(tool, design.normal_pressure_angles, -design.first_thinning / design.normal_module)
    if isinstance(tool, Shaper):
        return fitted_shaper(tool, design)
    if not isinstance(tool, ProfileRack):
        check_mesh(design, tool.teeth, tool.shift)
    return tool, []


def _described(tool: Tool) -> str:
    assert isinstance(tool, Rack | Shaper)
    sizes = f"addendum {tool.addendum:g} and tip radius {tool.tip_radius:g}"
    if isinstance(tool, Shaper):
        return f"a shaper of {tool.teeth} teeth with shift {tool.shift:g}, {sizes}"
    return f"a rack with {sizes}" + " (ISO 53 A)" * (tool == DEFAULT_RACK)


def _setup(design: GearDesign, tool: Tool | None, thinning: float) -> Setup:
    assert tool is not None
    if isinstance(tool, Rack):
        # The standard rack never tops the gear, however high the blank.
        height = (design.blank_diameter - design.reference_diameter) / design.normal_module / 2
        dedendum = max(_RACK_DEDENDUM, height - design.generating_shift + _CLEARANCE)
        cutter = rack_cutter(tool, design.normal_pressure_angles, design.normal_module, dedendum)
    elif isinstance(tool, Shaper):
        right, left = design.transverse_pressure_angles
        cutter = shaper_cutter(
            transverse_shaper(tool, design),
            (left, right) if design.internal else (right, left),
            design.transverse_module,
        )
    else:
        cutter = own_cutter(tool, design.normal_module if isinstance(tool, ProfileRack) else design.transverse_module)
    if isinstance(tool, Rack | ProfileRack):
        return rack_setup(design, cutter.thickened(thinning).stretched(1 / design.helix_cosine))
    return shaper_setup(design, cutter.thickened(thinning / design.helix_cosine), tool.teeth, tool.shift)


def setups_of(design: GearDesign) -> list[Setup]:
    """The settled tools of a design on the machine, in the order in which they cut."""
    with within("tool"):
        setups = [_setup(design, design.tool, first_thinning(design))]
    if design.finish is not None:
        with within("finish.tool"):
            setups.append(_setup(design, design.finish.tool, design.backlash))
    return setups


def _cut(design: GearDesign, findings: tuple[Finding, ...]) -> Gear | None:
    """The gear, or None if the tool leaves it no teeth."""
    if max(design.backlash, abs(design.allowance)) >= _MOST_BACKLASH * design.normal_module:
        return None
    setups = setups_of(design)
    if any(setup.root_radius <= _LEAST_DEPTH * design.normal_module for setup in setups):
        return None
    _check_blank(design, 2 * setups[0].root_radius)
    try:
        ring = generate(design, setups)
    except SpecError as error:
        if error.findings[0].code != "cut_away":
            raise
        return None
    gear = Gear(design, ring, tuple(setups), findings)
    labels = {curve.label for curve in ring.pitch.unit}
    return gear if "tip" in labels or len(gear.flanks) == 2 else None


def _check_blank(design: GearDesign, root_diameter: float) -> None:
    depth = design.sign * (design.blank_diameter - root_diameter) / 2
    if depth > _LEAST_DEPTH * design.normal_module and design.blank_diameter > 0:
        return
    standard = root_diameter + design.sign * 4.5 * design.normal_module
    works = rounded_up(standard if standard > 0 else root_diameter / 2, 3)
    cause = "leaves the ring no opening" if design.blank_diameter <= 0 else "lies beyond the tool's reach"
    raise fault(
        "never_cuts",
        f"a tip diameter of {design.blank_diameter:g} mm {cause}, for the root diameter is {root_diameter:.6g} mm; "
        f"use {works:g}",
        "tip_diameter",
        value=design.blank_diameter,
        limit=root_diameter if design.blank_diameter > 0 else 0.0,
        remedies=(Remedy.of("tip_diameter", works),),
    )


def _cut_off(design: GearDesign) -> SpecError:
    """The fault for teeth that do not survive, with the nearest design whose teeth do."""
    if design.backlash > 0 and _survives(evolve(design, backlash=0.0)):
        most = min(design.backlash, _MOST_BACKLASH * design.normal_module)
        trials = (rounded_down(most * 0.8**count) for count in range(1, 200))
        works = next(each for each in trials if each == 0 or _survives(evolve(design, backlash=each)))
        message = f"this much backlash cuts the teeth right off; {works:g} mm leaves them"
        return fault("teeth_cut_off", message, "backlash", remedies=(Remedy.of("backlash", works),))
    if design.allowance and _survives(evolve(design, allowance=0.0)):
        trials = (float(f"{design.allowance * 0.5**count:.2g}") for count in range(1, 2000))
        works = next(each for each in trials if _survives(evolve(design, allowance=each)))
        message = f"this allowance leaves no teeth; it is in mm, and {works:g} leaves them"
        return fault(
            "teeth_cut_off", message, "thickness_allowance", remedies=(Remedy.of("thickness_allowance", works),)
        )
    start = float(np.clip(round(design.shift, 1), -2, 2))
    shifts = (round(start + sense * step / 20, 2) for step in range(1, 50) for sense in (1, -1))
    shift = next((each for each in shifts if _survives(evolve(design, shift=each))), None)
    if shift is not None:
        message = f"the tool cuts the teeth right off; a shift of {shift:g} leaves them"
        return fault("teeth_cut_off", message, "shift", remedies=(Remedy.of("shift", shift),))
    counts = (design.teeth + more for more in (1, 2, 3, 5, 8, 12, 20, 40))
    teeth = next((each for each in counts if _survives(evolve(design, teeth=each, tip_diameter=None))), None)
    advice = f"a gear of {teeth} teeth keeps them" if teeth else "use a tool with a thinner tooth or a lower addendum"
    remedies = (Remedy((Change("teeth", teeth), Change("tip_diameter", None))),) if teeth else ()
    return fault("teeth_cut_off", f"the tool cuts the teeth right off; {advice}", "teeth", remedies=remedies)


def _survives(design: GearDesign) -> bool:
    try:
        return _cut(with_fitted_tools(design)[0], ()) is not None
    except SpecError:
        return False
