"""The headings of a table of numbers."""

import csv
import re

from zaceplenie.readers.table_cells import LONGEST_LINE, cells_of
from zaceplenie.readers.units import is_unit_cell, unit_named

_MOST_LINES = 50
_STATED_UNIT = re.compile(r"""\b(?:units?|dimensions)\b(?: are| in|[\s:=;,])*?[\s:=;,]([^\W\d_]+)\W*$""")


def read_header(
    above: str, separator: str, width: int, columns: tuple[int, ...]
) -> tuple[int, tuple[str, ...], str | None]:
    """From the text above rows of this width: the line of the headings, those of the columns, and a unit for all.

    The headings are in lower case, and empty if there are none. Names may have a row of units below them.
    """
    last = above.rsplit("\n", _MOST_LINES)[-_MOST_LINES:]
    numbered = enumerate(last, above.count("\n") + 2 - len(last))
    lines = {at: line[:LONGEST_LINE].lstrip("#/%! ").lower() for at, line in numbered if re.search(r"[\w°]", line)}
    stated = [unit_named(found[1]) for line in lines.values() if (found := _STATED_UNIT.search(line))]
    unit = next(filter(None, stated), None)
    worded = [line for line in lines.values() if not _STATED_UNIT.match(line)]
    names, headings = (_headings(line, separator, width, columns) for line in ["", "", *worded][-2:])
    if names and headings and all(map(is_unit_cell, headings)):
        headings = tuple(f"{name} ({cell.strip('()[]')})" for name, cell in zip(names, headings, strict=True))
    return max(lines, default=1), headings, unit


def _headings(line: str, separator: str, width: int, columns: tuple[int, ...]) -> tuple[str, ...]:
    cells = cells_of(line, separator)
    if separator == " " and len(cells) != width:
        # A heading may have spaces of its own, where wider ones part the columns or before a unit.
        wide = re.split(r"\s*\t\s*|\s{2,}", line.strip())
        glued = re.sub(r" +(?=[(\[])", "", line).split()
        quoted_cells = next(csv.reader([line.strip()], delimiter=" ", skipinitialspace=True), [])
        by_units = re.split(r"\s+(?!(?:mm|cm|um|µm|in|inch|thou|deg|rad)\b)", line.strip())
        cells = next((each for each in (wide, glued, quoted_cells, by_units) if len(each) == width), glued)
    if columns[-1] < len(cells) <= width + 1:
        return tuple(cells[at] for at in columns)
    return tuple(cells) if len(cells) == len(columns) else ()
