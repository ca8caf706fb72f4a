"""A part as users hold it in Python."""

from __future__ import annotations

from typing import TYPE_CHECKING

from attrs import frozen

from primitives import Profile, tolerances
from primitives.arc_fit import fit_arcs
from primitives.piece import Piece
from primitives.plane import Floats
from zaceplenie.output.formats.picture import drawing
from zaceplenie.output.pictures import render
from zaceplenie.output.sheet import Item, Sheet
from zaceplenie.results.parts import Part

if TYPE_CHECKING:
    from shapely import MultiPolygon, Polygon


@frozen(eq=False, repr=False)
class Shape:
    """A part in its own frame, in millimetres. In a notebook it shows as a drawing."""

    name: str
    exact: Part
    """Its contours as `primitives.Profile`s: `outline`, `rim` and `holes`."""

    @property
    def profile(self) -> Profile:
        """The working contour with its exact curves. The material is on its right."""
        return self.exact.outline

    @property
    def face_width(self) -> float | None:
        """The face width in mm, if the spec gives one."""
        return self.exact.face_width

    def points(self, tolerance: float = tolerances.CHORD) -> Floats:
        """The working contour as an (n, 2) array. No chord strays further from it than the tolerance."""
        return self.exact.points(tolerance)

    def polygon(self, tolerance: float = tolerances.CHORD) -> Polygon | MultiPolygon:
        """The material, with its holes. It is a `MultiPolygon` only if its pieces meet in points alone."""
        return Item(self.name, self.exact).polygon(tolerance)

    def arcs(self, tolerance: float = tolerances.CHORD) -> list[tuple[Piece, ...]]:
        """The arcs and lines of each contour: first the outer edge, then the holes. A ring's teeth are a hole."""
        part = self.exact
        contours = (part.rim, part.outline, *part.holes) if part.rim else part.contours
        return [fit_arcs(contour, tolerance) for contour in contours]

    def _repr_svg_(self) -> str:
        sheet = Sheet(self.name, (Item(self.name, self.exact),))
        return render(drawing(sheet, large=False), "svg").inline

    def __repr__(self) -> str:
        return f"<Shape {self.name!r}>"
