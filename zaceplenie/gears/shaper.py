"""The standard shaper: the values that fit it and its gear, and its tooth."""

import math
from functools import lru_cache

import numpy as np
from attrs import evolve

from primitives import Curve, Profile, tolerances
from primitives.fillet import fillet
from primitives.plane import Mask
from primitives.ring import TOOTH_AXIS
from zaceplenie.findings import Change, Finding, Remedy, SpecError, fault, note
from zaceplenie.findings.rounding import rounded_down, rounded_up
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.generating import cutting_distance, generate, rack_setup
from zaceplenie.gears.involute.meshing import shift_sum, tight_distance, tip_gap
from zaceplenie.gears.involute.shaper import has_tip, largest_tip_radius, tip_land
from zaceplenie.gears.involute.teeth import Values
from zaceplenie.gears.tools.cutter import Cutter, ReferenceCircle
from zaceplenie.gears.tools.design import Angles, Rack, Shaper
from zaceplenie.gears.tools.rack import fitted_tip_radius, rack_cutter

LEAST_TEETH = 4
_LEAST_WORKING_ANGLE = math.radians(0.5)
_SHIFTS = np.arange(-30, 31) / 20
_TEETH_PER_SHIFT = 20
"""When a default shaper is adjusted, a change of one in its shift counts as much as this many teeth."""
_CUTS = {"root": "tip", "fillet": "corner", "flank": "flank", "tip": "root"}


def transverse_shaper(shaper: Shaper, design: GearDesign) -> Shaper:
    """The shaper with its shift and its sizes in the gear's transverse modules. Its tip round stays a circle."""
    cosine = design.helix_cosine
    sizes = shaper.shift * cosine, shaper.addendum * cosine, shaper.tip_radius * cosine
    return Shaper(shaper.teeth, *sizes, shaper.adjustable)


def fitted_shaper(shaper: Shaper, design: GearDesign) -> tuple[Shaper, list[Finding]]:
    """The shaper with defaults that fit: first its tip radius is adjusted, then teeth and shift, then addendum."""
    angles, given = design.transverse_pressure_angles, shaper
    if not _works(shaper, design, shaper.teeth, shaper.shift).all():
        shaper = _nearest_working(shaper, design) or shaper
    check_mesh(design, shaper.teeth, shaper.shift)
    plane = transverse_shaper(shaper, design)
    if not has_tip(plane.teeth, plane.shift, plane.addendum, angles):
        raise _pointed(shaper, angles, design.helix_cosine)
    findings = []
    if shaper != given:
        message = (
            f"the default shaper does not fit this gear, so one of {shaper.teeth} teeth, shift {shaper.shift:g} "
            f"and addendum {shaper.addendum:g} cuts it"
        )
        findings.append(note("default_adjusted", message))
    thinning = max(0.0, -design.first_thinning / design.normal_module)
    if tip_land(plane.teeth, plane.shift, plane.addendum, min(plane.tip_radius, 9), angles) >= thinning:
        return shaper, findings
    radius, notes = fitted_tip_radius(shaper, largest_tip_radius(plane, angles, thinning) / design.helix_cosine)
    return evolve(shaper, tip_radius=radius), findings + notes


