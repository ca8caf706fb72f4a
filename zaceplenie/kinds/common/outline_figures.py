"""The figures that any outline has."""

from functools import cached_property

import numpy as np

from primitives.measures import area, radial_range
from zaceplenie.meshing.action import Bending, bending
from zaceplenie.results.analysis import Analysis, result
from zaceplenie.results.parts import Part

_STRAIGHT = 1e-7
"""A curvature below this, times the outline's size, is rounding."""


class OutlineFigures(Analysis[Part]):
    """The sizes of a part's working contour. Radii of curvature leave out all corners but an undercut's."""

    def __init__(self, part: Part, undercut: bool = False) -> None:
        super().__init__(part)
        self._undercut = undercut

    @cached_property
    def bending(self) -> Bending:
        """The curvature along one repeat of the contour."""
        return bending(self.spec.outline)

    @result("Length of the outline", "mm")
    def length(self) -> float:
        return self.spec.outline.length

    @result("Area within the outline", "mm²")
    def area(self) -> float | None:
        return abs(area(self.spec.outline)) if self.spec.outline.closed else None

    @result("Least distance from the origin", "mm")
    def least_radius(self) -> float | None:
        return self._radii[0]

    @result("Greatest distance from the origin", "mm")
    def greatest_radius(self) -> float | None:
        return self._radii[1]

    @result("Tightest convex radius", "mm")
    def convex_radius(self) -> float | None:
        return 0.0 if self._undercut else self._tightest(1.0)

    @result("Tightest concave radius", "mm")
    def concave_radius(self) -> float | None:
        return self._tightest(-1.0)

    @result("Corners")
    def corners(self) -> int:
        return self.bending.corners.size * self.spec.outline.repeats

    @cached_property
    def _radii(self) -> tuple[float, float] | tuple[None, None]:
        # A rack has no axis to measure from.
        return radial_range(self.spec.outline) if self.spec.outline.closed else (None, None)

    def _tightest(self, sense: float) -> float | None:
        curvature = float(np.max(sense * self.bending.curvature))
        return 1 / curvature if curvature * self.spec.outline.size > _STRAIGHT else None
