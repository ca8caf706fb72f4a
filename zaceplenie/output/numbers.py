"""Numbers and units as a reader wants them."""

import math
import re

import numpy as np

from zaceplenie.output.markup import decimal
from zaceplenie.output.units import converted, shown_unit

_NOISE = 1e-12
"""A figure below this is the rounding error of a zero, and is shown as 0."""
_DIGITS, _MOST_PLACES, _MOST_DIGITS = 5, 6, 12
_LENGTH_PLACES = {"mm": 3, "in": 4}
_THOUSANDS = {"N": "kN", "kN": "MN", "N·m": "kN·m", "kW": "MW"}
_LARGEST_PLAIN = 10_000


def shown(value: object, unit: str = "") -> str:
    """A value for people to read: five digits, and millimetres to a micrometre at least.

    >>> shown(1 / 3), shown(1234.56789, "mm"), shown(-2.0), shown(None), shown(True), shown(3e-9)
    ('0.33333', '1234.568', '−2', '–', 'yes', '3e-09')
    """
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    if isinstance(value, float | np.floating):
        return rounded(float(value), unit)
    if isinstance(value, list | tuple):
        return ", ".join(shown(item, unit) for item in value) or "none"
    if isinstance(value, int | np.integer):
        return str(value).replace("-", "−")
    return "–" if value is None else str(value)


def rounded(value: float, unit: str = "", digits: int = _DIGITS) -> str:
    """The number to so many digits, with an exponent only if it is very large or very small."""
    if not math.isfinite(value):
        return "–"
    if abs(value) < _NOISE:
        return "0"
    sign, size = "−" * (value < 0), abs(value)
    if not 1e-4 <= size < 1e9:
        return f"{sign}{size:.{max(digits - 2, 3)}g}"
    places = min(digits - 1 - math.floor(math.log10(size)), max(_MOST_PLACES, digits))
    places = max(places, _LENGTH_PLACES.get(unit, 0))
    return sign + (decimal(size, places) if places else f"{size:.0f}")


def digits_apart(value: float, limit: float) -> int:
    """How many digits it takes to show that a value misses its limit; five at least.

    >>> digits_apart(1.265, 1.4), digits_apart(1.3999996, 1.4)
    (5, 8)
    """
    tries = range(_DIGITS, _MOST_DIGITS)
    return next((digits for digits in tries if rounded(value, "", digits) != rounded(limit, "", digits)), _DIGITS)


def unit_sign(unit: str) -> str:
    """The unit as it is printed.

    >>> unit_sign("deg/rad²")
    '°/rad²'
    """
    return re.sub(r"\bdeg\b", "°", unit)


def quantity(value: object, unit: str = "", digits: int = _DIGITS) -> str:
    """A metric value in the units that are shown, for a sentence. Large forces, torques and powers take a prefix.

    >>> quantity(450000.0, "N"), quantity(20.0, "deg"), quantity(19)
    ('450 kN', '20°', '19')
    """
    value, unit = converted(value, unit), shown_unit(unit)
    if isinstance(value, float) and abs(value) >= _LARGEST_PLAIN and unit in _THOUSANDS:
        return quantity(value / 1000, _THOUSANDS[unit], digits)
    text, sign = (
        rounded(float(value), unit, digits) if isinstance(value, float) else shown(value, unit),
        unit_sign(unit),
    )
    return text + (sign if sign in ("", "°") else f" {sign}")


def percent(share: float) -> str:
    """A difference in per cent, with its sign unless it rounds to nothing.

    >>> percent(0.0312), percent(-0.02), percent(-0.0001)
    ('+3.1 %', '−2.0 %', '0.0 %')
    """
    return f"{100 * share:+z.1f} %".replace("+0.0", "0.0").replace("-", "−")
