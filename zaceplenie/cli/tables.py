"""A result as plain text for a terminal."""

from collections.abc import Iterator, Sequence
from typing import Any

from zaceplenie.cli.console import printable
from zaceplenie.output.units import converted_entries
from zaceplenie.results.analysis import Entry

_INDENT = "  "
_LONGEST_LIST = 8
_ROUNDING_NOISE = 1e-11


def result_table(entries: Sequence[Entry]) -> str:
    """Every figure with its title, its unit and the key by which `require` and studies name it."""
    lines = list(_lines(converted_entries(entries), 0))
    figures = [line for line in lines if not isinstance(line, str)]
    title = max((len(line[0]) for line in figures), default=0)
    value = max((len(line[1]) for line in figures if len(line[1]) <= 14), default=0)
    unit = max((len(line[2]) for line in figures), default=0)
    return "\n".join(
        line if isinstance(line, str) else f"{line[0]:<{title}}  {line[1]:>{value}} {line[2]:<{unit}}  {line[3]}"
        for line in lines
    )


def columns(rows: Sequence[Sequence[str]], indent: str = "") -> Iterator[str]:
    """Rows of cells, aligned."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield indent + "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip()


def _lines(entries: Sequence[Entry], depth: int) -> Iterator[str | tuple[str, str, str, str]]:
    indent = _INDENT * depth
    for entry in entries:
        if entry.entries:
            yield indent + entry.title
            yield from _lines(entry.entries, depth + 1)
        elif entry.rows:
            yield f"{indent}{entry.title} ({entry.path})"
            headings = [f"{cell.title} [{cell.unit}]" if cell.unit else cell.title for cell in entry.rows[0]]
            yield from columns(
                [headings, *([_shown(cell.value) for cell in row] for row in entry.rows)], indent + _INDENT
            )
        else:
            yield indent + entry.title, _shown(entry.value), "" if entry.value is None else entry.unit, entry.path


def _shown(value: Any) -> str:
    if value is None:
        return "-"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:.6g}" if abs(value) > _ROUNDING_NOISE else "0"
    if isinstance(value, dict):
        return ", ".join(f"{printable(name)} {_shown(item)}" for name, item in value.items())
    if isinstance(value, list):
        return f"{len(value)} values" if len(value) > _LONGEST_LIST else ", ".join(map(_shown, value)) or "none"
    return printable(str(value))
