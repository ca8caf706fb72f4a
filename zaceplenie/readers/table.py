"""Tables of numbers as people and programs save them, with any common separator and decimal mark."""

import re
from itertools import accumulate, islice, pairwise
from typing import NamedTuple

import numpy as np

from primitives.plane import Floats
from zaceplenie.findings import fault
from zaceplenie.findings.wording import quoted
from zaceplenie.readers import limits
from zaceplenie.readers.data_file import DataFile, bad_line
from zaceplenie.readers.numerals import with_points
from zaceplenie.readers.table_cells import CELL_ERROR, best_layout, cells_of, numeric_columns, quantity
from zaceplenie.readers.table_header import read_header
from zaceplenie.readers.text import plain
from zaceplenie.readers.units import unit_in

_BLANK = ' \t;,|"'
_ROW = re.compile(rf"^(?![{_BLANK}]*+$)(?![^\S\n]*+(?!{CELL_ERROR.pattern})(?:#|//|%|!)).+", re.MULTILINE)
"""A line that is neither blank nor a comment."""
_LABEL = re.compile(r'^([ \t"]*+)#(?=[0-9])', re.MULTILINE)
_COUNTERS = {"no", "nr", "n", "i", "id", "lp", "num", "number", "index", "point", "pt", "row", "step"}


class NumberTable(NamedTuple):
    """The columns of a file that hold numbers."""

    file: DataFile
    rows: Floats
    lines: list[int]
    """The file's line of each row."""
    header: tuple[str, ...]
    """The heading of each column in lower case; empty where there is none."""
    header_line: int
    cell_units: tuple[str | None, ...]
    """For each column, the unit that stands in its cells."""
    stated_unit: str | None
    """The unit that a line above the table gives for all of it."""
    rounding: Floats
    """For each column, half the last digit that was written."""

    def column(self, *names: str) -> int | None:
        """The first column whose heading has one of these words."""
        words = [re.findall(r"[^\W_]+", heading) for heading in self.header]
        return next((index for index, each in enumerate(words) if set(each) & set(names)), None)

    def unit(self, column: int, units: dict[str, float]) -> str | None:
        """Which of these units a column's heading or cells name. Any other is an error."""
        heading = self.header[column] if self.header else ""
        try:
            named = {unit_in(heading), self.cell_units[column]} - {None}
        except ValueError:
            cause = f"the unit of {quoted(heading)} has a factor"
            raise bad_line(self.file, self.header_line, cause, "Multiply it into the column.") from None
        if len(named) > 1:
            cause = f"the cells are in {self.cell_units[column]}, but their heading is {quoted(heading)}"
            raise bad_line(self.file, self.lines[0], cause, "Keep one of the two units.")
        unit = named.pop() if named else self.stated_unit if self.stated_unit in units else None
        if unit is not None and unit not in units:
            line = self.lines[0] if self.cell_units[column] else self.header_line
            cause = f"column {column + 1} of the numbers is in {unit}, which does not suit it"
            raise bad_line(self.file, line, cause, "Head each column with what it holds, such as `angle` or `x`.")
        return unit

    def data_columns(self) -> list[int]:
        """All columns but a first one that merely numbers the rows, from any start."""
        first, width = self.rows[:, 0], self.rows.shape[1]
        counts = first[0] % 1 == 0 and (np.diff(first) == 1).all() and (first.size > 2 or first[0] in (0, 1))
        counts = counts and width > 2 and np.ptp(self.rows[:, 2]) > 0 and self.cell_units[0] is None
        return list(range(int(counts or (width > 2 and self._is_headed_as_counter)), width))

    def function_columns(self) -> list[int]:
        """The same for a function, whose argument may itself go in steps of 1, beside a value and its rate."""
        columns, steps = self.data_columns(), np.diff(self.rows[:, 1])
        if columns[0] == 0 or self._is_headed_as_counter:
            return columns
        one_way = (steps >= 0).all() or (steps <= 0).all()
        even = np.ptp(steps) <= 4 * self.rounding[1] < np.abs(steps).min() or np.ptp(steps) == 0
        return columns if one_way and (even or abs(steps.sum()) > steps.size) else [0, *columns]

    @property
    def _is_headed_as_counter(self) -> bool:
        return bool(self.header) and self.header[0].strip(" .#") in _COUNTERS


