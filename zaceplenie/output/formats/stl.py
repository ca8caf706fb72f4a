"""Binary STL: each part extruded from z = 0 to its face width."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from primitives.plane import Floats, as_xy
from zaceplenie.output.files import ExportError
from zaceplenie.output.options import Options
from zaceplenie.output.sheet import Item, Sheet

if TYPE_CHECKING:
    from shapely import Polygon

_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attributes", "<u2")])
_SINGLE_PRECISION = float(np.finfo(np.float32).eps)


def write(sheet: Sheet, options: Options) -> bytes:
    """A watertight solid for each part."""
    # Corners lie on a grid that single precision holds exactly.
    grid = 2.0 ** math.ceil(math.log2(_SINGLE_PRECISION * max(map(abs, sheet.box)) * options.scale))
    rounding = 2 * grid / options.scale
    if options.tolerance < 3 * rounding:
        raise ExportError(f"STL holds seven digits, too few for that tolerance; use {5 * rounding:.0e} or more")
    taken: set[complex] = set()
    faces = [_on_grid(item.polygon(options.tolerance - rounding), options.scale, grid, taken) for item in sheet.items]
    widths = [_width(item, sheet, options) for item in sheet.items]
    triangles = np.concatenate(list(map(_solid, faces, widths)))
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    facets = np.zeros(len(triangles), _FACET)
    facets["corners"] = triangles
    facets["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-300)
    header = f"Zaceplenie, units: {options.units}".encode().ljust(80)
    return header + len(facets).to_bytes(4, "little") + facets.tobytes()


def _width(item: Item, sheet: Sheet, options: Options) -> float:
    """A tool has no width of its own, and takes that of the part that it meshes with."""
    width = options.face_width or item.part.face_width or max(each.part.face_width or 0.0 for each in sheet.items)
    if not width:
        raise ExportError(f"an STL needs the width of the {item.name}: give it, as in --face-width 10")
    return width * options.scale


def _on_grid(face: Polygon, scale: float, grid: float, taken: set[complex]) -> Polygon:
    """The face in the file's units, with no corner among those `taken`, to which its own are added.

    Readers join whatever shares a corner, and would make one leaky solid of two parts that touch.
    """
    import shapely

    points = np.round(shapely.get_coordinates(face) * (scale / grid)) @ np.array([1, 1j])
    while (shared := np.isin(points, list(taken))).any():
        points[shared] += 1
    taken.update(points.tolist())
    corners = as_xy(points * grid).astype(np.float64)
    return shapely.remove_repeated_points(shapely.transform(face, lambda _: corners))


def _solid(face: Polygon, top: float) -> Floats:
    """Triangles that run counter-clockwise as seen from outside."""
    import shapely

    face = shapely.orient_polygons(face)
    lid = shapely.get_coordinates(shapely.constrained_delaunay_triangles(face)).reshape(-1, 4, 2)[:, :3]
    first, second = (lid[:, 1] - lid[:, 0]).T, (lid[:, 2] - lid[:, 0]).T
    if (first[0] * second[1] - first[1] * second[0]).sum() < 0:
        lid = lid[:, ::-1]
    facets = [_lifted(lid, [top, top, top]), _lifted(lid[:, ::-1], [0, 0, 0])]
    for loop in map(shapely.get_coordinates, (face.exterior, *face.interiors)):
        here, ahead = loop[:-1], loop[1:]
        facets.append(_lifted(np.stack([here, ahead, ahead], axis=1), [0, 0, top]))
        facets.append(_lifted(np.stack([here, ahead, here], axis=1), [0, top, top]))
    return np.concatenate(facets)


def _lifted(triangles: Floats, heights: list[float]) -> Floats:
    return np.dstack([triangles, np.broadcast_to(heights, (len(triangles), 3))])
