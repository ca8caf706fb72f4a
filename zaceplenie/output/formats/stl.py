"""Binary STL: each part extruded from z = 0 to its face width."""

import math

import numpy as np

from primitives.plane import Floats
from zaceplenie.output.files import ExportError
from zaceplenie.output.options import Options
from zaceplenie.output.sheet import Item, Sheet
from zaceplenie.output.solids import MOST_MOVE, apart, is_closed, prism

_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attributes", "<u2")])
_SINGLE_PRECISION = float(np.finfo(np.float32).eps)


def write(sheet: Sheet, options: Options) -> bytes:
    """A watertight solid for each part."""
    # Corners lie on a grid that single precision holds exactly.
    grid = 2.0 ** math.ceil(math.log2(_SINGLE_PRECISION * max(map(abs, sheet.box)) * options.scale))
    rounding = MOST_MOVE * grid / options.scale
    if options.tolerance < 2 * rounding:
        raise ExportError(f"STL holds seven digits, too few for that tolerance; use {3.3 * rounding:.0e} or more")
    solids = [_solid(item, sheet, options, options.tolerance - rounding, grid) for item in sheet.items]
    triangles = np.concatenate(apart(solids, grid))
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    facets = np.zeros(len(triangles), _FACET)
    facets["corners"] = triangles
    facets["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-300)
    if not is_closed(facets["corners"]):
        raise ExportError("the parts share edges, and make no closed solid together; export each by itself")
    header = f"Zaceplenie, units: {options.units}".encode().ljust(80)
    return header + len(facets).to_bytes(4, "little") + facets.tobytes()


def _width(item: Item, sheet: Sheet, options: Options) -> float:
    """A tool has no width of its own, and takes that of the part that it meshes with."""
    width = options.face_width or item.part.face_width or max(each.part.face_width or 0.0 for each in sheet.items)
    if not width:
        raise ExportError(f"an STL needs the width of the {item.name}: give it, as in --face-width 10")
    return width * options.scale


def _solid(item: Item, sheet: Sheet, options: Options, tolerance: float, grid: float) -> Floats:
    """The part in the file's units."""
    import shapely

    section = shapely.transform(item.polygon(tolerance), lambda corners: corners * options.scale)
    solid = prism(section, _width(item, sheet, options), grid)
    if solid is None:
        raise ExportError(f"the {item.name} gives no closed solid at this tolerance; try another, or use .dxf")
    return solid
