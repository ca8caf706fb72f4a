"""Tables cut to the width of a sheet of paper, so that no column is lost in print."""

import re
from typing import NamedTuple

from zaceplenie.output.blocks import Table
from zaceplenie.output.numbers import shown

_LETTERS_A_SHEET = 88
"""What fits between the margins of A4 and Letter in the type of a table, in the widest usual face."""
_LETTERS_A_PHONE = 42
_PADDING, _LONGEST_WORD = 2, 20


class TableCell(NamedTuple):
    """A value as text, with the key of the result that it shows, if any."""

    text: str
    is_words: bool
    key: str = ""


class TableColumn(NamedTuple):
    """A heading and the cells below it."""

    heading: str
    cells: list[TableCell]

    @property
    def letters(self) -> int:
        """Its least width, with lines broken between words and inside keys."""
        words = re.split(r"[\s._]", " ".join([self.heading, *(cell.text for cell in self.cells if cell.is_words)]))
        numbers = (len(cell.text) for cell in self.cells if not cell.is_words)
        return max(min(max(map(len, words)) + 1, _LONGEST_WORD), max(numbers, default=0)) + _PADDING


class Strip(NamedTuple):
    """Columns that fit a sheet side by side."""

    columns: list[TableColumn]

    @property
    def fits_phone(self) -> bool:
        """Whether they fit a phone too."""
        return sum(column.letters for column in self.columns) <= _LETTERS_A_PHONE


def fitted(table: Table) -> list[Strip]:
    """The table in one strip, or in several that each begin with the number of the row."""
    columns = [_column(table, place) for place in range(len(table.headings))]
    if sum(column.letters for column in columns) <= _LETTERS_A_SHEET:
        return [Strip(columns)]
    numbers = TableColumn("Row", [TableCell(str(row + 1), False) for row in range(len(table.rows))])
    strips = [Strip([numbers])]
    for column in columns:
        if sum(each.letters for each in (*strips[-1].columns, column)) > _LETTERS_A_SHEET:
            strips.append(Strip([numbers]))
        strips[-1].columns.append(column)
    return strips


def _column(table: Table, place: int) -> TableColumn:
    heading, cells = table.headings[place], []
    for number, row in enumerate(table.rows):
        value, key = row[place] if place < len(row) else None, table.keys[number][place] if table.keys else ""
        text = shown(value, heading.rpartition("[")[2].removesuffix("]"))
        cells.append(TableCell(text, isinstance(value, str | list | tuple), key))
    return TableColumn(heading, cells)
