"""Walking a spec's segments into one chain of curves."""

import cmath
import math
from collections.abc import Sequence

from attrs import evolve

from primitives import Curve, Pen, Placement, tolerances
from primitives.fillet import fillet, largest_fillet
from primitives.until import describe
from zaceplenie.findings import Finding, Remedy, fault, note, within
from zaceplenie.kinds.profile.laying import lay
from zaceplenie.kinds.profile.segments import Bounded, FilletSegment, Segment
from zaceplenie.kinds.profile.spec import ProfileSpec
from zaceplenie.readers import limits

ROUND_OFF = 5e-4
"""In the drawing's unit. Ends that miss by less were typed to three decimals, and are joined."""

_SAME_HEADING, _SAME_KINK = 1e-4, 1e-3
"""In radians and in degrees. A typed heading or kink that misses by less agrees with the segment's own."""

_NO_SLIVER = tolerances.JOIN / 100
"""A fillet that shrinks is found to this share of its radius, so that it uses up its neighbour whole."""

Walk = list[tuple[int, Curve]]
"""Curves in the order walked, each with the index of the segment that it comes from."""


def compose(spec: ProfileSpec, segments: Sequence[Segment], findings: list[Finding]) -> Walk:
    """The curves of the segments, in the unit in which they are drawn."""
    start = spec.start
    pen = Pen(complex(start.x, start.y), math.radians(start.heading), "left" if spec.body == "left" else "right")
    walk: Walk = []
    for index, segment in enumerate(segments):
        own: list[Finding] = []
        with within(f"segments[{index}]"):
            pen = _step(segment, pen, not walk and not spec.gave("start"), bool(walk), start.gave("heading"), own)
            walk += [(index, curve.named(segment.name) if segment.name else curve) for curve in pen.curves]
            if len(walk) > (most := 2 * limits.SEGMENTS):
                message = f"The profile has too many pieces. Use at most {most:,}, counting each kink as one."
                raise fault("limit", message, value=len(walk), limit=most)
        findings += [finding.under(f"segments[{index}]") for finding in own]
    if not any(curve.length > 0 for _, curve in walk):
        raise fault("geometry", "The profile has no length. Add a line or a curve.", "segments")
    tangent = cmath.rect(1, math.radians(start.heading))
    if start.gave("heading") and abs(walk[0][1].start_tangent - tangent) > _SAME_HEADING:
        findings.append(note("no_effect", "The first segment sets its own heading.", "start.heading"))
    for index, segment in enumerate(segments):
        if isinstance(segment, FilletSegment) and segment.radius:
            with within(f"segments[{index}]"):
                walk = _rounded(walk, index, segment)
    return walk


def _step(segment: Segment, pen: Pen, free: bool, under_way: bool, headed: bool, findings: list[Finding]) -> Pen:
    """The pen after one segment, holding that segment's curves and the kinks at its ends."""
    before, after = (segment.kink_before, segment.kink_after) if isinstance(segment, Bounded) else (0.0, 0.0)
    pen = evolve(pen, curves=())
    turned = pen.kink(math.radians(before))
    laid = lay(segment, turned, free, findings, headed or under_way)
    if not laid.curves:
        return evolve(laid, curves=turned.curves).kink(math.radians(after))
    first = laid.curves[0]
    gap = pen.position - first.start
    if not free and abs(gap) > tolerances.JOIN * max(1.0, abs(pen.position)):
        places = f"it starts at {describe(first.start)}, and the walk has come to {describe(pen.position)}"
        if abs(gap) > ROUND_OFF:
            message = f"There is a gap of {abs(gap):.6g} before this segment: {places}. Make the two meet."
            raise fault("gap", message, value=abs(gap), limit=ROUND_OFF)
        message = f"The segment was moved by {abs(gap):.2g} to close a gap: {places}."
        findings.append(note("gap_closed", message, value=abs(gap), limit=ROUND_OFF))
        moved = tuple(curve.placed(Placement.shift(gap)) for curve in laid.curves)
        laid = evolve(laid, position=laid.position + gap, curves=moved)
    heading = cmath.phase(first.start_tangent)
    if not under_way:
        angle = math.radians(before)
        kinks = Pen(laid.curves[0].start, heading + pen.side * angle, pen.body).kink(angle)
    elif abs(math.remainder(heading - turned.heading, math.tau)) <= tolerances.SMOOTH:
        kinks = turned
    else:
        kinks = pen.face(heading)
        needed = math.degrees(pen.side * (pen.heading - kinks.heading))
        if before and abs(needed - before) > _SAME_KINK:
            message = f"`kink_before` clashes with the segment's own direction. Use {needed:.7g}, or leave it out."
            raise fault("contradiction", message, "kink_before", remedies=(Remedy.of("kink_before", needed),))
    return evolve(laid, curves=kinks.curves + laid.curves).kink(math.radians(after))


def _rounded(walk: Walk, index: int, segment: FilletSegment) -> Walk:
    """The walk with the corner at a fillet segment rounded. On a closed walk, that may be the corner at its start."""
    solid = [place for place, (_, curve) in enumerate(walk) if curve.length > 0]
    before = [place for place in solid if walk[place][0] < index]
    first, second = solid[len(before) - 1], solid[len(before) % len(solid)]
    corner = walk[first][1].end
    if abs(corner - walk[second][1].start) > tolerances.GAP * max(1.0, abs(corner)) or first == second:
        raise fault("geometry", "A fillet needs a segment on either side, or a closed profile. Move it between two.")
    sides = walk[first][1], walk[second][1]
    radius = (segment.shrink and largest_fillet(*sides, segment.radius, _NO_SLIVER)) or segment.radius
    kept, arc, following = fillet(*sides, radius)
    rounded = [(walk[first][0], kept), (index, arc.named(segment.name) if segment.name else arc)]
    if first < second:
        chain = [*walk[:first], *rounded, (walk[second][0], following), *walk[second + 1 :]]
    else:
        chain = [(walk[second][0], following), *walk[second + 1 : first], *rounded]
    used_up = [curve for curve in (kept, following) if curve.length <= tolerances.JOIN * segment.radius]
    return [(owner, curve) for owner, curve in chain if curve not in used_up]
