"""The sizes that can be read from a part's contours, whatever its kind."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from primitives import Profile, tolerances
from primitives.measures import bounds, radial_range
from primitives.piece import Piece
from zaceplenie.output.sheet import pieces
from zaceplenie.output.workshop.description import DataRow, PartDescription
from zaceplenie.output.workshop.lettering import number
from zaceplenie.results.parts import Part

_MOST_LISTED_HOLES = 24


class ShaftHole(NamedTuple):
    """A bore about the origin, with the bottom of each keyway and each flat."""

    radius: float
    keyways: Sequence[Piece]
    flats: Sequence[Piece]
    contour: Profile


def shaft_hole(part: Part) -> ShaftHole | None:
    """The hole whose arcs all lie on one circle about the origin."""
    for hole in part.holes:
        chain = pieces(hole, tolerances.CHORD)
        if (circle := _circle_of(chain)) and _same(circle[0], 0):
            square = [each for each in chain if not each.turn and _same((each.middle / each.start_tangent).real, 0)]
            keyways = [each for each in square if abs(each.middle) > circle[1]]
            return ShaftHole(circle[1], keyways, [each for each in square if each not in keyways], hole)
    return None


def round_contour(contour: Profile) -> tuple[complex, float] | None:
    """The centre and the radius, if the contour is a circle."""
    chain = pieces(contour, tolerances.CHORD)
    return _circle_of(chain) if contour.closed and all(each.turn for each in chain) else None


def plain_description(name: str, part: Part) -> PartDescription:
    """The main sizes of a part of which its kind says nothing."""
    left, bottom, right, top = bounds(part.rim or part.outline)
    sizes = [
        DataRow("Size along x", "", right - left, "mm"),
        DataRow("Size along y", "", top - bottom, "mm"),
        DataRow("Face width", "b", part.face_width, "mm"),
        *(DataRow(f"{title.capitalize()} circle", "Ø", diameter, "mm") for title, diameter in part.circles),
    ]
    outline, (least, greatest) = part.outline, radial_range(part.outline)
    # A plate whose corner is the origin, as a linear cam's is, has no radii to speak of.
    has_radii = outline.closed and not _same(least, 0)
    contour = [
        DataRow("Like pitches or lobes", "", outline.repeats if outline.repeats > 1 else None),
        DataRow("Least radius from the origin", "", least if has_radii else None, "mm"),
        DataRow("Greatest radius from the origin", "", greatest if has_radii else None, "mm"),
        DataRow("Length", "", outline.length, "mm"),
    ]
    notes = ["The working contour is that of the part's DXF or CSV. The centre lines cross at its origin."]
    table = {"Main sizes": sizes, "Working contour": contour, "Holes": list(_holes(part))}
    return PartDescription(name.replace("_", " ").capitalize(), table, notes=notes)


def _holes(part: Part) -> Iterator[DataRow]:
    bore = shaft_hole(part)
    for hole in part.holes[:_MOST_LISTED_HOLES]:
        if bore and hole is bore.contour:
            yield DataRow("Bore", "Ø", 2 * bore.radius, "mm")
        elif circle := round_contour(hole):
            yield DataRow(f"At x {number(circle[0].real)}, y {number(circle[0].imag)}", "Ø", 2 * circle[1], "mm")
        else:
            left, bottom, right, top = bounds(hole)
            size = f"{number(right - left)} × {number(top - bottom)}"
            yield DataRow(f"Within a box from x {number(left)}, y {number(bottom)}", "", size, "mm")
    yield DataRow("Further holes", "", len(part.holes[_MOST_LISTED_HOLES:]) or None)


def _circle_of(chain: Sequence[Piece]) -> tuple[complex, float] | None:
    arcs = [(each.centre, each.radius) for each in chain if each.centre is not None]
    return arcs[0] if arcs and np.abs(np.array(arcs) - arcs[0]).max() < tolerances.CHORD else None


def _same(value: complex, other: complex) -> bool:
    return abs(value - other) < tolerances.CHORD
