"""Binary STL: each part extruded from z = 0 to its face width."""

import numpy as np

from primitives.plane import Floats
from zaceplenie.output.files import ExportError
from zaceplenie.output.options import Options
from zaceplenie.output.sheet import Item, Sheet

_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attributes", "<u2")])
_SINGLE_PRECISION = float(np.finfo(np.float32).eps)


def write(sheet: Sheet, options: Options) -> bytes:
    """A watertight solid for each part."""
    rounding = _SINGLE_PRECISION * max(map(abs, sheet.box))
    if options.tolerance < 10 * rounding:
        raise ExportError(f"STL holds seven digits, too few for that tolerance; use {20 * rounding:.0e} or more")
    triangles = np.concatenate([_solid(item, options, options.tolerance - rounding) for item in sheet.items])
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    facets = np.zeros(len(triangles), _FACET)
    facets["corners"] = triangles
    facets["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-300)
    header = f"Zaceplenie, units: {options.units}".encode().ljust(80)
    return header + len(facets).to_bytes(4, "little") + facets.tobytes()


def _solid(item: Item, options: Options, tolerance: float) -> Floats:
    """Triangles that run counter-clockwise as seen from outside."""
    import shapely

    face = shapely.orient_polygons(item.polygon(tolerance))
    width = options.face_width or item.part.face_width
    if width is None:
        raise ExportError(f"an STL needs the width of the {item.name}: add face_width to the spec, or --face-width 10")
    # Rounded first, so that corners which the file cannot tell apart are one corner.
    face = shapely.transform(face, lambda xy: (xy * options.scale).astype(np.float32).astype(float))
    face = shapely.remove_repeated_points(face)
    lid = shapely.get_coordinates(shapely.constrained_delaunay_triangles(face)).reshape(-1, 4, 2)[:, :3]
    first, second = (lid[:, 1] - lid[:, 0]).T, (lid[:, 2] - lid[:, 0]).T
    if (first[0] * second[1] - first[1] * second[0]).sum() < 0:
        lid = lid[:, ::-1]
    top = width * options.scale
    facets = [_lifted(lid, [top, top, top]), _lifted(lid[:, ::-1], [0, 0, 0])]
    for loop in map(shapely.get_coordinates, (face.exterior, *face.interiors)):
        here, ahead = loop[:-1], loop[1:]
        facets.append(_lifted(np.stack([here, ahead, ahead], axis=1), [0, 0, top]))
        facets.append(_lifted(np.stack([here, ahead, here], axis=1), [0, top, top]))
    return np.concatenate(facets)


def _lifted(triangles: Floats, heights: list[float]) -> Floats:
    return np.dstack([triangles, np.broadcast_to(heights, (len(triangles), 3))])
