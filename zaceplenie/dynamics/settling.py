"""Running an oscillator until its motion repeats, and finding after how many patterns it does.

A state is a complex number: the approach, and its rate over the natural frequency, both in static deflections.
"""

from collections.abc import Callable

LONGEST_PERIOD = 16

_CLOSED = 2e-6
"""A motion has settled when a state comes back as closely as this."""
_DISTINCT = 1e-3
"""States closer than this are the same one when the period is counted."""
_IN_LINE = 1e-4
"""Radians. Two moves that differ less in direction lie on one line, and fix only one rate of decay."""
_LONGEST_LEAP = 0.15
"""A dying transient is skipped only when it is this small, so that the leap cannot land on another branch."""


def settle(
    advance: Callable[[complex], complex], state: complex, most: int, phase: float, damped: bool
) -> tuple[complex, int | None]:
    """A state of the steady motion and its period, or the last state and None if `most` advances find no period.

    `phase` is the radians of free vibration in one advance. If it is small, even a lively state moves little.
    Only a `damped` transient dies of itself, and may be skipped.
    """
    states = [state]
    for _ in range(most):
        states.append(advance(states[-1]))
        size = max(1.0, abs(states[-1])) * min(1.0, phase)
        if period := _period(states, _CLOSED * size):
            return states[-1], _period(states, _DISTINCT * size, period)
        if damped and (limit := _limit(states, _LONGEST_LEAP)) is not None:
            states = [limit]
    return states[-1], _lasting_period(states, _DISTINCT * min(1.0, phase))


def _period(states: list[complex], tolerance: float, multiple: int = 0) -> int | None:
    """The fewest advances after which the last state had come back; a divisor of `multiple`."""
    last = states[-1]
    for period in range(1, min(len(states), LONGEST_PERIOD + 1)):
        if abs(last - states[-1 - period]) <= tolerance and multiple % period == 0:
            return period
    return None


def _lasting_period(states: list[complex], tolerance: float) -> int | None:
    """The period of a motion that never closed exactly, but has kept to the same states for a long time."""
    tail = states[len(states) // 2 :]
    for period in range(1, min(len(tail) // 4, LONGEST_PERIOD) + 1):
        if all(abs(state - tail[index % period]) < tolerance for index, state in enumerate(tail)):
            return period
    return None


def _limit(states: list[complex], longest: float) -> complex | None:
    """Where the states are heading, if that is near and two overlapping runs of them agree on it."""
    for period in (1, 2, 3, 4):
        if len(states) > 4 * period and abs(states[-1] - states[-1 - period]) < 2 * longest:
            run = states[-1 - 4 * period :: period]
            limit = _extrapolate(*run[1:])
            if limit is None or abs(limit - run[-1]) > longest:
                continue
            earlier = _extrapolate(*run[:-1])
            if earlier is not None and abs(limit - earlier) < 0.1 * abs(limit - run[-1]):
                return limit
    return None


def _extrapolate(first: complex, second: complex, third: complex, fourth: complex) -> complex | None:
    """The fixed point of the linear map that gives these states in turn, or None unless that map shrinks.

    The moves of a linear map of the plane obey: next = trace · last − determinant · the one before.
    """
    early, middle, late = second - first, third - second, fourth - third
    area = (early.conjugate() * middle).imag
    if abs(area) > _IN_LINE * abs(early) * abs(middle):
        trace, determinant = (early.conjugate() * late).imag / area, (middle.conjugate() * late).imag / area
    else:
        trace, determinant = (late / middle).real, 0.0
    if abs(determinant) >= 1 or abs(trace) >= 1 + determinant:
        return None
    return fourth + ((trace - determinant) * late - determinant * middle) / (1 - trace + determinant)
