"""The standard rack: the values that fit it, and its tooth. Its module and angles are the normal ones."""

import cmath
import math

from attrs import evolve

from primitives import Arc, Curve, Kink, Line
from zaceplenie.findings import Finding, Remedy, SpecError, fault, note
from zaceplenie.findings.rounding import rounded_down, rounded_up
from zaceplenie.gears.tools.cutter import Cutter, DatumLine
from zaceplenie.gears.tools.design import FULL_ROUND, TYPED_ROUND_OFF, Angles, Rack, Shaper

_SLIVER = 1e-9
"""Modules. A stretch shorter than this is rounding, and is left out."""


def fitted_rack(rack: Rack, angles: Angles, thinning: float = 0.0) -> tuple[Rack, list[Finding]]:
    """The rack with values that fit its pressure `angles`, even when it is `thinning` modules thinner.

    One that has a `thickness` keeps its shape and stands further out instead. It comes back as the rack of no set
    thickness that cuts the same, so that its heights count from the line where the shift puts any other's datum.
    """
    _check_chamfer(rack, angles)
    fitted = _fitted_by_amount if rack.protuberance and rack.protuberance.amount else _fitted_by_height
    if rack.thickness is None:
        return fitted(rack, angles, max(thinning, 0.0))
    lift = (rack.thickness - math.pi / 2 + thinning) / sum(map(math.tan, angles))
    rack, findings = fitted(rack, angles, math.pi / 2 - rack.thickness)
    if lift >= rack.addendum:
        works = rounded_down(math.pi / 2 - thinning)
        message = f"so thick a hob would stand clear of the reference line; {works:g} cuts its whole addendum deep"
        most = math.pi / 2 - thinning + rack.addendum * sum(map(math.tan, angles))
        raise misfit(message, "thickness", rack.thickness or 0.0, most, works)
    chamfer = rack.chamfer and evolve(rack.chamfer, height=rack.chamfer.height + lift)
    return evolve(rack, addendum=rack.addendum - lift, chamfer=chamfer, thickness=None, lift=lift), findings


def _fitted_by_amount(rack: Rack, angles: Angles, thinning: float) -> tuple[Rack, list[Finding]]:
    """The tip round lies where it would on a plain tooth that is thicker by the protuberance's amount."""
    bump = rack.protuberance
    assert bump is not None
    assert bump.amount is not None
    _check_protuberance(rack, angles)
    wider = sum(bump.amount / math.cos(angle) for angle in angles)
    plain, findings = _fitted_by_height(evolve(rack, protuberance=None), angles, thinning - wider)
    rack = evolve(plain, protuberance=bump)
    least = rack.tip_radius * (1 - math.cos(max(angles) - bump.angle))
    if bump.amount < least - _SLIVER:
        cause = f"at this angle the tip round alone stands out by {least:.4g}"
        message = f"{cause}; use {rounded_up(least):g} or more, or an angle nearer the pressure angle"
        raise misfit(message, "protuberance.amount", bump.amount, least, rounded_up(least))
    height, room = max(_knee_height(rack, angle) for angle in angles), rack.addendum + rack.lift
    if height > room + _SLIVER:
        spread = min(angles) - bump.angle
        most = bump.amount - (height - room) * math.sin(spread) / math.cos(bump.angle)
        message = f"the protuberance would begin above the datum line; use {rounded_down(most):g} or less"
        raise misfit(message, "protuberance.amount", bump.amount, most, rounded_down(most))
    return evolve(rack, protuberance=evolve(bump, height=min(height, room))), findings


