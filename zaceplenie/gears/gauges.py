"""Sizes that a workshop measures, taken on the exact flanks: thickness, span, and the size over pins."""

import cmath
import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from primitives import Placement, Profile, Trace
from primitives.crossings import crossings
from primitives.measures import circle_crossings, roots_along
from primitives.nearest import nearest
from primitives.offset import Parallel
from primitives.plane import Floats, cross, dot
from primitives.slicing import forward_slices
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.involute.plain import flank_cutting
from zaceplenie.gears.involute.teeth import nominal_thickness

_PIN_TRIALS = (1.0, 1.05, 1.1, 1.2, 1.3, 1.45, 0.9, 0.8)
_GRAZE = 1e-6
"""Modules. A reference circle that cuts a shorter arc from the tooth only touches it."""
_FLANK_END, _TIE = 1e-9, 1e-6
"""In teeth of a span. Jaws this near to the flank's end are off it; two counts this nearly as good are a tie."""
_SUNK = 1e-7
"""A pin that enters the outline by more than this share of its radius rests on something other than the flanks."""


class Pins(NamedTuple):
    """Two pins in opposite gaps."""

    diameter: float
    size: float
    """Over the pins, or between them in a ring."""
    proud: bool
    """Whether they stand clear of the tips, so that a micrometer can reach them."""


def reference_thickness(gear: Gear) -> float | None:
    """The normal tooth thickness on the reference circle, in mm. Known involutes are prolonged to reach it."""
    design = gear.design
    if flank_cutting(design):
        nominal = design.normal_module * nominal_thickness(design.shift, design.normal_pressure_angles)
        return nominal + design.allowance - design.backlash
    radius, pitch = design.reference_diameter / 2, gear.ring.pitch
    places = circle_crossings(pitch, radius)
    angles = [cmath.phase(-1j * pitch.unit[index].trace(np.array([at])).point.item()) for index, at in places]
    # At a cusp, such as that of a cycloidal flank, the outline stands still on the circle and shows no crossing.
    joints = [end for curve in pitch.unit if curve.label == "flank" for end in (curve.start, curve.end)]
    angles += [cmath.phase(-1j * end) for end in joints if abs(abs(end) - radius) < _GRAZE * design.normal_module]
    thickness = radius * float(np.ptp(angles)) * design.helix_cosine if angles else 0.0
    return thickness if thickness > _GRAZE * design.normal_module else None


def span_range(gear: Gear) -> range:
    """The numbers of teeth (of gaps, in a ring) over which parallel jaws touch both working flanks."""
    if not gear.ring.symmetric or not gear.flanks:
        return range(0)
    counts = _span_counts(gear, gear.flanks["right"].profile.sample(1e-3 * gear.design.normal_module))
    if not gear.design.internal:
        # The flank runs down from the tip. Where it turns hollow, a flat jaw no longer reaches it.
        counts = counts[: counts.argmin() + 1]
    return range(max(1, math.ceil(counts.min() + _FLANK_END)), math.floor(counts.max() - _FLANK_END) + 1)


def best_span_count(gear: Gear) -> int | None:
    """The number of teeth at which the jaws touch nearest to the middle of the flank, were there no backlash."""
    if not span_range(gear):
        return None
    # At 20°, every ninth tooth count is a tie. The lower is taken, so that rounding does not decide.
    ideal = float(_span_counts(gear, _mid_flank(gear))[0]) - _TIE
    return min(span_range(gear), key=lambda count: abs(count - ideal))


def span(gear: Gear, count: int) -> float:
    """The base tangent length in mm, over a `count` from `span_range`."""
    turn = (-count if gear.design.internal else count - 1) * math.pi / gear.design.teeth
    jaw = cmath.rect(1.0, turn)
    reaches = [
        dot(jaw, curve.trace(roots_along(curve, lambda at: dot(jaw, at.tangent))).point)
        for curve in gear.flanks["right"].profile.unit
    ]
    # On a faceted flank the jaw rests on an edge.
    edges = [
        after.start
        for before, after in pairwise(gear.flanks["right"].profile.unit)
        if dot(jaw, before.end_tangent) * dot(jaw, after.start_tangent) <= 0
    ]
    return 2 * abs(float(np.concatenate([*reaches, dot(jaw, np.array(edges, complex))]).max()))


