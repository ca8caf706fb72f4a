"""The one way to sample a curve: survey its shape, then lay chords to a tolerance."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property

import numpy as np
from attrs import frozen

from primitives import tolerances
from primitives.errors import GeometryError
from primitives.plane import Floats, Points, chord_distance
from primitives.trace import Trace

Tracer = Callable[[Floats], Trace]

MOST_POINTS = 5_000_000
_MOST_ROUNDS = 14
_QUARTERS = np.array([0.0, 0.25, 0.5, 0.75])
# A chord is measured at its quarters only, and may stray a few per cent further between them.
_AIMED_SHARE, _ACCEPTED_SHARE = 0.84, 0.92


@frozen(eq=False, slots=False)
class Survey:
    """Stations along a curve, so close that it holds no surprise between them. Every search starts from these."""

    parameter: Floats
    trace: Trace

    @cached_property
    def chords(self) -> Points:
        """From each station to the next."""
        return self.trace.point[1:] - self.trace.point[:-1]

    @cached_property
    def sag(self) -> Floats:
        """A bound on the curve's distance from each chord."""
        back, tangent = self.chords.conjugate(), self.trace.tangent
        return np.maximum(np.abs((back * tangent[:-1]).imag), np.abs((back * tangent[1:]).imag)) / 2

    @cached_property
    def middles(self) -> Points:
        """The middle of each chord."""
        return self.trace.point[:-1] + self.chords / 2

    @cached_property
    def reach(self) -> Floats:
        """A bound on the curve's distance from the middle of each chord."""
        return np.abs(self.chords) / 2 + self.sag

    @cached_property
    def box(self) -> tuple[float, float, float, float]:
        """Least x and y, then greatest x and y, of a box that surely holds the curve."""
        x, y, pad = self.trace.point.real.tolist(), self.trace.point.imag.tolist(), float(self.sag.max())
        return min(x) - pad, min(y) - pad, max(x) + pad, max(y) + pad

    @cached_property
    def size(self) -> float:
        """The magnitude of the coordinates, by which relative tolerances are multiplied."""
        return max(map(abs, self.box))


def survey(tracer: Tracer, seeds: Floats) -> Survey:
    """Add stations between the `seeds` until the tangent turns little from each to the next."""
    parameter, trace = seeds, tracer(seeds)
    for _ in range(_MOST_ROUNDS):
        steps, bending = parameter[1:] - parameter[:-1], np.abs(trace.turning)
        turn = np.maximum(np.abs(trace.tangent[1:] - trace.tangent[:-1]), (bending[1:] + bending[:-1]) * steps / 2)
        if not turn.max() > tolerances.SURVEY_TURN or parameter.size > MOST_POINTS // 100:
            break
        parts = np.clip(np.ceil(turn / tolerances.SURVEY_TURN), 1, 8).astype(int)
        parameter = np.interp(np.arange(parts.sum() + 1), np.concatenate([[0], np.cumsum(parts)]), parameter)
        trace = tracer(parameter)
    return Survey(parameter, trace)


def sample(tracer: Tracer, stations: Survey, tolerance: float) -> tuple[Floats, Trace]:
    """Parameters, and the curve there, such that no chord strays from the curve by more than `tolerance`."""
    if not tolerance >= tolerances.NOISE * stations.size or not tolerance > 0:
        least = max(10 * tolerances.NOISE * stations.size, 1e-12)
        raise GeometryError(f"a tolerance of {tolerance:g} cannot be met; use {least:.0e} or more", "tolerance")
    parameter = _spread(stations, tolerance)
    for _ in range(3 * _MOST_ROUNDS):
        probes = np.empty(4 * parameter.size - 3)
        probes[:-1] = (parameter[:-1, None] + (parameter[1:] - parameter[:-1])[:, None] * _QUARTERS).ravel()
        probes[-1] = parameter[-1]
        trace = tracer(probes)
        ends = trace.point[::4]
        stray = chord_distance(trace.point[:-1].reshape(-1, 4), ends[:-1, None], ends[1:, None]).max(axis=1)
        if stations.parameter.size > probes.size / 2:
            # Detail that the survey saw may hide between the quarters.
            chord = np.searchsorted(parameter, stations.parameter[1:-1]) - 1
            np.maximum.at(stray, chord, chord_distance(stations.trace.point[1:-1], ends[chord], ends[chord + 1]))
        loose = stray > _ACCEPTED_SHARE * tolerance
        if not loose.any():
            return parameter, trace.take(slice(None, None, 4))
        parameter = np.sort(np.concatenate([parameter, probes[2::4][loose]]))
    raise GeometryError(f"the curve jumps, so no chords follow it within {tolerance:g}", "tolerance")


def _spread(stations: Survey, tolerance: float) -> Floats:
    """Parameters at which every chord would sag equally."""
    density = np.sqrt(np.abs(stations.trace.speed * stations.trace.turning)) + 1e-9
    needed = np.zeros(density.size)
    np.cumsum((density[1:] + density[:-1]) * (stations.parameter[1:] - stations.parameter[:-1]), out=needed[1:])
    count = max(1, math.ceil(needed[-1] / 2 / math.sqrt(8 * _AIMED_SHARE * tolerance)))
    if count > MOST_POINTS // 4:
        enough = tolerance * (8 * count / MOST_POINTS) ** 2
        raise GeometryError(f"a tolerance of {tolerance:g} needs too many points; use {enough:.0e}", "tolerance")
    parameter = np.interp(np.arange(count + 1) * (needed[-1] / count), needed, stations.parameter)
    parameter[-1] = 1.0
    return parameter