def _fitted_by_height(rack: Rack, angles: Angles, thinning: float) -> tuple[Rack, list[Finding]]:
    findings = []
    _check_protuberance(rack, angles)
    highest = rack.addendum + (_tip_land(rack, angles) - thinning) / sum(map(math.tan, angles))
    if rack.addendum > highest + _SLIVER:
        cause = f"the rack's tooth comes to a point at a height of {highest:.4f}, short of {rack.addendum:g}"
        fits = rounded_down(highest)
        if "addendum" not in rack.adjustable or highest < 0.1:
            raise misfit(f"{cause}; use an addendum of {fits:g}", "addendum", rack.addendum, highest, fits)
        rack = evolve(rack, addendum=fits)
        _check_protuberance(rack, angles)
        findings.append(note("default_adjusted", f"{cause}, so its addendum is {rack.addendum:g}", "addendum"))
    radius, notes = fitted_tip_radius(rack, _largest_tip_radius(rack, angles, thinning))
    return evolve(rack, tip_radius=radius), findings + notes


def fitted_tip_radius(tool: Rack | Shaper, largest: float) -> tuple[float, list[Finding]]:
    """The tool's tip radius, given the `largest` that fits. Only a default or a full round is reduced to that."""
    if tool.tip_radius == FULL_ROUND:
        return largest, [note("derived", f"the largest tip radius that fits is {largest:.5g}", "tip_radius")]
    if tool.tip_radius <= largest + TYPED_ROUND_OFF:
        return min(tool.tip_radius, largest), []
    radius, fits = tool.tip_radius, rounded_down(largest)
    cause = f"a tip radius of {radius:g} does not fit this {'rack' if isinstance(tool, Rack) else 'shaper'}'s tooth"
    if "tip_radius" in tool.adjustable:
        return fits, [note("default_adjusted", f"{cause}, so it is {fits:g}", "tip_radius")]
    raise misfit(f"{cause}; the largest that does is {fits:g}", "tip_radius", radius, largest, fits)


def misfit(message: str, key: str, value: float, limit: float, works: float) -> SpecError:
    """The fault of a tool whose `key` has a `value` beyond its `limit`, with a value that `works`."""
    return fault("tool_does_not_fit", message, key, value=value, limit=limit, remedies=(Remedy.of(key, works),))


def rack_cutter(rack: Rack, angles: Angles, module: float, dedendum: float) -> Cutter:
    """The tooth of a rack that fits, with flanks that reach `dedendum` above the datum, or as far as they can."""
    right, left = angles
    slopes = math.tan(right) + math.tan(left)
    dedendum = min(dedendum, math.pi / 2 / slopes)
    if rack.chamfer and rack.chamfer.height < dedendum - _SLIVER:
        gap = math.pi / 2 - rack.chamfer.height * slopes
        dedendum = min(dedendum, rack.chamfer.height + gap / 2 / math.tan(rack.chamfer.angle))
    else:
        rack = evolve(rack, chamfer=None)
    order = (left,) if left == right else (left, right)
    roots = [_root_corner(rack, angle, dedendum) for angle in (left, right)]
    tips = [_tip_corner(rack, angle) - rack.tip_radius * _round_width(rack, angle) for angle in (left, right)]
    # With unequal flanks a land need not lie across the axis, so the sides share each land evenly.
    lands = (math.pi - sum(roots)) / 2, sum(tips) / 2
    return Cutter(tuple(_side(rack, angle, module, dedendum, *lands) for angle in order), DatumLine())


def _side(rack: Rack, angle: float, module: float, dedendum: float, top: float, bottom: float) -> tuple[Curve, ...]:
    last_angle = _last_angle(rack, angle)
    drop = rack.tip_radius * (1 - math.sin(last_angle))
    root = complex(_root_corner(rack, angle, dedendum), dedendum) * module
    foot = complex(_tip_corner(rack, angle) + drop * math.tan(last_angle), drop - rack.addendum) * module
    heading, turn = -math.pi / 2 - last_angle, math.pi / 2 - last_angle
    curves = [Line(root + top * module, root).named("tip")] if top > _SLIVER else []
    if rack.chamfer:
        ramp_foot = complex(_root_corner(rack, angle, rack.chamfer.height), rack.chamfer.height) * module
        curves.append(Line(root, ramp_foot).named("corner"))
        root = ramp_foot
    if rack.protuberance is None:
        curves.append(Line(root, foot).named("flank"))
    else:
        depth = rack.addendum - _knee_height(rack, angle)
        knee = complex(math.pi / 4 - depth * math.tan(angle), -depth) * module
        curves.append(Line(root, knee).named("flank"))
        curves += [Line(knee, foot).named("fillet")] if abs(foot - knee) > _SLIVER * module else []
    radius = rack.tip_radius * module
    curves.append((Arc(foot, heading, radius, turn) if radius > 0 else Kink(foot, heading, turn)).named("fillet"))
    tip = foot - 1j * cmath.rect(radius, heading) - 1j * radius
    return (*curves, Line(tip, tip - bottom * module).named("root")) if bottom > _SLIVER else tuple(curves)


