"""The one way to sample a curve: a coarse polyline that shows its shape, then chords to a tolerance."""

import math
from collections.abc import Callable
from functools import cached_property

import numpy as np

from primitives import tolerances
from primitives.errors import GeometryError
from primitives.plane import Floats, Indices, Points, chord_distance
from primitives.trace import Trace

Tracer = Callable[[Floats], Trace]

MOST_POINTS = 5_000_000
_MOST_ROUNDS = 14
_PLAIN_POLYLINE = 48
_LEAST_CHORDS, _SLIGHT_TURN = 4, 0.005
# A chord is measured at its quarters only, and may stray a few per cent further between them.
_AIMED_SHARE, _ACCEPTED_SHARE = 0.84, 0.92


class Polyline:
    """Stations along a curve, so close that no feature hides between them. Every search starts from these."""

    def __init__(self, parameter: Floats, trace: Trace) -> None:
        self.parameter, self.trace = parameter, trace
        self.chords: Points = trace.point[1:] - trace.point[:-1]
        """The vector from each station to the next."""
        self.turns: Floats = np.abs(trace.tangent[1:] - trace.tangent[:-1])
        """By how much the tangent turns along each chord."""

    @cached_property
    def sag(self) -> Floats:
        """A bound on the curve's distance from each chord."""
        back, tangent = self.chords.conjugate(), self.trace.tangent
        return np.maximum(np.abs((back * tangent[:-1]).imag), np.abs((back * tangent[1:]).imag)) * 0.5

    @cached_property
    def most_sag(self) -> float:
        """The largest `sag` of any chord."""
        return float(self.sag[self.sag.argmax()])

    @cached_property
    def middles(self) -> Points:
        """The middle of each chord."""
        return self.trace.point[:-1] + self.chords * 0.5

    @cached_property
    def reach(self) -> Floats:
        """A bound on the curve's distance from the middle of each chord."""
        return np.abs(self.chords) * 0.5 + self.sag

    @cached_property
    def box(self) -> tuple[float, float, float, float]:
        """Least x and y, then greatest x and y, of a box that surely holds the curve."""
        x, y, pad = self.trace.point.real.tolist(), self.trace.point.imag.tolist(), self.most_sag
        return min(x) - pad, min(y) - pad, max(x) + pad, max(y) + pad

    @cached_property
    def size(self) -> float:
        """The magnitude of the coordinates, by which relative tolerances are multiplied."""
        return max(map(abs, self.box))


def polyline(tracer: Tracer, seeds: Floats) -> Polyline:
    """Add stations between the `seeds` until the tangent turns by `POLYLINE_TURN` at most from each to the next.

    Where the tangent jumps, as on a cusp, the stations close in on the jump, and `turns` shows what is left of it.
    """
    stations = Polyline(seeds, tracer(seeds))
    for _ in range(_MOST_ROUNDS):
        parameter, bending = stations.parameter, np.abs(stations.trace.turning)
        turn = np.maximum(stations.turns, (bending[1:] + bending[:-1]) * (parameter[1:] - parameter[:-1]) * 0.5)
        if not turn[turn.argmax()] > tolerances.POLYLINE_TURN or parameter.size > MOST_POINTS // 100:
            break
        parts = np.ceil(turn / (0.8 * tolerances.POLYLINE_TURN)).clip(1, 8)
        parameter = divided(parameter, parts.astype(int))
        stations = Polyline(parameter, tracer(parameter))
    return stations


def divided(values: Floats, parts: Indices) -> Floats:
    """The values with the step from each to the next cut into that many equal parts."""
    ends = np.concatenate([[0], parts.cumsum()])
    return np.interp(np.arange(ends[-1] + 1), ends, values)


def sample(tracer: Tracer, stations: Polyline, tolerance: float, first: float, last: float) -> tuple[Floats, Trace]:
    """Parameters from `first` up to `last`, and the curve there, such that no chord strays more than `tolerance`."""
    if not tolerance >= tolerances.NOISE * stations.size or not tolerance > 0:
        least = max(10 * tolerances.NOISE * stations.size, 1e-12)
        raise GeometryError(f"a tolerance of {tolerance:g} cannot be met; use {least:.0e} or more", "tolerance")
    parameter = _spread(stations, tolerance, first, last)
    for _ in range(3 * _MOST_ROUNDS):
        counts = np.arange(0.0, parameter.size - 0.9, 0.25)
        probes = np.interp(counts, counts[::4], parameter)
        trace = tracer(probes)
        ends = trace.point[::4]
        stray = chord_distance(trace.point[:-1].reshape(-1, 4), ends[:-1, None], ends[1:, None])
        if stations.parameter.size > max(probes.size / 2, _PLAIN_POLYLINE):
            # Detail that the polyline saw may hide between the quarters.
            inner = (stations.parameter > first) & (stations.parameter < last)
            chord = np.searchsorted(parameter, stations.parameter[inner]) - 1
            np.maximum.at(stray[:, 0], chord, chord_distance(stations.trace.point[inner], ends[chord], ends[chord + 1]))
        loose = stray > _ACCEPTED_SHARE * tolerance
        if not np.count_nonzero(loose):
            return parameter, trace.take(slice(None, None, 4))
        parameter = np.sort(np.concatenate([parameter, probes[2::4][loose.any(axis=1)]]))
    raise GeometryError(f"the curve jumps, so no chords follow it within {tolerance:g}", "tolerance")


def _spread(stations: Polyline, tolerance: float, first: float, last: float) -> Floats:
    """Parameters at which every chord would sag equally."""
    # An arc sags by its chord times its turn over eight; the sag bound holds an S-bend's share too.
    density = np.sqrt(np.maximum(np.abs(stations.chords) * stations.turns, 2 * stations.sag) + 1e-30)
    needed = np.zeros(stations.parameter.size)
    density.cumsum(out=needed[1:])
    before, through = np.interp((first, last), stations.parameter, needed).tolist()
    count = max(1, math.ceil((through - before) / math.sqrt(8 * _AIMED_SHARE * tolerance)))
    if count < _LEAST_CHORDS and _bends_unevenly(stations, first, last):
        count = _LEAST_CHORDS
    if count > MOST_POINTS // 4:
        enough = tolerance * (8 * count / MOST_POINTS) ** 2
        raise GeometryError(f"a tolerance of {tolerance:g} needs too many points; use {enough:.0e}", "tolerance")
    parameter = np.interp(before + np.arange(count + 1.0) * ((through - before) / count), needed, stations.parameter)
    parameter[0], parameter[-1] = first, last
    return parameter


def _bends_unevenly(stations: Polyline, first: float, last: float) -> bool:
    """Whether the stretch turns, and is no arc. It then needs a few chords, however short, to be read back truly."""
    _, _, speed, turning = stations.trace
    if abs(turning[0] * speed[-1] - turning[-1] * speed[0]) <= tolerances.SMOOTH * abs(turning[0] * speed[-1]):
        return False
    before, through = np.interp((first, last), stations.parameter, np.append(0.0, stations.turns.cumsum()))
    return bool(through - before > _SLIGHT_TURN)
