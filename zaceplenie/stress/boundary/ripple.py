"""The fine ripple that a faceted tool leaves, taken apart from the mean outline so that it needs no panels.

The boundary elements solve the mean outline. A shallow ripple changes the stress along it by twice the Hilbert
transform of its slope (Gao, *Stress concentration at slightly undulating surfaces*, 1991).
"""

import cmath
from collections.abc import Sequence
from itertools import groupby, pairwise

import numpy as np

from primitives import Curve, Profile, Spline, ToothedRing
from primitives.plane import Floats
from zaceplenie.stress.boundary.track import Track
from zaceplenie.stress.tooth import Tooth

DOUBT = 3
"""This theory of the first order may be off by so many times the square of the ripple's relative effect."""
_MOST_JUMPS = 48
"""A run with more jumps of curvature is ripple. With fewer, panels follow each piece."""
_LONGEST, _SHARPEST = 0.2, 0.05
"""Tooth depths and radians. A longer curve, or a sharper corner, ends a run."""
_SPANS = 12
"""About how many spans the mean curve has."""
_SAMPLES = 2**15


def without_ripple(tooth: Tooth) -> Tooth:
    """The tooth with a smooth curve in place of each run of ripple; the same object if it has none."""
    curves, ring = tooth.curves, tooth.ring
    if len(curves) <= _MOST_JUMPS:
        return tooth
    halved = ring.symmetric and not tooth.faceted
    curves = curves[: len(curves) // 2] if halved else curves
    short = [abs(curve.end - curve.start) < _LONGEST * tooth.depth for curve in curves]
    gentle = [
        abs(cmath.phase(after.start_tangent / before.end_tangent)) < _SHARPEST for before, after in pairwise(curves)
    ]
    runs = np.cumsum([0, *(not (smooth and all(short[at : at + 2])) for at, smooth in enumerate(gentle))])
    mean: list[Curve] = []
    for _, members in groupby(range(len(curves)), key=runs.__getitem__):
        mean += _mean([curves[index] for index in members])
    if len(mean) == len(curves):
        return tooth
    pitch = Profile(mean)
    smooth = ToothedRing.from_half(pitch, ring.teeth) if halved else ToothedRing(pitch, ring.teeth, ring.symmetric)
    return Tooth(smooth, tooth.exact)


def ripple_factors(real: Track, mean: Track, distances: Floats) -> Floats:
    """The stress in the troughs of the `real` outline over that on the `mean` one, at distances along a fillet."""
    along = np.linspace(distances.min(), distances.max(), _SAMPLES)
    slope = _heading(real, along * real.length / mean.length) - _heading(mean, along)
    # Padding keeps the ends from meeting.
    rise = 2 * np.fft.irfft(1j * np.fft.rfft(slope, 2 * _SAMPLES))[:_SAMPLES]
    bend = np.interp(along, real.distances[1:], real.turns / np.maximum(real.lengths, np.finfo(float).eps))
    hollower = bend > np.gradient(_heading(mean, along), along)
    starts = np.flatnonzero(np.append(True, hollower[1:] & ~hollower[:-1]))
    troughs = [start + int(each.argmax()) for start, each in zip(starts, np.split(rise, starts[1:]), strict=True)]
    return 1 + np.interp(distances, along[troughs], rise[troughs])


def _mean(run: Sequence[Curve]) -> Sequence[Curve]:
    """The run, with a spline through every so many joints from its first jump of curvature to its last."""
    ends = np.array([curve.polyline.trace.curvature[[0, -1]] for curve in run])
    before, after = ends[:-1, 1], ends[1:, 0]
    jumps = 1 + np.flatnonzero(np.abs(after - before) > 0.5 * np.maximum(np.abs(before), np.abs(after)))
    if jumps.size <= _MOST_JUMPS:
        return run
    first, last = jumps[0], jumps[-1]
    # Each facet leaves two pieces, so every second joint lies alike on the ripple.
    joints = first + 2 * np.unique(np.rint(np.linspace(0, (last - first) // 2, _SPANS + 1)).astype(int))
    vertices = [*(run[joint].start for joint in joints[:-1]), run[last].start]
    spline = Spline.through(vertices, tangents=(run[first].start_tangent, run[last].start_tangent))
    return [*run[:first], spline, *run[last:]]


def _heading(track: Track, distances: Floats) -> Floats:
    headings = cmath.phase(track.tangent[0]) + np.append(0, np.cumsum(track.turns))
    return np.asarray(np.interp(distances, track.distances, headings))
