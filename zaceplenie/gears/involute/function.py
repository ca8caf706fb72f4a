"""The involute function and its inverse."""

from typing import TypeVar

import numpy as np

from primitives.plane import Floats

_Angle = TypeVar("_Angle", float, Floats)


def involute(angle: _Angle) -> _Angle:
    """The polar angle of the involute's point at a pressure angle: tan(angle) − angle."""
    polar: _Angle = np.tan(angle) - angle
    return polar


def inverse_involute(polar: _Angle) -> _Angle:
    """The pressure angle whose involute is `polar`; NaN where that is not positive.

    >>> round(float(np.degrees(inverse_involute(0.014904384))), 5)
    20.0
    """
    target = np.where(polar > 0, polar, np.nan)
    # Newton on the tangent, whose involute is convex, converges from any start.
    slope = np.cbrt(3 * target) + target
    for _ in range(6):
        slope = slope - (slope - np.arctan(slope) - target) * (1 + slope**-2)
    angle: _Angle = np.where(target < 1e-12, np.cbrt(3 * target), np.arctan(slope))[()]
    return angle
