"""A figure as it stands on a page: its SVG, its legend, and the data for its readout."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from zaceplenie.output.blocks import Drawing, Figure, ReportSection
from zaceplenie.output.pictures import render_for_page
from zaceplenie.output.report.drawing_svg import drawing_svg
from zaceplenie.output.report.legend import LegendKey, key_of_artist
from zaceplenie.output.report.readout import readout


class Panel(NamedTuple):
    """The legend stands apart from the picture, so that it wraps to the reader's width."""

    svg: str
    legend: list[LegendKey]
    readout: dict[str, Any] | None = None


Commission = Callable[[Figure], Callable[[], Panel | None]]
"""Starts on a figure. What it returns waits for the panel, and gives None if the caller must draw it after all."""


def panel_of(figure: Figure) -> Panel:
    """Parts are written directly; all else is drawn by matplotlib."""
    if isinstance(figure, Drawing):
        return Panel(*drawing_svg(figure))
    picture, artists = render_for_page(figure)
    return Panel(picture.inline, [key_of_artist(*each) for each in artists.items()], readout(figure, picture))


class ReportPanels:
    """The panels of a report. Its charts go to another process as they arise, if there is one."""

    def __init__(self, commission: Commission | None) -> None:
        self._commission = commission
        self._begun: dict[Figure, Callable[[], Panel | None]] = {}
        self._drawn: dict[Figure, Panel] = {}

    def begin(self, section: ReportSection) -> ReportSection:
        """Send off the section's charts, and give it back."""
        for block in section.blocks:
            if self._commission and isinstance(block, Figure) and not isinstance(block, Drawing):
                self._begun[block] = self._commission(block)
        return section

    def draw_parts(self, sections: Iterable[ReportSection]) -> None:
        """Write the drawings now, rather than wait for a chart that stands before them."""
        blocks = (block for section in sections for block in section.blocks)
        self._drawn |= {block: panel_of(block) for block in blocks if isinstance(block, Drawing)}

    def finish(self, figure: Figure) -> Panel:
        """The figure's panel, from wherever it is drawn."""
        return (self._begun[figure]() if figure in self._begun else self._drawn.get(figure)) or panel_of(figure)
