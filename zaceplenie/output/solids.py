"""Closed solids of triangles, whatever file they go into.

A solid is an (n, 3, 3) array of triangles that run counter-clockwise as seen from outside.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING

import numpy as np

from primitives.plane import Floats, Indices, Points, as_xy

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


def loft(loops: list[Points], heights: Floats, grid: float) -> Floats | None:
    """The solid within the first loop and outside the others, with x and y on a grid; None if it is not closed.

    A loop has the material on its right. It has a row of corners for each height, or one row if it is straight.
    """
    import shapely

    loops = [(rows[:, ::-1] / grid).round() * grid for rows in loops]
    loops = [rows[:, (rows != np.roll(rows, 1, axis=1)).all(axis=0)] for rows in loops]
    bottom, top = (shapely.Polygon(as_xy(loops[0][end]), [as_xy(rows[end]) for rows in loops[1:]]) for end in (0, -1))
    if not (bottom.is_valid and top.is_valid):
        return None
    with suppress(shapely.errors.GEOSException):
        lids = _lifted(_lid(top), heights[-1]), _lifted(_lid(bottom)[:, ::-1], heights[0])
        solid = np.concatenate([*lids, *(_wall(rows, heights) for rows in loops)])
        return solid if is_closed(solid) else None
    return None


def indexed(solid: Floats) -> tuple[Floats, Indices]:
    """The distinct corners, and for each triangle the indices of its three."""
    corners = solid.reshape(-1, 3)
    order = np.lexsort(corners.T)
    ordered = corners[order]
    new = np.ones(len(order), bool)
    new[1:] = (ordered[1:] != ordered[:-1]).any(axis=1)
    index = np.empty_like(order)
    index[order] = new.cumsum() - 1
    return ordered[new], index.reshape(-1, 3)


def is_closed(solid: Floats) -> bool:
    """Whether each edge belongs to just two triangles, which run along it in opposite senses."""
    _, start = indexed(solid)
    end, count = np.roll(start, -1, axis=1), start.max(initial=0) + 1
    forwards, backwards = np.sort(start * count + end, axis=None), np.sort(end * count + start, axis=None)
    return bool(start.size and (start != end).all() and np.diff(forwards).all() and (forwards == backwards).all())


def apart(solids: list[Floats], grid: float) -> list[Floats]:
    """The solids, each moved by a step of the grid if it shares a corner with an earlier one.

    Readers join whatever shares a corner, and would make one leaky solid of two parts that touch.
    """
    if len(solids) == 1:
        return solids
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
    lid, heights = _lid(face), np.array([0.0, top])
    loops = map(shapely.get_coordinates, shapely.get_rings(shapely.get_parts(face)))
    walls = [_wall((loop[:-1] @ np.array([1, 1j]))[None], heights) for loop in loops]
    return np.concatenate([_lifted(lid, top), _lifted(lid[:, ::-1], 0.0), *walls])


def _lid(face: Polygon | MultiPolygon) -> Floats:
    """Counter-clockwise triangles in the plane."""
    import shapely

    triangles = shapely.orient_polygons(shapely.get_parts(shapely.constrained_delaunay_triangles(face)))
    return shapely.get_coordinates(triangles).reshape(-1, 4, 2)[:, :3]


def _wall(rows: Points, heights: Floats) -> Floats:
    """The wall of a loop with the material on its left: a row for each height, or one row for a straight wall."""
    if len(rows) == 1:
        rows, heights = np.repeat(rows, 2, axis=0), heights[[0, -1]]
    here = np.dstack([rows.real, rows.imag, np.broadcast_to(heights[:, None], rows.shape)])
    ahead = np.roll(here, -1, axis=1)
    quads = np.stack([here[:-1], ahead[:-1], ahead[1:], here[1:]], axis=2)
    # One diagonal of a warped quadrilateral adds as much volume as the other takes away, so they take turns.
    quads[1::2] = np.roll(quads[1::2], 1, axis=2)
    return np.concatenate([quads[:, :, [0, 1, 2]], quads[:, :, [0, 2, 3]]]).reshape(-1, 3, 3)


def _lifted(triangles: Floats, height: float) -> Floats:
    return np.dstack([triangles, np.full((len(triangles), 3), height)])
