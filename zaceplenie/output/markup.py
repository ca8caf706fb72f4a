"""Text and paths as they stand in SVG and HTML."""

import math
import re
from collections.abc import Sequence

import numpy as np

from primitives.piece import Piece
from primitives.plane import Points

_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """The text with a mark in place of each character that XML forbids."""
    return _UNPRINTABLE.sub("\ufffd", text)


def decimal(value: float, places: int) -> str:
    """The number without an exponent or idle zeros; `places` is 1 or more.

    >>> decimal(2.50, 3), decimal(-1e-9, 3), decimal(100, 1)
    ('2.5', '0', '100')
    """
    return f"{value:z.{places}f}".rstrip("0").rstrip(".")


def polyline_data(points: Points, places: int) -> str:
    """The `d` of a path through the points, broken where one is not finite. Its y runs down the page.

    >>> polyline_data(np.array([0, 1 + 1j, np.nan, 2, 3.25]), 1)
    'M0 0L1 -1M2 0L3.2 0'
    """
    flat = np.ravel(points)
    finite = np.isfinite(flat)
    pens = np.where(np.append(False, finite[:-1]), "L", "M")[finite].tolist() if flat.size else []
    x, y = ((each.round(places) + 0.0).tolist() for each in (flat[finite].real, -flat[finite].imag))
    return "".join(map("{}{:.12g} {:.12g}".format, pens, x, y))


def path_data(chain: Sequence[Piece], places: int, scale: float = 1.0) -> str:
    """The `d` of an SVG path. Its y runs down the page, so that the shape looks as it does with y up.

    >>> path_data([Piece(0j, 1 + 0j, 0.0), Piece(1 + 0j, 2 + 1j, math.pi / 2)], 3)
    'M0 0L1 0A1 1 0 0 0 2 -1'
    """

    def at(point: complex) -> str:
        return f"{decimal(point.real * scale, places)} {decimal(-point.imag * scale, places)}"

    def step(piece: Piece) -> str:
        if not piece.turn:
            return f"L{at(piece.end)}"
        radius = decimal(piece.radius * scale, places)
        # Near half a circle, a rounded radius would put the centre far off.
        ends = (piece.middle, piece.end) if abs(piece.turn) > 0.6 * math.pi else (piece.end,)
        return "".join(f"A{radius} {radius} 0 0 {int(piece.turn < 0)} {at(end)}" for end in ends)

    return f"M{at(chain[0].start)}{''.join(map(step, chain))}{'Z' * (chain[0].start == chain[-1].end)}"
