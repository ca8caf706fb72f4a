"""The material within closed chains of chords, which may touch."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from primitives.plane import Points, as_xy, cross
from zaceplenie.output.files import ExportError

if TYPE_CHECKING:
    from shapely import MultiPolygon, Polygon


def region(edge: Points, holes: Sequence[Points], tolerance: float, name: str) -> Polygon | MultiPolygon:
    """The valid polygon inside an outer edge and outside its holes; several where pieces meet in points alone.

    The chords lie within `tolerance` of their contours, so they may cross where those touch. Slivers that this cuts
    off are left out. Loops that cross by more are an `ExportError`, which calls the part by its `name`.
    """
    import shapely

    polygon = shapely.Polygon(as_xy(edge), [as_xy(hole) for hole in holes])
    if polygon.is_valid:
        return polygon
    faces = shapely.get_parts(shapely.polygonize([shapely.union_all(shapely.get_rings(polygon))]))
    inside = shapely.get_coordinates(shapely.point_on_surface(faces)) @ np.array([1, 1j])
    layers = np.array([_winding(edge, point) - sum(_winding(hole, point) for hole in holes) for point in inside])
    overlaps = faces[(layers < 0) | (layers > 1)]
    if not (layers > 0).any() or not shapely.is_empty(shapely.buffer(overlaps, -tolerance)).all():
        raise ExportError(f"the contours of the {name} cross: {shapely.is_valid_reason(polygon)}")
    pieces = shapely.get_parts(shapely.union_all(faces[layers > 0]))
    kept = ~shapely.is_empty(shapely.buffer(pieces, -tolerance))
    kept[shapely.area(pieces).argmax()] = True
    return shapely.MultiPolygon(pieces[kept]) if kept.sum() > 1 else shapely.Polygon(pieces[kept][0])


def _winding(loop: Points, point: complex) -> int:
    """How often a loop goes round a point, counted in the sense in which it goes round its own area."""
    here, ahead = loop - point, np.roll(loop, -1) - point
    sides = cross(here, ahead)
    rising, falling = (here.imag <= 0) & (ahead.imag > 0), (here.imag > 0) & (ahead.imag <= 0)
    return int(np.sign(sides.sum()) * ((rising & (sides > 0)).sum() - (falling & (sides < 0)).sum()))
