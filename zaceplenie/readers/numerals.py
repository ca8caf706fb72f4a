"""The numbers of a table: which of its marks are decimal ones, and which part thousands."""

import re
from collections.abc import Sequence

from zaceplenie.findings import SpecError
from zaceplenie.findings.wording import quoted
from zaceplenie.readers.data_file import DataFile, bad_line

_PLAIN = r"(?:[0-9]+(?:[.,][0-9]+|\.)?|[.,][0-9]+)(?:[eEdD][-+]?[0-9]+)?"
_GROUPED = r"[1-9][0-9]{0,2}(?P<group>[ ',.])[0-9]{3}(?:(?P=group)[0-9]{3})*(?:(?!(?P=group))[.,][0-9]+)?"
NUMERAL = re.compile(rf"[-+]?(?:{_PLAIN}|{_GROUPED})")
"""A number with either decimal mark, whose thousands may be parted."""
_EITHER = re.compile(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_HUNDREDS = re.compile(r"[-+]?[1-9][0-9]{2}")
_OTHER = {".": ",", ",": "."}


def with_points(
    file: DataFile, columns: Sequence[Sequence[str]], lines: Sequence[int], measured: bool, separator: str
) -> list[list[str]]:
    """Each column with decimal points and no grouping. Cells that are no numerals stay as they are.

    A cell such as `1,072` is read as the rest of the table shows, and refused where that leaves doubt. The columns of
    a `measured` table are written alike throughout; a table of designs is typed cell by cell, and may mix its marks.

    >>> with_points(DataFile("a", b""), [["1,072", "2,5", "1 200"]], [1, 2, 3], True, ";")
    [['1.072', '2.5', '1200']]
    """
    decimal: dict[str, list[int]] = {".": [], ",": []}
    grouping: set[str] = set()
    either: list[dict[str, int]] = [{} for _ in columns]
    for column, doubtful in zip(columns, either, strict=True):
        for row, cell in enumerate(column):
            if cell.isdigit() or not (found := NUMERAL.fullmatch(cell)):
                continue
            if _EITHER.fullmatch(cell):
                doubtful.setdefault(cell[-4], row)
                continue
            grouping.add(found["group"])
            for mark in ".,":
                if mark in cell and mark != found["group"]:
                    decimal[mark].append(row)
    if measured and all(decimal.values()):
        line = lines[min(decimal.values(), key=len)[0]]
        raise bad_line(file, line, "decimal points and decimal commas are mixed", "Use one of them throughout.")
    thousands = {mark for mark in ".," if mark in grouping and not decimal[mark]}
    for column, doubtful in zip(columns, either, strict=True):
        for mark, row in doubtful.items():
            if mark in thousands or (
                decimal[mark] and mark not in grouping and (measured or mark == "." or not decimal["."])
            ):
                continue
            if decimal[_OTHER[mark]] or mark in grouping or _is_in_doubt(column, mark, measured, separator):
                raise _ambiguous(file, lines[row], column[row])
    return [[_with_point(cell, thousands) for cell in column] for column in columns]


def _is_in_doubt(column: Sequence[str], mark: str, measured: bool, separator: str) -> bool:
    """Whether a mark may part thousands, in a table that has no decimals for certain."""
    if mark == ",":
        return not (measured and separator == ";" and all("," in cell for cell in column))
    # A point is a decimal one, as in a spec, unless a series goes on from 702 to 1.072.
    marked = [abs(float(cell)) for cell in column if _EITHER.fullmatch(cell) and "." in cell]
    return measured and max(marked) < 100 and any(map(_HUNDREDS.fullmatch, column))


def _ambiguous(file: DataFile, line: int, cell: str) -> SpecError:
    name, whole = "comma" if "," in cell else "point", cell[:-4] + cell[-3:]
    cause = f"{quoted(cell)} is ambiguous: the {name} may mark decimals or thousands"
    return bad_line(file, line, cause, f"Write {cell}0 or {whole}, and the others alike.", "ambiguous_number")


def _with_point(cell: str, thousands: set[str]) -> str:
    if cell.isdigit() or not (found := NUMERAL.fullmatch(cell)):
        return cell
    group = cell[-4] if _EITHER.fullmatch(cell) and cell[-4] in thousands else found["group"]
    return (cell.replace(group, "") if group else cell).replace(",", ".").lower().replace("d", "e")
