"""CSV: points of the working contour."""

import numpy as np

from zaceplenie.output.cells import csv_text
from zaceplenie.output.options import Options
from zaceplenie.output.sheet import Sheet


def write(sheet: Sheet, options: Options) -> bytes:
    """A row a point. An assembly has a last column that names the part."""
    several = len(sheet.items) > 1
    headings = ["x", "y", *["normal_x", "normal_y", "curvature"] * options.normals, *["part"] * several]
    rows: list[list[object]] = []
    for item in sheet.items:
        trace = item.part.outline.sample(options.tolerance).placed(item.placement)
        columns = [trace.point.real * options.scale, trace.point.imag * options.scale]
        if options.normals:
            columns += [trace.normal.real, trace.normal.imag, trace.curvature / options.scale]
        table = np.column_stack(columns)[:: -1 if item.part.walked_backwards else 1]
        rows += [row + [item.name] * several for row in table.tolist()]
    return csv_text(headings, rows).encode()
