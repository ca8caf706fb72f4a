"""Estimates of the figures that take a full analysis, from the candidates that have had one."""

from collections.abc import Mapping

import numpy as np

from primitives.plane import Floats
from zaceplenie.kinds.sizing.candidates import MeasuredCandidates, Places
from zaceplenie.kinds.sizing.readings import GaugeReading
from zaceplenie.search.estimate import Estimate

LEAST_KNOWN, _MOST_KNOWN = 24, 400
"""Of how many analysed candidates an estimate is made. Of more, the first and the latest count."""
_WITHOUT_WIDTH, _WITHOUT_SIZE = 2, 3
"""Where the coordinates begin for a figure that does not depend on the width, or on the module either."""


def coordinates(rows: MeasuredCandidates) -> Floats:
    """What a design's figures depend on. Stresses and safeties go nearly as powers of these, so most are logarithms."""
    return np.column_stack(
        [
            np.minimum(rows.overlap_ratio, 1),
            2 * np.log(rows.face_width),
            2 * np.log(rows.module),
            2 * np.log(np.abs(rows.teeth)),
            rows.shifts,
            rows.helix_angle / 20,
            2 * np.log(np.maximum(rows.contact_ratio, 0.1)),
            np.log(rows.working_angle),
            np.log(np.maximum(rows.single_contact, 1)),
        ]
    )


class Calibrated:
    """One figure, from its values for some rows of `points`."""

    def __init__(self, points: Floats, known: Mapping[int, float]) -> None:
        rows = list(known)
        rows = rows[:LEAST_KNOWN] + rows[LEAST_KNOWN:][LEAST_KNOWN - _MOST_KNOWN :]
        values, self.points = np.array([known[row] for row in rows]), points
        tried = {first: Estimate(points[rows, first:], values) for first in (0, _WITHOUT_WIDTH, _WITHOUT_SIZE)}
        self.first, self.estimate = min(tried.items(), key=lambda each: each[1].doubt)

    def at(self, rows: Places) -> tuple[Floats, Floats]:
        """The estimate and its margin."""
        return self.estimate.at(self.points[rows, self.first :])


def slacks(readings: Mapping[int, GaugeReading]) -> dict[int, float]:
    """By how much each reading keeps its limit, or misses it if negative; as the logarithm of a ratio if all can be."""
    as_ratio = all(each.value * each.limit > 0 for each in readings.values())
    return {
        row: abs(float(np.log(value / limit)) if as_ratio else value - limit) * (1 if met else -1)
        for row, (value, limit, met) in readings.items()
    }
