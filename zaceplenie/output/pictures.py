"""Figures rendered by matplotlib, as SVG, PNG or PDF."""

import io
import re
import textwrap
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from attrs import frozen

from zaceplenie.output.blocks import Figure
from zaceplenie.output.blocks.style import SETTINGS

_WIDTH, _WIDE = 5.2, 7.4
_DOTS_PER_INCH = 200
_LEGEND_LETTERS_PER_INCH = 13
_TITLE_LETTERS_PER_INCH = 11
_LEGEND_ROW = 0.2
_NO_DATES: dict[str, dict[str, Any]] = {
    "svg": {"Date": None, "Creator": None, "Format": None, "Type": None},
    "pdf": {"CreationDate": None},
    "png": {},
}
_DRAWING = threading.RLock()
"""matplotlib has one set of settings for the whole process, so threads draw in turn."""
_MISSING_GLYPH = ("ignore", re.compile("Glyph .* missing from font"), UserWarning, None, 0)


@frozen
class Picture:
    """A figure's file, and where its axes lie on it."""

    content: bytes
    box: tuple[float, float, float, float]
    """Left, bottom, width and height, as shares of the whole."""
    limits: tuple[float, float, float, float]
    """The values at the left, right, bottom and top of the axes."""

    @property
    def inline(self) -> str:
        """An SVG as an element of a page, without its prologue, its global style and ids that would repeat."""
        text = self.content.decode()
        text = re.sub(r"<style.*?</style>", "", text[text.index("<svg") :], count=1, flags=re.DOTALL)
        text = re.sub(r'<g id="[^"]*"', "<g", text)
        return re.sub(r' d="[^"]*"', lambda path: re.sub(r"(\.\d\d)\d+", r"\1", " ".join(path[0].split(" \n"))), text)


def render(figure: Figure, ending: str, titled: bool = False) -> Picture:
    """Draw the figure in the format `svg`, `png` or `pdf`, whatever the user's matplotlib settings are."""
    import matplotlib.figure
    import matplotlib.style
    from matplotlib.layout_engine import ConstrainedLayoutEngine

    settings = {**SETTINGS, "svg.hashsalt": figure.name}
    with _DRAWING, matplotlib.style.context(["default", settings]), _without_glyph_warnings():
        width = _WIDE if figure.wide else _WIDTH
        sheet = matplotlib.figure.Figure(figsize=(width, figure.height), layout="constrained")
        axes = sheet.add_subplot()
        figure.draw(axes)
        if titled:
            sheet.suptitle(textwrap.fill(figure.title, int(width * _TITLE_LETTERS_PER_INCH), max_lines=3), fontsize=11)
        entries = {
            label: handle
            for each in sheet.axes
            for handle, label in zip(*each.get_legend_handles_labels(), strict=True)
        }
        if entries and axes.get_legend() is None:
            fitting = int(width * _LEGEND_LETTERS_PER_INCH / (max(map(len, entries)) + 7))
            rows = -(-len(entries) // max(1, fitting))
            sheet.legend(entries.values(), entries, loc="outside lower center", ncols=-(-len(entries) // rows))
            sheet.set_figheight(figure.height + _LEGEND_ROW * (rows - 1))
        # Laid out here, or saving would draw everything twice.
        ConstrainedLayoutEngine().execute(sheet)
        sheet.set_layout_engine(None)
        buffer = io.BytesIO()
        sheet.savefig(buffer, format=ending, dpi=_DOTS_PER_INCH, metadata=_NO_DATES[ending])
        return Picture(buffer.getvalue(), axes.get_position().bounds, (*axes.get_xlim(), *axes.get_ylim()))


@contextmanager
def _without_glyph_warnings() -> Iterator[None]:
    """Add one filter and take it out again. `catch_warnings` would undo what other threads set meanwhile."""
    filters: Any = warnings.filters
    filters.insert(0, _MISSING_GLYPH)
    try:
        yield
    finally:
        with suppress(ValueError):
            filters.remove(_MISSING_GLYPH)
