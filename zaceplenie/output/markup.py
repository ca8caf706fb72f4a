"""Text and paths as they stand in SVG and HTML."""

import math
import re
from collections.abc import Sequence

from primitives.piece import Piece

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
