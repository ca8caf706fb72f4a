"""The parts that go into one file, and their contours as lines and arcs."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from attrs import evolve, frozen

from primitives import GeometryError, Placement, Profile
from primitives.arc_fit import fit_arcs
from primitives.measures import area, bounds
from primitives.offset import offset
from primitives.piece import Piece
from primitives.plane import IDENTITY, Points, as_xy
from zaceplenie.analysis.parts import Part
from zaceplenie.output.files import ExportError

if TYPE_CHECKING:
    from shapely import Polygon

_MOST_REFINEMENTS = 4


class Item(NamedTuple):
    """A part in its place."""

    name: str
    part: Part
    placement: Placement = IDENTITY

    def contours(self) -> Iterator[tuple[str, Profile]]:
        """Each contour in its place, after the name of its layer."""
        layers = ["outline", *(["rim"] if self.part.rim else []), *["holes"] * len(self.part.holes)]
        for layer, contour in zip(layers, self.part.contours, strict=True):
            yield layer, contour if self.placement == IDENTITY else contour.placed(self.placement)

    def polygon(self, tolerance: float) -> Polygon:
        """The material, with corners on the exact contours."""
        import shapely

        if not self.part.outline.closed:
            raise ExportError(f"the {self.name} is an open contour, so it has no area; use .dxf, .svg or .csv")
        if self.part.rim is None and area(self.part.outline) < 0:
            raise ExportError(f"the {self.name} has no outer edge; give it an outer_diameter in the spec")
        loops = [as_xy(corners(contour, tolerance)) for _, contour in self.contours()]
        shell = loops.pop(0 if self.part.rim is None else 1)
        polygon = shapely.Polygon(shell, loops)
        if not polygon.is_valid:
            raise ExportError(f"the contours of the {self.name} cross: {shapely.is_valid_reason(polygon)}")
        return polygon


@frozen(eq=False)
class Sheet:
    """One part, or an assembly."""

    title: str
    items: tuple[Item, ...]

    def with_kerf(self, kerf: float) -> Sheet:
        """The path for the middle of a cut of this width."""
        return evolve(self, items=tuple(_with_kerf(item, kerf) for item in self.items)) if kerf else self

    @property
    def box(self) -> tuple[float, float, float, float]:
        """The least x and y, then the greatest x and y."""
        boxes = np.array([bounds(contour) for item in self.items for _, contour in item.contours()])
        return (*boxes[:, :2].min(axis=0).tolist(), *boxes[:, 2:].max(axis=0).tolist())


def corners(contour: Profile, tolerance: float) -> Points:
    """Points of the contour, closer than `tolerance` asks if that keeps their chords from crossing."""
    import shapely

    tolerance = min(tolerance, contour.size / 100)
    for refinement in range(_MOST_REFINEMENTS):
        points = contour.sample(tolerance / 4**refinement).point
        if not contour.closed or (points.size > 2 and shapely.LinearRing(as_xy(points)).is_simple):
            return points
    return contour.sample(tolerance).point


def pieces(contour: Profile, tolerance: float, lines_only: bool = False) -> tuple[Piece, ...]:
    """The contour as arcs and lines, or as lines alone."""
    if not lines_only:
        return fit_arcs(contour, tolerance)
    points = corners(contour, tolerance).tolist()
    return tuple(Piece(start, end, 0.0) for start, end in pairwise(points + points[: int(contour.closed)]))


def _with_kerf(item: Item, kerf: float) -> Item:
    def grown(contour: Profile, what: str) -> Profile:
        try:
            return offset(contour, kerf / 2)
        except GeometryError as error:
            raise ExportError(f"a kerf of {kerf:g} mm is too wide for {what} of the {item.name}: {error}") from error

    part = item.part
    outline, rim = grown(part.outline, "the outline"), part.rim and grown(part.rim, "the rim")
    holes = tuple(grown(hole, "a hole") for hole in part.holes)
    return item._replace(part=evolve(part, outline=outline, rim=rim, holes=holes))
