"""Sections, and the blocks that are not pictures."""

from collections.abc import Iterable, Sequence

from attrs import field, frozen

from zaceplenie.output.blocks.figure import Figure


@frozen
class Text:
    """A paragraph of plain text."""

    text: str


@frozen(eq=False)
class Table:
    """Rows under headings that name their units. Numbers are rounded, and None shows as a dash."""

    headings: Sequence[str]
    rows: Sequence[Sequence[object]]
    title: str = ""
    keys: Sequence[Sequence[str]] = ()
    """For each cell, the key of the result that it shows, or ""."""


Block = Text | Table | Figure


def _as_tuple(blocks: Iterable[Block]) -> tuple[Block, ...]:
    return tuple(blocks)


@frozen(eq=False)
class ReportSection:
    """Blocks under a heading. Figures that follow each other stand side by side where there is room."""

    title: str
    blocks: tuple[Block, ...] = field(converter=_as_tuple)
