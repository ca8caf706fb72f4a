"""Results as tables of rounded text."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from zaceplenie.output.blocks import Table
from zaceplenie.output.markup import decimal
from zaceplenie.results.analysis import Entry

_NOISE = 1e-12
"""A figure below this is the rounding error of a zero, and is shown as 0."""
_DIGITS, _LENGTH_PLACES, _MOST_PLACES = 5, 3, 6
_LONGEST_LIST = 6
_LINES_BESIDE_DRAWING, _LETTERS_A_LINE = 25, 28
_UNIT_SIGNS = {"deg": "°"}


class FigureRow(NamedTuple):
    """One figure of a result."""

    path: str
    title: str
    values: list[str]
    unit: str


class Group(NamedTuple):
    """Figures under one title. With `columns`, each line has a value for each."""

    title: str
    columns: list[str]
    lines: list[FigureRow]


def shown(value: object, unit: str = "") -> str:
    """A value for people to read: five digits, and millimetres to a micrometre at least.

    >>> shown(1 / 3), shown(1234.56789, "mm"), shown(-2.0), shown(None), shown(True), shown(3e-9)
    ('0.33333', '1234.568', '−2', '–', 'yes', '3e-09')
    """
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    if isinstance(value, float | np.floating):
        return _number(float(value), unit)
    if isinstance(value, list | tuple):
        return ", ".join(shown(item, unit) for item in value) or "none"
    if isinstance(value, int | np.integer):
        return str(value).replace("-", "−")
    return "–" if value is None else str(value)


def _number(value: float, unit: str) -> str:
    if not math.isfinite(value):
        return "–"
    if abs(value) < _NOISE:
        return "0"
    sign, size = "−" * (value < 0), abs(value)
    if not 1e-4 <= size < 1e9:
        return f"{sign}{size:.3g}"
    places = max(min(_DIGITS - 1 - math.floor(math.log10(size)), _MOST_PLACES), _LENGTH_PLACES if unit == "mm" else 0)
    return sign + (decimal(size, places) if places else f"{size:.0f}")


def result_tables(entries: Sequence[Entry]) -> Iterator[Group | Table]:
    """A group for the plain figures of each level of the result, and a table for each list. Nulls are left out.

    Parts with the same keys, such as a pinion and a wheel, stand side by side.
    """
    yield from _tables({"": [entry for entry in entries if not entry.entries]}, "")
    alike: dict[tuple[str, ...], list[Entry]] = {}
    for entry in (entry for entry in entries if entry.entries):
        alike.setdefault(tuple(map(_key, entry.entries)), []).append(entry)
    for first, *others in alike.values():
        if others:
            yield from _tables({entry.title: entry.entries for entry in (first, *others)}, "")
        else:
            yield from _tables({"": first.entries}, first.title)


def _tables(columns: dict[str, Sequence[Entry]], title: str) -> Iterator[Group | Table]:
    by_key: dict[str, dict[str, Entry]] = {}
    for column, entries in columns.items():
        for entry in (entry for entry in entries if entry.value is not None):
            by_key.setdefault(_key(entry), {})[column] = entry
    declared = dict.fromkeys(_key(entry) for entries in columns.values() for entry in entries)
    lines, further = [], list[Group | Table]()
    for cells in (by_key[key] for key in declared if key in by_key):
        first = next(iter(cells.values()))
        inner = _joined(title, first.title)
        if any(entry.entries for entry in cells.values()):
            further += _tables({column: cells[column].entries if column in cells else () for column in columns}, inner)
        elif any(entry.rows or _is_long(entry) for entry in cells.values()):
            further += [_listing(entry, _joined(column, inner)) for column, entry in cells.items()]
        else:
            values = [shown(cells[column].value if column in cells else None, first.unit) for column in columns]
            lines.append(
                FigureRow(", ".join(entry.path for entry in cells.values()), first.title, values, _unit(first))
            )
    if lines:
        yield Group(title, [column for column in columns if column], lines)
    yield from further


def _listing(entry: Entry, title: str) -> Table:
    if not entry.rows:
        return Table(["Place", _heading(entry)], list(enumerate(entry.value)), title)
    rows = [dict(_cells(row)) for row in entry.rows]
    declared = dict.fromkeys(heading for row in rows for heading in row)
    headings = [heading for heading in declared if any(row.get(heading) is not None for row in rows)]
    return Table(headings, [[row.get(heading) for heading in headings] for row in rows], title)


def split_leading(tables: list[Group | Table]) -> tuple[list[Group], list[Group | Table]]:
    """The first groups, as many as fit beside a drawing, and all that is left."""
    leading: list[Group] = []
    for group in (table for table in tables if isinstance(table, Group)):
        if leading and sum(_height(each) for each in (*leading, group)) > _LINES_BESIDE_DRAWING:
            break
        leading.append(group)
    return leading, [table for table in tables if not any(table is group for group in leading)]


def _height(group: Group) -> int:
    return 2 + bool(group.columns) + sum(1 + len(line.title) // _LETTERS_A_LINE for line in group.lines)


def _key(entry: Entry) -> str:
    """What like parts have in common. The title tells apart names that hold dots, such as a study's."""
    return f"{entry.path.rpartition('.')[2]} {entry.title}"


def _joined(outer: str, inner: str) -> str:
    return f"{outer} · {inner}" if outer else inner


def _is_long(entry: Entry) -> bool:
    return isinstance(entry.value, list) and len(entry.value) > _LONGEST_LIST


def _unit(entry: Entry) -> str:
    return _UNIT_SIGNS.get(entry.unit, entry.unit)


def _heading(entry: Entry) -> str:
    return f"{entry.title} [{_unit(entry)}]" if entry.unit else entry.title


def _cells(row: Sequence[Entry], prefix: str = "") -> Iterator[tuple[str, object]]:
    for entry in row:
        if entry.entries:
            yield from _cells(entry.entries, f"{prefix}{entry.title} · ")
        else:
            yield prefix + _heading(entry), entry.value
