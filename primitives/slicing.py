"""Cutting raw curves into slices that can be walked, and joining the slices again."""

import math
from collections.abc import Callable, Iterable
from itertools import pairwise

import numpy as np

from primitives import tolerances
from primitives.curve import Curve, Stretch
from primitives.plane import Floats
from primitives.roots import sign_changes

_SIMPLE_SWEEP = 2.8
_LEAST_LOOP = 100
"""A stretch no longer than this many margins is a joint itself, and no loop."""


def positive_ranges(function: Callable[[Floats], Floats], places: Floats, values: Floats) -> list[tuple[float, float]]:
    """The ranges in which `function` is positive, given its `values` at some rising `places`."""
    ends = [float(places[0]), *sign_changes(function, places, values).tolist(), float(places[-1])]
    return [(low, high) for low, high in list(pairwise(ends))[0 if values[0] > 0 else 1 :: 2] if high > low]


def forward_slices(curve: Curve, size: float = 0.0) -> list[Curve]:
    """The stretches of a raw curve between its cusps along which it moves forwards, the way its tangent points.

    The `size` of what made the curve tells its rounding from motion, where it stands still on the origin.
    """
    polyline = curve.polyline
    crawl, speeds = tolerances.JOIN * max(polyline.size, size), polyline.trace.speed.tolist()
    if min(speeds) > max(crawl, 0.2 * max(speeds)):
        return [curve]
    if max(speeds) <= crawl or polyline.reach.sum() <= crawl:
        return []
    # Where the curve stands still, rounding would change the sign of its speed at every station.
    ranges = positive_ranges(lambda at: curve.trace(at).speed - crawl, polyline.parameter, polyline.trace.speed - crawl)
    slices = [curve if (low, high) == (0, 1) else curve.between(low, high) for low, high in ranges]
    return [each for each in slices if each.polyline.reach.sum() > crawl]


def simple_slices(curve: Curve) -> list[Curve]:
    """The curve in stretches that turn too little to cross themselves."""
    count = math.ceil(curve.sweep / _SIMPLE_SWEEP)
    if count <= 1:
        return [curve]
    polyline = curve.polyline
    turned = np.concatenate([[0.0], np.cumsum(polyline.turns)])
    cuts = np.interp(np.arange(1, count) * turned[-1] / count, turned, polyline.parameter)
    return [curve.between(low, high) for low, high in pairwise([0.0, *cuts.tolist(), 1.0])]


def rejoined(curves: Iterable[Curve]) -> list[Curve]:
    """The chain with neighbouring stretches of one curve made whole again."""
    chain: list[Curve] = []
    for curve in curves:
        whole = _union(chain[-1], curve) if chain else None
        if whole is None:
            chain.append(curve)
        else:
            chain[-1] = whole
    return chain


def simple_loops(chain: list[Curve], margin: float) -> list[list[Curve]]:
    """A closed chain, split at each joint that lies within `margin` of another, so that no loop touches itself."""
    loops: list[list[Curve]] = []
    rest: list[Curve] = []
    starts = np.empty(len(chain), complex)
    for curve in chain:
        starts[len(rest)] = curve.start
        rest.append(curve)
        for first in np.flatnonzero(np.abs(starts[: len(rest)] - curve.end) <= margin)[::-1].tolist():
            if first and sum(each.polyline.reach.sum() for each in rest[first:]) > _LEAST_LOOP * margin:
                loops.append(rest[first:])
                del rest[first:]
                break
    return [rest, *loops]


def _union(before: Curve, after: Curve) -> Stretch | None:
    if not isinstance(before, Stretch) or not isinstance(after, Stretch):
        return None
    if (before.curve, before.placement, before.name) != (after.curve, after.placement, after.name):
        return None
    if abs(before.last - after.first) > 1e-12 or (before.last > before.first) != (after.last > after.first):
        return None
    marks = before.marks and after.marks and (before.marks[0], after.marks[1])
    return Stretch(before.curve, before.first, after.last, before.placement, before.name, marks)
