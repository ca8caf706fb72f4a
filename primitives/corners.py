"""Finding the corners in a list of points, and the places where its curvature jumps."""

import numpy as np

from primitives.plane import Floats, Indices, Mask, Points, chord_distance, cross, dot

_THINNING = 3.0
"""Points are thinned until their chords sag by this many tolerances, so that scatter makes no angles."""
_SPIKE = 2.5
"""By this factor a slight corner turns more than its neighbours, or a chord is longer where curvature jumps."""


def find_breaks(points: Points, closed: bool, tolerance: float, corner_angle: float) -> tuple[Indices, Indices]:
    """The indices of the corners, and of the joints where a long, flat chord meets short, curved ones.

    A closed list ends with its first point. A turn beyond `corner_angle` is a corner wherever scatter within
    `tolerance` cannot explain it; a smaller one is if it stands out from those beside it.
    """
    kept = thinned(points, _THINNING * tolerance)
    chords, hidden = np.diff(points[kept]), np.diff(kept) - 1
    if closed:
        chords, hidden, vertex = np.append(chords[-1], chords), np.append(hidden[-1], hidden), kept[:-1]
    else:
        vertex = kept[1:-1]
    before, after = np.abs(chords[:-1]), np.abs(chords[1:])
    turn = np.angle(chords[1:] / chords[:-1])
    curvature = 2 * turn / (before + after)
    # A smooth curve that turned so would sag this much, in units of what the thinning has allowed.
    sag = np.minimum(before, after) * np.abs(turn) / (8 * _THINNING * tolerance)
    dense = np.minimum(hidden[:-1], hidden[1:]) >= 3
    # Thinning may leave a short chord beside a corner; it counts together with the one that it continues.
    continued = [np.abs(each) < np.abs(turn) / 4 for each in _beside(turn, closed, np.inf)]
    arms = before + continued[0] * np.roll(before, 1), after + continued[1] * np.roll(after, -1)
    sharp = (np.abs(turn) > corner_angle) & (sag * np.minimum(*arms) > 1.5 * np.minimum(before, after))
    corner = sharp | (dense & (sag > 3))
    lone = np.logical_and(*_beside(corner, closed, True))
    flat_arc = lone & (np.abs(before - after) < 0.003 * after) & (np.abs(turn) < corner_angle / 3)
    corner |= _stands_out(turn, corner, closed) & _stands_out(curvature, corner, closed) & (sag > 1.5) & ~flat_arc
    previous, following = _beside(np.where(corner, np.nan, curvature), closed, np.nan)
    curved = np.where(before < after, previous, following)
    ratio = np.maximum(before / after, after / before)
    bulge = np.abs(curved - curvature) * before * after / 25
    joint = (ratio > _SPIKE) & (np.abs(curved - curvature) > np.abs(curved) / 2) & (bulge > _THINNING * tolerance)
    # Only a chord without points can bulge unseen.
    joint = (joint | (np.isnan(curved) & (ratio > 4 * _SPIKE))) & (
        np.where(before < after, hidden[1:], hidden[:-1]) == 0
    )
    inner = np.flatnonzero(corner) + (not closed)
    apexes = [_apex(points, *kept[place - 1 : place + 2]) if place else 0 for place in inner]
    return np.array(apexes, dtype=int), vertex[joint & ~corner]


def with_corners_restored(points: Points, tolerance: float, corner_angle: float) -> Points:
    """Dense points, with one more wherever a corner has fallen between two of them."""
    kept = thinned(points, _THINNING * tolerance)
    chords, hidden = np.diff(points[kept]), np.diff(kept) - 1
    lengths, turn = np.abs(chords), np.angle(chords[1:] / chords[:-1])
    step, total = lengths / (hidden + 1), np.abs(turn[:-1] + turn[1:])
    dense = (np.minimum(hidden[:-2], hidden[2:]) >= 3) & (3 * lengths[1:-1] < np.minimum(lengths[:-2], lengths[2:]))
    short = lengths[1:-1] < 2.5 * np.maximum(step[:-2], step[2:]) + 2 * _THINNING * tolerance
    places, corners = [], []
    for index in np.flatnonzero(dense & short & (turn[:-1] * turn[1:] > 0) & (corner_angle < total) & (total < 2.6)):
        before, across, after = chords[index : index + 3]
        first, last = kept[index + 1 : index + 3]
        corner = points[first] + before * cross(across, after) / cross(before, after)
        if np.abs(points[first : last + 1] - corner).min() > 2 * tolerance:
            places.append(first + np.count_nonzero(dot(across, points[first : last + 1] - corner) < 0))
            corners.append(corner)
    return np.insert(points, np.array(places, dtype=int), corners)


def quiet_place(points: Points, tolerance: float) -> int:
    """An index far from any corner. Thinning keeps a loop's first point, which would blur a corner beside it."""
    kept = thinned(points, _THINNING * tolerance)
    longest = int(np.argmax(np.diff(kept)))
    return int(kept[longest] + kept[longest + 1]) // 2


def thinned(points: Points, tolerance: float) -> Indices:
    """The indices of few points whose chords pass within `tolerance` of all.

    Douglas and Peucker's method chooses them, and then those go that later choices have made needless.
    """
    kept = np.array([0, points.size - 1])
    while True:
        distance, worst = _strays(points, kept)
        farthest = np.flatnonzero((distance == np.append(np.repeat(worst, np.diff(kept)), -1)) & (distance > tolerance))
        if not farthest.size:
            break
        kept = np.union1d(kept, farthest)
    while kept.size > 3:
        loss = np.full(kept.size, np.inf)
        for parity in (0, 1):
            loss[1 + parity : -1 : 2] = _strays(points, kept[parity::2])[1][: (kept.size - 1 - parity) // 2]
        needless = 1 + np.flatnonzero((loss[1:-1] <= np.minimum(tolerance, loss[:-2])) & (loss[1:-1] < loss[2:]))
        if not needless.size:
            break
        kept = np.delete(kept, needless)
    return kept


def _strays(points: Points, kept: Indices) -> tuple[Floats, Floats]:
    """How far each point from the first kept to the last lies from its chord, and the greatest for each chord."""
    chord = np.append(np.repeat(np.arange(kept.size - 1), np.diff(kept)), kept.size - 2)
    distance = chord_distance(points[kept[0] : kept[-1] + 1], points[kept[chord]], points[kept[chord + 1]])
    return distance, np.maximum.reduceat(distance, kept[:-1] - kept[0])


def _apex(points: Points, before: int, index: int, after: int) -> int:
    """The point near a corner's `index` that sticks out furthest."""
    arriving, leaving = points[index] - points[before], points[after] - points[index]
    outwards = arriving / abs(arriving) - leaving / abs(leaving)
    first = index - (index - before) // 3
    return first + int(np.argmax(dot(outwards, points[first : index + (after - index) // 3 + 1])))


def _beside(values: Floats | Mask, closed: bool, beyond: float) -> tuple[Floats, Floats]:
    """Each value's neighbours before and after."""
    ends = (values[-1:], values[:1]) if closed else ([beyond], [beyond])
    padded = np.concatenate([ends[0], values, ends[1]]).astype(float)
    return padded[:-2], padded[2:]


def _stands_out(values: Floats, corner: Mask, closed: bool) -> Mask:
    """Where a value is far greater than those of its neighbours that are no corners."""
    beside = np.sign(values) * np.array(_beside(np.where(corner, 0.0, values), closed, 0.0))
    # A neighbour that turns the other way explains little of it.
    standing: Mask = np.abs(values) > _SPIKE * np.maximum(beside, -beside / 5).max(axis=0)
    return standing
