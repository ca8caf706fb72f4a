"""Finding a free place for each dimension."""

from collections.abc import Iterable, Sequence
from itertools import product
from typing import Any, Literal

import numpy as np
import shapely

from primitives.plane import Points, as_xy
from zaceplenie.output.workshop.lettering import Lettering, number
from zaceplenie.output.workshop.marks import Arrowhead, Dimension, Linework, SheetMark, strokes

PITCH = 8.0
"""From a view to its first dimension line, and from each to the next, in mm of paper."""
_RANKS, _CLEARANCE = 6, 0.4
_TEXT_PLACES: tuple[Literal["between", "after", "before"], ...] = "between", "after", "before"


def shape_of(stroke: Linework | Arrowhead | Lettering) -> Any:
    """What it covers, for shapely."""
    if isinstance(stroke, Linework):
        return shapely.LineString(as_xy(stroke.points))
    return shapely.Polygon(as_xy(np.array(stroke.corners)))


class DrawingArea:
    """A rectangle of the paper, and the marks that it has so far."""

    def __init__(self, low: complex, high: complex) -> None:
        self.low, self.high = low, high
        self.marks: list[SheetMark] = []
        self._ink: list[Any] = []
        self._letters: list[Any] = []

    def add(self, marks: Iterable[SheetMark]) -> None:
        """Draw these where they are."""
        for mark in marks:
            self.marks.append(mark)
            for stroke in strokes([mark]):
                self._ink.append(shape_of(stroke))
                self._letters += self._ink[-1:] * isinstance(stroke, Lettering)

    def dimension(
        self,
        ends: tuple[complex, complex],
        sides: Sequence[complex],
        view: Points,
        scale: float,
        diameter: bool = False,
    ) -> None:
        """Dimension two points of the paper beyond the points of their `view`, on the nearest free line.

        `sides` are the unit vectors, square to the size, along which the line may stand off; the first is preferred.
        Where no place is free, the one with the fewest clashes is taken.
        """
        along = 1j * sides[0]
        figure = number(abs(((ends[1] - ends[0]) / along).real) / scale)
        best, fewest = [], np.inf
        for side, rank, place in product(sides, range(1, _RANKS + 1), _TEXT_PLACES):
            base = side * (float((view / side).real.max()) + rank * PITCH)
            candidate = Dimension(*ends, along, base, figure, scale, diameter, place)
            if (clashes := self._clashes(candidate)) < fewest:
                best, fewest = [candidate], clashes
            if not clashes:
                break
        self.add(best)

    def _clashes(self, dimension: Dimension) -> int:
        own = [shape_of(each) for each in dimension.strokes() if not isinstance(each, Lettering)]
        text, line = shape_of(dimension.lettering), shape_of(dimension.line)
        beside = [
            shape_of(each.line)
            for each in self.marks
            if isinstance(each, Dimension) and round((each.along / dimension.along).imag, 6) == 0
        ]
        area = shapely.box(self.low.real, self.low.imag, self.high.real, self.high.imag)
        return int(
            shapely.dwithin(text, [*self._ink, *own[:4]], _CLEARANCE / 2).sum()
            + shapely.dwithin(shapely.GeometryCollection(own), self._letters, _CLEARANCE).sum()
            + shapely.dwithin(line, beside, PITCH / 2).sum()
            + (not area.contains(text))
        )
