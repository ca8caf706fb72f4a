"""Finding the corners in a list of points, and the places where its curvature jumps."""

from __future__ import annotations

import numpy as np

from primitives.plane import Floats, Indices, Mask, Points, chord_distance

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
    corner = ((np.abs(turn) > corner_angle) & (sag > 1.5)) | (dense & (sag > 3))
    lone = np.logical_and(*_beside(corner, closed, True))
    flat_arc = lone & (np.abs(before - after) < 0.05 * after) & (np.abs(turn) < corner_angle / 3)
    corner |= _stands_out(turn, corner, closed) & _stands_out(curvature, corner, closed) & (sag > 1.5) & ~flat_arc
    previous, following = _beside(np.where(corner, np.nan, curvature), closed, np.nan)
    curved = np.where(before < after, previous, following)
    ratio = np.maximum(before / after, after / before)
    bulge = np.abs(curved - curvature) * before * after / 25
    joint = (ratio > _SPIKE) & (np.abs(curved - curvature) > np.abs(curved) / 2) & (bulge > _THINNING * tolerance)
    # Only a chord without points can bulge unseen.
    joint = (joint | (ratio > 30)) & (np.where(before < after, hidden[1:], hidden[:-1]) == 0)
    return vertex[corner], vertex[joint & ~corner]


def thinned(points: Points, tolerance: float) -> Indices:
    """The indices of few points whose chords pass within `tolerance` of all, by Douglas and Peucker's method."""
    kept, everywhere = np.array([0, points.size - 1]), np.arange(points.size)
    while True:
        chord = np.minimum(np.searchsorted(kept, everywhere, side="right") - 1, kept.size - 2)
        distance = chord_distance(points, points[kept[chord]], points[kept[chord + 1]])
        worst = np.maximum.reduceat(distance, kept[:-1])
        farthest = np.flatnonzero((distance == worst[chord]) & (distance > tolerance))
        if not farthest.size:
            return kept
        kept = np.union1d(kept, farthest)


def _beside(values: Floats | Mask, closed: bool, beyond: float) -> tuple[Floats, Floats]:
    """Each value's neighbours before and after."""
    ends = (values[-1:], values[:1]) if closed else ([beyond], [beyond])
    padded = np.concatenate([ends[0], values, ends[1]]).astype(float)
    return padded[:-2], padded[2:]


def _stands_out(values: Floats, corner: Mask, closed: bool) -> Mask:
    """Where a value is far greater than those of its neighbours that are no corners."""
    return np.abs(values) > _SPIKE * np.maximum(*_beside(np.where(corner, 0.0, np.abs(values)), closed, 0.0))
