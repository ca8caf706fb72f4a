"""Figures rendered by matplotlib, as SVG, PNG or PDF."""

import io
import re
import textwrap
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING, Any

from attrs import frozen

from zaceplenie.output.blocks import Figure
from zaceplenie.output.blocks.figure import FILE_WIDTH, WIDE_FILE_WIDTH
from zaceplenie.output.blocks.style import PAGE_WIDTH, SETTINGS

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_POINTS_PER_INCH = 72
_DIGIT, _LINE, _GAP = 6.4, 13, 7
"""The width of a digit, the height of a line of type, and the room round them, in points."""
_COLOUR_SCALE = 9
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
    from matplotlib.layout_engine import ConstrainedLayoutEngine

    with own_settings({"svg.hashsalt": figure.name}):
        width = WIDE_FILE_WIDTH if figure.wide else FILE_WIDTH
        sheet = matplotlib.figure.Figure(figsize=(width, figure.height), layout="constrained")
        axes = sheet.add_subplot()
        figure.draw(axes)
        if titled:
            sheet.suptitle(textwrap.fill(figure.title, int(width * _TITLE_LETTERS_PER_INCH), max_lines=3), fontsize=11)
        if figure.omission:
            axes.set_title(figure.omission, fontsize=9)
        entries = _labelled(sheet.axes)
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


def render_for_page(figure: Figure) -> tuple[Picture, dict[str, Any]]:
    """The figure as SVG of `PAGE_WIDTH`, without a legend, and its artists by their labels.

    The margins follow from the number of digits at the ticks. Measuring them would take as long as drawing does.
    """
    import matplotlib.figure
    from matplotlib.backends.backend_svg import FigureCanvasSVG

    width, height = PAGE_WIDTH, figure.page_height
    with own_settings({"svg.hashsalt": figure.name}):
        sheet = matplotlib.figure.Figure(figsize=(width / _POINTS_PER_INCH, height / _POINTS_PER_INCH))
        canvas, axes = FigureCanvasSVG(sheet), sheet.add_subplot()
        figure.draw(axes)
        left, bottom, right = _LINE + _GAP + _ticks_width(axes), 2 * _LINE + _GAP, width - 2.0 * _GAP
        tall = (height - bottom - _LINE) / height
        for scale in sheet.axes[1:]:
            scale.yaxis.set_label_coords((right + 1) / width, bottom / height + tall / 2, sheet.transFigure)
            right -= _ticks_width(scale) + _COLOUR_SCALE
            scale.set_axes_locator(None)  # type: ignore[arg-type]
            scale.set_box_aspect(None)
            scale.set_position((right / width, bottom / height, _COLOUR_SCALE / width, tall))
            right -= _GAP + _DIGIT
        axes.set_position((left / width, bottom / height, (right - left) / width, tall))
        axes.yaxis.set_label_coords(_LINE / width, bottom / height + tall / 2, sheet.transFigure)
        axes.xaxis.set_label_coords((left + right) / 2 / width, (_LINE + 1) / height, sheet.transFigure)
        buffer = io.BytesIO()
        canvas.print_figure(buffer, format="svg", dpi=_DOTS_PER_INCH, metadata=_NO_DATES["svg"])
        picture = Picture(buffer.getvalue(), axes.get_position().bounds, (*axes.get_xlim(), *axes.get_ylim()))
        return picture, {} if axes.get_legend() else _labelled(sheet.axes)


def _ticks_width(axes: "Axes") -> float:
    labels = axes.yaxis.get_major_formatter().format_ticks(list(axes.yaxis.get_majorticklocs()))
    return _GAP + _DIGIT * max(map(len, labels), default=0)


def _labelled(every_axes: "list[Axes]") -> dict[str, Any]:
    pairs = (zip(*axes.get_legend_handles_labels(), strict=True) for axes in every_axes)
    return {label: artist for pair in pairs for artist, label in pair}


@contextmanager
def own_settings(further: dict[str, Any]) -> Iterator[None]:
    """Draw with our settings of matplotlib and these, whatever the user's are, and while no other thread does."""
    import matplotlib.style

    settings = {**SETTINGS, **further}
    with _DRAWING, matplotlib.style.context(["default", settings]), _without_glyph_warnings():
        yield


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
