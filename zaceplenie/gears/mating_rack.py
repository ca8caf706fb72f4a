"""The rack that meshes with a gear: along +x, teeth up, with its datum line on y = 0 and a gap at x = 0."""

from __future__ import annotations

import math

import numpy as np
from attrs import evolve, frozen

from primitives import Line, Placement, Profile
from primitives.measures import bounds
from primitives.nearest import nearest
from zaceplenie.findings import Finding, SpecError, fault, note
from zaceplenie.gears.cutting import cut_gear
from zaceplenie.gears.gear import Gear, WorkingFlank
from zaceplenie.gears.rounding import rounded_down, rounded_up
from zaceplenie.gears.tools.design import FULL_ROUND, Rack, Shaper
from zaceplenie.gears.tools.rack import fitted_rack, rack_cutter
from zaceplenie.meshing.branches import Pass
from zaceplenie.meshing.motion import Linkage
from zaceplenie.meshing.period import Period
from zaceplenie.meshing.rolling import Rolling
from zaceplenie.meshing.solver import cut_period

_PATH_POINTS = 601


@frozen
class RackDesign:
    """A rack's heights, in modules."""

    addendum: float = 1.0
    clearance: float = 0.25
    root_radius: float | None = None


def axis_height(pinion: Gear) -> float:
    """From the rack's datum line to the pinion's axis."""
    return pinion.design.reference_diameter / 2 + pinion.shift * pinion.design.module


def has_straight_rack(pinion: Gear) -> bool:
    """Whether a standard tool has cut the pinion, so that its flanks are involutes."""
    return isinstance(pinion.design.finish.tool if pinion.design.finish else pinion.tool, Rack | Shaper)


def rack_pitch(pinion: Gear, design: RackDesign) -> tuple[Profile, list[Finding]]:
    """One pitch of the rack, from the middle of a gap to the next, and notes."""
    module, pitch = pinion.design.module, math.pi * pinion.design.module
    room = (axis_height(pinion) - pinion.root_diameter / 2) / module
    if design.addendum > room + 1e-9:
        message = f"the rack's tips would strike the pinion's root; use {rounded_down(room):g} or less"
        raise fault("tip_hits_root", message, "addendum")
    tool, findings = _form_cutter(pinion, design) if has_straight_rack(pinion) else _generating(pinion, design)
    top = 1j * design.addendum * module
    period = Period(Placement.shift(pitch), Line(-1j * pinion.tip_diameter, top + 1j * module))
    return cut_period([tool], Profile([Line(top, top + pitch).named("tip")]), period), findings


def greatest_addendum(pinion: Gear, wanted: float) -> float:
    """In modules: the `wanted` addendum of a straight-sided rack, or the greatest that clears the pinion's fillets."""
    if not has_straight_rack(pinion):
        return wanted
    radius, most = pinion.design.reference_diameter / 2, wanted
    for name, angle in zip(("right", "left"), pinion.design.pressure_angles, strict=True):
        flank = pinion.flanks.get(name)
        if flank is None:
            continue
        roll = math.sqrt(max(flank.form_diameter**2 / 4 - (radius * math.cos(angle)) ** 2, 0.0))
        # With this addendum the rack's tip meets the involute at its very start. An undercut leaves room for more.
        clear = pinion.shift + (radius * math.sin(angle) - roll) * math.sin(angle) / pinion.design.module
        if clear < most:
            most = _into_undercut(pinion, flank, angle, clear, most) if flank.undercut else clear
    return most


def _into_undercut(pinion: Gear, flank: WorkingFlank, angle: float, clear: float, wanted: float) -> float:
    """The greatest addendum, from `clear` to `wanted`, with which the path of the rack's corner misses the tooth."""
    module, radius = pinion.design.module, pinion.design.reference_diameter / 2
    point = flank.profile.unit[len(flank.profile.unit) // 2].trace(np.array([0.5])).point.item()
    side, slant = math.copysign(1, point.real), math.acos(radius * math.cos(angle) / abs(point))
    half_thickness = radius * (
        math.atan2(abs(point.real), point.imag) + math.tan(slant) - slant - math.tan(angle) + angle
    )

    def strikes(addendum: float) -> bool:
        height = axis_height(pinion) - addendum * module
        along = math.sqrt(max(flank.form_diameter**2 / 4 - height**2, 0.0)) * np.linspace(-1, 1, _PATH_POINTS)
        turn = (half_thickness + (radius - height) * math.tan(angle) - along) / radius
        path = (side * along + 1j * height) * np.exp(-1j * side * turn)
        return bool(nearest(pinion.ring.outline, path).distance.min() < -1e-7 * module)

    if not strikes(wanted):
        return wanted
    while wanted - clear > 1e-5:
        middle = (clear + wanted) / 2
        clear, wanted = (clear, middle) if strikes(middle) else (middle, wanted)
    return clear


def rack_outline(pitch: Profile, teeth: int, height: float) -> Profile:
    """The closed outline of a bar that is `height` from its back to its tips."""
    _, root, _, tip = bounds(pitch)
    if height <= tip - root:
        message = (
            f"the teeth are {tip - root:.4g} mm deep and cut through the bar; use {rounded_up(2 * (tip - root), 1):g}"
        )
        raise fault("rim_too_thin", message, "height")
    row = rack_row(pitch, teeth)
    corners = [row.end, complex(row.end.real, tip - height), complex(row.start.real, tip - height), row.start]
    return Profile([*row.segments, *map(Line, corners, corners[1:])])


def rack_row(pitch: Profile, teeth: int) -> Profile:
    """Some teeth, as an open profile."""
    return pitch.repeated(Placement.shift((pitch.end - pitch.start).real), teeth)


def _form_cutter(pinion: Gear, design: RackDesign) -> tuple[Pass, list[Finding]]:
    """A cutter with the shape of a gap, sunk into the bar."""
    module, angles = pinion.design.module, pinion.design.pressure_angles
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
        raise fault("tool_does_not_fit", message, "root_radius")
    radius = min(Rack().tip_radius, largest) if design.root_radius is None else design.root_radius
    tooth = rack_cutter(Rack(depth, radius), angles, module, design.addendum + 1).tooth()
    gave_way = design.root_radius is None and radius < Rack().tip_radius
    findings = [note("default_adjusted", f"the largest root radius that fits is {radius:g}", "root_radius")] * gave_way
    return Pass(tooth, (Linkage(0.0, 1.0),)), findings


def _generating(pinion: Gear, design: RackDesign) -> tuple[Pass, list[Finding]]:
    """The pinion itself, without backlash and with its teeth prolonged by the clearance, rolled along the bar."""
    if design.root_radius is not None:
        raise fault("conflict", "the pinion's own teeth generate this rack and its fillets; remove this", "root_radius")
    tool, findings = pinion, [note("derived", "the rack is generated by the pinion, as its teeth are not standard")]
    if pinion.setups:
        tip_diameter = pinion.tip_diameter + 2 * design.clearance * pinion.design.module
        tool = cut_gear(evolve(pinion.design, backlash=0.0, tip_diameter=tip_diameter))
    gained = (tool.tip_diameter - pinion.tip_diameter) / 2 / pinion.design.module
    if gained < design.clearance - 1e-6:
        message = f"the pinion's teeth cannot be prolonged that far, so the clearance is {gained:.4g}"
        findings.append(note("default_adjusted", message, "clearance"))
    rolling = Rolling.circle_on_line(pinion.design.reference_diameter / 2, axis_height(pinion), math.pi)
    return Pass(tool.ring.pitch, (rolling,), endless=True), findings