def pins(gear: Gear, diameter: float, thicker: float = 0.0) -> Pins | None:
    """The size over pins of a diameter; None if such a pin does not rest on both working flanks.

    The teeth are taken as so much `thicker` on the reference circle, in mm.
    """
    if len(gear.flanks) < 2:
        return None
    design, radius = gear.design, diameter / 2
    turn = thicker / design.reference_diameter
    near = gear.flanks["right"].profile.placed(Placement.rotation(-turn))
    beyond = gear.flanks["left"].profile.placed(Placement.rotation(turn - math.tau / design.teeth))
    right, left = (
        [piece for curve in flank.with_kinks().unit for piece in forward_slices(Parallel(curve, radius))]
        for flank in (near, beyond)
    )
    centres = [each.point for one in right for other in left for each in crossings(one, other)]
    centres = [centre for centre in centres if nearest(gear.ring.outline, centre).distance[0] > radius * (1 - _SUNK)]
    if not centres:
        return None
    height = abs(centres[0])
    across = 2 * height * (math.cos(math.pi / 2 / design.teeth) if design.teeth % 2 else 1.0)
    size = across + design.sign * diameter
    return Pins(diameter, size, design.sign * (height - gear.tip_diameter / 2) + radius > 0) if size > 0 else None


def usual_pins(gear: Gear) -> Pins | None:
    """The `best_pins` of the tooth without backlash, so that one pair measures both ends of a tolerance."""
    chosen = best_pins(gear, gear.design.backlash)
    if gear.design.backlash == 0:
        return chosen
    return (chosen and pins(gear, chosen.diameter)) or best_pins(gear)


def best_pins(gear: Gear, thicker: float = 0.0) -> Pins | None:
    """Pins of a round diameter that touch near the middle of the flanks, and stand clear of the tips if any do."""
    if len(gear.flanks) < 2:
        return None
    middle, gap = _mid_flank(gear), cmath.rect(1.0, math.pi / 2 - math.pi / gear.design.teeth)
    ideal = 2 * float(cross(gap, middle.point)[0] / cross(middle.normal, gap)[0])
    ideal = ideal if 0 < ideal < 10 * gear.design.normal_module else 1.7 * gear.design.normal_module
    resting = None
    for share in _PIN_TRIALS:
        trial = pins(gear, float(f"{ideal * share:.2g}"), thicker)
        if trial and trial.proud:
            return trial
        resting = resting or trial
    return resting


def _span_counts(gear: Gear, flank: Trace) -> Floats:
    """The count, not a whole number, at which the jaws would touch each point of the right flank."""
    counts = np.angle(flank.normal) * gear.design.teeth / math.pi
    return -counts if gear.design.internal else counts + 1


def _mid_flank(gear: Gear) -> Trace:
    """The right flank without backlash, at the shifted reference circle, or half way up if that is off the flank."""
    flank, design = gear.flanks["right"], gear.design
    low, high = sorted((flank.form_diameter, flank.tip_form_diameter))
    diameter = design.reference_diameter + 2 * design.sign * design.shift * design.normal_module
    margin = (high - low) / 5
    thicker = flank.profile.placed(Placement.rotation(-design.backlash / design.reference_diameter))
    return _at_radius(thicker, min(max(diameter, low + margin), high - margin) / 2)


def _at_radius(flank: Profile, radius: float) -> Trace:
    joint = min(range(len(flank.unit)), key=lambda index: abs(abs(flank.unit[index].start) - radius))
    index, parameter = next(iter(circle_crossings(flank, radius)), (joint, 0.0))
    return flank.unit[index].trace(np.array([parameter]))
