"""A law of motion from a table, through a cubic spline."""

from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from primitives.plane import Floats
from primitives.roots import bisect
from zaceplenie.findings import fault
from zaceplenie.meshing.law import Law, LawPiece, State

_QUINTIC = 5
_LONG_TABLE, _DESCENT = 2000, 1 / 16
"""Above so many rows, the mean deviation is lowered by this share of the tolerance at a time."""
_SMOOTHING_STEP = 1 / 256
"""The mean deviation is chosen to within this share of the tolerance, which every row meets in any case."""


def table_law(
    times: ArrayLike,
    values: ArrayLike,
    *,
    periodic: bool = False,
    slopes: tuple[float | None, float | None] = (None, None),
    tolerance: float = 0.0,
) -> Law:
    """The spline through every row, or as smooth a one as passes within `tolerance` of them, as one piece.

    It has the given `slopes` at its ends. If `periodic`, it ends with the velocity and acceleration it began with.

    >>> float(table_law([0, 1, 2, 3], [0, 1, 8, 27]).at(1.5).value.round(9))
    3.375
    """
    from scipy.interpolate import CubicSpline

    times, values = np.asarray(times, dtype=float), np.asarray(values, dtype=float)
    if times.size < 2:
        raise fault("bad_table", f"a table needs at least 2 rows, but this one has {times.size}")
    if (backwards := np.flatnonzero(np.diff(times) <= 0)).size:
        row = backwards[0] + 1
        raise fault(
            "bad_table", f"the first column must rise, but row {row + 1} has {times[row]:g} after {times[row - 1]:g}"
        )
    if periodic:
        # A steady climb is taken out, so that a table may also describe a link that goes round.
        climb = (values[-1] - values[0]) / (times[-1] - times[0])
        level = _smoothed(times, values - climb * (times - times[0]), tolerance, periodic)
        spline = CubicSpline(times, np.append(level[:-1], level[0]), bc_type="periodic")
    else:
        climb, values = 0.0, _smoothed(times, values, tolerance, periodic)
        first, last = ("not-a-knot" if slope is None else (1, slope) for slope in slopes)
        spline = CubicSpline(times, values, bc_type=(first, last))  # type: ignore[arg-type]
    start, end = float(times[0]), float(times[-1])

    def at(time: Floats) -> State:
        value, velocity, acceleration, jerk = (spline(time, order, extrapolate=True) for order in range(4))
        return State(value + climb * (time - start), velocity + climb, acceleration, jerk)

    return Law((LawPiece(start, end, at, tuple(times[1:-1].tolist())),))


def _smoothed(times: Floats, values: Floats, tolerance: float, periodic: bool) -> Floats:
    """The values of the smoothest quintic spline found within the tolerance. The first and the last are kept."""
    from scipy.interpolate import splev, splrep

    if tolerance == 0 or times.size <= _QUINTIC + 1:
        return values
    weights = np.ones(times.size)
    weights[[0, -1]] = 1 if periodic else 1e6

    @cache
    def smoothed(share: float) -> Floats:
        squares = times.size * (share * tolerance) ** 2
        fit = splrep(times, values, weights, k=_QUINTIC, s=squares, per=periodic, full_output=True)[0]
        trial = np.asarray(splev(times, fit))
        if not periodic:
            trial[[0, -1]] = values[[0, -1]]
        return trial

    def meets(share: float) -> bool:
        return bool(np.abs(smoothed(share) - values).max() <= tolerance)

    low, high = 0.0, 1.0
    if times.size > _LONG_TABLE:
        # A fit below the scatter of the rows takes a knot for each, at the square of their cost: come from above.
        low = next((share for share in np.arange(1 - _DESCENT, 0, -_DESCENT).tolist() if meets(share)), 0.0)
        high = low + _DESCENT
    share = bisect(meets, low, high, _SMOOTHING_STEP)
    return smoothed(share) if share else values
