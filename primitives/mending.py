"""Small repairs to chains of curves whose ends were typed, drawn or rounded."""

from collections.abc import Sequence

import numpy as np

from primitives import tolerances
from primitives.curve import Curve
from primitives.plane import Placement


def with_ends(curves: Sequence[Curve], start: complex, end: complex) -> list[Curve]:
    """The chain with its first and last curves stretched a little, so that it runs from `start` to `end`.

    Curves at an end that are hardly longer than its move are stretched together with their neighbour.

    >>> from primitives import Line
    >>> [curve.end for curve in with_ends([Line(0, 1j), Line(1j, 1.57 + 1j)], 0, 1.5708 + 1j)]
    [1j, (1.5708+1j)]
    """
    chain = list(curves)
    noise = tolerances.NOISE * max(abs(start), abs(end))
    for head, target in (True, start), (False, end):
        order = chain if head else chain[::-1]
        loose = order[0].start if head else order[0].end
        if abs(target - loose) <= noise:
            continue
        pivots = np.array([curve.end if head else curve.start for curve in order])
        far = np.abs(pivots - loose) > 10 * abs(target - loose)
        count = 1 + int(np.argmax(far))
        pivot = complex(pivots[count - 1])
        factor = (target - pivot) / (loose - pivot) if far.any() else 1 + 0j
        move = Placement(factor, target - factor * loose)
        order = [curve.placed(move) for curve in order[:count]] + order[count:]
        chain = order if head else order[::-1]
    return chain


def stretch_of(curves: Sequence[Curve], first: tuple[int, float], last: tuple[int, float]) -> list[Curve]:
    """The chain between two places, each an index and a parameter. It wraps round if `last` comes first."""
    stop = last[0] + (len(curves) if last <= first else 0)
    pieces = []
    for index in range(first[0], stop + 1):
        low, high = first[1] if index == first[0] else 0.0, last[1] if index == stop else 1.0
        curve = curves[index % len(curves)]
        if (low, high) == (0, 1):
            pieces.append(curve)
        elif (high - low) * curve.length > tolerances.JOIN * curve.polyline.size:
            pieces.append(curve.between(low, high))
    return pieces
