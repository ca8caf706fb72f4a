"""A mesh cycle cut into cells, in each of which every pair's gap and stiffness are cubics of the travel."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from primitives.plane import Floats, Indices
from zaceplenie.dynamics.model import SpringMesh
from zaceplenie.dynamics.statics import cycle_breaks, share_load

_FIT_TOLERANCE = 5e-5
"""The misfit allowed in a gap, as a share of the deflection plus the gap, and in a stiffness, as a share of it."""
_MOST_CUBIC = 0.01
"""The same share for a gap's cubic term. Steps foresee a touch on a parabola, and would miss one that this brings."""
_SHORTEST = 1 / 256
"""Pitches. A cell whose cubics fit is halved no further for its cubic term."""
_SHORTEST_UNFIT = 1 / 4096
"""Pitches. No cell is halved further, since no cubic fits a jump however short it is."""
_LAST_TOLERANCE = 1e-3
"""The misfit allowed in so short a cell, which is that of the gaps of cut outlines."""
_NODES = (1 - np.cos(np.linspace(0, np.pi, 9))) / 2 * (1 - 2e-4) + 1e-4
_POWERS = np.vander(_NODES, 4, increasing=True)
_FIT = np.linalg.pinv(_POWERS)

Cubic = tuple[float, float, float, float]


class Spring(NamedTuple):
    """One pair of flanks within a cell. Its cubics count the travel from the cell's start, lowest power first."""

    slack: float
    """How far the approach must stray from the cell's `approach` before these flanks can touch."""
    side: float
    """1 for front flanks, −1 for back flanks."""
    gap: Cubic
    stiffness: Cubic
    ahead: int
    """The pair's position, in whole pitches beyond the travel within the cycle."""


class Cell(NamedTuple):
    """A stretch of travel without a kink."""

    cycle: int
    start: float
    """The travel at which it starts, within the cycle."""
    length: float
    approach: float
    """The static approach in the cell's middle."""
    springs: tuple[Spring, ...]
    """The flanks that exist in it, by rising slack."""
    misfit: float
    """The share by which its cubics miss a gap or a stiffness, if that is beyond their tolerance; otherwise 0."""


class _Fit(NamedTuple):
    """The cubics of all flanks that exist in a stretch, a row for each, before pitch errors."""

    start: float
    length: float
    sides: Floats
    ahead: Indices
    gaps: Floats
    stiffness: Floats
    narrowest: Floats
    misfit: float


def cut_into_cells(mesh: SpringMesh) -> tuple[Cell, ...]:
    """The cells of the whole pattern of pitch errors, in order."""
    fits = [fit for low, high in pairwise(cycle_breaks(mesh).tolist()) for fit in _fit(mesh, low, high - low)]
    middles = np.array([fit.start + fit.length / 2 for fit in fits])
    return tuple(
        _cell(fit, cycle, approach, mesh.pattern)
        for cycle in range(mesh.pattern.size)
        for fit, approach in zip(fits, share_load(mesh, middles + cycle * mesh.pitch).approach.tolist(), strict=True)
    )


def _fit(mesh: SpringMesh, start: float, length: float) -> list[_Fit]:
    """The stretch, halved until cubics fit."""
    columns = []
    for side, pair in ((1.0, mesh.pair), (-1.0, mesh.back)):
        if pair:
            ahead = pair.numbers(mesh.pitch)
            middle = start + length / 2 + ahead * mesh.pitch
            ahead = ahead[(middle > pair.kinks[0]) & (middle < pair.kinks[-1])]
            positions = start + length * _NODES + ahead[:, None] * mesh.pitch
            columns.append((np.full(ahead.size, side), ahead, pair.gap(positions), pair.stiffness(positions)))
    sides, ahead, gaps, stiffness = (np.concatenate(column) for column in zip(*columns, strict=True))
    narrowest = gaps.min(axis=1)
    gap_fit, stiffness_fit = gaps @ _FIT.T, stiffness @ _FIT.T
    misfit = max(
        (np.abs(gap_fit @ _POWERS.T - gaps) / (mesh.deflection + np.abs(gaps))).max(),
        np.abs(stiffness_fit @ _POWERS.T / stiffness - 1).max(),
    )
    cubic = (np.abs(gap_fit[:, 3]) / (mesh.deflection + np.abs(narrowest))).max()
    unfit = misfit > _FIT_TOLERANCE
    if (unfit or cubic > _MOST_CUBIC) and length > (_SHORTEST_UNFIT if unfit else _SHORTEST) * mesh.pitch:
        return _fit(mesh, start, length / 2) + _fit(mesh, start + length / 2, length / 2)
    scale = length ** -np.arange(4.0)
    return [
        _Fit(
            start,
            length,
            sides,
            ahead,
            gap_fit * scale,
            stiffness_fit * scale,
            narrowest,
            float(misfit) * bool(misfit > _LAST_TOLERANCE),
        )
    ]


def _cell(fit: _Fit, cycle: int, approach: float, pattern: Floats) -> Cell:
    errors = np.where(fit.sides > 0, pattern[(cycle - fit.ahead) % pattern.size], 0.0)
    gaps = fit.gaps + errors[:, None] * [1, 0, 0, 0]
    slack = fit.narrowest + errors - fit.sides * approach
    columns = slack.tolist(), fit.sides.tolist(), map(tuple, gaps.tolist()), map(tuple, fit.stiffness.tolist())
    springs = sorted(map(Spring, *columns, fit.ahead.tolist()))
    return Cell(cycle, fit.start, fit.length, approach, tuple(springs), fit.misfit)
