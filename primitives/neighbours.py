"""Which of many small things lie close together, without trying every pair."""

import numpy as np

from primitives.plane import Floats, Indices, Points


def overlapping_discs(centres: Points, radii: Floats, others: Points, other_radii: Floats) -> tuple[Indices, Indices]:
    """The indices of all pairs of discs, one from each set, that overlap or touch, in rising order.

    Discs that follow one another should lie close together, as along a curve. The cost then grows with the number of
    discs and of pairs found, for runs of discs are enclosed in larger ones and ruled out together.
    """
    one, other = _levels(centres, radii), _levels(others, other_radii)
    rows, columns = np.zeros((2, 1), int)
    while len(one) > 1 or len(other) > 1:
        if len(one) >= len(other):
            rows, columns = _halves(one, rows, columns)
        else:
            columns, rows = _halves(other, columns, rows)
        close = np.abs(one[-1][0][rows] - other[-1][0][columns]) <= one[-1][1][rows] + other[-1][1][columns]
        rows, columns = rows[close], columns[close]
    order = np.lexsort((columns, rows))
    return rows[order], columns[order]


def _levels(centres: Points, radii: Floats) -> list[tuple[Points, Floats]]:
    """The discs, then a disc round each two of them, and so on up to one round all."""
    levels = [(centres, radii)]
    while len(levels) == 1 or centres.size > 1:
        second = np.minimum(np.arange(1, centres.size + 1, 2), centres.size - 1)
        radii = np.abs(centres[::2] - centres[second]) / 2 + np.maximum(radii[::2], radii[second])
        centres = (centres[::2] + centres[second]) / 2
        levels.append((centres, radii))
    return levels


def _halves(levels: list[tuple[Points, Floats]], own: Indices, partners: Indices) -> tuple[Indices, Indices]:
    """Drop the top level, and put in place of each of its discs the two that it holds."""
    levels.pop()
    halves = (2 * own[:, None] + (0, 1)).ravel()
    real = halves < levels[-1][0].size
    return halves[real], partners.repeat(2)[real]
