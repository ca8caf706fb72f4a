"""The parts of a sheet as closed solids of triangles, for STL and 3MF."""

import math

import numpy as np

from primitives.plane import Floats
from zaceplenie.output.extrusion import Extrusion, extrusions
from zaceplenie.output.files import ExportError
from zaceplenie.output.options import Options
from zaceplenie.output.sheet import Sheet, corners
from zaceplenie.output.solids import MOST_MOVE, apart, loft, prism

_SINGLE_PRECISION = float(np.finfo(np.float32).eps)


def faceted(sheet: Sheet, options: Options) -> list[Floats]:
    """A solid for each part, in the file's units. x and y lie on a grid that single precision holds exactly."""
    solids = extrusions(sheet, options.face_width)
    reach = max([*map(abs, sheet.box), *(_reach(solid) for solid in solids if solid.part.twist)])
    grid = 2.0 ** math.ceil(math.log2(_SINGLE_PRECISION * reach * options.scale))
    rounding = MOST_MOVE * grid / options.scale
    meshes = []
    for solid in solids:
        tolerance = options.facet_tolerance(solid.part)
        if tolerance < 2 * rounding:
            raise ExportError(
                f"a mesh holds seven digits, too few for that tolerance; use {3.3 * rounding:.0e} or more"
            )
        mesh = (_twisted if solid.part.twist else _straight)(solid, tolerance - rounding, options.scale, grid)
        if mesh is None:
            raise ExportError(
                f"the {solid.item.name} gives no closed solid at this tolerance; try another, or use .dxf"
            )
        meshes.append(mesh)
    return apart(meshes, grid)


def _reach(solid: Extrusion) -> float:
    """A bound on the coordinates at any height."""
    _, slide = solid.motion(np.array([solid.width / solid.halves]))
    return abs(solid.item.placement.offset) + math.sqrt(2) * solid.part.outline.size + abs(float(slide[0]))


def _straight(solid: Extrusion, tolerance: float, scale: float, grid: float) -> Floats | None:
    import shapely

    section = shapely.transform(solid.item.polygon(tolerance), lambda points: points * scale)
    mesh = prism(section, solid.width * scale, grid)
    return None if mesh is None else mesh + np.array([0, 0, solid.floor * scale])


def _twisted(solid: Extrusion, tolerance: float, scale: float, grid: float) -> Floats | None:
    solid.check_walls(tolerance)
    place, part = solid.item.placement, solid.part
    heights, points = solid.levels(tolerance)
    loops = [place(solid.sections(heights, points)) * scale]
    loops += [place(corners(contour, tolerance))[None] * scale for contour in part.contours[1:]]
    if part.rim:
        loops[:2] = loops[1::-1]
    return loft(loops, (solid.floor + heights) * scale, grid)
