"""The parts that go into one file, and their contours as lines and arcs."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from attrs import evolve, frozen

from primitives import Placement, Profile
from primitives.arc_fit import fit_arcs
from primitives.measures import bounds
from primitives.piece import Piece
from primitives.plane import IDENTITY, Points, as_xy
from zaceplenie.findings import Finding, note
from zaceplenie.output.files import ExportError
from zaceplenie.output.regions import region
from zaceplenie.output.silhouette import is_rack, is_rimless, silhouette
from zaceplenie.results.parts import Part

if TYPE_CHECKING:
    from shapely import MultiPolygon, Polygon

_MOST_REFINEMENTS = 4
_CHORD_SAG = 0.009
"""In mm. With the default tolerance of the arcs, the chords of short arcs keep within 0.01 mm of a contour."""


class Item(NamedTuple):
    """A part in its place."""

    name: str
    part: Part
    placement: Placement = IDENTITY
    tier: int = 0
    """On how many parts of its own width it stands, as a solid."""

    def contours(self) -> Iterator[tuple[str, Profile]]:
        """Each contour in its place, after the name of its layer."""
        layers = ["outline", *(["rim"] if self.part.rim else []), *["holes"] * len(self.part.holes)]
        for layer, contour in zip(layers, self.part.contours, strict=True):
            yield layer, contour if self.placement == IDENTITY else contour.placed(self.placement)

    def polygon(self, tolerance: float) -> Polygon | MultiPolygon:
        """The material, within `tolerance` mm of the exact contours, which may touch."""
        if not self.part.outline.closed:
            raise ExportError(f"the {self.name} is an open contour, so it has no area; use .dxf, .svg or .csv")
        if is_rimless(self.part):
            raise ExportError(
                f"the {self.name} has no outer edge, so it has no area; `points` and `arcs` give its teeth"
            )
        loops = [corners(contour, tolerance) for _, contour in self.contours()]
        edge = loops.pop(0 if self.part.rim is None else 1)
        return region(edge, loops, tolerance, self.name)


@frozen(eq=False)
class Sheet:
    """One part, or an assembly."""

    title: str
    items: tuple[Item, ...]
    findings: tuple[Finding, ...] = ()
    """How the file differs from the parts."""

    def backed(self) -> Sheet:
        """The sheet with a back on each rack and a rim round each ring that has none, as pictures show them."""
        items, findings = [], list(self.findings)
        for item in self.items:
            part = item.part
            if is_rack(part.outline):
                part = evolve(part, outline=silhouette(part)[0])
                findings.append(note("backing_added", f"the {item.name} is a row of teeth, so the solid gets a back"))
            elif is_rimless(part):
                part = evolve(part, rim=(rim := silhouette(part)[-1]))
                size = f"{rim.length / np.pi:.5g} mm across"
                findings.append(note("backing_added", f"the {item.name} has no outer edge, so the solid is {size}"))
            items.append(item._replace(part=part))
        return evolve(self, items=tuple(items), findings=tuple(findings))

    @property
    def box(self) -> tuple[float, float, float, float]:
        """The least x and y, then the greatest x and y."""
        boxes = np.array([bounds(contour) for item in self.items for _, contour in item.contours()])
        return (*boxes[:, :2].min(axis=0).tolist(), *boxes[:, 2:].max(axis=0).tolist())


def corners(contour: Profile, tolerance: float) -> Points:
    """Points whose chords keep within `tolerance` mm of the contour, and closer if that keeps them from crossing.

    Where no refinement helps, as on a contour that touches itself, they still meet the tolerance.
    """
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


def with_short_arcs(chain: tuple[Piece, ...]) -> tuple[Piece, ...]:
    """The same arcs in parts so short that they keep their shape in a program that draws them as chords."""
    return tuple(part for piece in chain for part in _divided(piece))


def _divided(arc: Piece) -> Iterator[Piece]:
    if (centre := arc.centre) is None:
        yield arc
        return
    count = math.ceil(abs(arc.turn) / min(math.sqrt(8 * _CHORD_SAG / arc.radius), math.pi / 4))
    step = arc.turn / count
    ends = [arc.start, *(centre + (arc.start - centre) * cmath.rect(1.0, step * n) for n in range(1, count)), arc.end]
    yield from (Piece(start, end, step) for start, end in pairwise(ends))