def check_mesh(design: GearDesign, teeth: int, shift: float) -> None:
    """Raise unless a shaper of these `teeth` and `shift` can mesh with the gear."""
    if design.internal and teeth >= design.teeth:
        fewer = max(design.teeth - 12, design.teeth // 2)
        advice = f"use {fewer} teeth" if fewer >= LEAST_TEETH else f"a ring needs {3 * LEAST_TEETH} teeth or more"
        message = f"a shaper of {teeth} teeth does not fit a ring of {design.teeth}; {advice}"
        remedies = _remedies("teeth", fewer if fewer >= LEAST_TEETH else None)
        raise fault("tool_does_not_fit", message, "teeth", value=teeth, limit=design.teeth - 1, remedies=remedies)
    if math.isnan(cutting_distance(design, teeth, shift)):
        both, angles = design.sign * design.teeth + teeth, design.transverse_pressure_angles
        limit = float(shift_sum(both, angles, both * math.cos(min(angles)) / 2 / math.cos(_LEAST_WORKING_ANGLE)))
        limit = limit / design.helix_cosine - design.infeed
        side, safe = ("at most", rounded_down) if design.internal else ("at least", rounded_up)
        own, shapers = safe(limit - shift, 3), safe(limit - design.shift, 3)
        raise fault(
            "tool_does_not_fit",
            f"with a shift of {design.shift:g} the gear meshes with this shaper at no centre distance; the gear's "
            f"shift must be {side} {own:g}, or the shaper's {side} {shapers:g}",
            "shift",
            value=shift,
            limit=limit - design.shift,
            remedies=_remedies("shift", shapers),
        )


@lru_cache(maxsize=64)
def shaper_cutter(shaper: Shaper, angles: Angles, transverse_module: float) -> Cutter:
    """The tooth of a `transverse_shaper` that fits, with the pressure `angles` of its own right and left flank."""
    tip = transverse_module * (shaper.teeth + 2 * (shaper.shift + shaper.addendum))
    design = GearDesign(transverse_module, shaper.teeth, shaper.shift, angles, tip_diameter=tip)
    rack = rack_cutter(Rack(shaper.addendum, 0.0), angles, transverse_module, shaper.addendum + 1)
    ring = generate(design, [rack_setup(design, rack)])
    curves = [curve.named(_CUTS[curve.label]) for curve in ring.pitch.unit]
    lands = [index for index, curve in enumerate(curves) if curve.label == "root"]
    if not lands or "flank" not in {curve.label for curve in curves}:
        raise fault(
            "tool_does_not_fit", "the shaper's own teeth are cut off; give it more teeth or more shift", "teeth"
        )
    land = curves[lands[0]] if len(lands) == 1 else _doubled(curves[lands[0]])
    first, second = curves[: lands[0]], Profile(curves[lands[-1] + 1 :]).placed(TOOTH_AXIS).unit
    datum, radius = ReferenceCircle(transverse_module * shaper.teeth / 2), shaper.tip_radius * transverse_module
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


def _works(shaper: Shaper, design: GearDesign, teeth: int, shifts: Values, clean: bool = True) -> Mask:
    """Whether each variant has a tip and meshes; if `clean`, also whether it spares a ring's tips."""
    angles, count = design.transverse_pressure_angles, design.sign * design.teeth
    if (teeth + count) * count <= 0:
        return np.zeros(np.shape(shifts), bool)
    shifts, addendum = shifts * design.helix_cosine, shaper.addendum * design.helix_cosine
    distance = tight_distance(teeth + count, angles, shifts + design.generating_shift * design.helix_cosine)
    works = has_tip(teeth, shifts, addendum, angles) & np.isfinite(distance)
    if design.internal and clean and "teeth" in shaper.adjustable:
        tip, ring_tip = teeth / 2 + shifts + addendum, -design.blank_diameter / design.transverse_module / 2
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


def _pointed(shaper: Shaper, angles: Angles, helix_cosine: float) -> SpecError:
    trials = np.arange(math.floor(shaper.addendum * 100), 0, -1) / 100
    shift = shaper.shift * helix_cosine
    fits = next((each for each in trials.tolist() if has_tip(shaper.teeth, shift, each * helix_cosine, angles)), None)
    advice = f"the largest that fits is {fits:g}" if fits else "lower its shift towards 0"
    message = f"the shaper's teeth come to a point short of an addendum of {shaper.addendum:g}; {advice}"
    remedies = _remedies("addendum", fits)
    return fault("tool_does_not_fit", message, "addendum", value=shaper.addendum, limit=fits, remedies=remedies)


def _remedies(key: str, value: float | None) -> tuple[Remedy, ...]:
    """The type is set too, since a ring's spec may have no `tool` yet."""
    return () if value is None else (Remedy((Change("type", "shaper"), Change(key, value))),)
