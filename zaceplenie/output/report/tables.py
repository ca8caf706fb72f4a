"""Results as tables of rounded text."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from zaceplenie.analysis.base import Entry
from zaceplenie.output.blocks import Table
from zaceplenie.output.markup import decimal

_DIGITS, _LENGTH_PLACES = 5, 3
_LONGEST_LIST = 6
_LINES_BESIDE_DRAWING = 25
_UNIT_SIGNS = {"deg": "°"}


class Line(NamedTuple):
    """One figure of a result."""

    path: str
    title: str
    value: str
    unit: str


class Group(NamedTuple):
    """Figures under one title."""

    title: str
    lines: list[Line]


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
    return "–" if value is None else str(value)


def _number(value: float, unit: str) -> str:
    if not math.isfinite(value):
        return "–"
    if abs(value) < 1e-12:
        return "0"
    sign, size = "−" * (value < 0), abs(value)
    if not 1e-4 <= size < 1e9:
        return f"{sign}{size:.3g}"
    places = max(_DIGITS - 1 - math.floor(math.log10(size)), _LENGTH_PLACES if unit == "mm" else 0)
    return sign + (decimal(size, places) if places else f"{size:.0f}")


def result_tables(entries: Sequence[Entry], title: str = "") -> Iterator[Group | Table]:
    """A group for the plain figures of each level of the result, and a table for each list. Nulls are left out."""
    lines = [
        Line(entry.path, entry.title, shown(entry.value, entry.unit), _unit(entry))
        for entry in entries
        if entry.value is not None and not (entry.entries or entry.rows or _is_long(entry))
    ]
    if lines:
        yield Group(title, lines)
    for entry in entries:
        inner = f"{title} · {entry.title}" if title else entry.title
        if entry.entries:
            yield from result_tables(entry.entries, inner)
        elif entry.rows:
            rows = [dict(_cells(row)) for row in entry.rows]
            headings = list(dict.fromkeys(heading for row in rows for heading in row))
            yield Table(headings, [[row.get(heading) for heading in headings] for row in rows], inner)
        elif _is_long(entry):
            yield Table(["Place", _heading(entry)], list(enumerate(entry.value)), inner)


def split_leading(tables: list[Group | Table]) -> tuple[list[Group], list[Group | Table]]:
    """The first groups, as many as fit beside a drawing, and all that is left."""
    leading: list[Group] = []
    for group in (table for table in tables if isinstance(table, Group)):
        if leading and sum(len(each.lines) + 2 for each in (*leading, group)) > _LINES_BESIDE_DRAWING:
            break
        leading.append(group)
    return leading, [table for table in tables if not any(table is group for group in leading)]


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
