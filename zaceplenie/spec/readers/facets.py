"""Runs of short lines in a drawing, which stand for a smooth curve, made smooth again."""

from collections.abc import Sequence
from itertools import groupby

import numpy as np

from primitives import Curve, Line, profile_through
from primitives.plane import Points

_FEWEST_LINES = 6


def smoothed(curves: Sequence[Curve], closed: bool, sag: float, tolerance: float, corner_angle: float) -> list[Curve]:
    """The chain with splines for every run of lines that are, for the most part, chords of less than this `sag`."""
    chain: list[Curve] = []
    for straight, group in groupby(curves, key=lambda curve: isinstance(curve.between(0, 1).curve, Line)):
        run = list(group)
        if straight and len(run) >= _FEWEST_LINES:
            points = np.array([_start(line) for line in run] + [run[-1].end])
            if _are_chords(points, sag, corner_angle):
                run = list(profile_through(points, closed and len(run) == len(curves), tolerance, corner_angle).unit)
        chain += run
    return chain


def _start(line: Curve) -> complex:
    return line.origin if isinstance(line, Line) else line.start


def _are_chords(points: Points, sag: float, corner_angle: float) -> bool:
    chords = np.diff(points)
    turn = np.abs(np.angle(chords[1:] / chords[:-1]))
    slight = turn <= corner_angle
    sags = (np.minimum(np.abs(chords[1:]), np.abs(chords[:-1])) * turn / 8)[slight]
    return bool(2 * sags.size > turn.size and np.quantile(sags, 0.75) <= sag)
