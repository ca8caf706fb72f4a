"""Read a table of designs, as people and spreadsheets save it."""

import csv
import io
import re

from zaceplenie.findings import fault
from zaceplenie.findings.wording import quoted
from zaceplenie.readers.data_file import bad_line
from zaceplenie.readers.text import plain
from zaceplenie.search.variables import Choices
from zaceplenie.spec.fields import DataFile

_SEPARATORS = ";", "\t", ","
_DECIMAL_COMMA = re.compile(r"[-+]?[0-9]+,[0-9]+(?:[eE][-+]?[0-9]+)?")
_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}")
_BRACKETED = re.compile(r"\(([0-9.,]+)\)")
# A spreadsheet's `#N/A` or `#DIV/0!` begins no comment.
_NOT_A_ROW = re.compile(r'[\s;,"]*$|\s*#(?!N/A|[A-Z/0]+[!?])|sep=.$')


def read_designs(file: DataFile) -> Choices:
    r"""The paths in the headings, and the texts of each row. An empty cell is None.

    >>> read_designs(DataFile("a.csv", b"teeth;shift\n20;0,5\n# no shift\n30;\n")).rows
    [('20', '0.5'), ('30', None)]
    """
    text = plain(file.text)
    if "\0" in text:
        raise fault("bad_file", f"{file.name} is not a text file. Save it as CSV.")
    lines = ["\n" if _NOT_A_ROW.match(line) else line for line in io.StringIO(text, newline=None)]
    heading = next((line for line in lines if line != "\n"), "")
    separator = next((each for each in _SEPARATORS if each in heading), ";")
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    paths: tuple[str, ...] = ()
    rows = []
    try:
        for cells in filter(None, reader):
            if not paths:
                paths = _paths(file, reader.line_num, cells)
            elif len(cells) < len(paths) or any(cell.strip() for cell in cells[len(paths) :]):
                cause = f"there are {len(cells)} cells under {len(paths)} headings"
                mend = "Put the paths on the first line. With decimal commas, part the columns by semicolons."
                raise bad_line(file, reader.line_num, cause, mend)
            elif found := next(filter(None, (_BRACKETED.fullmatch(cell.strip()) for cell in cells)), None):
                cause = f"{quoted(found[0])} may be a negative number, as accountants write it"
                raise bad_line(file, reader.line_num, cause, f"Write -{found[1]} or {found[1]}.")
            else:
                rows.append(tuple(_value(cell.strip(), separator) for cell in cells[: len(paths)]))
    except csv.Error as error:
        raise bad_line(file, reader.line_num, str(error)) from None
    if not rows:
        raise fault("bad_file", f"{file.name} has no designs. Write a line of paths, then a line for each design.")
    return Choices(paths, rows)


def _paths(file: DataFile, line: int, cells: list[str]) -> tuple[str, ...]:
    paths = [cell.strip() for cell in cells]
    while not paths[-1]:
        paths.pop()
    for place, path in enumerate(paths):
        if not path or path in paths[:place]:
            cause = f"{quoted(path)} heads two columns" if path else f"column {place + 1} has no heading"
            raise bad_line(file, line, cause, "Give each column the path of one key.")
    return tuple(paths)


def _value(cell: str, separator: str) -> str | None:
    # Between commas, "1,000" may be a thousand; it stays text, which the spec's reader refuses as ambiguous.
    if _DECIMAL_COMMA.fullmatch(cell) and not (separator == "," and _THOUSANDS.fullmatch(cell)):
        cell = cell.replace(",", ".")
    return cell or None