def read_table(file: DataFile) -> NumberTable:
    r"""The numbers of a file with two or more columns. Titles, a header, comments and labels are passed over.

    >>> read_table(DataFile("a.csv", b"Cam 7\nx;y\n1,5;-2\n3;4,25\n")).rows.tolist()
    [[1.5, -2.0], [3.0, 4.25]]
    """
    text = plain(table_text(file))
    starts, lines = _lines(file, text)
    votes, columns, separator = best_layout(lines)
    if not votes and _LABEL.search(text):
        text = _LABEL.sub(r"\1P", text)
        starts, lines = _lines(file, text)
        votes, columns, separator = best_layout(lines)
    if not votes:
        raise fault("bad_file", f"{file.name} has no line with two numbers. Write one point a line, such as `1.5, 2`.")
    cells = [cells_of(line, separator) for _, line in lines]
    numeric = [numeric_columns(row) for row in cells]
    # Of longer rows, only the first two numbers are needed; the other columns count if every row has them.
    fits = [columns[0] in each and columns[1] in each for each in numeric]
    first, last = fits.index(True), len(fits) - fits[::-1].index(True)
    for place, row in enumerate(cells):
        if not fits[place] and (first < place < last or (_is_spoilt(row) and (len(row) > 1 or place >= last))):
            raise bad_line(file, lines[place][0], f"{quoted(lines[place][1])} is not a row of numbers like the others")
    rows, numbers, patterns = cells[first:last], [number for number, _ in lines[first:last]], set(numeric[first:last])
    columns = tuple(at for at in columns if all(at in each for each in patterns))
    split = [_without_units(file, [row[at] for row in rows], numbers) for at in columns]
    written = with_points(file, [numerals for numerals, _ in split], numbers, True, separator)
    _check_widths(file, rows, numeric[first:last], numbers, separator)
    values = np.array([[float(cell) for cell in each] for each in written])
    if not (np.abs(values) < limits.MAGNITUDE).all():
        raise bad_line(file, numbers[np.abs(values).max(axis=0).argmax()], "a number is too large for a length")
    header_line, header, stated = read_header(text[: starts[first]], separator, len(rows[0]), columns)
    units, rounding = tuple(unit for _, unit in split), np.array([*map(_rounding, written, values)])
    return NumberTable(file, values.T, numbers, header, header_line, units, stated, rounding)


def table_text(file: DataFile) -> str:
    """The text of a file that must be a table, and is of no other format."""
    if file.format:
        advice = "Save it as CSV." if file.is_drawing else "Save a table as CSV, and a drawing as DXF or SVG."
        raise fault("bad_file", f"{file.name} is no table of numbers: its format is {file.format}. {advice}")
    text = file.text
    if "\0" in text:
        raise fault("bad_file", f"{file.name} is not a text file. Save a table as CSV, and a drawing as DXF or SVG.")
    return text


def check_rows(file: DataFile, count: int) -> None:
    """Raise if a table has too many rows."""
    if count > limits.ROWS:
        message = f"{file.name} has more than {limits.ROWS} rows. Keep at most that many."
        raise fault("limit", message, limit=limits.ROWS)


def _lines(file: DataFile, text: str) -> tuple[list[int], list[tuple[int, str]]]:
    """Where each line that may be a row starts in the text; and its number and its text."""
    found = list(islice(_ROW.finditer(text), limits.ROWS + 1))
    check_rows(file, len(found))
    starts = [match.start() for match in found]
    breaks = (text.count("\n", *between) for between in pairwise([0, *starts]))
    lines = [(before + 1, match[0]) for before, match in zip(accumulate(breaks), found, strict=True)]
    return starts, lines


def _without_units(file: DataFile, column: list[str], lines: list[int]) -> tuple[list[str], str | None]:
    """A column's numerals, and the one unit that stands in its cells."""
    numerals, unit = [], None
    for cell, line in zip(column, lines, strict=True):
        numeral, own = (cell, None) if cell[-1].isdigit() else quantity(cell) or (cell, None)
        if own and unit and own != unit:
            raise bad_line(file, line, f"{quoted(cell)} stands below numbers in {unit}", "Use one unit in a column.")
        numerals.append(numeral)
        unit = unit or own
    return numerals, unit


def _is_spoilt(cells: list[str]) -> bool:
    """Whether a line before or after the rows is one of them, spoilt, and no title. `x1,y1` holds no plain number."""
    start = r".*[0-9]" if numeric_columns(cells) else r"[-+.,]*[0-9]"
    return all(re.match(rf"{start}|nan$|-?inf", cell.lower()) for cell in cells if cell)


def _check_widths(
    file: DataFile, rows: list[list[str]], numeric: list[tuple[int, ...]], lines: list[int], separator: str
) -> None:
    """Refuse a file in which the separator seems to stand inside numbers too."""
    widths = [len(each) for each in numeric]
    narrowest, widest = min(widths), max(widths)
    unmarked = separator == "," and not any("." in cell or "," in cell for row in rows for cell in row)
    if unmarked and (widest > 3 or narrowest < widest):
        cause = "commas seem to be both decimal marks and separators"
        raise bad_line(file, lines[widths.index(widest)], cause, "Part the columns by semicolons.")
    for row, width, line in zip(rows, widths, lines, strict=True):
        if width > narrowest and separator in ", ":
            for head, tail in pairwise(row):
                if re.fullmatch(r"[-+]?[1-9][0-9]{0,2} [0-9]{3}(?:[.,][0-9]+)?", f"{head} {tail}"):
                    cause = f"{quoted(head + separator + tail)} may be one number or two"
                    raise bad_line(file, line, cause, "Give every row as many cells, and part no thousands.")


def _rounding(cells: list[str], values: Floats) -> float:
    """Half the coarsest last digit, whether the column was written to so many decimals or to so many digits."""
    decimals = digits = 0
    for cell in cells:
        mantissa, _, exponent = cell.partition("e")
        decimals = max(decimals, len(mantissa.partition(".")[2]) - int(exponent[:5] or 0))
        digits = max(digits, len(mantissa.replace(".", "").lstrip("+-0")))
    largest = float(np.abs(values).max())
    return 0.5 * 10.0 ** max(-min(decimals, 300), int(np.floor(np.log10(largest))) + 1 - digits) if largest else 0.0
