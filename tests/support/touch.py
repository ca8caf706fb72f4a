"""A check of a part that needs no envelope theory: the moving tool touches every cut point and never passes it."""

import numpy as np

from primitives.nearest import nearest


def closest_approach(points, gap, times, rounds=7, dips=4):
    """For each point, the least of `gap(points, times)` over the motion: 0 if touched, negative if passed.

    The deepest few dips among the `times` are each narrowed down.
    """
    points = np.asarray(points)[:, None]
    coarse = gap(points, times[None, :])
    padded = np.pad(coarse, ((0, 0), (1, 1)), constant_values=np.inf)
    is_dip = (coarse <= padded[:, :-2]) & (coarse <= padded[:, 2:])
    deepest = np.argsort(np.where(is_dip, coarse, np.inf), axis=1)[:, :dips]
    low, high = times[np.maximum(deepest - 1, 0)], times[np.minimum(deepest + 1, times.size - 1)]
    least = coarse.min(axis=1)
    for _ in range(rounds):
        trial = np.linspace(low, high, 17, axis=-1)
        gaps = gap(points, trial.reshape(points.size, -1)).reshape(trial.shape)
        best, step = np.take_along_axis(trial, gaps.argmin(axis=-1)[..., None], -1)[..., 0], (high - low) / 16
        low, high = np.maximum(best - step, times[0]), np.minimum(best + step, times[-1])
        least = np.minimum(least, gaps.min(axis=(1, 2)))
    return least


def profile_gap(tool, pose):
    """The `gap` to a tool of any profile, where `pose(times)` has its `position` and `angle` in the part's frame."""

    def gap(points, times):
        points, times = np.broadcast_arrays(points, times)
        placed = pose(times.ravel())
        local = (points.ravel() - placed.position) * np.exp(-1j * placed.angle)
        return nearest(tool, local).distance.reshape(times.shape)

    return gap


def touch_errors(points, tool, moves, steps=400):
    """The closest approach of a tool of any profile to each point, over all its moves."""
    return np.min(
        [
            closest_approach(points, profile_gap(tool, move.pose), np.linspace(move.start, move.end, steps), dips=3)
            for move in moves
        ],
        axis=0,
    )
