"""Newton's method on many bracketed roots at once.

SciPy's vectorised solvers spend longer on one call, and on being imported, than a whole gear takes to cut.
"""

from collections.abc import Callable

import numpy as np

from primitives import tolerances
from primitives.plane import Floats

_MOST_STEPS = 80


def rising_root(
    function: Callable[[Floats], tuple[Floats, Floats]], low: Floats, high: Floats, guess: Floats
) -> Floats:
    """Where `function`, which returns its value and slope, rises through zero between `low` and `high`."""
    place = guess
    for _ in range(_MOST_STEPS):
        value, slope = function(place)
        low, high = np.where(value < 0, place, low), np.where(value > 0, place, high)
        newton = place - value / np.maximum(slope, 1e-200)
        useful = ((newton > low) & (newton < high)) | (np.abs(newton - place) <= tolerances.PARAMETER)
        place, previous = np.where(useful, newton, (low + high) / 2), place
        if not (np.abs(place - previous) > tolerances.PARAMETER).any():
            break
    return place


def sign_changes(function: Callable[[Floats], Floats], places: Floats, values: Floats) -> Floats:
    """The roots of `function` wherever its `values` at the rising `places` change sign."""
    before = np.flatnonzero((values[:-1] > 0) != (values[1:] > 0))
    if not before.size:
        return places[:0]
    low, high = places[before], places[before + 1]
    sense = np.where(values[before] > 0, -1.0, 1.0)
    middle, nudge = (low + high) / 2, (high - low) * 1e-7

    def rising(place: Floats) -> tuple[Floats, Floats]:
        step = np.where(place > middle, -nudge, nudge)
        here, beside = function(np.concatenate([place, place + step])).reshape(2, -1) * sense
        return here, (beside - here) / step

    return rising_root(rising, low, high, low + (high - low) * values[before] / (values[before] - values[before + 1]))
