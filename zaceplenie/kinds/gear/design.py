"""From a gear's spec to its design."""

import math

from attrs import evolve

from zaceplenie.findings import Finding, fault, note, within
from zaceplenie.gears.cutting import automatic_shift
from zaceplenie.gears.design import Finish, GearDesign, LinearRelief, TipShape
from zaceplenie.gears.tools.design import FULL_ROUND, ISO_53, Angles, HobChamfer, Protuberance, Rack, Shaper, Tool
from zaceplenie.gears.tools.drawn import own_pressure_angles
from zaceplenie.kinds.gear.drawn.keys import own_tool
from zaceplenie.kinds.gear.spec import GearSpec
from zaceplenie.kinds.gear.tool_spec import FlankAngles, RackSpec, ToolSpec

_SAME_ANGLE = math.radians(0.01)
"""A tool and a gear whose pressure angles differ by less have the same one, rounded."""


def gear_design(spec: GearSpec) -> tuple[GearDesign, list[Finding]]:
    """The design that a spec describes, and notes on what was derived."""
    findings: list[Finding] = []
    angles, fixed = _radians(spec.pressure_angle), spec.gave("pressure_angle")
    tools: dict[str, Tool] = {}
    for path, given in (("tool", spec.tool), ("finish.tool", spec.finish.tool if spec.finish else None)):
        if given is None:
            continue
        with within(path):
            tools[path], own_angles, notes = _tool(given, spec)
            if own_angles is not None and fixed:
                _check_agreement(angles, own_angles)
        findings += [each.under(path) for each in notes]
        if own_angles is not None and not fixed:
            angles, fixed = own_angles, True
    relief = LinearRelief(spec.tip_relief.amount, spec.tip_relief.length) if spec.tip_relief else None
    design = GearDesign(
        normal_module=spec.module_mm,
        teeth=spec.teeth,
        normal_pressure_angles=angles,
        internal=spec.internal,
        tip_diameter=spec.tip_diameter,
        backlash=spec.backlash,
        tool=tools.get("tool"),
        finish=Finish(tools["finish.tool"], spec.finish.stock) if spec.finish else None,
        helix_angle=math.radians(spec.helix_angle),
        hand=spec.hand,
        herringbone=spec.herringbone and spec.helix_angle > 0,
        allowance=sum(spec.allowances or ()) / 2,
        addendum=spec.addendum,
        tip_shape=TipShape(spec.tip_chamfer, spec.tip_rounding, relief),
    )
    if not isinstance(spec.shift, str):
        return evolve(design, shift=spec.shift), findings
    shift = automatic_shift(design)
    why = "the least that avoids undercut" if shift else "as the teeth are not undercut without one"
    return evolve(design, shift=shift), [*findings, note("derived", f"the shift is {shift:.5g}, {why}", "shift")]


def _tool(given: ToolSpec, gear: GearSpec) -> tuple[Tool, Angles | None, tuple[Finding, ...]]:
    """The tool, the pressure angles that it insists on, and its notes."""
    if isinstance(given, str):
        return ISO_53[given[-1]], None, ()
    angles = None if given.pressure_angle is None else _radians(given.pressure_angle)
    if given.profile is not None:
        # A rack is drawn in its normal section, and a shaper in its transverse one.
        cosine = 1.0 if isinstance(given, RackSpec) else math.cos(math.radians(gear.helix_angle))
        tool, findings = own_tool(given, given.profile, gear.module_mm / cosine, cosine)
        # A stated angle names the nominal one of a flank that is curved, or modified at the datum.
        measured = given.profile.is_imported
        module = gear.module_mm / cosine
        angles = angles or own_pressure_angles(tool, module, gear.internal, measured, cosine)
        return tool, angles, findings
    tip_radius = FULL_ROUND if isinstance(given.tip_radius, str) else given.tip_radius
    names = ["addendum", "tip_radius"] + ([] if isinstance(given, RackSpec) else ["teeth", "shift"])
    adjustable = frozenset(name for name in names if not given.gave(name))
    if isinstance(given, RackSpec):
        wanted = given.protuberance
        bump = Protuberance(math.radians(wanted.angle), wanted.height or 0.0, wanted.amount) if wanted else None
        ramp = HobChamfer(math.radians(given.chamfer.angle), given.chamfer.height) if given.chamfer else None
        return Rack(given.addendum, tip_radius, bump, adjustable, ramp, given.thickness), angles, ()
    return Shaper(given.teeth, given.shift, given.addendum, tip_radius, adjustable), angles, ()


def _radians(angle: float | FlankAngles) -> Angles:
    right, left = (angle.right, angle.left) if isinstance(angle, FlankAngles) else (angle, angle)
    return math.radians(right), math.radians(left)


def _check_agreement(gear: Angles, tool: Angles) -> None:
    if any(abs(one - other) > _SAME_ANGLE for one, other in zip(gear, tool, strict=True)):
        advice = f"give the gear `pressure_angle: {_written(tool)}`, or leave that out"
        raise fault("conflict", f"the tool's pressure angle is {_written(tool)}, the gear's {_written(gear)}; {advice}")


def _written(angles: Angles) -> str:
    right, left = (f"{math.degrees(angle):.5g}" for angle in angles)
    return right if right == left else f"{{right: {right}, left: {left}}}"
