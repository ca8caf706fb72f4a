"""How a part is written to a file."""

import math

from attrs import field, fields, frozen

from primitives import tolerances
from zaceplenie.output.files import ExportError
from zaceplenie.output.units import MILLIMETRES, check_units
from zaceplenie.results.parts import Part

HELICAL_TOLERANCE = 0.01
"""The default for the facets of a helical solid, in mm. Their number grows as the inverse of the tolerance."""


@frozen(kw_only=True)
class Options:
    """Lengths here are millimetres, whatever the `units` of the file."""

    given_tolerance: float | None = field(default=None, alias="tolerance")
    kerf: float = 0.0
    """The width of the cut. Each contour moves away from the material by half of it."""
    units: str = "mm"
    lines_only: bool = False
    r12: bool = False
    construction: bool = True
    normals: bool = False
    face_width: float | None = None
    filled: bool = False
    sheet: bool = False
    """Whether the file is a workshop drawing of the part."""

    def __attrs_post_init__(self) -> None:
        if not 0 < self.tolerance < math.inf:
            raise ExportError(f"the tolerance is a length above 0, such as 0.001, not {self.tolerance:g}")
        if not 0 <= self.kerf < math.inf:
            raise ExportError(f"the kerf is the width of the cut, such as 0.2, not {self.kerf:g}")
        if self.face_width is not None and not 0 < self.face_width < math.inf:
            raise ExportError(f"the face width is a length above 0, such as 10, not {self.face_width:g}")
        check_units(self.units)

    @property
    def tolerance(self) -> float:
        """How far the file's contours may stray from the exact ones."""
        return tolerances.CHORD if self.given_tolerance is None else self.given_tolerance

    def facet_tolerance(self, part: Part) -> float:
        """How far the facets of this part's solid may stray from its true surface."""
        return HELICAL_TOLERANCE if part.twist and self.given_tolerance is None else self.tolerance

    @property
    def scale(self) -> float:
        """The factor from millimetres to the file's units."""
        return 1 / MILLIMETRES[self.units]

    @property
    def chosen(self) -> list[str]:
        """The names of the options that are not at their defaults."""
        defaults, names = Options(), (each.alias or each.name for each in fields(Options))
        return [name for name in names if getattr(self, name) != getattr(defaults, name)]
