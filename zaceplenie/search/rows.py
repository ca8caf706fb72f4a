"""The rows of a table of designs. Each cell holds just what it will hold once it has been saved and read again."""

import json
import math
import re
from typing import Any, NamedTuple

Cell = float | bool | str | None
OK = "ok"

_NUMBER = re.compile(r"-?[0-9]+(?:\.[0-9]+)?(?:e[-+][0-9]+)?")
_WHOLE = re.compile(r"0|-?[1-9][0-9]{0,14}")
_GUARDED = re.compile(r"'\s*[-=+@]")
_WORDS: dict[str, Cell] = {"": None, "true": True, "false": False}


class Row(NamedTuple):
    """One design, and how it came out."""

    design: tuple[Cell, ...]
    results: tuple[Cell, ...]
    status: str
    """`ok`, or the codes of its errors and warnings."""
    miss: float
    """How far it is from being `ok`; only the table of a search keeps this."""
    reason: str
    picture: bytes | None = None

    @classmethod
    def from_cells(cls, cells: list[str], varied: int, search: bool) -> "Row":
        """The row that a line of the table holds."""
        *figures, status = cells[: -2 if search else -1]
        values = tuple(map(parsed, figures))
        miss = float(cells[-2]) if search else float(status != OK)
        return cls(values[:varied], values[varied:], status, miss, str(parsed(cells[-1]) or ""))

    def cells(self, search: bool) -> tuple[Cell, ...]:
        """The cells in the order of the table's columns."""
        return *self.design, *self.results, self.status, *[self.miss] * search, self.reason


def stored(value: Any) -> Cell:
    """A value as a cell: twelve digits of a number, and a list or a mapping as JSON, all on one line.

    >>> stored(0.1 + 0.2), stored([1, 2.5]), stored("20"), stored("007"), stored(True)
    (0.3, '[1, 2.5]', 20, '007', True)
    """
    if isinstance(value, float) or (isinstance(value, int) and abs(value) >= 10**15):
        return float(f"{value:.12g}") if math.isfinite(value) else None
    if isinstance(value, list | tuple | dict):
        value = json.dumps(value, ensure_ascii=False)
    if isinstance(value, str):
        return parsed(" ".join("".join(letter if letter.isprintable() else " " for letter in value).split()))
    cell: Cell = value
    return cell


def parsed(text: str) -> Cell:
    """The value of a cell's text. It is a number only if the table would write that number so."""
    if _WHOLE.fullmatch(text):
        return int(text)
    if _NUMBER.fullmatch(text) and f"{float(text) + 0.0:.12g}" == text:
        return float(text)
    # An apostrophe keeps a spreadsheet from taking text for a formula.
    return _WORDS.get(text, text[1:] if _GUARDED.match(text) else text)


def is_number(cell: object) -> bool:
    """Whether the cell is a number. `True` and `False` are not."""
    return isinstance(cell, int | float) and not isinstance(cell, bool)
