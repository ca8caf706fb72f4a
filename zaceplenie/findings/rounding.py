"""Rounding a limit to the safe side, so that the value named in a message works when it is typed in."""

import math


def rounded_down(value: float, decimals: int = 4) -> float:
    """The nearest number of that many decimals that is not above `value`."""
    return float(math.floor(value * 10**decimals + 1e-6) / 10**decimals)


def rounded_up(value: float, decimals: int = 4) -> float:
    """The nearest number of that many decimals that is not below `value`."""
    return 0.0 - rounded_down(-value, decimals)
