"""Line charts."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

import numpy as np
from attrs import field, frozen
from numpy.typing import ArrayLike

from zaceplenie.output.blocks.figure import Axis, Figure, FigureSeries, Marker, label_axes
from zaceplenie.output.blocks.style import FAINT, LINE_STYLES, RED, LineStyle, colour

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_ROUNDING = 1e-8
"""A line that varies by less than this share of its value is level, and its noise is not to fill the chart."""


@frozen(eq=False)
class Series:
    """One line of a chart. NaN or None leaves a gap; without a label it stays out of the legend."""

    label: str
    x: ArrayLike
    y: ArrayLike
    style: LineStyle = "solid"
    colour: str | None = None


@frozen
class Level:
    """A line right across the chart, at a value of `x` or of `y`: a limit, or a resonance."""

    label: str
    x: float | None = None
    y: float | None = None
    colour: str = RED


@frozen
class Band:
    """A shaded range of x."""

    label: str
    low: float
    high: float
    colour: str = FAINT


@frozen(eq=False)
class Undrawn:
    """So many further series, for which a chart has no room. They are worked out only for its CSV."""

    count: int
    series: Callable[[], Iterable[Series]]


@frozen(eq=False)
class Chart(Figure):
    """Lines over two axes."""

    x: Axis
    y: Axis
    items: Sequence[Series | Level | Band | Marker]
    undrawn: Undrawn | None = field(default=None, kw_only=True)

    @property
    def omission(self) -> str:
        if not self.undrawn or not self.undrawn.count:
            return ""
        drawn = sum(isinstance(item, Series) for item in self.items)
        return f"This shows {drawn} of {drawn + self.undrawn.count} series; its CSV has them all."

    def lines(self) -> list[FigureSeries]:
        """The series and the markers. A series without a label takes that of its colour, or of the axis."""
        labels = {item.colour: item.label for item in self.items if isinstance(item, Series) and item.label}
        labels.pop(None, None)
        return [
            FigureSeries.of(item.label or labels.get(item.colour, self.y.title), item.x, item.y)
            if isinstance(item, Series)
            else item.data()
            for item in self.items
            if isinstance(item, Series | Marker)
        ]

    def data(self) -> Iterator[FigureSeries]:
        """The lines; then each level by its two ends, and each band by two opposite corners."""
        yield from (lines := self.lines())
        points = np.concatenate([np.zeros((0, 2)), *(np.column_stack([each.x, each.y]) for each in lines)])
        points = points[np.isfinite(points).all(axis=1)]
        across, up = np.transpose([points.min(axis=0), points.max(axis=0)]) if points.size else np.zeros((2, 2))
        for item in self.items:
            if isinstance(item, Band):
                yield FigureSeries.of(item.label or "band", [item.low, item.high], up)
            if isinstance(item, Level) and item.x is not None:
                yield FigureSeries.of(item.label or "level", [item.x] * 2, up)
            if isinstance(item, Level) and item.y is not None:
                yield FigureSeries.of(item.label or "level", across, [item.y] * 2)

    def undrawn_data(self) -> Iterator[FigureSeries]:
        for each in self.undrawn.series() if self.undrawn else ():
            yield FigureSeries.of(each.label or self.y.title, each.x, each.y)

    def draw(self, axes: Axes) -> None:
        lines = 0
        for item in self.items:
            if isinstance(item, Series):
                x, y = np.asarray(item.x, dtype=float), np.asarray(item.y, dtype=float)
                axes.plot(x, y, label=item.label, color=item.colour or colour(lines), **LINE_STYLES[item.style])
                lines += 1
            elif isinstance(item, Band):
                axes.axvspan(item.low, item.high, color=item.colour, alpha=0.15, linewidth=0, label=item.label)
            elif isinstance(item, Marker):
                item.draw(axes)
            else:
                for rule, value in ((axes.axvline, item.x), (axes.axhline, item.y)):
                    if value is not None:
                        rule(value, color=item.colour, linewidth=0.9, linestyle="--", label=item.label)
        axes.grid(True)
        axes.margins(x=0.02)
        low, high = axes.get_ylim()
        if high - low < _ROUNDING * abs(high):
            axes.set_ylim(low - abs(high) / 20, high + abs(high) / 20)
        label_axes(axes, self.x, self.y)
