"""Parting the lines of a table into cells, by the separator that suits all of them best."""

import csv
import re
from collections import Counter

from zaceplenie.readers.numerals import NUMERAL
from zaceplenie.readers.units import unit_named

LONGEST_LINE = 2000
_MOST_PATTERNS = 3000
_WITH_UNIT = re.compile(r"""(.*[0-9.]) ?([^\W\d_]+\.?|°|"|'')""")
CELL_ERROR = re.compile(r"#[^\Wa-z\d]{2,12}(?:/0)?[!?]|#?\b[Nn]/[Aa]\b")
_TWO_NUMBERS = re.compile(r"[-+]?[0-9.]+[;\s|]+[-+]?[0-9.]")
_DIGITS_ALIKE = str.maketrans("23456789", "11111111")
_SEPARATORS = ";", "\t", " ", ",", "|"
"""In order of preference: a comma is a decimal mark wherever something else can part the columns."""


def cells_of(line: str, separator: str) -> list[str]:
    """The cells of a line, without a comment, or brackets round all of them. A unit stays with its number."""
    line = line[:LONGEST_LINE]
    if "#" in line or "/" in line:
        line = CELL_ERROR.sub("nan", line).split("#")[0]
    line = line.strip(" ")
    if line[:1] in "([" and line.rstrip(",")[-1:] in ")]" and not re.search(r"[)\]].*[(\[]", line):
        line = line.rstrip(",")[1:-1]
    if separator == " ":
        cells: list[str] = []
        for word in line.split():
            if cells and cells[-1][-1:].isdigit() and unit_named(word):
                cells[-1] += word
            else:
                cells.append(word.strip('"') if word[0] == '"' else word)
        return cells
    cells = (
        next(csv.reader([line], delimiter=separator, skipinitialspace=True)) if '"' in line else line.split(separator)
    )
    return [cell.strip() for cell in cells]


def quantity(cell: str) -> tuple[str, str | None] | None:
    """The numeral and the unit of a cell that holds a number."""
    if NUMERAL.fullmatch(cell):
        return cell, None
    found = _WITH_UNIT.fullmatch(cell)
    return (found[1], unit) if found and (unit := unit_named(found[2])) and NUMERAL.fullmatch(found[1]) else None


def numeric_columns(cells: list[str]) -> tuple[int, ...]:
    """Which of the cells hold numbers."""
    return tuple(index for index, cell in enumerate(cells) if quantity(cell))


def best_layout(lines: list[tuple[int, str]]) -> tuple[int, tuple[int, ...], str]:
    """How many lines the best separator makes rows of, the columns of their numbers, and that separator."""
    # Lines that differ only in their digits are tried once.
    alike = Counter(re.sub("[01]{4,}", "1111", line[:LONGEST_LINE].translate(_DIGITS_ALIKE)) for _, line in lines)
    usual = alike.most_common(_MOST_PATTERNS)
    return max(((*_layout(usual, separator), separator) for separator in _SEPARATORS), key=lambda layout: layout[0])


def _layout(lines: list[tuple[str, int]], separator: str) -> tuple[int, tuple[int, ...]]:
    """How many lines have their first two numbers in the same columns, and the most usual columns of those lines."""
    patterns = Counter[tuple[int, ...]]()
    for line, count in lines:
        row = cells_of(line, separator)
        # Parted at its decimal commas, a line leaves cells such as `5;-2`.
        whole = not any(_TWO_NUMBERS.match(cell) and not quantity(cell) for cell in row)
        if whole and len(pattern := numeric_columns(row)) > 1:
            patterns[pattern] += count
    usual = max(patterns, key=lambda pattern: patterns[pattern], default=())
    return sum(count for pattern, count in patterns.items() if pattern[:2] == usual[:2]), usual
