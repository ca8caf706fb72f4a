"""The views of a part: its face, a section, and a magnified tooth."""

import math
from collections.abc import Iterator

import numpy as np
import shapely

from primitives import Profile, tolerances
from primitives.measures import bounds
from primitives.piece import Piece
from primitives.plane import Points, as_xy
from zaceplenie.output.sheet import corners, pieces
from zaceplenie.output.silhouette import is_rimless, silhouette
from zaceplenie.output.workshop.description import ToothDetail, Toothing
from zaceplenie.output.workshop.dimensioning import PITCH, DrawingArea
from zaceplenie.output.workshop.lettering import Lettering, symbol_letters
from zaceplenie.output.workshop.marks import Linework, PenName, ViewPlace
from zaceplenie.output.workshop.sizes import round_contour, shaft_hole
from zaceplenie.results.parts import Part

_LEFT, _BETWEEN, _RIGHT, _ABOVE, _BELOW = 20.0, 24.0, 38.0, 14.0, 16.0
"""The room round the face and the section for their dimensions and captions, in mm of paper."""
_UNKNOWN_WIDTH, _CENTRE_OVERRUN, _HATCH_PITCH, _CAPTION, _LABEL_PITCH = 12.0, 3.0, 3.0, 3.8, 5.0
_FINENESS = 0.01
"""How far a drawn line may stray, in mm of paper."""
_PITCHES_SHOWN, _DEPTHS_SHOWN = 2.0, 1.2


def standard_scale(most: float) -> float:
    """The greatest scale of ISO 5455 that is not above `most`.

    >>> standard_scale(4.9), standard_scale(0.3), standard_scale(10)
    (2.0, 0.2, 10.0)
    """
    decade = 10.0 ** math.floor(math.log10(most))
    return next((step * decade for step in (5, 2) if step * decade <= most), decade)


def scale_text(scale: float) -> str:
    """A scale as a ratio, such as 1:2."""
    return f"{scale:.0f}:1" if scale >= 1 else f"1:{1 / scale:.0f}"


