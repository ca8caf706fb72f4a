"""The stretches of a tooth's side, and Babichev's normalised coordinate along them."""

import cmath
import math
from collections.abc import Callable, Sequence

import numpy as np

from primitives.arc import Kink
from primitives.curve import Curve
from primitives.plane import Floats, Points

SPANS = {"root": (0.0, 0.025), "fillet": (0.025, 0.1), "flank": (0.1, 0.4), "corner": (0.4, 0.475), "tip": (0.475, 0.5)}
"""The coordinate from the middle of a gap to the middle of the tooth. The other side runs on from 0.5 to 1."""

CORNER = math.radians(2)
"""A smaller kink is a facet or a relief of the flank, not its end."""

_LEVEL = 1e-6
"""A curve that stays within this share of the tooth's depth of its root or its tip is a land."""
_TIGHT_BEND = 1.1
_FLANK_BAND = 0.35, 0.65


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

    The flank is what passes through half height. It ends at a corner or at a tight bend, and lands are level.
    """
    heights = [height(curve.polyline.trace.point) for curve in side]
    root, tip = min(map(np.min, heights)), max(map(np.max, heights))
    shares = [(each - root) / (tip - root) for each in heights]
    ends = [index for index, curve in enumerate(side) if _ends_flank(curve, float(tip - root), shares[index])]
    last_fillet = max((index for index in ends if shares[index].max() < 0.5), default=-1)
    first_corner = min((index for index in ends if shares[index].min() > 0.5), default=len(side))

    def role(index: int) -> str:
        if side[index].length > 0 and (shares[index].max() < _LEVEL or shares[index].min() > 1 - _LEVEL):
            return "root" if shares[index].max() < _LEVEL else "tip"
        return "fillet" if index <= last_fillet else "corner" if index >= first_corner else "flank"

    return [curve if curve.label in SPANS else curve.named(role(index)) for index, curve in enumerate(side)]


def _ends_flank(curve: Curve, depth: float, shares: Floats) -> bool:
    if shares.max() > _FLANK_BAND[0] and shares.min() < _FLANK_BAND[1] and curve.length > 0:
        return False
    turn = abs(cmath.phase(curve.end_tangent / curve.start_tangent))
    return turn > CORNER if isinstance(curve.between(0, 1).curve, Kink) else turn * depth > _TIGHT_BEND * curve.length
