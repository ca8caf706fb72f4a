"""Tables of numbers as people and programs save them, with any common separator and decimal mark."""

import csv
import re
from collections import Counter
from itertools import accumulate, islice, pairwise
from typing import NamedTuple

import numpy as np

from primitives.plane import Floats
from zaceplenie.findings import SpecError, fault
from zaceplenie.findings.wording import quoted
from zaceplenie.readers import limits
from zaceplenie.readers.data_file import DataFile
from zaceplenie.readers.text import plain

MOST_ROWS = 200_000
_SAMPLE = 300
_NUMBER = re.compile(r"[-+]?(?:[0-9]+(?:[.,][0-9]+|\.)?|[.,][0-9]+)(?:[eEdD][-+]?[0-9]+)?")
_CELL_ERROR = re.compile(r"#[^\Wa-z\d]{2,12}(?:/0)?[!?]|#?\b[Nn]/[Aa]\b")
_BLANK = ' \t;,|"'
_ROW = re.compile(rf"^(?![{_BLANK}]*+$)(?![^\S\n]*+(?!{_CELL_ERROR.pattern})(?:#|//|%|!)).+", re.MULTILINE)
"""A line that is neither blank nor a comment."""
_TWO_NUMBERS = re.compile(r"[-+]?[0-9.]+[;\s|]+[-+]?[0-9.]")
_UNIT = re.compile(r"(?:^|[\s_(\[/,])(mm|cm|m|µm|um|in|inch|inches|deg|degrees|°|rad|radians)\s*[)\]]?$")
_SPELLINGS = {"µm": "um", "inch": "in", "inches": "in", "degrees": "deg", "°": "deg", "radians": "rad"}
_SEPARATORS = ";", "\t", " ", ",", "|"
"""In order of preference: a comma is a decimal mark wherever something else can part the columns."""


class NumberTable(NamedTuple):
    """The columns of a file that hold numbers."""

    rows: Floats
    lines: list[int]
    """The file's line of each row."""
    header: tuple[str, ...]
    """The heading of each column in lower case; empty where there is none."""
    rounding: Floats
    """For each column, half the last digit that was written."""

    def column(self, *names: str) -> int | None:
        """The first column whose heading has one of these words."""
        words = [re.findall(r"[^\W_]+", heading) for heading in self.header]
        return next((index for index, each in enumerate(words) if set(each) & set(names)), None)

    def unit(self, column: int) -> str | None:
        """The unit that a column's heading names."""
        found = _UNIT.search(self.header[column]) if self.header else None
        return _SPELLINGS.get(found[1], found[1]) if found else None

    def data_columns(self) -> list[int]:
        """All columns but a first one that merely numbers the rows."""
        first = self.rows[:, 0]
        counts = self.rows.shape[1] > 2 and first[0] in (0, 1) and (np.diff(first) == 1).all()
        return list(range(int(counts and np.ptp(self.rows[:, 2]) > 0), self.rows.shape[1]))


