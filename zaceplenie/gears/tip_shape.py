"""Tip relief, chamfer and rounding: form cuts that the solver takes off the tooth once it is generated."""

import cmath
import math
from collections.abc import Callable

import numpy as np
from attrs import evolve

from primitives import Arc, Curve, Line, Profile, Trace
from primitives.measures import circle_crossings
from primitives.offset import Parallel
from primitives.ring import TOOTH_AXIS
from primitives.roles import CORNER, SPANS
from zaceplenie.findings import Remedy, SpecError, fault
from zaceplenie.findings.rounding import rounded_down
from zaceplenie.gears.flanks import ON_INVOLUTE
from zaceplenie.gears.gear import Gear, WorkingFlank
from zaceplenie.gears.generating import form_cut
from zaceplenie.gears.involute.relief import RelievedInvolute
from zaceplenie.gears.involute.teeth import roll_at

_RUN_OUT = 0.1
"""A form cut starts outside the tooth, by this share of its length."""
_STEEPEST_RELIEF = 0.5
"""A flank that falls back faster, for each unit of roll, is chamfered and not relieved."""
_LEAST_CUT = 1e-5
"""Modules. A smaller cut is lost in the solver's rounding."""


def with_tip_shape(gear: Gear) -> Gear:
    """The gear with its design's `tip_shape` cut into both flanks."""
    shape = gear.design.tip_shape
    if shape.relief:
        gear = _formed(gear, "tip_relief", shape.relief.amount, _relief)
    if shape.chamfer:
        gear = _formed(gear, "tip_chamfer", shape.chamfer, _chamfer)
    if shape.rounding:
        gear = _formed(gear, "tip_rounding", shape.rounding, _rounding)
    return gear


def _formed(gear: Gear, key: str, size: float, form: Callable[[WorkingFlank, Profile], Curve]) -> Gear:
    """`form` gives the new edge of one side, as if that were the first, from its flank walked up to the tip."""
    design, edges = gear.design, []
    if size < _LEAST_CUT * design.normal_module:
        raise _refused(key, f"{size:g} mm is too little to cut")
    for index, side in enumerate(("right", "left")[:: -design.sign][: 2 - gear.ring.symmetric]):
        if side not in gear.flanks:
            raise _refused(key, "the tool leaves no flank to cut this into")
        flank = gear.flanks[side]
        edge = form(flank, flank.profile.placed(TOOTH_AXIS) if index else flank.profile)
        if index:
            first, last = np.asarray(edge.coordinate(np.array([0.0, 1.0]))).tolist()
            edge = edge.named(edge.label, (1 - first, 1 - last)).placed(TOOTH_AXIS)
        edges.append(edge)
    return evolve(gear, ring=form_cut(design, gear.setups, gear.ring, edges))


def _relief(flank: WorkingFlank, rising: Profile) -> Curve:
    design, shape = flank.design, flank.design.tip_shape
    assert shape.relief is not None
    if flank.involute is None:
        raise _refused("tip_relief", "the flank is no involute, so its relief belongs in the tool's `profile`")
    amount, length, base = shape.relief.amount, shape.relief.length, design.sign * flank.base_diameter / 2
    low, top = roll_at(design.sign * np.array([flank.form_diameter, flank.tip_form_diameter]) / 2, base).tolist()
    corner = design.sign * design.blank_diameter / 2 - shape.chamfer - shape.rounding
    end = min(top, float(roll_at(corner, base)) + shape.rounding)
    room = (end - low) / (1 + _RUN_OUT)
    start = _at_radius(rising, math.hypot(base, end - length)) if length < room else None
    if start is None:
        raise _too_large("tip_relief.length", "the relief is longer than the flank allows", length, room)
    if amount > _STEEPEST_RELIEF * length:
        raise _too_large("tip_relief.amount", "so steep a relief is a chamfer", amount, _STEEPEST_RELIEF * length)
    last = length + top - end + _RUN_OUT * length
    edge = RelievedInvolute(start.point.item(), start.tangent.item(), amount / length, -_RUN_OUT * length, last)
    lowest, highest = SPANS["flank"]
    return edge.named("flank", (highest - (highest - lowest) * length / (end - low), highest))


def _chamfer(flank: WorkingFlank, rising: Profile) -> Curve:
    sign, height = flank.design.sign, flank.design.tip_shape.chamfer
    tip, room = _tip_and_room(flank, "tip_chamfer")
    start = _at_radius(rising, tip - sign * height) if height < room else None
    if start is None:
        raise _too_large("tip_chamfer", "the chamfer takes too much of the flank", height, room)
    point = start.point.item()
    along = cmath.rect(sign, cmath.phase(point) - math.pi / 4)
    if cmath.phase(start.tangent.item() / along) < CORNER:
        raise _refused("tip_chamfer", "the flank leans by 45° itself at the tip, so only `tip_rounding` can break it")
    return Line(point - along * height * _RUN_OUT, point + 2 * along * height).named("corner", SPANS["corner"])


def _rounding(flank: WorkingFlank, rising: Profile) -> Curve:
    sign, radius = flank.design.sign, flank.design.tip_shape.rounding
    tip, room = _tip_and_room(flank, "tip_rounding")
    centres = Profile(Parallel(curve, -radius) for curve in rising.unit)
    centre = _at_radius(centres, tip - sign * radius) if radius < room else None
    if centre is None:
        raise _too_large("tip_rounding", "the rounding takes too much of the flank", radius, min(room, radius / 2))
    start, level = (centre.point + radius * centre.normal).item(), -1j * sign * centre.point.item()
    arc = Arc(start, cmath.phase(centre.tangent.item()), radius, cmath.phase(centre.tangent.item() / level))
    return arc.named("corner", SPANS["corner"])


def _tip_and_room(flank: WorkingFlank, key: str) -> tuple[float, float]:
    """The tip radius, and the most that a corner may take of the flank's height, which is half."""
    design = flank.design
    if abs(flank.tip_form_diameter - design.blank_diameter) > ON_INVOLUTE * design.normal_module:
        raise _refused(key, "the flank ends short of the blank, in a point or in the tool's own chamfer")
    return design.blank_diameter / 2, abs(flank.tip_form_diameter - flank.form_diameter) / 4


def _at_radius(profile: Profile, radius: float) -> Trace | None:
    places = circle_crossings(profile, radius)
    return profile.unit[places[-1][0]].trace(np.array([places[-1][1]])) if places else None


def _refused(key: str, cause: str) -> SpecError:
    return fault("tip_does_not_fit", f"{cause}; remove `{key}`", key, remedies=(Remedy.of(key, None),))


def _too_large(key: str, cause: str, value: float, limit: float) -> SpecError:
    if limit <= 0:
        return _refused(key.split(".")[0], cause)
    works = rounded_down(limit / 2)
    message = f"{cause}; use less than {limit:.4g} mm, such as {works:g}"
    return fault("tip_does_not_fit", message, key, value=value, limit=limit, remedies=(Remedy.of(key, works),))
