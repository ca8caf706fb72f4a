"""Maps over two quantities, which the report's reader can point at."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from primitives.plane import Floats
from zaceplenie.output.blocks.figure import Axis, Figure, FigureSeries, Marker, label_axes, painted_data

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@frozen(eq=False)
class MapLayer:
    """Numbers or words on a map's grid, with a row for each y and a column for each x. NaN or "" is nothing."""

    quantity: Axis
    values: NDArray[Any]


@frozen(eq=False)
class Map(Figure):
    """A grid coloured by `shade`. Pointing at it shows the shade and each of the `readouts` at the nearest node.

    `paint` may add limits, hatching and isolines. With `cells`, each node is a tile, as suits a coarse grid.
    """

    x: Axis
    y: Axis
    x_values: Floats
    y_values: Floats
    shade: MapLayer | None = None
    readouts: Sequence[MapLayer] = ()
    markers: Sequence[Marker] = ()
    paint: Callable[[Axes], object] | None = None
    cells: bool = False

    @property
    def layers(self) -> list[MapLayer]:
        """The shade and the readouts."""
        return [*([self.shade] if self.shade else []), *self.readouts]

    def data(self) -> Iterator[FigureSeries]:
        """Each layer node by node; then the lines and marks that lie on the map."""
        x, y = np.meshgrid(self.x_values, self.y_values)
        for layer in self.layers:
            values = np.ma.filled(layer.values, np.nan) if layer.values.dtype.kind == "f" else layer.values
            yield FigureSeries.of(layer.quantity.title, x, y, np.broadcast_to(values, x.shape))
        yield from painted_data(self.paint, "line") if self.paint else ()
        yield from (marker.data() for marker in self.markers)

    def draw(self, axes: Axes) -> None:
        if self.shade is not None and np.isfinite(self.shade.values).any():
            self._draw_shade(axes, self.shade)
        else:
            axes.set(xlim=self.x_values[[0, -1]], ylim=self.y_values[[0, -1]])
        if self.paint:
            self.paint(axes)
        label_axes(axes, self.x, self.y)
        for marker in self.markers:
            marker.draw(axes, whole=axes.viewLim.contains(marker.point.real, marker.point.imag))

    def _draw_shade(self, axes: Axes, shade: MapLayer) -> None:
        from matplotlib.ticker import MaxNLocator

        values = np.ma.masked_invalid(shade.values)
        low, high = shade.quantity.limits or (None, None)
        if self.cells or min(values.shape) < 2 or values.min() == values.max():
            tiles = axes.pcolormesh(self.x_values, self.y_values, values, shading="nearest", vmin=low, vmax=high)
            tiles.set_rasterized(values.size > 900)
            axes.figure.colorbar(tiles, ax=axes, label=shade.quantity.label)
            return
        levels = MaxNLocator(14).tick_values(
            values.min() if low is None else low, values.max() if high is None else high
        )
        beyond = ("neither", "min", "max", "both")[int(values.min() < levels[0]) + 2 * int(values.max() > levels[-1])]
        bands = axes.contourf(self.x_values, self.y_values, values, levels=levels, extend=beyond)
        axes.figure.colorbar(bands, ax=axes, label=shade.quantity.label)
