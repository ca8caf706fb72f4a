"""The standard shaper: the values that fit it and its gear, and its tooth."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np
from attrs import evolve

from primitives import Curve, Profile, tolerances
from primitives.fillet import fillet
from primitives.plane import Floats, Mask
from primitives.ring import TOOTH_AXIS
from primitives.roots import sign_changes
from zaceplenie.findings import Finding, SpecError, fault, note
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.generating import cutting_distance, generate, rack_setup
from zaceplenie.gears.involute.function import involute
from zaceplenie.gears.involute.meshing import shift_sum, tight_distance, tip_gap
from zaceplenie.gears.involute.teeth import Values, unwound
from zaceplenie.gears.rounding import rounded_down, rounded_up
from zaceplenie.gears.tools.cutter import Cutter, ReferenceCircle
from zaceplenie.gears.tools.design import FULL_ROUND, TYPED_ROUND_OFF, Rack, Shaper
from zaceplenie.gears.tools.rack import Angles, rack_cutter

LEAST_TEETH = 4
_LEAST_WORKING_ANGLE = math.radians(0.5)
_SHIFTS = np.arange(-30, 31) / 20
_TEETH_PER_SHIFT = 20
"""When a default shaper gives way, a change of one in its shift counts as much as this many teeth."""
_CUTS = {"root": "tip", "fillet": "corner", "flank": "flank", "tip": "root"}


def fitted_shaper(shaper: Shaper, design: GearDesign) -> tuple[Shaper, list[Finding]]:
    """The shaper with values that fit. The tip radius gives way first, then teeth and shift, then the addendum."""
    angles, given = design.pressure_angles, shaper
    if not _works(shaper, design, shaper.teeth, shaper.shift).all():
        shaper = _nearest_working(shaper, design) or shaper
    check_mesh(design, shaper.teeth, shaper.shift)
    if not _has_tip(shaper.teeth, shaper.shift, shaper.addendum, angles):
        raise _pointed(shaper, angles)
    findings = []
    if shaper != given:
        message = (
            f"the default shaper does not fit this gear, so one of {shaper.teeth} teeth, shift {shaper.shift:g} "
            f"and addendum {shaper.addendum:g} cuts it"
        )
        findings.append(note("default_adjusted", message))
    thinning = max(0.0, -design.first_thinning / design.module)
    if _tip_land(shaper.teeth, shaper.shift, shaper.addendum, min(shaper.tip_radius, 9), angles) >= thinning:
        return shaper, findings
    largest = _largest_tip_radius(shaper, angles, thinning)
    if shaper.tip_radius == FULL_ROUND:
        findings.append(note("derived", f"the largest tip radius that fits is {largest:.5g}", "tip_radius"))
    elif shaper.tip_radius > largest + TYPED_ROUND_OFF:
        cause = f"a tip radius of {shaper.tip_radius:g} does not fit this shaper's tooth"
        largest = rounded_down(largest)
        if "tip_radius" not in shaper.adjustable:
            raise fault("tool_does_not_fit", f"{cause}; the largest that does is {largest:g}", "tip_radius")
        findings.append(note("default_adjusted", f"{cause}, so it is {largest:g}", "tip_radius"))
    return evolve(shaper, tip_radius=largest), findings


def check_mesh(design: GearDesign, teeth: int, shift: float) -> None:
    """Raise unless a shaper of these `teeth` and `shift` can mesh with the gear."""
    if design.internal and teeth >= design.teeth:
        fewer = max(design.teeth - 12, design.teeth // 2)
        cure = f"use {fewer} teeth" if fewer >= LEAST_TEETH else f"a ring needs {3 * LEAST_TEETH} teeth or more"
        raise fault(
            "tool_does_not_fit", f"a shaper of {teeth} teeth does not fit a ring of {design.teeth}; {cure}", "teeth"
        )
    if math.isnan(cutting_distance(design, teeth, shift)):
        both, angles = design.sign * design.teeth + teeth, design.pressure_angles
        limit = float(shift_sum(both, angles, both * math.cos(min(angles)) / 2 / math.cos(_LEAST_WORKING_ANGLE)))
        side, safe = ("at most", rounded_down) if design.internal else ("at least", rounded_up)
        own, shapers = safe(limit - shift, 3), safe(limit - design.shift, 3)
        raise fault(
            "tool_does_not_fit",
            f"with a shift of {design.shift:g} the gear meshes with this shaper at no centre distance; the gear's "
            f"shift must be {side} {own:g}, or the shaper's {side} {shapers:g}",
            "shift",
        )


@lru_cache(maxsize=64)
def shaper_cutter(shaper: Shaper, angles: Angles, module: float) -> Cutter:
    """The tooth of a shaper that fits, with the pressure `angles` of its own right and left flank."""
    tip = module * (shaper.teeth + 2 * (shaper.shift + shaper.addendum))
    design = GearDesign(module, shaper.teeth, shaper.shift, angles, tip_diameter=tip)
    rack = rack_cutter(Rack(shaper.addendum, 0.0), angles, module, shaper.addendum + 1)
    ring = generate(design, [rack_setup(design, rack)])
    curves = [curve.named(_CUTS[curve.label]) for curve in ring.pitch.unit]
    lands = [index for index, curve in enumerate(curves) if curve.label == "root"]
    if not lands or "flank" not in {curve.label for curve in curves}:
        raise fault(
            "tool_does_not_fit", "the shaper's own teeth are cut off; give it more teeth or more shift", "teeth"
        )
    land = curves[lands[0]] if len(lands) == 1 else _doubled(curves[lands[0]])
    first, second = curves[: lands[0]], Profile(curves[lands[-1] + 1 :]).placed(TOOTH_AXIS).unit
    datum, radius = ReferenceCircle(module * shaper.teeth / 2), shaper.tip_radius * module
    sides = [_rounded(list(first), land, radius)]
    sides.append(sides[0] if ring.symmetric else _rounded(list(second), land.placed(TOOTH_AXIS), radius))
    half_land = sum(datum.aside(side[-1].end) for side in sides) / 2
    if half_land > tolerances.JOIN * tip:
        sides = [[*side, datum.land(side[-1].end, half_land).named("root")] for side in sides]
    return Cutter.of(tuple(map(Profile, sides[: 1 if ring.symmetric else 2])), datum)


def _doubled(half: Curve) -> Curve:
    """The whole of a tip land, of which the tooth's first half has this much."""
    return half.between(0.0, 2.0)


