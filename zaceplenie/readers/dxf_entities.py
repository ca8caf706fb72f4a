"""Each type of DXF entity as exact curves."""

import cmath
import math
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

import numpy as np
from ezdxf.math import Vec3, bulge_to_arc

from primitives import Arc, Curve, Ellipse, Line, Spline, tolerances
from primitives.plane import cross, dot

Project = Callable[[Any], complex]
"""From a point in the entity's block to the drawing's plane."""
_FULL = 1e-5  # An ellipse this near to a whole turn, in radians, is closed: files round 2π.
_STRAIGHT = 1e-7  # With a smaller bulge, an arc's far centre would cost more digits than its sag is worth.


def _line(entity: Any, project: Project) -> Iterator[Curve]:
    yield from _lines([project(entity.dxf.start), project(entity.dxf.end)])


def _arc(entity: Any, project: Project) -> Iterator[Curve]:
    whole = entity.dxftype() == "CIRCLE"
    first, last = (0.0, 360.0) if whole else (entity.dxf.start_angle, entity.dxf.end_angle)
    if first != last:
        span = math.radians((last - first) % 360 or 360)
        yield from _round(_flat(entity, project), Vec3(entity.dxf.center), entity.dxf.radius, math.radians(first), span)


def _ellipse(entity: Any, project: Project) -> Iterator[Curve]:
    first, centre = entity.dxf.start_param, Vec3(entity.dxf.center)
    span = (entity.dxf.end_param - first) % math.tau
    ends = (project(centre + axis) for axis in (entity.dxf.major_axis, entity.minor_axis))
    yield from _conic(project(centre), *ends, first=first, span=span if _FULL < span < math.tau - _FULL else math.tau)


def _polyline(entity: Any, project: Project) -> Iterator[Curve]:
    if entity.dxftype() == "LWPOLYLINE":
        rows = [(Vec3(x, y, entity.dxf.elevation), bulge) for x, y, bulge in entity.get_points("xyb")]
    elif entity.is_2d_polyline or entity.is_3d_polyline:
        # Flag 16 marks the frame of a spline-fitted polyline, which is not on the curve.
        rows = [(vertex.dxf.location, vertex.dxf.bulge) for vertex in entity.vertices if not vertex.dxf.flags & 16]
    else:
        return
    if not getattr(entity, "is_3d_polyline", False):
        project = _flat(entity, project)
    for (start, bulge), (end, _) in pairwise(rows + rows[: int(entity.is_closed)]):
        if abs(bulge) < _STRAIGHT or start.isclose(end):
            yield from _lines([project(start), project(end)])
            continue
        centre, first, _, radius = bulge_to_arc(start, end, bulge)
        for curve in _round(project, Vec3(centre.x, centre.y, start.z), radius, first, 4 * math.atan(abs(bulge))):
            yield curve if bulge > 0 else curve.reversed()


def _spline(entity: Any, project: Project) -> Iterator[Curve]:
    if not len(entity.control_points):
        yield from _fitted(entity, project)
        return
    controls, degree = np.array([project(point) for point in entity.control_points]), entity.dxf.degree
    knots = np.array(entity.knots if len(entity.knots) else entity.construction_tool().knots(), dtype=float)
    weights = np.array(entity.weights, dtype=float) if len(entity.weights) else None
    if (
        knots.size != controls.size + degree + 1
        or (np.diff(knots) < 0).any()
        or (weights is not None and weights.min() <= 0)
    ):
        raise ValueError("a spline's knots or weights do not fit its control points")
    # A knot that is repeated `degree` times may be a corner, so the spline is parted there.
    values, counts = np.unique(knots, return_counts=True)
    low, high = knots[degree], knots[-degree - 1]
    for start, end in pairwise([low, *values[(counts >= degree) & (values > low) & (values < high)], high]):
        first, last = np.searchsorted(knots, start, "right") - degree - 1, np.searchsorted(knots, end, "left")
        own = controls[first:last]
        if degree == 1:
            yield from _lines(own.tolist())
        elif (own != own[0]).any():
            yield Spline(
                knots[first : last + degree + 1], own, degree, None if weights is None else weights[first:last]
            )


def _fitted(entity: Any, project: Project) -> Iterator[Curve]:
    points = np.array([project(point) for point in entity.fit_points])
    if not points.size or (points == points[0]).all():
        return
    ways = [project(entity.dxf.get(name, (0, 0, 0))) - project((0, 0, 0)) for name in ("start_tangent", "end_tangent")]
    first, last = (way / abs(way) if way else None for way in ways)
    yield Spline.through(points, entity.closed, tolerances.JOIN * np.abs(points).max(), (first, last))


def _flat(entity: Any, project: Project) -> Project:
    """The projection from the entity's own plane, which a mirrored extrusion direction turns over."""
    plane = entity.ocs()
    return lambda point: project(plane.to_wcs(point))


def _round(project: Project, centre: Vec3, radius: float, first: float, span: float) -> Iterator[Curve]:
    ends = project(centre + Vec3(radius, 0)), project(centre + Vec3(0, radius))
    yield from _conic(project(centre), *ends, first=first, span=span)


def _conic(centre: complex, *axis_ends: complex, first: float, span: float) -> Iterator[Curve]:
    """An arc, unless a block's uneven scales make it elliptical."""
    axis, other = (end - centre for end in axis_ends)
    if axis == 0:
        return
    if abs(dot(axis, other)) + abs(abs(axis) ** 2 - abs(other) ** 2) > tolerances.JOIN * abs(axis) ** 2:
        yield Ellipse(centre, axis, other, first, first + span)
        return
    sense = math.copysign(1.0, cross(axis, other))
    start = cmath.phase(axis) + sense * first
    yield Arc.about(centre, abs(axis), start, start + sense * span)


def _lines(points: list[complex]) -> Iterator[Curve]:
    return (Line(start, end) for start, end in pairwise(points) if start != end)


CURVES: dict[str, Callable[[Any, Project], Iterator[Curve]]] = {
    "LINE": _line,
    "ARC": _arc,
    "CIRCLE": _arc,
    "ELLIPSE": _ellipse,
    "LWPOLYLINE": _polyline,
    "POLYLINE": _polyline,
    "SPLINE": _spline,
}
