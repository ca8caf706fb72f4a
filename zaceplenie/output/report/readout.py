"""What the page's script needs in order to show a chart's values under the pointer."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from primitives.plane import Floats
from zaceplenie.output.blocks import Axis, Chart, Figure, FigureSeries, Map, MapLayer, Plot
from zaceplenie.output.pictures import Picture

_MOST_POINTS = 800
"""Of a longer series, the readout visits the least and the greatest point of each of half as many stretches."""


def readout(figure: Figure, picture: Picture) -> dict[str, Any] | None:
    """The place of the axes in the picture; then a map's grid and layers, row by row, or a chart's series."""
    if not isinstance(figure, Chart | Map | Plot):
        return None
    x, y = _axis(figure.x, picture.limits[:2]), _axis(figure.y, picture.limits[2:])
    if isinstance(figure, Map):
        x["values"], y["values"] = (np.round(values, 9).tolist() for values in (figure.x_values, figure.y_values))
        return {"box": picture.box, "x": x, "y": y, "layers": [_layer(layer) for layer in figure.layers]}
    series = [
        each for each in map(_series, figure.lines() if isinstance(figure, Chart) else figure.data()) if each["x"]
    ]
    return {"box": picture.box, "x": x, "y": y, "series": series} if series else None


def _series(series: FigureSeries) -> dict[str, Any]:
    kept = np.flatnonzero(np.isfinite(series.x) & np.isfinite(series.y))
    if kept.size > _MOST_POINTS:
        stretches = np.array_split(kept, _MOST_POINTS // 2)
        extremes = [each[[series.y[each].argmin(), series.y[each].argmax()]] for each in stretches]
        kept = np.union1d(kept[[0, -1]], extremes)
    columns = {"x": series.x, "y": series.y, "value": series.value}
    return {"name": series.name} | {key: _rounded(each[kept], 5) for key, each in columns.items() if each is not None}


def _rounded(values: Any, digits: int = 4) -> list[float | None]:
    numbers: Floats = np.ma.filled(np.ma.asarray(values, dtype=float), np.nan).ravel()
    distinct, places = np.unique(numbers, return_inverse=True)
    short = [float(f"{value:.{digits}g}") if math.isfinite(value) else None for value in distinct.tolist()]
    rounded: list[float | None] = np.array(short, dtype=object)[places].tolist()
    return rounded


def _runs(values: Sequence[float | None]) -> list[object]:
    """The values, with each that repeats as a pair of itself and its count. Much of a map is blank or alike.

    >>> _runs([1.5, None, None, None, 2.5])
    [1.5, [None, 3], 2.5]
    """
    cells = np.array(values, dtype=object)
    starts = np.flatnonzero(np.append(True, cells[1:] != cells[:-1]))
    counts = np.diff(starts, append=cells.size).tolist()
    return [[value, count] if count > 1 else value for value, count in zip(cells[starts].tolist(), counts, strict=True)]


def _axis(axis: Axis, limits: tuple[float, ...]) -> dict[str, Any]:
    return {"title": axis.title, "unit": axis.unit, "log": axis.log, "limits": limits, "words": list(axis.words)}


def _layer(layer: MapLayer) -> dict[str, Any]:
    named = {"title": layer.quantity.title, "unit": layer.quantity.unit}
    if layer.values.dtype.kind in "fiu":
        return {**named, "runs": _runs(_rounded(layer.values))}
    cells = layer.values.ravel().tolist()
    numbers = {word: number for number, word in enumerate(dict.fromkeys(cells))}
    return {**named, "words": list(map(str, numbers)), "runs": _runs([numbers[cell] for cell in cells])}