def _rounded(side: list[Curve], land: Curve, radius: float) -> list[Curve]:
    if radius == 0:
        corner = Profile([side[-1], land]).with_kinks().unit[1]
        return [*side, corner.named("fillet")]
    flank, arc, _ = fillet(side[-1], land, radius)
    return [*side[:-1], flank, arc.named("fillet")]


def _tip_land(teeth: Values, shift: Values, addendum: float, tip_radius: Values, angles: Angles) -> Floats:
    """What the two rounds leave of the tip, measured along the reference circle (Jelaska's formula 15)."""
    centre = np.asarray(teeth / 2 + shift + addendum - tip_radius)
    land = np.zeros(centre.shape)
    for angle in angles:
        base = teeth * math.cos(angle) / 2
        half_angle = (math.pi / 2 + 2 * shift * math.tan(angle)) / teeth + involute(angle)
        land = land + teeth / 2 * (half_angle - unwound(centre / base, 1.0) - tip_radius / base)
        land = np.where(centre > base, land, np.minimum(land, centre - base))
    return land


def _has_tip(teeth: Values, shift: Values, addendum: float, angles: Angles) -> Mask:
    """Whether the shaper, and the rack that makes it, keep a tip."""
    rack_land = math.pi / 2 - addendum * sum(map(math.tan, angles))
    return (_tip_land(teeth, shift, addendum, 0.0, angles) > 1e-6) & (rack_land >= 0) & (teeth / 2 + shift > addendum)


def _largest_tip_radius(shaper: Shaper, angles: Angles, thinning: float) -> float:
    def land(radius: Floats) -> Floats:
        return _tip_land(shaper.teeth, shaper.shift, shaper.addendum, radius, angles) - thinning

    radii = np.linspace(0.0, 3.0, 13)
    return float(min(sign_changes(land, radii, land(radii)), default=0.0))


def _works(shaper: Shaper, design: GearDesign, teeth: int, shifts: Values, clean: bool = True) -> Mask:
    """Whether each variant has a tip and meshes; if `clean`, also whether it spares a ring's tips."""
    angles, count = design.pressure_angles, design.sign * design.teeth
    if (teeth + count) * count <= 0:
        return np.zeros(np.shape(shifts), bool)
    distance = tight_distance(teeth + count, angles, shifts + design.shift)
    works = _has_tip(teeth, shifts, shaper.addendum, angles) & np.isfinite(distance)
    if design.internal and clean and "teeth" in shaper.adjustable:
        tip, ring_tip = teeth / 2 + shifts + shaper.addendum, -design.blank_diameter / design.module / 2
        for angle in set(angles):
            cosine = math.cos(angle) / 2
            works &= tip_gap(teeth * cosine, tip, count * cosine, ring_tip, distance) >= 0
    return works


def _nearest_working(shaper: Shaper, design: GearDesign) -> Shaper | None:
    free = shaper.adjustable
    counts = range(max(LEAST_TEETH, min(12, design.teeth // 3)), 61) if "teeth" in free else [shaper.teeth]
    lowest = 0.4 if "addendum" in free else shaper.addendum
    for clean in (True, False):
        for addendum in np.arange(shaper.addendum, lowest - 0.01, -0.05).round(4).tolist():
            # A shift far below the gear's need would thicken the tip, but leave the shaper no involute to cut with.
            shifts = _SHIFTS[min(-0.5, -design.shift) <= _SHIFTS] if "shift" in free else np.array([shaper.shift])
            trial = evolve(shaper, addendum=addendum)
            options = [
                (abs(teeth - shaper.teeth) + _TEETH_PER_SHIFT * abs(shift - shaper.shift), teeth, shift)
                for teeth in counts
                for shift in shifts[_works(trial, design, teeth, shifts, clean)].tolist()
            ]
            if options:
                _, teeth, shift = min(options)
                return evolve(trial, teeth=teeth, shift=shift)
    return None


def _pointed(shaper: Shaper, angles: Angles) -> SpecError:
    trials = np.arange(math.floor(shaper.addendum * 100), 0, -1) / 100
    fits = next((each for each in trials.tolist() if _has_tip(shaper.teeth, shaper.shift, each, angles)), None)
    cure = f"the largest that fits is {fits:g}" if fits else "lower its shift towards 0"
    message = f"the shaper's teeth come to a point short of an addendum of {shaper.addendum:g}; {cure}"
    return fault("tool_does_not_fit", message, "addendum")
