"""The table of data and the title block."""

from collections.abc import Iterator, Mapping, Sequence

from zaceplenie.output.numbers import unit_sign
from zaceplenie.output.units import as_pitch, shown_unit
from zaceplenie.output.workshop.description import Between, DataRow, PlusMinus
from zaceplenie.output.workshop.lettering import CAP_HEIGHT, Lettering, number, symbol_letters
from zaceplenie.output.workshop.marks import Linework, SheetMark

TABLE_WIDTH, TITLE_BLOCK = 132.0, 180 + 33j
_SYMBOL, _VALUE, _UNIT = 65.0, 77.0, 120.0
"""Where the columns begin."""
_ROW, _TYPE, _PADDING = 6.0, 3.0, 1.3


def data_table(table: Mapping[str, Sequence[DataRow]], top_left: complex, height: float) -> Iterator[SheetMark]:
    """The rows that have a value, under their headings, in `height` mm at most."""
    lines: list[str | tuple[str, str, str, str]] = []
    for heading, rows in table.items():
        cells = [each for row in rows if row.value is not None for each in _cells(row)]
        lines += [heading, *cells] if cells else []
    pitch = min(_ROW, height / len(lines))
    size = min(_TYPE, 0.66 * pitch)
    for count, line in enumerate(lines, 1):
        corner = top_left - 1j * pitch * count
        base = corner + 1j * (pitch - 0.85 * CAP_HEIGHT * size) / 2
        if isinstance(line, str):
            yield Linework.box(corner, corner + TABLE_WIDTH + 1j * pitch, "outline")
            yield Lettering(line.upper(), base + TABLE_WIDTH / 2, size, 0.5).within(TABLE_WIDTH - 2 * _PADDING)
            continue
        title, symbol, value, unit = line
        yield Linework.through([corner, corner + TABLE_WIDTH])
        yield from (Linework.through([corner + x, corner + x + 1j * pitch]) for x in (_SYMBOL, _VALUE, _UNIT))
        yield Lettering(title, base + _PADDING, size).within(_SYMBOL - 2 * _PADDING)
        yield from symbol_letters(symbol, base + _SYMBOL + _PADDING, size)
        yield Lettering(value, base + _UNIT - _PADDING, size, 1).within(_UNIT - _VALUE - 2 * _PADDING)
        if unit:
            yield Lettering(unit, base + _UNIT + _PADDING, size).within(TABLE_WIDTH - _UNIT - 2 * _PADDING)
    yield Linework.box(top_left - 1j * pitch * len(lines), top_left + TABLE_WIDTH, "frame")


def _cells(row: DataRow) -> Iterator[tuple[str, str, str, str]]:
    """The row as text. In inches a module gives way to the diametral pitch, and follows it in mm, as tools are sold."""
    value, unit = row.value, row.unit
    if pitch := as_pitch(row.title, value, unit):
        yield pitch[0], row.symbol.replace("m", "P"), number(pitch[1], ""), pitch[2]
        yield row.title, row.symbol, f"{value:.5g}", unit
        return
    if isinstance(value, Between):
        text = " … ".join(dict.fromkeys(number(each, unit, padded=True) for each in value))
    elif isinstance(value, PlusMinus):
        text = " ± ".join(number(each, unit) for each in value[: 2 if value.tolerance else 1])
    else:
        text = number(value, unit) if isinstance(value, int | float) else str(value)
    yield row.title, row.symbol, text, unit_sign(shown_unit(unit))


def title_block(rows: Sequence[Sequence[tuple[str, str, float]]], bottom_left: complex) -> Iterator[SheetMark]:
    """Rows of fields from the top down, each field with its name, its text and its width. The first row is large."""
    height = TITLE_BLOCK.imag / len(rows)
    for count, fields in enumerate(rows):
        corner = bottom_left + 1j * (TITLE_BLOCK.imag - (count + 1) * height)
        for name, text, width in fields:
            yield Linework.box(corner, corner + complex(width, height))
            yield Lettering(name, corner + complex(_PADDING, height - 2.7), 2.2)
            if text.strip():
                at = corner + complex(_PADDING, 2.2)
                yield Lettering(text, at, 3.4 if count else 5.0).within(width - 2 * _PADDING)
            corner += width
    yield Linework.box(bottom_left, bottom_left + TITLE_BLOCK, "frame")
