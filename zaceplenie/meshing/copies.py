"""Tools with several copies spread round their origin."""

import math

import numpy as np

from primitives import Placement, Profile, tolerances
from primitives.plane import Floats, Points
from zaceplenie.meshing.motion import Move


def spread(tool: Profile, count: int) -> list[Profile]:
    """The tool and its copies, `count` in all, spaced evenly round its origin."""
    return [tool.placed(Placement.rotation(math.tau * index / count)) if index else tool for index in range(count)]


def distinct_copies(moves: tuple[Move, ...], count: int, reach: float) -> int:
    """How many of the copies, counted from the first, must be followed: the others retrace their paths later."""
    start, duration = moves[0].start, moves[-1].end - moves[0].start
    times = duration * (np.arange(1, 24) * 0.6180339887 % 1)
    probes = np.array([[0.0], [reach]], dtype=complex)

    def carried(points: Points, elapsed: Floats) -> Points:
        places = np.empty((points.size, elapsed.size), complex)
        for move in moves:
            during = (elapsed >= move.start - start) & (elapsed <= move.end - start)
            places[:, during] = move.pose(start + elapsed[during]).place(points)
        return places

    for step in (each for each in range(1, count) if count % each == 0):
        copy = carried(probes * np.exp(1j * math.tau * step / count), times)
        laps = count // step
        for lap in range(1, laps):
            later = carried(probes, (times + duration * lap / laps) % duration)
            if np.abs(later - copy).max() <= tolerances.JOIN * reach:
                return step
    return count
