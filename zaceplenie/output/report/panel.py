"""A figure as it stands on a page: its SVG, its legend, and the data for its readout."""

from typing import Any, NamedTuple

from zaceplenie.output.blocks import Drawing, Figure
from zaceplenie.output.pictures import render_for_page
from zaceplenie.output.report.drawing_svg import drawing_svg
from zaceplenie.output.report.legend import LegendKey, key_of_artist
from zaceplenie.output.report.readout import readout


class Panel(NamedTuple):
    """The legend stands apart from the picture, so that it wraps to the reader's width."""

    svg: str
    legend: list[LegendKey]
    readout: dict[str, Any] | None = None


def panel_of(figure: Figure) -> Panel:
    """Parts are written directly; all else is drawn by matplotlib."""
    if isinstance(figure, Drawing):
        return Panel(*drawing_svg(figure))
    picture, artists = render_for_page(figure)
    return Panel(picture.inline, [key_of_artist(*each) for each in artists.items()], readout(figure, picture))