class MainViews:
    """The face of a part, and beside it the section along y, as large as a standard scale lets them be."""

    def __init__(self, part: Part, toothing: Toothing | None, area: DrawingArea) -> None:
        self.part, self.toothing, self.area, self.bore = part, toothing, area, shaft_hole(part)
        self.backing = silhouette(part)[-1] if is_rimless(part) else None
        self.edge = self.backing or part.rim or part.outline
        left, bottom, right, top = bounds(self.edge)
        if toothing and self.edge is part.outline:
            left, bottom, right, top = np.array([-0.5, -0.5, 0.5, 0.5]) * toothing.tip
        self.low, self.high = complex(left, bottom), complex(right, top)
        size, depth = self.high - self.low, (part.face_width or 0.0) * part.outline.closed
        stand_in = _UNKNOWN_WIDTH * (part.outline.closed and not depth)
        room = area.high - area.low - complex(_LEFT + _BETWEEN + _RIGHT + stand_in, _ABOVE + _BELOW)
        scale = standard_scale(1 / max((size.real + depth) / room.real, size.imag / room.imag))
        spare = room - scale * (size + depth)
        corner = area.low + complex(_LEFT + spare.real / 3, _BELOW + spare.imag / 2)
        self.face = ViewPlace(corner - scale * self.low, scale)
        self.section_left = self.face(self.high).real + _BETWEEN + spare.real / 3
        self.section_right = self.section_left + scale * depth + stand_in

    def draw(self) -> None:
        """Draw both views; an open contour has no section."""
        face, closed = self.face, self.part.outline.closed
        below = 1j * (face(self.low).imag - _BELOW + 2)
        self.area.add(self._face_lines())
        self.area.add([Lettering("Face", face((self.low + self.high) / 2).real + below, _CAPTION, 0.5)])
        if closed:
            self.area.add(self._section_lines())
            self.area.add([Lettering("Section", (self.section_left + self.section_right) / 2 + below, _CAPTION, 0.5)])
            self._dimension_section()
        self._dimension_face()

    @property
    def _cut(self) -> float:
        """The x of the section: the origin's, if that lies well inside the part."""
        quarter = (self.high - self.low).real / 20
        return 0.0 if self.low.real + quarter < 0 < self.high.real - quarter else (self.low + self.high).real / 2

    def _face_lines(self) -> Iterator[Linework]:
        face, part = self.face, self.part
        yield from (self._traced(contour, "outline") for contour in part.contours)
        if self.backing:
            yield self._traced(self.backing, "thin")
        if self.toothing:
            yield Linework.circle(face.origin, face.scale * self.toothing.reference / 2, "centre")
        low, high = face(self.low) - _CENTRE_OVERRUN * (1 + 1j), face(self.high) + _CENTRE_OVERRUN * (1 + 1j)
        x, y = face.origin.real, face.origin.imag
        if low.real < x < high.real:
            yield Linework.through([complex(x, low.imag), complex(x, high.imag)], "centre")
        if low.imag < y < high.imag:
            yield Linework.through([complex(low.real, y), complex(high.real, y)], "centre")

    def _traced(self, contour: Profile, pen: PenName) -> Linework:
        chain = pieces(contour, min(tolerances.CHORD, _FINENESS / self.face.scale))
        return Linework(tuple(Piece(self.face(each.start), self.face(each.end), each.turn) for each in chain), pen)

    def _level(self, y: float) -> tuple[complex, complex]:
        """Where a height of the part meets the two faces in the section."""
        height = self.face(1j * y).imag
        return complex(self.section_left, height), complex(self.section_right, height)

    def _section_lines(self) -> Iterator[Linework]:
        """Teeth are not hatched, and are drawn as if the cut passed through a gap (ISO 2203)."""
        teeth, fineness = self.toothing, _FINENESS / self.face.scale
        contours = [*self.part.contours[bool(teeth) :], *([self.backing] if self.backing else [])]
        crossings = [y for contour in contours for y in _crossings(corners(contour, fineness), self._cut)]
        crossings = sorted([*crossings, *([-teeth.root / 2, teeth.root / 2] if teeth else [])])
        yield Linework.box(self._level(self.low.imag)[0], self._level(self.high.imag)[1], "outline")
        for bottom, top in zip(crossings[::2], crossings[1::2], strict=True):
            yield from _hatching(self._level(bottom)[0], self._level(top)[1])
        radii = [*([teeth.tip / 2] if teeth else []), *([self.bore.radius] if self.bore and self.bore.keyways else [])]
        for y in sorted({*crossings, *radii, *(-each for each in radii)} - {self.low.imag, self.high.imag}):
            yield Linework.through(self._level(y), "outline")
        axis = [0.0] * (self.low.imag < 0 < self.high.imag)
        for y in (*axis, *([-teeth.reference / 2, teeth.reference / 2] if teeth else [])):
            left, right = self._level(y)
            yield Linework.through([left - _CENTRE_OVERRUN, right + _CENTRE_OVERRUN], "centre")

    def _dimension_section(self) -> None:
        view, scale = np.array([*self._level(self.low.imag), *self._level(self.high.imag)]), self.face.scale
        if self.part.face_width:
            self.area.dimension(self._level(self.high.imag), (1j, -1j), view, scale)
        rim = round_contour(self.part.rim) if self.part.rim and self.toothing else None
        for diameter in sorted({*(self.toothing or ()), *([2 * rim[1]] if rim else [])}):
            ends = self._level(-diameter / 2)[1], self._level(diameter / 2)[1]
            self.area.dimension(ends, (1, -1), view, scale, diameter=True)
        if self.bore and self._cut == 0:
            ends = self._level(-self.bore.radius)[0], self._level(self.bore.radius)[0]
            self.area.dimension(ends, (-1, 1), view, scale, diameter=True)

    def _dimension_face(self) -> None:
        face, points = self.face, corners(self.edge, _FINENESS / self.face.scale)
        view = face.origin + face.scale * points
        for flat in (*self.bore.keyways, *self.bore.flats) if self.bore else ():
            assert self.bore
            outwards = flat.middle / abs(flat.middle)
            if flat in self.bore.keyways:
                self.area.dimension((face(flat.start), face(flat.end)), (outwards, -outwards), view, face.scale)
            sides = sorted((1j * outwards, -1j * outwards), key=lambda side: (round(side.real, 6), -side.imag))
            self.area.dimension((face(-self.bore.radius * outwards), face(flat.middle)), sides, view, face.scale)
        if self.toothing:
            return
        left, bottom, right, top = bounds(self.part.rim or self.part.outline)
        points = corners(self.part.rim or self.part.outline, _FINENESS / face.scale)
        x, y = points.real, points.imag
        across = complex(left, y[x.argmin()]), complex(right, y[x.argmax()])
        up = complex(x[y.argmin()], bottom), complex(x[y.argmax()], top)
        for (start, end), outwards, size in (across, -1j, right - left), (up, -1 + 0j, top - bottom):
            if size * face.scale > _FINENESS:
                self.area.dimension((face(start), face(end)), (outwards, -outwards), view, face.scale)


