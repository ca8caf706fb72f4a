"""A part given its width: how its section moves from the lower face to the upper, whatever file it goes into."""

from __future__ import annotations

import math

import numpy as np
from attrs import frozen

from primitives import Placement
from primitives.plane import Floats, Points, as_xy
from zaceplenie.output.files import ExportError
from zaceplenie.output.sheet import Item, Sheet, corners
from zaceplenie.results.parts import Part, Skew, Twist

_MOST_FACETS = 4_000_000
_CHORD_SHARE, _HELIX_SHARE, _WARP_SHARE = 4 / 8, 1 / 8, 3 / 8
"""The shares of the tolerance for the chords of the section, those of the helices, and the warp of the facets."""


@frozen(eq=False)
class Extrusion:
    """A part that stands from z = `floor` to `floor` + `width`, in millimetres."""

    item: Item
    width: float
    floor: float = 0.0

    @property
    def part(self) -> Part:
        """The part in its own frame."""
        return self.item.part

    @property
    def halves(self) -> int:
        """The number of helices across the face: two on a herringbone."""
        return 2 if self.part.twist and self.part.twist.herringbone else 1

    @property
    def sweep(self) -> float:
        """The counter-clockwise turn of the section along the first helix, in radians."""
        twist = self.part.twist
        return float(twist.turn(np.array(self.width / self.halves), self.width)) if isinstance(twist, Twist) else 0.0

    def motion(self, heights: Floats) -> tuple[Points, Floats]:
        """A point p of the outline lies at factor * p + slide, at each height above the lower face."""
        twist, still = self.part.twist, np.zeros_like(heights)
        turn = twist.turn(heights, self.width) if isinstance(twist, Twist) else still
        return np.exp(1j * turn), twist.slide(heights, self.width) if isinstance(twist, Skew) else still

    def slices(self, tolerance: float) -> tuple[Points, float]:
        """The corners of the outline, and the greatest height of a slice, for facets within `tolerance` mm.

        With a turn t across a slice, a helix of radius r sags by r t² / 8, and the two triangles over a chord c lie
        c t / 4 at most from the warped surface that the chord sweeps.
        """
        points = corners(self.part.outline, _CHORD_SHARE * tolerance)
        if not self.sweep:
            return points, self.width
        turn = math.sqrt(8 * _HELIX_SHARE * tolerance / np.abs(points).max())
        loop = np.append(points, points[0])
        parts = np.ceil(np.abs(np.diff(loop)) * turn / (4 * _WARP_SHARE * tolerance)).clip(1).astype(int)
        height = self.width / self.halves * turn / abs(self.sweep)
        if (facets := 2 * math.ceil(self.width / height) * int(parts.sum())) > _MOST_FACETS:
            enough = 2 * tolerance * facets / _MOST_FACETS
            raise ExportError(f"the {self.item.name} would need {facets:,} facets; use a tolerance of {enough:.0e}")
        return np.interp(np.arange(parts.sum()), np.append(0, parts.cumsum()), loop).astype(complex), height

    def levels(self, tolerance: float) -> tuple[Floats, Points]:
        """The heights between the `slices`, from face to face, and the corners of the outline."""
        points, height = self.slices(tolerance)
        return np.linspace(0.0, self.width, self.halves * math.ceil(self.width / self.halves / height) + 1), points

    def sections(self, heights: Floats, points: Points) -> Points:
        """A row for each height: where these points of the outline lie there, in the part's own frame."""
        factor, slide = self.motion(heights)
        return factor[:, None] * points + slide[:, None]

    def check_walls(self, tolerance: float) -> None:
        """Refuse helical teeth that run into a hole or the rim, which stay straight."""
        import shapely

        if self.part.twist is None or len(self.part.contours) == 1:
            return
        heights, points = self.levels(tolerance)
        straight = shapely.MultiLineString(
            [shapely.LinearRing(as_xy(corners(contour, tolerance))) for contour in self.part.contours[1:]]
        )
        shapely.prepare(straight)
        crossed = shapely.intersects(straight, shapely.linearrings(as_xy(self.sections(heights, points))))
        if crossed.any():
            raise ExportError(
                f"the helical teeth of the {self.item.name} run into its bore, keyway or rim at z = "
                f"{heights[crossed.argmax()]:.3g} mm; keep those clear of the root circle"
            )


def widths_of(sheet: Sheet, face_width: float | None) -> list[float]:
    """The width of each part, or 0 for all if none has one. A tool takes that of the part that it meshes with."""
    widest = max(item.part.face_width or 0.0 for item in sheet.items)
    return [face_width or item.part.face_width or widest for item in sheet.items]


def extrusions(sheet: Sheet, face_width: float | None) -> list[Extrusion]:
    """The parts, each on its tier. A herringbone that meshes with a wider one is raised to level their middles."""
    widths = widths_of(sheet, face_width)
    if not (widest := max(widths)):
        raise ExportError(f"a solid needs the width of the {sheet.items[0].name}: give it, as in --face-width 10")
    solids = []
    for item, width in zip(sheet.items, widths, strict=True):
        if not item.part.outline.closed:
            raise ExportError(f"the {item.name} is an open contour, so it has no area; use .dxf, .svg or .csv")
        whole = Extrusion(item, widest)
        floor = (widest - width) / 2 if whole.halves == 2 else 0.0
        factor, slide = whole.motion(np.array([floor]))
        start = Placement(complex(factor[0]), complex(slide[0])).then(item.placement) if floor else item.placement
        solids.append(Extrusion(item._replace(placement=start), width, floor + item.tier * width))
    return solids
