"""Dividing a motion into smooth intervals, in which the velocity never jumps and the tool never stops."""

import math
from collections.abc import Callable

import numpy as np
from attrs import frozen

from primitives import tolerances
from primitives.plane import Floats, Mask, Points, dot
from primitives.roots import bisect, sign_changes
from primitives.sampling import divided
from zaceplenie.findings import fault
from zaceplenie.meshing.motion import Move, Pose

_MOST_TIMES, _TIMES_PER_KNOT = 20_000, 8
_FIRST_TIMES = 192
_STEP_CHANGE = 0.1
_NO_TRAVEL = 1e-12
"""A tool that travels less than this share of its size in a whole move has moved by rounding only."""
_STANDING = 1e-6
"""Below this share of its top speed a tool stands still, and the direction of its motion is lost in rounding."""
_INSTANT = 1e-12
"""Times closer than this share of a move are one instant, within which the velocity may jump."""


@frozen(eq=False)
class SmoothInterval:
    """A part of a move, sampled at times so close together that its velocity changes little between them."""

    move: Move
    times: Floats

    @property
    def first(self) -> Pose:
        """The pose at the start."""
        return self.move.pose(self.times[:1])

    @property
    def last(self) -> Pose:
        """The pose at the end."""
        return self.move.pose(self.times[-1:])


def twist(pose: Pose, reach: float) -> Points:
    """The velocity in the tool's frame, and the speed that the spin gives a point at `reach`: rows of two."""
    return np.stack([pose.velocity * np.exp(-1j * pose.angle), pose.spin * reach + 0j], axis=-1)


def smooth_intervals(move: Move, reach: float) -> list[SmoothInterval]:
    """The smooth intervals of a move, for a tool that extends to `reach` from its origin; none if it stands still."""
    times, pace = _sampled(move, reach)
    least = _STANDING * pace.max()
    if pace.max() * (move.end - move.start) <= _NO_TRAVEL * reach:
        return []

    def gain(time: Floats) -> Floats:
        pose = move.pose(time)
        return dot(pose.velocity, pose.acceleration) + pose.spin * pose.spin_rate * reach**2

    slow = np.flatnonzero((pace[1:-1] <= pace[:-2]) & (pace[1:-1] < pace[2:]) & (pace[1:-1] < 0.3 * pace.max()))
    stops = [sign_changes(gain, times[at : at + 3 : 2], gain(times[at : at + 3 : 2])) for at in slow]
    times = np.unique(np.concatenate([times, *(_clear_of(times, stop) for stop in stops)]))
    return [SmoothInterval(move, run) for run in runs_where(lambda time: _pace(move, time, reach) > least, times)]


def runs_where(holds: Callable[[Floats], Mask], times: Floats) -> list[Floats]:
    """The runs of `times` in which something holds and no jump lies, each prolonged to where it ceases to hold."""
    good = holds(times)
    linked = good[:-1] & good[1:] & (np.diff(times) > _INSTANT * (times[-1] - times[0]))
    edges = np.flatnonzero(np.diff(np.concatenate([[0], linked, [0]])))
    outside = (edges + np.resize([-1, 1], edges.size)).clip(0, times.size - 1)
    ends, loose = times[edges], ~good[outside]
    if loose.any():
        ends[loose] = bisect(holds, ends[loose], times[outside[loose]], 10 * _INSTANT * (times[-1] - times[0]))
    runs = zip(edges.reshape(-1, 2), ends.reshape(-1, 2), strict=True)
    return [np.union1d(times[first : last + 1], own) for (first, last), own in runs]


def _clear_of(times: Floats, extra: Floats) -> Floats:
    """Those `extra` times that are not among the `times` already."""
    clear: Floats = extra[np.abs(times - extra[:, None]).min(axis=1) > 10 * _INSTANT * (times[-1] - times[0])]
    return clear


def _pace(move: Move, times: Floats, reach: float) -> Floats:
    pose = move.pose(times)
    pace: Floats = np.hypot(np.abs(pose.velocity), pose.spin * reach)
    return pace


