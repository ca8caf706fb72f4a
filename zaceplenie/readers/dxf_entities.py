"""Each type of DXF entity as exact curves."""

import cmath
import math
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

import numpy as np

from primitives import Curve, GeometryError, Spline, tolerances
from zaceplenie.readers.dxf_records import DxfRecord
from zaceplenie.readers.frame import Frame, Vector, lines_through

_FULL = 1e-5  # An ellipse this near to a whole turn, in radians, is closed: files round 2π.
_STRAIGHT = 1e-7  # With a smaller bulge, an arc's far centre would cost more digits than its sag is worth.
_UP = 0.0, 0.0, 1.0
_HIGHEST_DEGREE = 25
_CLOSED, _IN_SPACE, _MESH, _SPLINE_FRAME = 1, 8, 16 | 64, 16
"""Flags of a polyline, and of a vertex that is not on its curve."""


def own_plane(entity: DxfRecord, frame: Frame) -> Frame:
    """The entity's own coordinates, by the arbitrary axis algorithm of the DXF reference."""
    if entity.point(210, _UP) == _UP:
        return frame
    normal = _normal(entity)
    x = np.cross((0, 1, 0) if np.abs(normal[:2]).max() < 1 / 64 else _UP, normal)
    x /= np.linalg.norm(x)
    return Frame(frame.origin, *(frame.vector(*axis.tolist()) for axis in (x, np.cross(normal, x), np.array(normal))))


def _normal(entity: DxfRecord) -> Vector:
    x, y, z = entity.point(210, _UP)
    length = math.hypot(x, y, z)
    return (x / length, y / length, z / length) if length else _UP


def _needed(entity: DxfRecord, code: int) -> Vector:
    if not (points := entity.points(code)):
        raise GeometryError(f"the point with group code {code} is missing")
    return points[0]


def _line(entity: DxfRecord, frame: Frame) -> Iterator[Curve]:
    return lines_through([frame.point(*_needed(entity, 10)), frame.point(*_needed(entity, 11))])


def _arc(entity: DxfRecord, frame: Frame) -> Iterator[Curve]:
    first, last = (0.0, 360.0) if entity.type == "CIRCLE" else (entity.number(50), entity.number(51, 360.0))
    if not entity.numbers(40):
        raise GeometryError("the radius is missing")
    if first != last:
        span, radius = math.radians((last - first) % 360 or 360), abs(entity.number(40))
        yield from _round(own_plane(entity, frame), entity.point(10), radius, math.radians(first % 360), span)


def _round(frame: Frame, centre: Vector, radius: float, first: float, span: float) -> Iterator[Curve]:
    return frame.arc(centre, (radius, 0.0, 0.0), (0.0, radius, 0.0), first, span)


def _ellipse(entity: DxfRecord, frame: Frame) -> Iterator[Curve]:
    first, major = entity.number(41), _needed(entity, 11)
    span = (entity.number(42, math.tau) - first) % math.tau
    x, y, z = (np.cross(_normal(entity), major) * entity.number(40, 1.0)).tolist()
    span = span if _FULL < span < math.tau - _FULL else math.tau
    return frame.arc(entity.point(10), major, (x, y, z), first % math.tau, span)


def _light_polyline(entity: DxfRecord, frame: Frame) -> Iterator[Curve]:
    points = entity.points(10)
    bulges, vertex = [0.0] * len(points), -1
    for code, value, line in entity.tags:
        vertex += code == 10
        if code == 42 and vertex >= 0:
            bulges[vertex] = entity.as_number(value, line)
    plane = own_plane(entity, frame).moved(0, 0, entity.number(38))
    return _bulged(plane, list(zip(points, bulges, strict=True)), entity.flags())


def _polyline(entity: DxfRecord, frame: Frame) -> Iterator[Curve]:
    flags = entity.flags()
    vertices = [] if flags & _MESH else [each for each in entity.vertices if not each.flags() & _SPLINE_FRAME]
    if flags & _IN_SPACE:
        return _bulged(frame, [(_needed(each, 10), 0.0) for each in vertices], flags)
    return _bulged(own_plane(entity, frame), [(_needed(each, 10), each.number(42)) for each in vertices], flags)


