"""Results as tables of rounded text."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from zaceplenie.output.blocks import Table
from zaceplenie.output.numbers import shown, unit_sign
from zaceplenie.results.analysis import Entry

__all__ = ["renamed", "result_tables", "shown"]

_LONGEST_LIST = 6


class FigureRow(NamedTuple):
    """One figure of a result."""

    keys: list[str]
    title: str
    values: list[str]
    unit: str


class Group(NamedTuple):
    """Figures under one title. With `columns`, each line has a value for each."""

    title: str
    columns: list[str]
    lines: list[FigureRow]


def renamed(entries: Sequence[Entry], names: Mapping[str, Mapping[str, str]]) -> tuple[Entry, ...]:
    """The entries with other words in the titles below some keys, as `Summary.names` gives them."""

    def rename(entry: Entry) -> Entry:
        title = entry.title
        for key, words in names.items():
            if words and (not key or entry.path.startswith(f"{key}.")):
                title = _with_words(title, words)
        rows = tuple(renamed(row, names) for row in entry.rows)
        return entry._replace(title=title, entries=renamed(entry.entries, names), rows=rows)

    return tuple(map(rename, entries) if names else entries)


def _with_words(title: str, words: Mapping[str, str]) -> str:
    def other(match: re.Match[str]) -> str:
        word = words[match[0].lower()]
        return word[:1].upper() + word[1:] if match[0][0].isupper() else word

    return re.sub(rf"\b({'|'.join(words)})\b", other, title, flags=re.IGNORECASE)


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
            keys = [cells[column].path if column in cells else "" for column in columns]
            lines.append(FigureRow(keys, first.title, values, unit_sign(first.unit)))
    if lines:
        yield Group(title, [column for column in columns if column], lines)
    yield from further


def _listing(entry: Entry, title: str) -> Table:
    if not entry.rows:
        keys = [["", f"{entry.path}[{place}]"] for place in range(len(entry.value))]
        return Table(["Place", _heading(entry)], list(enumerate(entry.value)), title, keys)
    rows = [dict(_cells(row)) for row in entry.rows]
    headings = list(dict.fromkeys(heading for row in rows for heading in row))
    headings = [each for each in headings if any(each in row and row[each].value is not None for row in rows)]
    cells = [[row.get(heading, Entry("", "", "", None)) for heading in headings] for row in rows]
    values, keys = [[cell.value for cell in row] for row in cells], [[cell.path for cell in row] for row in cells]
    return Table(headings, values, title, keys)


def _key(entry: Entry) -> str:
    """What like parts have in common. The title tells apart names that hold dots, such as a study's."""
    return f"{entry.path.rpartition('.')[2]} {entry.title}"


def _joined(outer: str, inner: str) -> str:
    return f"{outer} · {inner}" if outer else inner


def _is_long(entry: Entry) -> bool:
    return isinstance(entry.value, list) and len(entry.value) > _LONGEST_LIST


def _heading(entry: Entry) -> str:
    return f"{entry.title} [{unit_sign(entry.unit)}]" if entry.unit else entry.title


def _cells(row: Sequence[Entry], prefix: str = "") -> Iterator[tuple[str, Entry]]:
    for entry in row:
        if entry.entries:
            yield from _cells(entry.entries, f"{prefix}{entry.title} · ")
        else:
            yield prefix + _heading(entry), entry
