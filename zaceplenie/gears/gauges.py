"""Sizes that a workshop measures, taken on the exact flanks: thickness, span, and the size over pins.

They are sizes in space. On a helical gear the pins are two balls in one transverse plane.
"""

import cmath
import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from primitives import Curve, Placement, Profile, Trace, tolerances
from primitives.crossings import crossings
from primitives.measures import circle_crossings, roots_along
from primitives.nearest import nearest
from primitives.plane import Floats, cross, dot
from primitives.slicing import forward_slices
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.helicoid import BallPath, jaw_turn, lean
from zaceplenie.gears.involute.plain import flank_cutting
from zaceplenie.gears.involute.teeth import nominal_thickness

_PIN_TRIALS = (1.0, 1.05, 1.1, 1.2, 1.3, 1.45, 0.9, 0.8)
_GRAZE = 1e-6
"""Modules. A reference circle that cuts a shorter arc from the tooth only touches it."""
_FLANK_END, _TIE = 1e-9, 1e-6
"""In teeth of a span. Jaws this near to the flank's end are off it; two counts this nearly as good are a tie."""
_SUNK = 1e-7
"""A pin that enters the outline by more than this share of its radius rests on something other than the flanks."""

_BALL_HEIGHTS = np.linspace(-0.9, 0.9, 19)
"""The sections of a ball, in its radii, that are held against a helical gear."""


class Span(NamedTuple):
    """The size between parallel jaws, in mm."""

    size: float
    width: float
    """How far apart along the axis they touch."""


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
    if not gear.ring.symmetric or not gear.flanks or (gear.design.internal and gear.design.helix_angle):
        return range(0)
    counts = _span_counts(gear, gear.flanks["right"].profile.sample(1e-3 * gear.design.normal_module))
    if not gear.design.internal:
        # The flank runs down from the tip. Where it turns hollow, a flat jaw no longer reaches it.
        counts = counts[: counts.argmin() + 1]
    return range(max(1, math.ceil(counts.min() + _FLANK_END)), math.floor(counts.max() - _FLANK_END) + 1)


def best_span_count(gear: Gear, possible: Sequence[int] | None = None) -> int | None:
    """The `possible` count at which the jaws touch nearest to the middle of the flank, were it not thinned."""
    possible = span_range(gear) if possible is None else possible
    if not possible:
        return None
    # At 20°, every ninth tooth count is a tie. The lower is taken, so that rounding does not decide.
    ideal = float(_span_counts(gear, _mid_flank(gear))[0]) - _TIE
    return min(possible, key=lambda count: abs(count - ideal))


def span(gear: Gear, count: int) -> float:
    """The base tangent length in mm, over a `count` from `span_range`."""
    return jaws(gear, count).size


def jaws(gear: Gear, count: int) -> Span:
    """The `span` over a `count` from `span_range`, and the face width that it takes."""
    rate, turn = gear.design.twist_rate, (-count if gear.design.internal else count - 1) * math.pi / gear.design.teeth

    def askew(at: Trace) -> Floats:
        return dot(np.exp(1j * (turn - jaw_turn(at, rate))), at.tangent)

    # On a faceted flank the jaw rests on an edge, which is a kink here.
    curves = gear.flanks["right"].profile.with_kinks().unit
    touch = Trace.joined(curve.trace(_touching(curve, askew)) for curve in curves)
    reach, slope = dot(np.exp(1j * (turn - jaw_turn(touch, rate))), touch.point), lean(touch, rate)
    best = int(np.argmax(reach * np.hypot(1, slope)))
    return Span(2 * abs(float(reach[best])) * math.hypot(1, slope[best]), 2 * abs(float(reach[best] * slope[best])))


def _touching(curve: Curve, askew: Callable[[Trace], Floats]) -> Floats:
    """The roots along a curve, and an end that is one: at a smooth joint neither curve may show the change of sign."""
    ends = np.array([0.0, 1.0])
    return np.append(roots_along(curve, askew), ends[np.abs(askew(curve.trace(ends))) <= tolerances.SMOOTH])


