"""The involute function and its inverse."""

from typing import TypeVar

import numpy as np

from primitives import tolerances
from primitives.errors import NotConverged
from primitives.plane import Floats

_Angle = TypeVar("_Angle", float, Floats)
_SERIES_BELOW = 1e-12
"""Below this involute, rounding spoils Newton's step, and the first term of the series is exact enough."""


def involute(angle: _Angle) -> _Angle:
    """The polar angle of the involute's point at a pressure angle: tan(angle) − angle."""
    polar: _Angle = np.tan(angle) - angle
    return polar


def inverse_involute(polar: _Angle) -> _Angle:
    """The pressure angle whose involute is `polar`, in radians and to rounding; NaN where that is not positive.

    >>> round(float(np.degrees(inverse_involute(0.014904384))), 5)
    20.0
    """
    target = np.where(polar > 0, polar, np.nan)
    # Newton on the tangent, whose involute is convex, converges from any start.
    slope = np.cbrt(3 * target) + target
    for _ in range(6):
        step = (slope - np.arctan(slope) - target) * (1 + slope**-2)
        slope = slope - step
    if ((abs(step) > tolerances.PARAMETER * (1 + slope)) & (target >= _SERIES_BELOW)).any():
        raise NotConverged("the involute function could not be inverted")
    angle: _Angle = np.where(target < _SERIES_BELOW, np.cbrt(3 * target), np.arctan(slope))[()]
    return angle
