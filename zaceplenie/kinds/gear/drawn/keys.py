"""The keys of a gear that take a profile: its tool's `profile`, and its own `tooth`."""

import cmath
import math
from typing import NamedTuple

from attrs import evolve

from primitives import Placement, Profile, ToothedRing, tolerances
from primitives.measures import radial_range
from zaceplenie.findings import Finding, Remedy, SpecError, note, warning, within
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.tools.cutter import ReferenceCircle
from zaceplenie.gears.tools.design import Angles, ProfileRack, ProfileShaper, stretched_angles
from zaceplenie.gears.tools.drawn import own_pressure_angles, steady_angle
from zaceplenie.kinds.gear.drawn.profile import Drawn, places_where
from zaceplenie.kinds.gear.drawn.rack import own_rack
from zaceplenie.kinds.gear.drawn.ring import toothed_ring
from zaceplenie.kinds.gear.drawn.roles import marked_ring
from zaceplenie.kinds.gear.drawn.rounding import gap_with_corners, with_round_root
from zaceplenie.kinds.gear.spec import GearSpec
from zaceplenie.kinds.gear.tool_spec import RackSpec, ShaperSpec, ToothSpec
from zaceplenie.kinds.profile.spec import ProfileSpec

_FINE = 1e-3
"""In modules. Smoothing within this leaves the root stress as it is."""
_COARSE = 5e-3
"""In modules. Facets that stray further from their curve may move the root stress by over 2 %."""
_MEANT_CORNER = 1.0
"""Radians. A slighter corner in a root is where the pieces of a fillet meet."""
_UNSHIFTED = 0.03
"""A smaller shift of a drawn shaper is taken for its backlash, or for an error of the drawing."""
_SAME_ANGLE = math.radians(0.5)
_LEAST_ANGLE = math.radians(4)
"""Below this pressure angle, the thickness of a tooth says next to nothing of its shift."""


class OwnTooth(NamedTuple):
    """A drawn tooth, and the design with the tip diameter, pressure angle and shift that it implies."""

    design: GearDesign
    ring: ToothedRing
    findings: list[Finding]
    contours: list[Profile]
    """The other closed contours of its drawing, turned with it."""


def own_tool(
    tool: RackSpec | ShaperSpec, profile: ProfileSpec, module: float, helix_cosine: float = 1.0
) -> tuple[ProfileRack | ProfileShaper, tuple[Finding, ...]]:
    """The rack or the shaper that has this profile, drawn in the plane of this `module`."""
    if isinstance(tool, RackSpec):
        return own_rack(profile, module, tool.mirror)
    drawn = Drawn(profile, module, [])
    ring = marked_ring(toothed_ring(drawn, tool.teeth, tool.mirror), True, profile.is_part)
    findings = tuple(drawn.findings)
    shaper = ProfileShaper(ring, tool.shift)
    if not tool.gave("shift"):
        angles = own_pressure_angles(shaper, module, False, profile.is_imported, helix_cosine)
        shift = _shift(ring, module, stretched_angles(angles, 1 / helix_cosine))
        shift = shift and shift / helix_cosine
        if shift is not None and abs(shift) > _UNSHIFTED:
            cause = f"The shaper's teeth are as thick as a shift of {shift:.3f} makes them, but it is set as for none"
            message = f"{cause}, so the gear's thickness is off. Give `shift: {shift:.3f}`, or `shift: 0` if meant."
            remedies = Remedy.of("shift", round(shift, 3)), Remedy.of("shift", 0)
            findings += (warning("doubtful_shift", message, "profile", value=shift, remedies=remedies),)
    return shaper, findings


