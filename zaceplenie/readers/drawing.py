"""From a file of any format that is read to its curves, and on to its contours."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from primitives import Curve, Line
from primitives.plane import Points
from zaceplenie.findings import Finding, within
from zaceplenie.readers.chaining import Chain, contours_of
from zaceplenie.readers.data_file import DataFile
from zaceplenie.readers.dxf import read_dxf
from zaceplenie.readers.frame import lines_through
from zaceplenie.readers.point_list import read_points, seems_closed
from zaceplenie.readers.sketch import FileCurves, Layer
from zaceplenie.readers.units import MILLIMETRES

_JOIN = 1e-4
"""Ends in a drawing are joined if they are closer than this share of its size, and than `_WIDEST_JOIN` mm."""
_WIDEST_JOIN = 0.002
_PLACES = np.linspace(0, 1, 33)


class DrawingFile(NamedTuple):
    """A file's contours as they are drawn, with nothing smoothed, in its own numbers but with y upwards."""

    sketch: FileCurves
    """Its layers, the unit that it names, and the way back to its own numbers."""
    contours: list[Chain]
    """Longest first, as `contour` counts them."""
    millimetres: float
    """What one of its numbers stands for, if the file is taken at its word."""


def read_sketch(file: DataFile, findings: list[Finding]) -> FileCurves:
    """The curves of a DXF or SVG file on their layers; those of a point list are the lines between its points."""
    if file.format == "DXF":
        return read_dxf(file)
    if file.format == "SVG":
        from zaceplenie.readers.svg import read_svg  # Deferred, as it loads svgelements.

        return read_svg(file)
    points, rounding, unit = read_points(file, findings)
    sketch = FileCurves(file.name, unit)
    vertices = points.tolist()
    sketch.add(Layer(()), lines_through(vertices + vertices[: seems_closed(points, rounding)]))
    return sketch


def read_drawing(file: DataFile, findings: list[Finding], layer: str | None = None) -> DrawingFile:
    r"""All contours of a drawing or a point list that a profile with this `layer` would choose among.

    >>> drawing = read_drawing(DataFile("a.csv", b"x [in],y [in]\n0,0\n3,0\n3,4\n0,0\n"), [])
    >>> [(contour.closed, contour.length) for contour in drawing.contours], drawing.millimetres
    ([(True, 12.0)], 25.4)
    """
    with within("file"):
        sketch = read_sketch(file, findings)
    curves = sketch.curves(layer, findings)
    millimetres = sketch.scale * MILLIMETRES[sketch.unit or "mm"]
    if not file.is_drawing:
        return DrawingFile(sketch, [Chain(tuple(curves), closed=curves[0].start == curves[-1].end)], millimetres)
    with within("file"):
        contours, _ = contours_of(curves, join_tolerance(size_of(points_on(curves)), millimetres))
    return DrawingFile(sketch, contours, millimetres)


def points_on(curves: Sequence[Curve]) -> Points:
    """Enough points of the curves to show their extent."""
    ends = [end for curve in curves if isinstance(curve, Line) for end in (curve.origin, curve.target)]
    bent = (curve.trace(_PLACES).point for curve in curves if not isinstance(curve, Line))
    return np.concatenate([np.array(ends, dtype=complex), *bent])


def size_of(points: Points) -> float:
    """The greater of their width and their height."""
    return float(max(np.ptp(points.real), np.ptp(points.imag)))


def join_tolerance(size: float, millimetres: float) -> float:
    """The widest gap that is closed in a drawing of this size, both in numbers that stand for so many millimetres."""
    return min(_JOIN * size, _WIDEST_JOIN / millimetres)
