"""What all pictures share."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import TYPE_CHECKING

from attrs import field, frozen

from zaceplenie.output.blocks.style import INK

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@frozen
class Axis:
    """A quantity and its unit. A pure number has the unit "", and says so on the axis."""

    title: str
    unit: str
    limits: tuple[float | None, float | None] | None = None
    log: bool = False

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
    """The height in inches. The width is 5.2, or 7.4 if the figure is wide."""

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
        if not isinstance(locator := ruler.get_major_locator(), AutoLocator):
            continue
        # Few and round ticks, or long numbers run into each other.
        locator.set_params(nbins=8, steps=[1, 2, 5, 10])
        if axis.unit == "°" and (step := _degrees_a_tick(high - low)):
            ruler.set_major_locator(MultipleLocator(step))


def _degrees_a_tick(span: float) -> int | None:
    """Long ranges of angles are read in parts of a turn."""
    return next((step for step in (30, 60, 90, 180, 360) if 5 * 30 <= span <= 8 * step), None)
