"""What the page's script needs in order to show a map's figures under the pointer."""

from collections.abc import Iterable
from itertools import groupby
from typing import Any

import numpy as np

from zaceplenie.output.blocks import Axis, Layer, Map
from zaceplenie.output.pictures import Picture


def readout(chart: Map, picture: Picture) -> dict[str, Any]:
    """The place of the axes in the picture, the grid, and each layer row by row."""
    layers = [*([chart.shade] if chart.shade else []), *chart.readouts]
    return {
        "box": picture.box,
        "x": _axis(chart.x, chart.x_values, picture.limits[:2]),
        "y": _axis(chart.y, chart.y_values, picture.limits[2:]),
        "layers": [_layer(layer) for layer in layers],
    }


def _rounded(values: Any) -> list[float | None]:
    numbers: list[float] = np.ma.filled(np.ma.asarray(values, dtype=float), np.nan).ravel().tolist()
    return [float(f"{value:.4g}") if abs(value) < np.inf else None for value in numbers]


def _runs(values: Iterable[float | None]) -> list[object]:
    """The values, with each that repeats as a pair of itself and its count. Much of a map is blank or alike.

    >>> _runs([1.5, None, None, None, 2.5])
    [1.5, [None, 3], 2.5]
    """
    counted = ((value, len(list(run))) for value, run in groupby(values))
    return [[value, count] if count > 1 else value for value, count in counted]


def _axis(axis: Axis, values: Any, limits: tuple[float, ...]) -> dict[str, Any]:
    nodes = np.round(values, 9).tolist()
    return {"title": axis.title, "unit": axis.unit, "log": axis.log, "limits": limits, "values": nodes}


def _layer(layer: Layer) -> dict[str, Any]:
    named = {"title": layer.quantity.title, "unit": layer.quantity.unit}
    if layer.values.dtype.kind in "fiu":
        return {**named, "runs": _runs(_rounded(layer.values))}
    words, numbers = np.unique(layer.values.astype(str), return_inverse=True)
    return {**named, "words": words.tolist(), "runs": _runs(numbers.ravel().tolist())}