def _sampled(move: Move, reach: float) -> tuple[Floats, Floats]:
    """Times that resolve the motion, closing in on any jump of its velocity, and the pace at each."""
    times: Floats = np.linspace(move.start, move.end, _FIRST_TIMES + 1)
    if len(move.knots) > _FIRST_TIMES / 4:
        knots = np.unique(move.knots)
        inner = np.abs(knots - (move.start + move.end) / 2) < (0.5 - 1e-6) * (move.end - move.start)
        times = np.concatenate([times[:1], knots[inner], times[-1:]])
        times = divided(times, np.ceil(np.diff(times) * _FIRST_TIMES / (move.end - move.start)).astype(int))
    while True:
        pose, steps = move.pose(times), np.diff(times)
        if not all(np.isfinite(column).all() for column in pose):
            bad = times[np.argmin(np.isfinite(sum(pose, np.zeros(times.size))))]
            raise fault("motion", f"the motion or its derivatives have no value at t = {bad:g}; leave that time out")
        pace = np.hypot(np.abs(pose.velocity), pose.spin * reach)
        pushes = np.hypot(np.abs(pose.acceleration), pose.spin_rate * reach)
        change = np.maximum(
            np.hypot(np.abs(np.diff(pose.velocity)), np.diff(pose.spin) * reach), (pushes[1:] + pushes[:-1]) * steps / 2
        )
        # Travel that the velocity does not account for shows a feature between two times.
        stray = np.hypot(
            _unexplained(pose.position, pose.velocity, steps), _unexplained(pose.angle, pose.spin, steps) * reach
        )
        rounding = 1e-13 * (np.abs(pose.position).max() + (1 + np.abs(pose.angle).max()) * reach)
        change = np.maximum(change, 30 * np.maximum(stray - rounding, 0) / steps) / (pace.max() + 1e-300)
        parts = np.ceil(np.maximum(change, np.abs(np.diff(pose.angle))) / _STEP_CHANGE).clip(1, 8).astype(int)
        parts[steps <= _INSTANT * (move.end - move.start)] = 1
        if pace.max() * (move.end - move.start) <= _NO_TRAVEL * reach:
            return times, pace
        finer = divided(times, parts) if parts.max() > 1 else np.append(times, _small_jumps(move, times, reach, pace))
        if (finer := np.unique(finer)).size == times.size:
            return times, pace
        if finer.size > _MOST_TIMES + _TIMES_PER_KNOT * len(move.knots):
            turns = math.floor(_MOST_TIMES * _STEP_CHANGE / math.tau / 3)
            raise fault("too_large", f"the motion is too long or too restless to follow; keep it to {turns} turns")
        times = finer


def _small_jumps(move: Move, times: Floats, reach: float, pace: Floats) -> Floats:
    """The instants on both sides of jumps in velocity too small to show among the `times`, one to a step at most."""
    instant = _INSTANT * (move.end - move.start)
    wide = np.diff(times) > instant
    low, high, found = times[:-1][wide], times[1:][wide], [times[:0]]
    while low.size:
        # A smooth change is better explained by the acceleration on each closer look; a jump is not.
        closer = np.linspace(low, high, 9, axis=1)
        pose, steps = Pose._make(each.reshape(closer.shape) for each in move.pose(closer.ravel())), np.diff(closer)
        jumps = np.hypot(
            _unexplained(pose.velocity, pose.acceleration, steps),
            _unexplained(pose.spin, pose.spin_rate, steps) * reach,
        )
        rows = np.flatnonzero(jumps.max(axis=1) > tolerances.GAP * pace.max())
        worst = jumps[rows].argmax(axis=1)
        low, high = closer[rows, worst], closer[rows, worst + 1]
        narrow = high - low <= np.maximum(instant, 16 * np.spacing(np.abs(high)))
        found += [low[narrow], high[narrow]]
        low, high = low[~narrow], high[~narrow]
    return np.concatenate(found)


def _unexplained(values: Floats | Points, rates: Floats | Points, steps: Floats) -> Floats:
    return np.abs(np.diff(values) - (rates[..., 1:] + rates[..., :-1]) * steps / 2)