def draw_detail(part: Part, detail: ToothDetail, area: DrawingArea) -> None:
    """Draw the tooth as large as a standard scale lets it be, with its depth, and name the circles that cross it."""
    room = area.high - area.low - complex(_LEFT + _RIGHT, 2 * _CAPTION + 4)
    scale = standard_scale(min(room.imag / (_DEPTHS_SHOWN * detail.depth), room.real / (1.2 * detail.pitch)))
    width = min(room.real, _PITCHES_SHOWN * detail.pitch * scale)
    half = complex(width, min(room.imag, 2 * _DEPTHS_SHOWN * detail.depth * scale)) / 2
    middle = area.low + complex(_LEFT, 2 * _CAPTION + 2) + room / 2
    view, low, high = ViewPlace(middle - scale * detail.centre, scale), middle - half, middle + half

    def inside(points: Points, pen: PenName) -> list[Linework]:
        line = shapely.LineString(as_xy(view.origin + scale * points))
        runs = shapely.get_parts(shapely.clip_by_rect(line, low.real, low.imag, high.real, high.imag))
        return [Linework.through(shapely.get_coordinates(run) @ [1, 1j], pen) for run in runs if not run.is_empty]

    name = "Internal tooth" if part.rim or is_rimless(part) else "Tooth"
    outline = corners(part.outline, _FINENESS / scale)
    area.add(inside(np.append(outline, outline[: int(part.outline.closed)]), "outline"))
    ends = []
    for symbol, diameter in detail.circles:
        reach = math.asin(min(1.0, 1.01 * width / (scale * diameter)))
        arcs = inside(
            0.5j * diameter * np.exp(1j * np.linspace(reach, -reach, 97)), "centre" if symbol == "d" else "thin"
        )
        area.add(arcs)
        ends += [(diameter, symbol, max((arc.chain[-1].end for arc in arcs), key=lambda at: at.real))] if arcs else []
    height = -math.inf
    for _, symbol, end in sorted(ends, key=lambda each: each[0]):
        height = max(end.imag, height + _LABEL_PITCH)
        label = complex(high.real + PITCH, height)
        area.add([Linework.through([end, label - 1]), *symbol_letters(symbol, label - 1j, 3.4)])
    area.add([Lettering(f"{name} ({scale_text(scale)})", complex(middle.real, low.imag - 2 * _CAPTION), _CAPTION, 0.5)])
    depth = view(detail.centre - 0.5j * detail.depth), view(detail.centre + 0.5j * detail.depth)
    area.dimension(depth, (-1,), np.array([low, high]), scale)


def _crossings(loop: Points, x: float) -> list[float]:
    """The heights at which a closed chain of chords crosses a vertical line."""
    ahead = np.roll(loop, -1)
    crossing = (loop.real > x) != (ahead.real > x)
    start, chord = loop[crossing], (ahead - loop)[crossing]
    heights: list[float] = (start.imag + chord.imag * (x - start.real) / chord.real).tolist()
    return heights


def _hatching(low: complex, high: complex) -> Iterator[Linework]:
    """Lines at 45° across a rectangle. Those of all rectangles lie on the same diagonals of the paper."""
    first, last = (low.imag - high.real) / _HATCH_PITCH, (high.imag - low.real) / _HATCH_PITCH
    for rise in _HATCH_PITCH * np.arange(math.ceil(first), last):
        left, right = max(low.real, low.imag - rise), min(high.real, high.imag - rise)
        if right - left > _FINENESS:
            yield Linework.through([complex(left, left + rise), complex(right, right + rise)], "hatch")