def read_table(file: DataFile) -> NumberTable:
    r"""The numbers of a file with two or more columns. Titles, a header, comments and labels are passed over.

    >>> read_table(DataFile("a.csv", b"Cam 7\nx;y\n1,5;-2\n3;4,25\n")).rows.tolist()
    [[1.5, -2.0], [3.0, 4.25]]
    """
    text = plain(file.text)
    if "\0" in text:
        raise fault("bad_file", f"{file.name} is not a text file. Save it as CSV, or as DXF.")
    found = list(islice(_ROW.finditer(text), MOST_ROWS + 1))
    if len(found) > MOST_ROWS:
        raise fault("limit", f"{file.name} has more than {MOST_ROWS} rows. Keep at most that many.", limit=MOST_ROWS)
    starts = [match.start() for match in found]
    breaks = (text.count("\n", *between) for between in pairwise([0, *starts]))
    lines = [(before + 1, match[0]) for before, match in zip(accumulate(breaks), found, strict=True)]
    sample = [line for _, line in lines[:: 1 + len(lines) // _SAMPLE]]
    layouts = [(*_layout(sample, separator), separator) for separator in _SEPARATORS]
    votes, columns, separator = max(layouts, key=lambda layout: layout[0])
    if not votes:
        raise fault("bad_file", f"{file.name} has no line with two numbers. Write one point a line, such as `1.5, 2`.")
    cells = [_cells(line, separator) for _, line in lines]
    # Of longer rows, only the first two numbers are needed; the other columns count if every row has them.
    fits = [set(columns[:2]) <= set(_numeric(row)) for row in cells]
    first, last = fits.index(True), len(fits) - fits[::-1].index(True)
    for place, row in enumerate(cells):
        if not fits[place] and (first < place < last or (_is_spoilt(row) and (len(row) > 1 or place >= last))):
            raise bad_line(file, lines[place][0], f"{quoted(lines[place][1])} is not a row of numbers like the others")
    rows, numbers = cells[first:last], [number for number, _ in lines[first:last]]
    columns = tuple(at for at in columns if all(at < len(row) and _NUMBER.fullmatch(row[at]) for row in rows))
    written = [[row[at] for row in rows] for at in columns]
    _check_marks(file, rows, written, numbers, separator)
    values = np.array([[float(cell.lower().replace(",", ".").replace("d", "e")) for cell in each] for each in written])
    if not (np.abs(values) < limits.MAGNITUDE).all():
        raise bad_line(file, numbers[np.abs(values).max(axis=0).argmax()], "a number is too large for a length")
    end = len(text[: starts[first]].rstrip(_BLANK + "\n"))
    above = text[text.rfind("\n", 0, end) + 1 : text.find("\n", end)].lstrip("#/%! ")
    header = _header(above, separator, len(rows[0]), columns) if end else ()
    return NumberTable(values.T, numbers, header, np.array([*map(_rounding, written, values)]))


def bad_line(file: DataFile, line: int, cause: str, mend: str = "Mend or remove it.") -> SpecError:
    """The error for a line of a data file."""
    return fault("bad_file", f"{file.name}, line {line}: {cause}. {mend}")


def _cells(line: str, separator: str) -> list[str]:
    line = _CELL_ERROR.sub("nan", line[:2000]).split("#")[0].strip(" ")
    if line[:1] in "([" and line.rstrip(",")[-1:] in ")]":
        line = line.rstrip(",")[1:-1]
    if separator == " ":
        return [cell.strip('"') for cell in line.split()]
    cells = (
        next(csv.reader([line], delimiter=separator, skipinitialspace=True)) if '"' in line else line.split(separator)
    )
    return [cell.strip() for cell in cells]


def _is_spoilt(cells: list[str]) -> bool:
    """Whether a line before or after the rows is one of them, spoilt, and no title. `x1,y1` holds no plain number."""
    start = r".*[0-9]" if _numeric(cells) else r"[-+.,]*[0-9]"
    return all(re.match(rf"{start}|nan$|-?inf", cell.lower()) for cell in cells if cell)


def _numeric(cells: list[str]) -> tuple[int, ...]:
    return tuple(index for index, cell in enumerate(cells) if _NUMBER.fullmatch(cell))


def _layout(lines: list[str], separator: str) -> tuple[int, tuple[int, ...]]:
    """How many lines have their first two numbers in the same columns, and the most usual columns of those lines."""
    # Parted at its decimal commas, a line leaves cells such as `5;-2`.
    rows = (row for line in lines if not any(map(_TWO_NUMBERS.match, row := _cells(line, separator))))
    patterns = Counter(pattern for row in rows if len(pattern := _numeric(row)) > 1)
    usual = max(patterns, key=lambda pattern: patterns[pattern], default=())
    return sum(count for pattern, count in patterns.items() if pattern[:2] == usual[:2]), usual


def _check_marks(
    file: DataFile, rows: list[list[str]], columns: list[list[str]], lines: list[int], separator: str
) -> None:
    """Refuse a file in which a comma might mean two things."""
    marks = {mark: [row for column in columns for row, cell in enumerate(column) if mark in cell] for mark in ".,"}
    if marks["."] and marks[","]:
        line = lines[min(marks.values(), key=len)[0]]
        raise bad_line(file, line, "decimal points and decimal commas are mixed", "Use one of them throughout.")
    if separator == "," and not marks["."] and not marks[","]:
        widths = [len(_numeric(row)) for row in rows]
        if max(widths) > 3 or min(widths) < max(widths):
            cause = "commas seem to be both decimal marks and separators"
            raise bad_line(file, lines[widths.index(max(widths))], cause, "Part the columns by semicolons.")


def _header(line: str, separator: str, width: int, columns: tuple[int, ...]) -> tuple[str, ...]:
    # A unit in brackets belongs to the heading before it, also where spaces part the columns.
    headings = _cells(re.sub(r" +(?=[(\[])", "", line.lower()), separator)
    return tuple(headings[at] for at in columns) if columns[-1] < len(headings) <= width + 1 else ()


def _rounding(cells: list[str], values: Floats) -> float:
    """Half the coarsest last digit, whether the column was written to so many decimals or to so many digits."""
    decimals = digits = 0
    for cell in cells:
        mantissa, _, exponent = cell.lower().replace("d", "e").replace(",", ".").partition("e")
        decimals = max(decimals, len(mantissa.partition(".")[2]) - int(exponent[:5] or 0))
        digits = max(digits, len(mantissa.replace(".", "").lstrip("+-0")))
    largest = float(np.abs(values).max())
    return 0.5 * 10.0 ** max(-min(decimals, 300), int(np.floor(np.log10(largest))) + 1 - digits) if largest else 0.0
