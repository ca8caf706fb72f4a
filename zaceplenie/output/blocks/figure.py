"""What all pictures share."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from attrs import field, frozen
from numpy.typing import ArrayLike, NDArray

from primitives.plane import Floats
from zaceplenie.output.blocks.style import INK, PAGE_WIDTH

if TYPE_CHECKING:
    from matplotlib.axes import Axes

FILE_WIDTH, WIDE_FILE_WIDTH = 5.2, 7.4
"""The width of a figure's file, in inches."""
_WITHOUT_LEGEND, _LEAST_PAGE_HEIGHT = 0.92, 190
_MOST_NAMED_TICKS = 5


class FigureSeries(NamedTuple):
    """Points that a figure shows, in the units of its axes. NaN is a gap. `value` is what it shows in colour."""

    name: str
    x: Floats
    y: Floats
    value: NDArray[Any] | None = None

    @classmethod
    def of(cls, name: str, x: ArrayLike, y: ArrayLike, value: ArrayLike | None = None) -> FigureSeries:
        """The series of numbers, lists or arrays."""
        across, up = (np.ravel(np.asarray(each, dtype=float)) for each in (x, y))
        return cls(name, across, up, None if value is None else np.ravel(value))


@frozen
class Axis:
    """A quantity and its unit. A pure number has the unit "", and says so on the axis."""

    title: str
    unit: str
    limits: tuple[float | None, float | None] | None = None
    log: bool = False
    words: Sequence[str] = ()
    """What 1, 2 and so on stand for, if the quantity is no number."""

    @property
    def label(self) -> str:
        """The words beside the axis."""
        return f"{self.title} [{self.unit or '–'}]"


@frozen
class Marker:
    """A named point, x + iy in the units of the axes."""

    label: str
    point: complex
    colour: str = INK
    symbol: str = "o"

    def data(self) -> FigureSeries:
        """A series of one point."""
        return FigureSeries.of(self.label, self.point.real, self.point.imag)

    def draw(self, axes: Axes, whole: bool = False) -> None:
        """Mark the point; its name goes in the legend. A `whole` mark may stand out over the edge of the axes."""
        axes.plot(
            [self.point.real],
            [self.point.imag],
            linestyle="none",
            marker=self.symbol,
            markersize=13 if self.symbol == "*" else 7,
            markeredgecolor="white" if self.symbol not in "+x" else self.colour,
            color=self.colour,
            label=self.label,
            zorder=6,
            clip_on=not whole,
        )


@frozen(eq=False)
class Figure(ABC):
    """A picture. `name` is what `export --figure` calls it; a `wide` one has a row to itself."""

    name: str
    title: str
    caption: str = field(default="", kw_only=True)
    wide: bool = field(default=False, kw_only=True)
    height: float = field(default=3.9, kw_only=True)
    """The height of its file in inches. The width is 5.2, or 7.4 if the figure is wide."""

    @property
    def page_height(self) -> int:
        """The height on a page, in the units of `PAGE_WIDTH`."""
        shape = self.height / (WIDE_FILE_WIDTH if self.wide else FILE_WIDTH)
        return max(round(PAGE_WIDTH * _WITHOUT_LEGEND * shape), _LEAST_PAGE_HEIGHT)

    @property
    def omission(self) -> str:
        """A sentence on what is not drawn, if anything."""
        return ""

    @property
    def full_caption(self) -> str:
        """The caption, and what is not drawn."""
        return f"{self.caption} {self.omission}".strip()

    @abstractmethod
    def data(self) -> Iterable[FigureSeries]:
        """All that is drawn."""

    def undrawn_data(self) -> Iterable[FigureSeries]:
        """The series that there was no room to draw."""
        return ()

    @abstractmethod
    def draw(self, axes: Axes) -> None:
        """Draw on the axes. Whatever is given a label appears in a legend below them."""


@frozen(eq=False)
class Plot(Figure):
    """Any picture: `paint` gets matplotlib axes that are already styled and labelled."""

    x: Axis
    y: Axis
    paint: Callable[[Axes], object]

    def draw(self, axes: Axes) -> None:
        self.paint(axes)
        label_axes(axes, self.x, self.y)

    def data(self) -> Iterable[FigureSeries]:
        return painted_data(self.paint, self.y.title)


def painted_data(paint: Callable[[Axes], object], unnamed: str) -> Iterator[FigureSeries]:
    """The lines and dots that a function puts on matplotlib's axes."""
    import matplotlib.figure
    from matplotlib.collections import PathCollection
    from matplotlib.lines import Line2D

    axes = matplotlib.figure.Figure().add_subplot()
    paint(axes)
    for artist in (*axes.lines, *axes.collections):
        label = str(artist.get_label())
        name = unnamed if label.startswith("_") or not label else label
        if isinstance(artist, PathCollection):
            x, y = np.ma.filled(artist.get_offsets(), np.nan).T
            values = artist.get_array()
            yield FigureSeries.of(name, x, y, None if values is None else np.ma.filled(values.astype(float), np.nan))
        elif isinstance(artist, Line2D):
            yield FigureSeries.of(name, artist.get_xdata(orig=False), artist.get_ydata(orig=False))


def label_axes(axes: Axes, x: Axis, y: Axis) -> None:
    """Give the axes their titles, units, scales and limits."""
    from matplotlib.ticker import AutoLocator, MultipleLocator

    axes.set(xlabel=x.label, ylabel=y.label)
    for axis, direction in ((x, "x"), (y, "y")):
        if axis.log:
            axes.set(**{f"{direction}scale": "log"})
            getattr(axes, f"{direction}axis").set_major_formatter("{x:g}")
            getattr(axes, f"{direction}axis").set_minor_formatter("")
        if axis.limits:
            axes.set(**{f"{direction}lim": axis.limits})
        low, high = getattr(axes, f"get_{direction}lim")()
        ruler = getattr(axes, f"{direction}axis")
        if axis.words:
            every = 1 + (len(axis.words) - 1) // _MOST_NAMED_TICKS
            ruler.set_ticks(range(1, len(axis.words) + 1, every), axis.words[::every])
        if not isinstance(locator := ruler.get_major_locator(), AutoLocator):
            continue
        # Few and round ticks, or long numbers run into each other.
        locator.set_params(nbins=6 if direction == "x" else 7, steps=[1, 2, 5, 10])
        if axis.unit == "°" and (step := _degrees_a_tick(high - low)):
            ruler.set_major_locator(MultipleLocator(step))


def _degrees_a_tick(span: float) -> int | None:
    """Long ranges of angles are read in parts of a turn."""
    return next((step for step in (30, 60, 90, 180, 360) if 5 * 30 <= span <= 7 * step), None)
