"""A figure as a file: its picture, or its data as CSV."""

from collections import Counter

import numpy as np

from zaceplenie.output.blocks import Figure
from zaceplenie.output.cells import csv_text
from zaceplenie.output.pictures import render

FIGURE_ENDINGS = (".svg", ".png", ".pdf", ".csv")


def figure_file(figure: Figure, ending: str) -> bytes:
    """The content of the figure's file with one of `FIGURE_ENDINGS`."""
    return figure_csv(figure) if ending == ".csv" else render(figure, ending[1:], titled=True).content


def figure_csv(figure: Figure) -> bytes:
    """A row for each point of each series, drawn or not, in the units of the axes: `series,x,y`.

    A map, or any other figure with values in colour, adds `value`. Gaps are left out. Series of the same name
    are numbered from the second on.
    """
    series = [*figure.data(), *figure.undrawn_data()]
    valued = any(each.value is not None for each in series)
    rows: list[tuple[object, ...]] = []
    seen = Counter[str]()
    for each in series:
        seen[each.name] += 1
        name = each.name if seen[each.name] == 1 else f"{each.name} ({seen[each.name]})"
        values = np.full(each.x.size, None) if each.value is None else each.value
        kept = np.isfinite(each.x) & np.isfinite(each.y)
        if values.dtype.kind == "f":
            kept &= np.isfinite(values)
        columns = (each.x, each.y, values)[: 2 + valued]
        rows += ((name, *row) for row in zip(*(column[kept].tolist() for column in columns), strict=True))
    return csv_text(["series", "x", "y", *["value"] * valued], rows).encode()
