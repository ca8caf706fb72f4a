"""The stretches of a tooth's side, and Babichev's normalised coordinate along them."""

import cmath
import math
from collections.abc import Callable, Sequence

import numpy as np

from primitives.arc import Kink
from primitives.curve import Curve
from primitives.line import Line
from primitives.plane import Floats, Points

SPANS = {"root": (0.0, 0.025), "fillet": (0.025, 0.1), "flank": (0.1, 0.4), "corner": (0.4, 0.475), "tip": (0.475, 0.5)}
"""The coordinate from the middle of a gap to the middle of the tooth. The other side runs on from 0.5 to 1."""

CORNER = math.radians(2)
"""A smaller kink is a facet or a relief of the flank, not its end."""

_LEVEL = 1e-6
"""A curve that stays within this share of the tooth's depth of its root or its tip is a land."""
_TIGHT_BEND = 1.1
_FLANK_BAND = 0.35, 0.65
_FACET_EDGE, _ALIKE_EDGES = math.radians(30), 1.7
"""The edges between a flank's facets turn by less than this angle, and each by less than this times the next."""


def with_coordinate(side: Sequence[Curve], second: bool = False, downwards: bool = False) -> list[Curve]:
    """The labelled curves of one side, each with its coordinate. They run from root to tip unless `downwards`."""
    labels = [curve.label for curve in side]
    counts, seen = {label: labels.count(label) for label in SPANS}, dict.fromkeys(SPANS, 0)
    named: list[Curve] = []
    for curve, label in zip(side, labels, strict=True):
        low, high = SPANS[label][:: -1 if downwards else 1]
        step = (high - low) / counts[label]
        first, seen[label] = low + step * seen[label], seen[label] + 1
        named.append(curve.named(label, (1 - first, 1 - first - step) if second else (first, first + step)))
    return named


def with_roles(side: Sequence[Curve], height: Callable[[Points], Floats]) -> list[Curve]:
    """The curves of one side, from root to tip, each labelled with its role, unless it has such a label already.

    The flank is what passes through half height. It ends at a corner or at a tight bend, but not between facets,
    and lands are level. A flank that is named and spans the middle of the height starts where its name does.
    """
    heights = [height(curve.polyline.trace.point) for curve in side]
    root, tip = min(map(np.min, heights)), max(map(np.max, heights))
    shares = [(each - root) / (tip - root) for each in heights]
    named = [index for index, curve in enumerate(side) if curve.label == "flank" and curve.length > 0]
    within = _facet_edges(side, shares).union(range(named[0], named[-1]) if named else ())
    ends = [
        index
        for index, curve in enumerate(side)
        if index not in within and _ends_flank(curve, float(tip - root), shares[index])
    ]
    last_fillet = max((index for index in ends if shares[index].max() < 0.5), default=-1)
    first_corner = min((index for index in ends if shares[index].min() > 0.5), default=len(side))
    if named and shares[named[0]].min() < _FLANK_BAND[0] and shares[named[-1]].max() > 0.5:
        last_fillet = named[0] - 1

    def role(index: int) -> str:
        if named and named[0] < index < named[-1]:
            return "flank"
        if side[index].length > 0 and (shares[index].max() < _LEVEL or shares[index].min() > 1 - _LEVEL):
            return "root" if shares[index].max() < _LEVEL else "tip"
        return "fillet" if index <= last_fillet else "corner" if index >= first_corner else "flank"

    # The kink before a segment bears its name too, but is no part of a flank that it only leads to.
    kept = [curve.label in SPANS and (curve.label != "flank" or curve.length > 0) for curve in side]
    return [curve if kept[index] else curve.named(role(index)) for index, curve in enumerate(side)]


def _facet_edges(side: Sequence[Curve], shares: Sequence[Floats]) -> set[int]:
    """The kinks in each chain of three lines or more that turns evenly and reaches the middle of the tooth's height."""
    shapes = [type(curve.between(0, 1).curve) for curve in side]
    turns = {
        index: cmath.phase(side[index].end_tangent / side[index].start_tangent)
        for index in range(1, len(side) - 1)
        if shapes[index - 1 : index + 2] == [Line, Kink, Line]
    }
    chains: list[list[int]] = []
    for index, turn in turns.items():
        if not 0 < abs(turn) < _FACET_EDGE:
            continue
        if chains and chains[-1][-1] == index - 2 and 1 / _ALIKE_EDGES < turns[index - 2] / turn < _ALIKE_EDGES:
            chains[-1].append(index)
        else:
            chains.append([index])
    return {
        index
        for chain in chains
        if len(chain) > 1 and shares[chain[0]].min() < _FLANK_BAND[1] and shares[chain[-1]].max() > _FLANK_BAND[0]
        for index in chain
    }


def _ends_flank(curve: Curve, depth: float, shares: Floats) -> bool:
    if shares.max() > _FLANK_BAND[0] and shares.min() < _FLANK_BAND[1] and curve.length > 0:
        return False
    turn = abs(cmath.phase(curve.end_tangent / curve.start_tangent))
    return turn > CORNER if isinstance(curve.between(0, 1).curve, Kink) else turn * depth > _TIGHT_BEND * curve.length
