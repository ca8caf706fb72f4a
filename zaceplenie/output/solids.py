"""Closed solids of triangles, whatever file they go into.

A solid is an (n, 3, 3) array of triangles that run counter-clockwise as seen from outside.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING

import numpy as np

from primitives.plane import Floats

if TYPE_CHECKING:
    from shapely import MultiPolygon, Polygon

MOST_MOVE = 3
"""In steps of the grid: how far the edge of a section moves at most, as it is grown, rounded and set `apart`."""
_GROWTHS = 1.25, 0.85, 0.5
"""In steps of the grid. A growth parts the edges that touch, but may bring others to touch; the next does not."""
_SIDESTEPS = (0, 0), (1, 0), (-1, 0), (0, 1), (0, -1)


def prism(section: Polygon | MultiPolygon, height: float, grid: float) -> Floats | None:
    """The section extruded from z = 0, with x and y on a grid; None if no closed solid comes of it.

    Where edges of the section touch, four walls would share an edge. The material is then grown by about one step
    of the grid, which joins it there.
    """
    import shapely

    for face in _on_grid(section, grid):
        with suppress(shapely.errors.GEOSException):
            solid = _extruded(face, height)
            if is_closed(solid):
                return solid
    return None


def is_closed(solid: Floats) -> bool:
    """Whether each edge belongs to just two triangles, which run along it in opposite senses."""
    corners = solid.reshape(-1, 3)
    places = np.unique(corners[:, 0] + 1j * corners[:, 1], return_inverse=True)[1]
    levels, level = np.unique(corners[:, 2], return_inverse=True)
    start = (places * levels.size + level).reshape(-1, 3)
    end, count = np.roll(start, -1, axis=1), start.max(initial=0) + 1
    forwards, backwards = np.sort(start * count + end, axis=None), np.sort(end * count + start, axis=None)
    return bool(start.size and (start != end).all() and np.diff(forwards).all() and (forwards == backwards).all())


def apart(solids: list[Floats], grid: float) -> list[Floats]:
    """The solids, each moved by a step of the grid if it shares a corner with an earlier one.

    Readers join whatever shares a corner, and would make one leaky solid of two parts that touch.
    """
    taken, moved = np.empty(0, complex), []
    for solid in solids:
        corners = np.unique(solid[..., 0] + 1j * solid[..., 1])
        free = (step for step in _SIDESTEPS if not np.isin(corners + complex(*step) * grid, taken).any())
        step = next(free, _SIDESTEPS[0])
        taken = np.concatenate([taken, corners + complex(*step) * grid])
        moved.append(solid + np.array([*step, 0]) * grid)
    return moved


def _on_grid(section: Polygon | MultiPolygon, grid: float) -> Iterator[Polygon | MultiPolygon]:
    """Valid copies of the section with their corners on the grid, the truest first."""
    import shapely

    rounded = shapely.transform(section, lambda corners: np.round(corners / grid) * grid)
    if rounded.is_valid and rounded.boundary.is_simple:
        yield shapely.remove_repeated_points(rounded)
    for growth in _GROWTHS:
        snapped = shapely.set_precision(section.buffer(growth * grid, quad_segs=2), grid)
        yield shapely.set_precision(snapped, 0)


def _extruded(face: Polygon | MultiPolygon, top: float) -> Floats:
    import shapely

    face = shapely.orient_polygons(face)
    triangles = shapely.orient_polygons(shapely.get_parts(shapely.constrained_delaunay_triangles(face)))
    lid = shapely.get_coordinates(triangles).reshape(-1, 4, 2)[:, :3]
    facets = [_lifted(lid, [top, top, top]), _lifted(lid[:, ::-1], [0, 0, 0])]
    for loop in map(shapely.get_coordinates, shapely.get_rings(shapely.get_parts(face))):
        here, ahead = loop[:-1], loop[1:]
        facets.append(_lifted(np.stack([here, ahead, ahead], axis=1), [0, 0, top]))
        facets.append(_lifted(np.stack([here, ahead, here], axis=1), [0, top, top]))
    return np.concatenate(facets)


def _lifted(triangles: Floats, heights: list[float]) -> Floats:
    return np.dstack([triangles, np.broadcast_to(heights, (len(triangles), 3))])