def _root_corner(rack: Rack, angle: float, height: float) -> float:
    """From the tooth's axis to its side at a height, which is not below any chamfer's."""
    if rack.chamfer is None:
        return math.pi / 4 + height * math.tan(angle)
    return (
        math.pi / 4
        + rack.chamfer.height * math.tan(angle)
        + (height - rack.chamfer.height) * math.tan(rack.chamfer.angle)
    )


def _knee_height(rack: Rack, angle: float) -> float:
    """From the tip up to where the protuberance leaves the flank of this angle."""
    bump, radius = rack.protuberance, rack.tip_radius
    if bump is None or bump.amount is None:
        return bump.height if bump else 0.0
    straight = (bump.amount - radius * (1 - math.cos(angle - bump.angle))) / math.sin(angle - bump.angle)
    return radius * (1 - math.sin(bump.angle)) + straight * math.cos(bump.angle)


def _last_angle(rack: Rack, angle: float) -> float:
    return rack.protuberance.angle if rack.protuberance else angle


def _tip_corner(rack: Rack, angle: float) -> float:
    """From the tooth's axis to where the flank would meet the tip line."""
    height = _knee_height(rack, angle)
    return math.pi / 4 - (rack.addendum - height) * math.tan(angle) - height * math.tan(_last_angle(rack, angle))


def _tip_land(rack: Rack, angles: Angles) -> float:
    return sum(_tip_corner(rack, angle) for angle in angles)


def _round_width(rack: Rack, angle: float) -> float:
    """How much of the tip land a round of unit radius takes."""
    return math.tan(math.pi / 4 - _last_angle(rack, angle) / 2)


def _largest_tip_radius(rack: Rack, angles: Angles, thinning: float) -> float:
    by_width = (_tip_land(rack, angles) - thinning) / sum(_round_width(rack, angle) for angle in angles)
    height = rack.protuberance.height if rack.protuberance else rack.addendum + 1
    return max(0.0, min(by_width, height / (1 - math.sin(_last_angle(rack, min(angles))))))


def _check_chamfer(rack: Rack, angles: Angles) -> None:
    if rack.chamfer and rack.chamfer.angle <= max(angles):
        pressure = math.degrees(max(angles))
        works = round(max(45, pressure + 15))
        message = f"a chamfer's angle is above the pressure angle of {pressure:g}°; use {works}"
        raise misfit(message, "chamfer.angle", math.degrees(rack.chamfer.angle), pressure, works)


def _check_protuberance(rack: Rack, angles: Angles) -> None:
    if rack.protuberance and rack.protuberance.angle >= min(angles):
        pressure = math.degrees(min(angles))
        message = f"a protuberance's angle is below the pressure angle of {pressure:g}°; use {0.75 * pressure:g}"
        raise misfit(message, "protuberance.angle", math.degrees(rack.protuberance.angle), pressure, 0.75 * pressure)
    if rack.protuberance and rack.protuberance.height > rack.addendum + rack.lift + _SLIVER:
        message = f"the protuberance is higher than the rack's addendum; use {rack.addendum:g} or less"
        raise misfit(message, "protuberance.height", rack.protuberance.height, rack.addendum, rack.addendum)
