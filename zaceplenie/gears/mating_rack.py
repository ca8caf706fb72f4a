"""The rack that meshes with a gear: along +x, teeth up, with its datum line on y = 0 and a gap at x = 0.

A helical rack is given in its transverse section.
"""

import math

import numpy as np
from attrs import evolve, frozen

from primitives import Line, Placement, Profile
from primitives.measures import bounds
from primitives.nearest import nearest
from primitives.roots import bisect
from primitives.stretching import stretched
from zaceplenie.findings import Finding, Remedy, SpecError, fault, note
from zaceplenie.findings.rounding import rounded_down, rounded_up
from zaceplenie.gears.cutting import cut_gear
from zaceplenie.gears.design import SHARP_TIP
from zaceplenie.gears.gear import Gear, WorkingFlank
from zaceplenie.gears.involute.function import involute
from zaceplenie.gears.involute.plain import flank_cutting
from zaceplenie.gears.involute.teeth import roll_at, unwound
from zaceplenie.gears.tools.design import FULL_ROUND, ProfileRack, Rack
from zaceplenie.gears.tools.rack import fitted_rack, misfit, rack_cutter
from zaceplenie.meshing.branches import Pass
from zaceplenie.meshing.motion import Linkage
from zaceplenie.meshing.period import Period
from zaceplenie.meshing.rolling import Rolling
from zaceplenie.meshing.solver import cut_period

_AS_A_PART = {"root": "tip", "tip": "root", "fillet": "corner", "corner": "fillet"}
"""A drawn tool's stretches are named by what they cut, and a part's by what they are."""
_PATH_POINTS = 601
_ADDENDUM_TOLERANCE = 1e-5
"""Modules: a tenth of the last digit of the addendum that is advised."""
_TOUCH = 1e-7
"""Modules. A corner that enters the tooth by less only touches it."""


@frozen
class RackDesign:
    """A rack's heights, in normal modules."""

    addendum: float = 1.0
    clearance: float = 0.25
    root_radius: float | None = None


def axis_height(pinion: Gear) -> float:
    """The distance from the rack's datum line to the pinion's axis, in mm."""
    return pinion.design.reference_diameter / 2 + pinion.shift * pinion.design.normal_module


def rack_pitch(pinion: Gear, design: RackDesign) -> tuple[Profile, list[Finding]]:
    """One pitch of the rack, from the middle of a gap to the next, and notes."""
    module, pitch = pinion.design.normal_module, math.pi * pinion.design.transverse_module
    room = (axis_height(pinion) - pinion.root_diameter / 2) / module
    if design.addendum > room + 1e-9:
        message = f"the rack's tips would strike the pinion's root; use {rounded_down(room):g} or less"
        remedies = (Remedy.of("addendum", rounded_down(room)),)
        raise fault("tip_hits_root", message, "addendum", value=design.addendum, limit=room, remedies=remedies)
    tool, findings = _form_cutter(pinion, design) if flank_cutting(pinion.design) else _generating(pinion, design)
    top = 1j * design.addendum * module
    period = Period(Placement.shift(pitch), Line(-1j * pinion.tip_diameter, top + 1j * module))
    return cut_period([tool], Profile([Line(top, top + pitch).named("tip")]), period), findings


def drawn_pitch(pinion: Gear, drawn: ProfileRack) -> Profile:
    """One pitch of a rack that is drawn as a tool is, turned half a turn so that it stands teeth up."""
    module = pinion.design.normal_module
    turned = drawn.pitch.placed(Placement.rotation(math.pi).then(Placement.shift(math.pi * module)))
    named = Profile(curve.named(_AS_A_PART.get(curve.label, curve.label)) for curve in turned.unit)
    pitch, axis = stretched(named, 1 / pinion.design.helix_cosine), axis_height(pinion)
    _, root, _, tip = bounds(pitch)
    for own, mate, depth, mend in (
        ("rack", "pinion", tip - axis + pinion.root_diameter / 2, "its teeth that much lower"),
        ("pinion", "rack", root - axis + pinion.tip_diameter / 2, "its gaps that much deeper"),
    ):
        if depth > _TOUCH * module:
            message = f"the {own}'s tips would reach {depth:.4g} mm into the {mate}'s root; draw {mend}"
            raise fault("tip_hits_root", message, "profile", value=depth, limit=0.0)
    return pitch


def greatest_addendum(pinion: Gear, wanted: float) -> float:
    """The greatest addendum of a straight-sided rack, in modules and up to `wanted`, that clears the fillets."""
    if not flank_cutting(pinion.design):
        return wanted
    radius, most = pinion.design.reference_diameter / 2, wanted
    for name, angle in zip(("right", "left"), pinion.design.transverse_pressure_angles, strict=True):
        flank = pinion.flanks.get(name)
        if flank is None:
            continue
        roll = max(float(roll_at(flank.form_diameter / 2, radius * math.cos(angle))), 0.0)
        # With this addendum the rack's tip meets the involute at its very start. An undercut leaves room for more.
        clear = pinion.shift + (radius * math.sin(angle) - roll) * math.sin(angle) / pinion.design.normal_module
        if clear < most:
            most = _into_undercut(pinion, flank, angle, clear, most) if flank.undercut else clear
    return most


