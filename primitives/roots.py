"""Newton's method and bisection, each on many brackets at once.

SciPy's vectorised solvers spend longer on one call, and on being imported, than a whole gear takes to cut.
"""

import math
from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np

from primitives import tolerances
from primitives.errors import NotConverged
from primitives.plane import Floats

Places = TypeVar("Places", float, Floats)

_NEWTON_STEPS, _MOST_STEPS = 30, 130
"""Where Newton's method has not settled after the first count of steps, the rest only halve the bracket."""
_TINY_STEP = tolerances.PARAMETER / 10
"""A step this small is trusted even if it is the first, or is rounding: a root of order n lies n steps away."""
_CLOSED = 1e-14
"""Relative. A bracket this narrow holds only a few floating-point numbers."""
_LEAST_SLOPE = 1e-200
_ZOOM = np.linspace(0.0, 1.0, 14)[1:-1]


def rising_root(
    function: Callable[[Floats], tuple[Floats, Floats]], low: Floats, high: Floats, guess: Floats
) -> Floats:
    """Where `function`, which returns its value and slope, rises through zero between `low` and `high`.

    Each root is met to within `tolerances.PARAMETER`, so the place should be scaled to be of the order of 1. That
    assumes a root of order 11 at most, and a slope that is not over ten times too steep. A function that keeps one
    sign gives the end beyond which its root would lie: `low` if it is positive, `high` if negative.
    `NotConverged` is raised if any root cannot be found, as where the function gives NaN.
    """
    place = guess
    trusted: Floats | float = _TINY_STEP
    for count in range(_MOST_STEPS):
        value, slope = function(place)
        step = value / np.where((slope > _LEAST_SLOPE) & (slope < np.inf), slope, _LEAST_SLOPE)
        size = np.abs(step)
        if np.count_nonzero(settled := size <= trusted) == size.size:
            return np.minimum(np.maximum(place - step, low), high)
        low, high = np.where(value <= 0, place, low), np.where(value >= 0, place, high)
        newton = np.fmin(np.fmax(place - step, low), high)
        settled |= high - low <= _CLOSED * (1 + np.abs(newton))
        if np.count_nonzero(settled) == size.size:
            return newton
        if count < _NEWTON_STEPS:
            onward = settled | ((newton > low) & (newton < high))
            # A step bounds the error only if it is much smaller than the Newton step before it.
            trusted = np.where(onward, np.maximum(size / 4, _TINY_STEP), _TINY_STEP)
            trusted = np.where(settled, tolerances.PARAMETER, np.minimum(trusted, tolerances.PARAMETER))
            place = np.where(onward, newton, (low + high) / 2)
        else:
            # A settled root stays put: where the function is noisy, another step could unsettle it.
            place, trusted = np.where(settled, place, (low + high) / 2), settled * tolerances.PARAMETER
    raise NotConverged(f"no root was found between {low[~settled][0]:.9g} and {high[~settled][0]:.9g}")


def bisect(holds: Callable[[Places], Any], good: Places, bad: Places, tolerance: float) -> Places:
    """The last place at which a yes-or-no test holds, on the way from `good` to `bad`, to within `tolerance`.

    The test is taken to hold at `good` and to fail at `bad`, and is tried at neither. It holds at the result. A
    tolerance finer than floating-point numbers gives the last such number. Arrays are searched element by element.
    `NotConverged` is raised if the range is not finite, or the tolerance is not positive.

    >>> round(bisect(lambda side: side**2 <= 2, 1.0, 2.0, 1e-9), 8)
    1.41421356
    """
    width = float(np.max(np.abs(bad - good), initial=tolerance))
    if not 0 < tolerance <= width < math.inf:
        raise NotConverged(f"a range of {width:g} cannot be halved down to {tolerance:g}")
    for _ in range(math.ceil(math.log2(width / tolerance))):
        middle = (good + bad) / 2
        held = holds(middle)
        if isinstance(middle, np.ndarray):
            good, bad = np.where(held, middle, good), np.where(held, bad, middle)
        else:
            good, bad = (middle, bad) if held else (good, middle)
    return good


def sign_changes(function: Callable[[Floats], Floats], places: Floats, values: Floats) -> Floats:
    """The roots at which `function` changes sign, to `tolerances.PARAMETER`, from its `values` at rising `places`."""
    places, values = _with_dips(function, places, values)
    before = np.flatnonzero((values[:-1] > 0) != (values[1:] > 0))
    if not before.size:
        return places[:0]
    low, high = places[before], places[before + 1]
    sense = np.where(values[before] > 0, -1.0, 1.0)
    middle, nudge = (low + high) / 2, np.maximum((high - low) * 1e-6, 1e-12)

    def rising(place: Floats) -> tuple[Floats, Floats]:
        step = np.where(place > middle, -nudge, nudge)
        here, beside = function(np.concatenate([place, place + step])).reshape(2, -1) * sense
        return here, (beside - here) / step

    return rising_root(rising, low, high, low + (high - low) * values[before] / (values[before] - values[before + 1]))


def _with_dips(function: Callable[[Floats], Floats], places: Floats, values: Floats) -> tuple[Floats, Floats]:
    """Look closer wherever the values dip towards zero, for two roots may hide between the places."""
    for _ in range(6):
        size = np.abs(values)
        before, here, after = size[:-2], size[1:-1], size[2:]
        dips = (here <= before) & (here <= after) & (3 * here < before + after)
        if dips.any():
            dips &= (values[:-2] * values[1:-1] > 0) & (values[2:] * values[1:-1] > 0) & (here > 1e-12 * size.max())
        if not dips.any():
            break
        low, high = places[:-2][dips], places[2:][dips]
        extra = (low[:, None] + (high - low)[:, None] * _ZOOM).ravel()
        places, first = np.unique(np.concatenate([places, extra]), return_index=True)
        values = np.concatenate([values, function(extra)])[first]
    return places, values
