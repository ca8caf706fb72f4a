"""A shaded picture of helical parts, in which their hand can be seen."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from attrs import frozen

from primitives import Placement
from primitives.plane import Floats, Indices, Points, as_xy
from zaceplenie.output.blocks import COLOURS, INK, Figure, FigureSeries, ReportSection
from zaceplenie.output.export import ASSEMBLY, sheet_of
from zaceplenie.output.extrusion import Extrusion, extrusions, widths_of
from zaceplenie.output.sheet import Item, Sheet, corners
from zaceplenie.results.analysis import Analysis

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_ELEVATION = math.radians(32)
_ASIDE = Placement.rotation(math.radians(-65))
"""Puts a mate beside its gear, and not behind it."""
_LIGHT = np.array([-0.55, -0.55, 0.63])
_DARKEST, _LIGHTEST, _FACE = 0.95, 0.1, 0.2
"""How much of a part's colour is mixed into white: in shadow, in full light, and on the upper face."""
_DETAIL = 1 / 600
"""The chord tolerance, as a share of the size of a contour."""
_TURN_OF_A_SLICE, _MOST_SLICES = 0.04, 32
_USUAL_WIDTH = 0.6
"""For parts without a face width, as a share of the radius of the smallest."""


@frozen(eq=False)
class SolidView(Figure):
    """Parts with their axes upright, seen from −y and from above."""

    solids: Sequence[Extrusion]

    def data(self) -> Iterator[FigureSeries]:
        """The contours of each upper face, as the picture shows them."""
        for solid in self.solids:
            for loop in _loops(solid, np.array([solid.width])):
                seen = _seen(loop[0], solid.floor + solid.width)
                yield FigureSeries.of(solid.item.name, seen.real, seen.imag)

    def draw(self, axes: Axes) -> None:
        """Paint slice upon slice, since from above no slice hides a higher one."""
        from matplotlib.collections import PolyCollection
        from matplotlib.colors import to_rgb
        from matplotlib.patches import PathPatch
        from matplotlib.path import Path

        heights = self._heights()
        inks = [np.array(to_rgb(COLOURS[number % len(COLOURS)])) for number in range(len(self.solids))]
        walls = [wall for solid, ink in zip(self.solids, inks, strict=True) for wall in _walls(solid, heights, ink)]
        quads, colours, level, depth = (np.concatenate(column) for column in zip(*walls, strict=True))
        axes.update_datalim(quads.reshape(-1, 2))
        order = np.lexsort((-depth, level))
        for top in (tops := sorted({solid.floor + solid.width for solid in self.solids})):
            chosen, order = np.split(order, [np.count_nonzero(heights[level[order]] < top)])
            paint = colours[chosen]
            # As vectors, the facets would weigh more than the rest of a report.
            facets = PolyCollection(list(quads[chosen]), facecolors=paint, edgecolors=paint, linewidths=0.3)
            facets.set(rasterized=True, zorder=tops.index(top))
            axes.add_collection(facets, autolim=False)
        for solid, ink in zip(self.solids, inks, strict=True):
            top = solid.floor + solid.width
            loops = [_seen(loop[0], top) for loop in _loops(solid, np.array([solid.width]))]
            face = Path.make_compound_path(*(Path(as_xy(loop), closed=True) for loop in loops))
            label = solid.item.name if len(self.solids) > 1 else ""
            patch = PathPatch(face, facecolor=tuple(1 - _FACE * (1 - ink)), edgecolor=INK, linewidth=0.5, label=label)
            patch.set_zorder(tops.index(top) + 0.5)
            axes.add_artist(patch)
            axes.update_datalim(face.vertices)
        axes.set_aspect("equal", adjustable="datalim")
        axes.autoscale_view()
        axes.set_axis_off()

    def _heights(self) -> Floats:
        """The levels between slices. Every face is one, and so is the middle, where a herringbone turns back."""
        count = 2 * math.ceil(max(abs(solid.sweep) * solid.halves for solid in self.solids) / _TURN_OF_A_SLICE / 2)
        faces = [solid.floor + share * solid.width for solid in self.solids for share in (0, 1)]
        return np.union1d(np.linspace(0, max(faces), min(max(count, 2), _MOST_SLICES) + 1), faces)


def solid_views(*items: Item) -> list[SolidView]:
    """The picture of these parts in their places, or nothing if none is helical."""
    if not any(item.part.twist for item in items):
        return []
    sheet = Sheet("", items).backed()
    caption = "With the axis upright, right-hand teeth rise to the right on the near side of an external gear."
    width = None
    if not max(widths_of(sheet, None)):
        width = _USUAL_WIDTH * min(item.part.outline.size for item in items)
        caption += " The spec gives no face width, so the one shown is arbitrary."
    return [
        SolidView("solid", "As solids" if len(items) > 1 else "As a solid", extrusions(sheet, width), caption=caption)
    ]


def assembly_sections(analysis: Analysis[Any]) -> Iterator[ReportSection]:
    """The section of a report that shows helical parts in mesh. Spur gears have none."""
    if any(part.twist for part in analysis.parts.values()) and analysis.scenes:
        items = [item._replace(placement=item.placement.then(_ASIDE)) for item in sheet_of(analysis, ASSEMBLY).items]
        yield ReportSection("The helices", solid_views(*items))


def _loops(solid: Extrusion, heights: Floats) -> list[Points]:
    """Each contour in its place, closed, with a row for each height above the part's lower face."""
    outline, *straight = (corners(contour, _DETAIL * contour.size) for contour in solid.part.contours)
    loops = [solid.sections(heights, outline), *(np.tile(points, (heights.size, 1)) for points in straight)]
    return [solid.item.placement(np.column_stack([rows, rows[:, 0]])) for rows in loops]


def _seen(points: Points, height: Floats | float) -> Points:
    return points.real + 1j * (points.imag * math.sin(_ELEVATION) + height * math.cos(_ELEVATION))


def _walls(solid: Extrusion, heights: Floats, ink: Floats) -> Iterator[tuple[Floats, Floats, Indices, Floats]]:
    """For each contour, the facets that face the eye: their corners, colours, slices and depths."""
    levels = np.flatnonzero((heights >= solid.floor) & (heights <= solid.floor + solid.width))
    z = heights[levels, None]
    for rows in _loops(solid, z[:, 0] - solid.floor):
        space, seen = np.dstack([rows.real, rows.imag, np.broadcast_to(z, rows.shape)]), _seen(rows, z)
        normals = np.cross(space[1:, :-1] - space[:-1, 1:], space[1:, 1:] - space[:-1, :-1])
        facing = normals @ np.array([0, -math.cos(_ELEVATION), math.sin(_ELEVATION)]) > 0
        lit = (normals[facing] @ _LIGHT / np.linalg.norm(normals[facing], axis=1) + 1) / 2
        quads = np.stack([seen[:-1, :-1], seen[:-1, 1:], seen[1:, 1:], seen[1:, :-1]], axis=2)[facing]
        colours = 1 - (_DARKEST + (_LIGHTEST - _DARKEST) * lit**2)[:, None] * (1 - ink)
        depth = (rows[:-1, :-1] + rows[1:, 1:]).imag[facing]
        yield as_xy(quads), colours, levels[np.nonzero(facing)[0]], depth
