"""The standard rack: the values that fit it, and its tooth. Its module and angles are the normal ones."""

import cmath
import math

from attrs import evolve

from primitives import Arc, Curve, Kink, Line
from zaceplenie.findings import Finding, Remedy, SpecError, fault, note
from zaceplenie.findings.rounding import rounded_down
from zaceplenie.gears.tools.cutter import Cutter, DatumLine
from zaceplenie.gears.tools.design import FULL_ROUND, TYPED_ROUND_OFF, Angles, Rack, Shaper

_SLIVER = 1e-9
"""Modules. A stretch shorter than this is rounding, and is left out."""


def fitted_rack(rack: Rack, angles: Angles, thinning: float = 0.0) -> tuple[Rack, list[Finding]]:
    """The rack with values that fit its pressure `angles`, even when it is `thinning` modules thinner."""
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
    dedendum = min(dedendum, math.pi / 2 / (math.tan(right) + math.tan(left)))
    order = (left,) if left == right else (left, right)
    roots = [math.pi / 4 + dedendum * math.tan(angle) for angle in (left, right)]
    tips = [_tip_corner(rack, angle) - rack.tip_radius * _round_width(rack, angle) for angle in (left, right)]
    # With unequal flanks a land need not lie across the axis, so the sides share each land evenly.
    lands = (math.pi - sum(roots)) / 2, sum(tips) / 2
    return Cutter(tuple(_side(rack, angle, module, dedendum, *lands) for angle in order), DatumLine())


def _side(rack: Rack, angle: float, module: float, dedendum: float, top: float, bottom: float) -> tuple[Curve, ...]:
    last_angle = _last_angle(rack, angle)
    drop = rack.tip_radius * (1 - math.sin(last_angle))
    root = complex(math.pi / 4 + dedendum * math.tan(angle), dedendum) * module
    foot = complex(_tip_corner(rack, angle) + drop * math.tan(last_angle), drop - rack.addendum) * module
    heading, turn = -math.pi / 2 - last_angle, math.pi / 2 - last_angle
    curves = [Line(root + top * module, root).named("tip")] if top > _SLIVER else []
    if rack.protuberance is None:
        curves.append(Line(root, foot).named("flank"))
    else:
        depth = rack.addendum - rack.protuberance.height
        knee = complex(math.pi / 4 - depth * math.tan(angle), -depth) * module
        curves.append(Line(root, knee).named("flank"))
        curves += [Line(knee, foot).named("fillet")] if abs(foot - knee) > _SLIVER * module else []
    radius = rack.tip_radius * module
    curves.append((Arc(foot, heading, radius, turn) if radius > 0 else Kink(foot, heading, turn)).named("fillet"))
    tip = foot - 1j * cmath.rect(radius, heading) - 1j * radius
    return (*curves, Line(tip, tip - bottom * module).named("root")) if bottom > _SLIVER else tuple(curves)


def _last_angle(rack: Rack, angle: float) -> float:
    return rack.protuberance.angle if rack.protuberance else angle


def _tip_corner(rack: Rack, angle: float) -> float:
    """From the tooth's axis to where the flank would meet the tip line."""
    height = rack.protuberance.height if rack.protuberance else 0.0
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


def _check_protuberance(rack: Rack, angles: Angles) -> None:
    if rack.protuberance and rack.protuberance.angle >= min(angles):
        pressure = math.degrees(min(angles))
        message = f"a protuberance's angle is below the pressure angle of {pressure:g}°; use {0.75 * pressure:g}"
        raise misfit(message, "protuberance.angle", math.degrees(rack.protuberance.angle), pressure, 0.75 * pressure)
    if rack.protuberance and rack.protuberance.height > rack.addendum:
        message = f"the protuberance is higher than the rack's addendum; use {rack.addendum:g} or less"
        raise misfit(message, "protuberance.height", rack.protuberance.height, rack.addendum, rack.addendum)
