"""What stands on a drawing. Points are x + iy in millimetres of paper, from its lower left corner."""

import cmath
import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from primitives.piece import Piece
from primitives.plane import Points
from zaceplenie.output.workshop.lettering import Lettering

PenName = Literal["outline", "frame", "thin", "centre", "hatch"]
PEN_WIDTHS: dict[PenName, float] = {"outline": 0.35, "frame": 0.5, "thin": 0.18, "centre": 0.18, "hatch": 0.13}
CENTRE_DASHES = (6.0, 1.0, 0.5, 1.0)
ARROW_LENGTH, OVERSHOOT, TEXT_GAP, DIMENSION_TYPE = 3.0, 1.5, 1.1, 3.4
_CHORD_SAG = 0.01


class Linework(NamedTuple):
    """Lines and arcs, end to end."""

    chain: tuple[Piece, ...]
    pen: PenName = "thin"

    @classmethod
    def through(cls, points: Iterable[complex], pen: PenName = "thin") -> "Linework":
        """Straight lines from point to point."""
        return cls(tuple(Piece(complex(start), complex(end), 0.0) for start, end in pairwise(points)), pen)

    @classmethod
    def box(cls, low: complex, high: complex, pen: PenName = "thin") -> "Linework":
        """The rectangle between two opposite corners."""
        return cls.through([low, complex(high.real, low.imag), high, complex(low.real, high.imag), low], pen)

    @classmethod
    def circle(cls, centre: complex, radius: float, pen: PenName = "thin") -> "Linework":
        """A whole circle."""
        left, right = centre - radius, centre + radius
        return cls((Piece(right, left, math.pi), Piece(left, right, math.pi)), pen)

    @property
    def points(self) -> Points:
        """Points whose chords the eye cannot tell from the arcs."""
        points = [self.chain[0].start]
        for piece in self.chain:
            if (centre := piece.centre) is not None:
                count = math.ceil(abs(piece.turn) * math.sqrt(piece.radius / (8 * _CHORD_SAG)))
                turns = (cmath.rect(1.0, piece.turn * step / count) for step in range(1, count))
                points += (centre + (piece.start - centre) * turn for turn in turns)
            points.append(piece.end)
        return np.array(points)


class Arrowhead(NamedTuple):
    """A filled arrow that points along the unit vector `heading`."""

    tip: complex
    heading: complex

    @property
    def corners(self) -> list[complex]:
        """The triangle."""
        return [self.tip, *(self.tip - self.heading * ARROW_LENGTH * (1 + side * 0.15j) for side in (1, -1))]


class Dimension(NamedTuple):
    """The distance from `start` to `end` along the unit vector `along`, drawn on a line through `base`."""

    start: complex
    end: complex
    along: complex
    base: complex
    figure: str
    scale: float
    """That of its view."""
    is_diameter: bool = False
    text_place: Literal["between", "after", "before"] = "between"

    @property
    def feet(self) -> tuple[complex, complex]:
        """Where the arrows touch the extension lines."""
        start, end = (self.base + self.along * ((at - self.base) / self.along).real for at in (self.start, self.end))
        return start, end

    @property
    def lettering(self) -> Lettering:
        """The figure above the line, to be read from below or from the right."""
        reading = self.along if round(self.along.real, 9) > 0 or self.along.imag > 1 - 1e-9 else -self.along
        text = Lettering("Ø" * self.is_diameter + self.figure, 0j, DIMENSION_TYPE, 0.5, cmath.phase(reading))
        (start, end), beyond = self.feet, self._heading * (1.5 * ARROW_LENGTH + text.width / 2)
        middle = {"between": (start + end) / 2, "after": end + beyond, "before": start - beyond}[self.text_place]
        return text._replace(at=middle + 1j * reading * TEXT_GAP)

    @property
    def line(self) -> Linework:
        """The dimension line, which runs on under a figure that stands outside."""
        start, end = self.feet
        tail, shelf = 1.5 * ARROW_LENGTH * self._is_narrow, 1.5 * ARROW_LENGTH + self.lettering.width
        before, after = (shelf if self.text_place == place else tail for place in ("before", "after"))
        return Linework.through([start - self._heading * before, end + self._heading * after])

    def strokes(self) -> Iterator[Linework | Arrowhead | Lettering]:
        """All that draws it."""
        outwards = -self._heading if self._is_narrow else self._heading
        for point, foot, heading in zip((self.start, self.end), self.feet, (-outwards, outwards), strict=True):
            yield Linework.through([point, foot + (foot - point) / abs(foot - point) * OVERSHOOT])
            yield Arrowhead(foot, heading)
        yield from (self.line, self.lettering)

    @property
    def _heading(self) -> complex:
        return self.along if ((self.end - self.start) / self.along).real >= 0 else -self.along

    @property
    def _is_narrow(self) -> bool:
        start, end = self.feet
        return abs(end - start) < 2.5 * ARROW_LENGTH


SheetMark = Linework | Lettering | Dimension


def strokes(marks: Iterable[SheetMark]) -> Iterator[Linework | Arrowhead | Lettering]:
    """The marks, with each dimension taken apart."""
    for mark in marks:
        yield from mark.strokes() if isinstance(mark, Dimension) else (mark,)


class ViewPlace(NamedTuple):
    """Where a view has the part's origin on the paper, and its scale."""

    origin: complex
    scale: float

    def __call__(self, point: complex) -> complex:
        """A point of the part, on the paper."""
        return self.origin + self.scale * point


class WorkshopDrawing(NamedTuple):
    """One sheet, as every format writes it."""

    title: str
    paper: complex
    """Its width and height."""
    face: ViewPlace
    marks: tuple[SheetMark, ...]
