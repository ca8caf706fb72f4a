"""Line charts."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
from attrs import frozen
from numpy.typing import ArrayLike

from zaceplenie.output.blocks.figure import Axis, Figure, Marker, label_axes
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
class Chart(Figure):
    """Lines over two axes."""

    x: Axis
    y: Axis
    items: Sequence[Series | Level | Band | Marker]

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