def pins(gear: Gear, diameter: float, thicker: float = 0.0) -> Pins | None:
    """The size over pins of a diameter; None if such a pin does not rest on both working flanks.

    The teeth are taken as so much `thicker` on the reference circle, in mm.
    """
    if len(gear.flanks) < 2:
        return None
    design, radius = gear.design, diameter / 2
    turn = thicker / design.helix_cosine / design.reference_diameter
    near = gear.flanks["right"].profile.placed(Placement.rotation(-turn))
    beyond = gear.flanks["left"].profile.placed(Placement.rotation(turn - math.tau / design.teeth))
    right, left = (
        [
            piece
            for curve in flank.with_kinks().unit
            for piece in forward_slices(BallPath(curve, radius, design.twist_rate))
        ]
        for flank in (near, beyond)
    )
    centres = [each.point for one in right for other in left for each in crossings(one, other)]
    centres = [centre for centre in centres if _is_clear(gear, centre, radius)]
    if not centres:
        return None
    height = abs(centres[0])
    across = 2 * height * (math.cos(math.pi / 2 / design.teeth) if design.teeth % 2 else 1.0)
    size = across + design.sign * diameter
    return Pins(diameter, size, design.sign * (height - gear.tip_diameter / 2) + radius > 0) if size > 0 else None


def usual_pins(gear: Gear, extremes: Sequence[Gear] = ()) -> Pins | None:
    """The `best_pins` of the tooth that is not thinned, so that one pair measures both ends of a tolerance."""
    thinning = _thinning(gear)
    if thinning == 0:
        return best_pins(gear, 0.0, extremes)
    chosen = best_pins(gear, thinning, extremes)
    return (chosen and pins(gear, chosen.diameter)) or best_pins(gear, 0.0, extremes)


def shared_pins(gear: Gear, diameter: float, extremes: Sequence[Gear], thicker: float = 0.0) -> Pins | None:
    """The gear's `pins`, if they also rest in it as cut to the `extremes` of its allowance; proud if in all."""
    found = [pins(gear, diameter, thicker), *(pins(each, diameter) for each in extremes)]
    if found[0] is None or None in found:
        return None
    return found[0]._replace(proud=all(each and each.proud for each in found))


def best_pins(gear: Gear, thicker: float = 0.0, extremes: Sequence[Gear] = ()) -> Pins | None:
    """Pins of a round diameter that touch near the middle of the flanks, and stand clear of the tips if any do."""
    if len(gear.flanks) < 2:
        return None
    middle, gap = _mid_flank(gear), cmath.rect(1.0, math.pi / 2 - math.pi / gear.design.teeth)
    ideal = 2 * float(cross(gap, middle.point)[0] / cross(middle.normal, gap)[0])
    ideal *= math.cos(gear.design.base_helix_angle)
    ideal = ideal if 0 < ideal < 10 * gear.design.normal_module else 1.7 * gear.design.normal_module
    resting = None
    for share in _PIN_TRIALS:
        trial = shared_pins(gear, float(f"{ideal * share:.2g}"), extremes, thicker)
        if trial and trial.proud:
            return trial
        resting = resting or trial
    return resting


def _is_clear(gear: Gear, centre: complex, radius: float) -> bool:
    """Whether a pin or a ball with this centre stays out of the gear."""
    heights = radius * _BALL_HEIGHTS if gear.design.helix_angle else np.zeros(1)
    level = nearest(gear.ring.outline, centre * np.exp(1j * gear.design.twist_rate * heights)).distance
    return bool((np.hypot(np.maximum(level, 0), heights) > radius * (1 - _SUNK)).all())


def _thinning(gear: Gear) -> float:
    return gear.design.backlash - gear.design.allowance


def _span_counts(gear: Gear, flank: Trace) -> Floats:
    """The count, not a whole number, at which the jaws would touch each point of the right flank."""
    counts = (np.angle(flank.normal) + jaw_turn(flank, gear.design.twist_rate)) * gear.design.teeth / math.pi
    return -counts if gear.design.internal else counts + 1


def _mid_flank(gear: Gear) -> Trace:
    """The right flank, not thinned, at the shifted reference circle, or half way up if that is off the flank."""
    flank, design = gear.flanks["right"], gear.design
    low, high = sorted((flank.form_diameter, flank.tip_form_diameter))
    diameter = design.reference_diameter + 2 * design.sign * design.shift * design.normal_module
    margin = (high - low) / 5
    thicker = flank.profile.placed(
        Placement.rotation(-_thinning(gear) / design.helix_cosine / design.reference_diameter)
    )
    return _at_radius(thicker, min(max(diameter, low + margin), high - margin) / 2)


def _at_radius(flank: Profile, radius: float) -> Trace:
    joint = min(range(len(flank.unit)), key=lambda index: abs(abs(flank.unit[index].start) - radius))
    index, parameter = next(iter(circle_crossings(flank, radius)), (joint, 0.0))
    return flank.unit[index].trace(np.array([parameter]))