def own_tooth(spec: GearSpec, tooth: ToothSpec, design: GearDesign) -> OwnTooth:
    """What a gear's `tooth` gives it."""
    drawn = Drawn(tooth.profile, design.transverse_module, [])
    found = drawn.findings
    try:
        with within("tooth"):
            ring = toothed_ring(drawn, design.teeth, tooth.mirror, design.internal)
            if tooth.root_radius:
                ring, notes = with_round_root(ring, tooth.root_radius, design.normal_module)
                found += notes
            ring = marked_ring(ring, False, tooth.profile.is_part)
    except SpecError as error:
        # A shaper has a count of its own, but a drawn tooth has the gear's.
        moved = (each.moved(lambda path: "teeth" if path == "tooth.teeth" else path) for each in error.findings)
        raise SpecError(*moved) from error
    findings = [finding.under("tooth") for finding in found]
    scattered = any(finding.code == "scatter" for finding in found)
    if scattered or (tooth.profile.innermost.smoothing or 0) > _FINE * design.normal_module:
        message = "The root's curvature rests on smoothed points, so its stress may be off by several per cent."
        findings.append(note("rough_tooth", message, "tooth"))
    elif tooth.profile.is_imported:
        findings += _coarseness(ring, found, design.normal_module)
    angles = _pressure_angles(ring, design, tooth.profile.is_imported, spec.gave("pressure_angle"), findings)
    transverse = stretched_angles(angles, 1 / design.helix_cosine)
    shift = (_shift(ring, design.transverse_module, transverse) or 0.0) / design.helix_cosine
    if abs(shift) >= 5e-4:
        message = f"An involute tooth as thick on the reference circle has a shift of {shift:.3f}; that is taken."
        findings.append(note("derived", message, "tooth"))
    tip_diameter = 2 * radial_range(ring.pitch)[not design.internal]
    design = evolve(design, tip_diameter=tip_diameter, normal_pressure_angles=angles, shift=shift)
    return OwnTooth(design, ring, findings, _other_contours(drawn))


def _coarseness(ring: ToothedRing, found: list[Finding], module: float) -> list[Finding]:
    """A note if a file's facets or joints leave the curvature of the root in doubt."""
    sag = max((each.value or 0.0 for each in found if each.code == "smoothed"), default=0.0)
    turn = max((each for each in gap_with_corners(ring)[1].values() if each < _MEANT_CORNER), default=0.0)
    if turn:
        cause, value, limit = f"its pieces meet in the root at up to {math.degrees(turn):.2g}°", math.degrees(turn), 0.0
    elif sag > _COARSE * module:
        cause, value, limit = f"its facets stray up to {sag:.2g} mm from their curve", sag, _COARSE * module
    else:
        return []
    message = f"The file is too coarse for a sure root stress: {cause}. Save it finer, or with tangent arcs."
    return [note("rough_tooth", message, "tooth", value=value, limit=limit)]


def _other_contours(drawn: Drawn) -> list[Profile]:
    if not (drawn.imported and any(finding.code == "other_contours" for finding in drawn.findings)):
        return []
    from zaceplenie.kinds.profile.importing import other_contours  # Deferred, as it loads scipy.

    drawing = drawn.spec.innermost
    module = drawing.module if drawing is not drawn.spec and drawing.gave("module") else drawn.module
    return [each.placed(Placement.rotation(drawn.turn)) for each in other_contours(drawing, module)]


def _pressure_angles(
    ring: ToothedRing, design: GearDesign, measured: bool, given: bool, findings: list[Finding]
) -> Angles:
    """The normal angles of involute flanks, unless the spec gives its own. Other flanks keep the spec's."""
    sides, datum = ring.labelled().sides(), ReferenceCircle(design.reference_diameter / 2)
    first, second = (steady_angle(side, datum, measured, design.helix_cosine) for side in (sides[0], sides[-1]))
    if first is None or second is None:
        cause = "The flank is not one involute, so the pressure angle, the base diameter and the shift are nominal"
        findings.append(note("not_involute", f"{cause}; the outline is as drawn.", "tooth"))
        return design.normal_pressure_angles
    own = (first, second) if design.internal else (second, first)
    miss = max(abs(one - other) for one, other in zip(own, design.normal_pressure_angles, strict=True))
    written = " and ".join(dict.fromkeys(f"{math.degrees(angle):.4g}°" for angle in own))
    if given and miss > _SAME_ANGLE:
        message = f"The flanks are involutes of {written}. Leave `pressure_angle` out, or check `module` and `teeth`."
        findings.append(
            warning("doubtful_angle", message, "pressure_angle", remedies=(Remedy.of("pressure_angle", None),))
        )
    elif not given and miss > (_SAME_ANGLE if measured else tolerances.SMOOTH):
        findings.append(note("derived", f"The flanks are involutes of {written}; that is taken.", "tooth"))
        return own
    return design.normal_pressure_angles


def _shift(ring: ToothedRing, module: float, angles: Angles) -> float | None:
    """The shift of the involute tooth that is as thick on the reference circle; None if that says nothing."""
    radius = module * ring.teeth / 2
    places = places_where(ring.pitch, lambda points: abs(points) - radius)
    if not places or min(angles) < _LEAST_ANGLE:
        return None
    thickness = radius * abs(cmath.phase(places[0][2] / places[-1][2]))
    return round((thickness / module - math.pi / 2) / sum(map(math.tan, angles)), 9) + 0.0
