"""Text on a drawing: its size, and numbers as a drawing gives them."""

import cmath
import math
from functools import cache
from pathlib import Path
from typing import NamedTuple

from zaceplenie.output.markup import decimal, printable
from zaceplenie.output.units import converted, shown_unit

CAP_HEIGHT = 0.73
"""The height of a capital, as a share of the size of the type."""
_DESCENT, _LEAST_SHRINK, _SUBSCRIPT = 0.22, 0.7, 0.72
_PLACES = {"mm": 3, "in": 4, "µm": 1, "µin": 0}
_OTHER_PLACES = 4
_LEAST_DIGITS, _LEAST_SHOWN = 2, 1e-6
"""A length keeps so many digits however small it is, down to what can only be the rounding error of a zero."""


class Lettering(NamedTuple):
    """One line of text. `anchor` is the share of its width that lies before `at`, which is on its base line."""

    text: str
    at: complex
    size: float = 3.0
    anchor: float = 0.0
    angle: float = 0.0

    @property
    def width(self) -> float:
        """In DejaVu Sans. That is wider than the faces that stand in for it."""
        return self.size * sum(map(_advance, self.text))

    @property
    def corners(self) -> list[complex]:
        """The box that the letters fill."""
        left, right = -self.anchor * self.width, (1 - self.anchor) * self.width
        low, high = -1j * _DESCENT * self.size, 1j * CAP_HEIGHT * self.size
        box = left + low, right + low, right + high, left + high
        return [self.at + corner * cmath.rect(1.0, self.angle) for corner in box]

    def within(self, width: float) -> "Lettering":
        """The text on one line of this width at most: smaller if need be, and then cut short."""
        line = self._replace(text=printable(" ".join(self.text.split())))
        if line.width <= width:
            return line
        line = line._replace(size=self.size * max(width / line.width, _LEAST_SHRINK))
        if line.size > self.size * _LEAST_SHRINK:
            return line
        kept, room = "", width / line.size - _advance("…")
        for letter in line.text:
            if (room := room - _advance(letter)) < 0:
                break
            kept += letter
        return line._replace(text=f"{kept}…")


def symbol_letters(symbol: str, at: complex, size: float) -> list[Lettering]:
    """A symbol such as `d_a`, from left to right, with its subscript set low."""
    main, _, index = symbol.partition("_")
    first = Lettering(main, at, size)
    second = Lettering(index, at + first.width + (0.03 - 0.15j) * size, _SUBSCRIPT * size)
    return [each for each in (first, second) if each.text]


def places(unit: str) -> int:
    """The decimals to which a value of this metric unit is given."""
    return _PLACES.get(shown_unit(unit), _OTHER_PLACES)


def number(value: float, unit: str = "mm", *, padded: bool = False) -> str:
    """A metric value in the units that are shown. Only a `padded` one keeps its last zeros.

    >>> number(25.0), number(-0.07, padded=True), number(8.5, "µm")
    ('25', '−0.070', '8.5')
    """
    value, count = converted(value, unit), places(unit)
    if unit == "mm" and abs(value) >= _LEAST_SHOWN:
        count = max(count, _LEAST_DIGITS - 1 - math.floor(math.log10(abs(value))))
    return (f"{value:z.{count}f}" if padded or not count else decimal(value, count)).replace("-", "−")


def font_file() -> Path:
    """The face of all lettering, which comes with matplotlib."""
    import matplotlib

    return Path(matplotlib.get_data_path()) / "fonts" / "ttf" / "DejaVuSans.ttf"


@cache
def _advance(letter: str) -> float:
    """The width of a letter in type of size 1. One that the face lacks is taken to be square."""
    from matplotlib.font_manager import get_font

    font = get_font(font_file())
    if not font.get_char_index(ord(letter)):
        return 1.0
    font.set_size(1000, 72)
    return font.load_char(ord(letter)).linearHoriAdvance / 65536 / 1000
