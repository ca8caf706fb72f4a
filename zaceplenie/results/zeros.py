"""The zeros of a costly function in a unit box, where the function may have no value in places."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import pairwise
from typing import Any

import numpy as np

from primitives.plane import Floats
from zaceplenie.spec.unknowns import spread

Point = tuple[float, ...]
Residuals = Callable[[Point], Floats]
"""As many values as the point has coordinates, with NaN where there is none. It is expected to keep what it found."""

_STEPS, _MOST_STEPS = 16, 256
_SAMPLES_EACH, _STARTS, _MOST_STARTS = 12, 4, 12
_GLANCE, _CLOSER_LOOKS = 5, 3
"""Halvings toward each edge of what is possible, and rounds of twice as many while no zero has been found."""
_PRECISION = 1e-15
_DIFFERENCE_STEP = 1e-6
_MOST_ITERATIONS = 40
_STALLED = 1e-4
"""A step that gains less than this share of the squared miss is not on its way to a zero."""
_SAME = 1e-5
"""Zeros closer than this share of the box are one."""


class _NoValueError(Exception):
    """A search has stepped on a point where the function has no value."""


def zeros(residuals: Residuals, dimensions: int, is_zero: Callable[[Point], bool]) -> list[Point]:
    """The distinct points that the search ends on and `is_zero` accepts, in rising order.

    It samples the box, so it can miss zeros in a feature much narrower than the samples are apart.
    """
    ends = _LineSearch(residuals).ends(is_zero) if dimensions == 1 else _in_box(residuals, dimensions, is_zero)
    found: list[Point] = []
    for point in sorted(filter(is_zero, ends), key=lambda point: float(np.abs(residuals(point)).sum())):
        if all(np.abs(np.subtract(point, other)).max() > _SAME for other in found):
            found.append(point)
    return sorted(found)


class _LineSearch:
    """Closes in on each change of sign, each dip toward zero and each edge of what is possible."""

    def __init__(self, residuals: Residuals) -> None:
        self.residuals = residuals
        self.seen: dict[float, float] = {}
        self.closed: list[tuple[float, float]] = []
        """The brackets that have been searched."""

    def ends(self, is_zero: Callable[[Point], bool]) -> list[Point]:
        """The points that may be zeros."""
        steps = _STEPS
        while np.isnan([self._at(each / steps) for each in range(steps + 1)]).all() and steps < _MOST_STEPS:
            steps *= 2
        self._toward_edges(_GLANCE)
        ends = [*self.seen, *self._dips()]
        for _ in range(_CLOSER_LOOKS):
            ends += self._crossings()
            if any(is_zero((end,)) for end in ends) and not self._brackets():
                break
            self._toward_edges(2 * _GLANCE)
        return [(end,) for end in (*ends, *self._crossings())]

    def _at(self, place: float) -> float:
        self.seen[place] = float(self.residuals((float(place),))[0])
        return self.seen[place]

    def _strictly(self, place: float, sign: float = 1.0) -> float:
        if np.isnan(self._at(place)):
            raise _NoValueError
        return sign * self.seen[place]

    def _brackets(self) -> list[tuple[float, float]]:
        return [
            (low, high)
            for low, high in pairwise(sorted(self.seen))
            if self.seen[low] * self.seen[high] < 0 and not any(start <= low < end for start, end in self.closed)
        ]

    def _crossings(self) -> Iterator[float]:
        from scipy.optimize import brentq

        for bracket in self._brackets():
            with suppress(_NoValueError):
                yield brentq(self._strictly, *bracket, xtol=_PRECISION, maxiter=2 * _MOST_ITERATIONS, disp=False)
                self.closed.append(bracket)

    def _toward_edges(self, halvings: int) -> None:
        for low, high in pairwise(sorted(self.seen)):
            good, bad = (high, low) if np.isnan(self.seen[low]) else (low, high)
            for _ in range(halvings if np.isnan(self.seen[bad]) and not np.isnan(self.seen[good]) else 0):
                middle = (good + bad) / 2
                if self._at(middle) * self.seen[good] <= 0:
                    break
                good, bad = (good, middle) if np.isnan(self.seen[middle]) else (middle, bad)

    def _dips(self) -> Iterator[float]:
        """The bottoms of dips that stay on one side. One that reaches the other side leaves brackets instead."""
        from scipy.optimize import minimize_scalar

        places = sorted(self.seen)
        for low, middle, high in zip(places[:1] + places[:-1], places, places[1:] + places[-1:], strict=True):
            sign = np.sign(self.seen[middle])
            rises = sign * (np.array([self.seen[low], self.seen[high]]) - self.seen[middle])
            if np.sum(rises > 0) and rises.min() >= 0 and (low < middle < high or abs(self.seen[middle]) < rises.max()):
                with suppress(_NoValueError):
                    options: Any = {"xatol": _SAME / 100}
                    dip = minimize_scalar(self._strictly, bounds=(low, high), args=(sign,), options=options)
                    if dip.fun >= 0:
                        yield float(dip.x)


def _in_box(residuals: Residuals, dimensions: int, is_zero: Callable[[Point], bool]) -> list[Point]:
    """Trust-region steps from the best sample, and then from samples far from all earlier starts and ends."""
    from scipy.optimize import least_squares

    possible: list[Point] = []
    for count in range(_MOST_STEPS * dimensions):
        if count >= _SAMPLES_EACH * dimensions and len(possible) >= _STARTS:
            break
        point = tuple(spread(count, axis) for axis in range(dimensions))
        possible += [point] * bool(np.isfinite(residuals(point)).all())
    if not possible:
        return []
    sizes = np.median(np.abs([residuals(point) for point in possible]), axis=0)
    sizes[sizes == 0] = 1.0

    def scaled(point: Floats) -> Floats:
        values: Floats = residuals(tuple(point.tolist())) / sizes
        return values

    def slopes(point: Floats) -> Floats:
        columns = []
        for step in np.diag(np.where(point < 0.5, _DIFFERENCE_STEP, -_DIFFERENCE_STEP)):
            change = scaled(point + step) - scaled(point)
            change = change if np.isfinite(change).all() else scaled(point) - scaled((point - step).clip(0, 1))
            columns.append(np.nan_to_num(change) / step.sum())
        return np.transpose(columns)

    start = min(possible, key=lambda point: float(np.square(scaled(np.array(point))).sum()))
    starts: list[Point] = []
    ends: list[Point] = []
    while start not in starts and len(starts) < (_STARTS if any(map(is_zero, ends)) else _MOST_STARTS):
        tolerances: Any = {"xtol": 1e4 * _PRECISION, "ftol": _STALLED, "gtol": _PRECISION}
        with np.errstate(all="ignore"):
            fit = least_squares(scaled, start, slopes, (0, 1), "dogbox", max_nfev=_MOST_ITERATIONS, **tolerances)
        starts.append(start)
        ends.append(tuple(fit.x.tolist()))
        start = max(possible, key=lambda point: np.linalg.norm(np.subtract(starts + ends, point), axis=1).min())
    return ends