def _bulged(frame: Frame, rows: list[tuple[Vector, float]], flags: int) -> Iterator[Curve]:
    for (start, bulge), (end, _) in pairwise(rows + rows[: flags & _CLOSED]):
        first, last = complex(*start[:2]), complex(*end[:2])
        if abs(bulge) < _STRAIGHT or cmath.isclose(first, last, rel_tol=tolerances.JOIN):
            yield from lines_through([frame.point(*start), frame.point(*end)])
            continue
        centre = (first + last) / 2 + 0.25j * (last - first) * (1 / bulge - bulge)
        x, y = (first - centre).real, (first - centre).imag
        across = (-y, x, 0.0) if bulge > 0 else (y, -x, 0.0)
        yield from frame.arc((centre.real, centre.imag, start[2]), (x, y, 0.0), across, 0.0, 4 * math.atan(abs(bulge)))


def _spline(entity: DxfRecord, frame: Frame) -> Iterator[Curve]:
    controls = np.array([frame.point(*point) for point in entity.points(10)])
    if not controls.size:
        yield from _fitted(entity, frame)
        return
    degree = int(entity.number(71, 3))
    if not 0 < degree < min(controls.size, _HIGHEST_DEGREE + 1):
        raise GeometryError(f"the degree {degree} does not fit {controls.size} control points")
    knots = np.array(entity.numbers(40) or np.pad(np.arange(controls.size - degree + 1.0), degree, mode="edge"))
    weights = np.array(entity.numbers(41)) if entity.numbers(41) else None
    if (
        knots.size != controls.size + degree + 1
        or (np.diff(knots) < 0).any()
        or knots[degree] == knots[-degree - 1]
        or (weights is not None and (weights.size != controls.size or weights.min() <= 0))
    ):
        raise GeometryError("the knots or weights do not fit the control points")
    # A knot that is repeated `degree` times may be a corner, so the spline is parted there.
    values, counts = np.unique(knots, return_counts=True)
    low, high = knots[degree], knots[-degree - 1]
    for start, end in pairwise([low, *values[(counts >= degree) & (values > low) & (values < high)], high]):
        first, last = np.searchsorted(knots, start, "right") - degree - 1, np.searchsorted(knots, end, "left")
        own = controls[first:last]
        if degree == 1:
            yield from lines_through(own.tolist())
        elif (own != own[0]).any():
            yield Spline(
                knots[first : last + degree + 1], own, degree, None if weights is None else weights[first:last]
            )


def _fitted(entity: DxfRecord, frame: Frame) -> Iterator[Curve]:
    """The cubic that CAD draws: its knots are spaced as the chords, and an end without a tangent has no curvature."""
    from scipy.interpolate import make_interp_spline

    given, closed = entity.points(11), entity.flags() & _CLOSED
    local = np.array(given + given[:closed]).reshape(-1, 3)
    chords = np.linalg.norm(np.diff(local, axis=0), axis=1)
    apart = chords > tolerances.JOIN * chords.sum()
    if not apart.any():
        return
    places = np.append(0.0, np.cumsum(chords[apart]))
    points = np.array([frame.point(*point) for point in local[np.append(True, apart)].tolist()])
    rows, ends = np.column_stack([points.real, points.imag]), []
    for tangent in entity.point(12), entity.point(13):
        length = math.hypot(*tangent)
        along = frame.vector(*tangent) / (length or 1.0)
        ends.append([(1 if length else 2, np.array([along.real, along.imag]))])
    if periodic := closed and points.size > 3:
        rows[-1] = rows[0]
    conditions: Any = "periodic" if periodic else tuple(ends)
    spline = make_interp_spline(places, rows, k=3, bc_type=conditions)
    if (points != points[0]).any():
        yield Spline(spline.t, spline.c[:, 0] + 1j * spline.c[:, 1])


CURVES: dict[str, Callable[[DxfRecord, Frame], Iterator[Curve]]] = {
    "LINE": _line,
    "ARC": _arc,
    "CIRCLE": _arc,
    "ELLIPSE": _ellipse,
    "LWPOLYLINE": _light_polyline,
    "POLYLINE": _polyline,
    "SPLINE": _spline,
}