def _into_undercut(pinion: Gear, flank: WorkingFlank, angle: float, clear: float, wanted: float) -> float:
    """The greatest addendum, from `clear` to `wanted`, with which the path of the rack's corner misses the tooth."""
    module, radius = pinion.design.normal_module, pinion.design.reference_diameter / 2
    point = flank.profile.unit[len(flank.profile.unit) // 2].trace(np.array([0.5])).point.item()
    side, fallen = math.copysign(1, point.real), float(unwound(abs(point), radius * math.cos(angle)))
    half_thickness = radius * (math.atan2(abs(point.real), point.imag) + fallen - involute(angle))

    def strikes(addendum: float) -> bool:
        height = axis_height(pinion) - addendum * module
        along = math.sqrt(max(flank.form_diameter**2 / 4 - height**2, 0.0)) * np.linspace(-1, 1, _PATH_POINTS)
        turn = (half_thickness + (radius - height) * math.tan(angle) - along) / radius
        path = (side * along + 1j * height) * np.exp(-1j * side * turn)
        return bool(nearest(pinion.ring.outline, path).distance.min() < -_TOUCH * module)

    return bisect(lambda each: not strikes(each), clear, wanted, _ADDENDUM_TOLERANCE) if strikes(wanted) else wanted


def rack_outline(pitch: Profile, teeth: int, height: float) -> Profile:
    """The closed outline of a bar that is `height` from its back to its tips."""
    _, root, _, tip = bounds(pitch)
    if height <= tip - root:
        depth, works = tip - root, rounded_up(2 * (tip - root), 1)
        message = f"the teeth are {depth:.4g} mm deep and cut through the bar; use {works:g}"
        remedies = (Remedy.of("height", works),)
        raise fault("rim_too_thin", message, "height", value=height, limit=depth, remedies=remedies)
    row = rack_row(pitch, teeth)
    corners = [row.end, complex(row.end.real, tip - height), complex(row.start.real, tip - height), row.start]
    return Profile([*row.segments, *map(Line, corners, corners[1:])])


def rack_row(pitch: Profile, teeth: int) -> Profile:
    """Some teeth, as an open profile."""
    return pitch.repeated(Placement.shift((pitch.end - pitch.start).real), teeth)


def _form_cutter(pinion: Gear, design: RackDesign) -> tuple[Pass, list[Finding]]:
    """A cutter with the shape of a gap, sunk into the bar."""
    module, angles = pinion.design.normal_module, pinion.design.normal_pressure_angles
    depth = max((pinion.tip_diameter / 2 - axis_height(pinion)) / module, 1.0) + design.clearance
    try:
        largest = fitted_rack(Rack(depth, FULL_ROUND), angles)[0].tip_radius
    except SpecError as error:
        message = (
            f"the rack's gaps come to a point above a depth of {depth:.4g} modules; use less, or a smaller pinion tip"
        )
        raise fault("tool_does_not_fit", message, "clearance") from error
    # A larger fillet would rise into the way of the pinion's tips.
    largest = rounded_down(min(largest, design.clearance / (1 - math.sin(min(angles))) + 1e-4))
    if design.root_radius is not None and design.root_radius > largest:
        message = f"a fillet of {design.root_radius:g} does not fit under the pinion's tips; use {largest:g} or less"
        raise misfit(message, "root_radius", design.root_radius, largest, largest)
    radius = min(Rack().tip_radius, largest) if design.root_radius is None else design.root_radius
    cutter = rack_cutter(Rack(depth, radius), angles, module, design.addendum + 1)
    tooth = cutter.stretched(1 / pinion.design.helix_cosine).tooth()
    adjusted = design.root_radius is None and radius < Rack().tip_radius
    findings = [note("default_adjusted", f"the largest root radius that fits is {radius:g}", "root_radius")] * adjusted
    return Pass(tooth, (Linkage(0.0, 1.0),)), findings


def _generating(pinion: Gear, design: RackDesign) -> tuple[Pass, list[Finding]]:
    """The pinion itself, without backlash and with its teeth prolonged by the clearance, rolled along the bar."""
    if design.root_radius is not None:
        message = "the pinion's own teeth generate this rack and its fillets; remove this"
        raise fault("conflict", message, "root_radius", remedies=(Remedy.of("root_radius", None),))
    tool, findings = pinion, [note("derived", "the rack is generated by the pinion, as its teeth are not standard")]
    if pinion.setups:
        tip_diameter = pinion.tip_diameter + 2 * design.clearance * pinion.design.normal_module
        tool = cut_gear(
            evolve(pinion.design, backlash=0.0, allowance=0.0, tip_shape=SHARP_TIP, tip_diameter=tip_diameter)
        )
    gained = (tool.tip_diameter - pinion.tip_diameter) / 2 / pinion.design.normal_module
    if gained < design.clearance - 1e-6:
        message = f"the pinion's teeth cannot be prolonged that far, so the clearance is {gained:.4g}"
        findings.append(note("default_adjusted", message, "clearance"))
    rolling = Rolling.circle_on_line(pinion.design.reference_diameter / 2, axis_height(pinion), math.pi)
    return Pass(tool.ring.pitch, (rolling,), endless=True), findings
