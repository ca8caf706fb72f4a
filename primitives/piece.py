"""A line or an arc given by its ends, as CAD files hold them."""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

import numpy as np

from primitives.plane import Floats, Points


class Piece(NamedTuple):
    """From `start` to `end`, turning counter-clockwise by `turn` radians on the way; a line does not turn.

    >>> half = Piece(1 + 0j, -1 + 0j, math.pi)
    >>> half.radius, round(half.bulge, 9), np.round(half.points, 9).tolist()
    (1.0, 1.0, [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0]])
    """

    start: complex
    end: complex
    turn: float

    @property
    def bulge(self) -> float:
        """The height of the arc over half its chord, as in DXF."""
        return math.tan(self.turn / 4)

    @property
    def middle(self) -> complex:
        """The point halfway along."""
        return self.start + (self.end - self.start) * (1 - 1j * self.bulge) / 2

    @property
    def points(self) -> tuple[tuple[float, float], ...]:
        """The x and y of a line's two ends, or of an arc's start, middle and end."""
        chosen = (self.start, self.middle, self.end) if self.turn else (self.start, self.end)
        return tuple((point.real, point.imag) for point in chosen)

    @property
    def bending(self) -> float:
        """The counter-clockwise turn for each unit of length."""
        return 2 * math.sin(self.turn / 2) / abs(self.end - self.start)

    @property
    def radius(self) -> float:
        """Positive, and infinite for a line."""
        return 1 / abs(self.bending) if self.turn else math.inf

    @property
    def centre(self) -> complex | None:
        """The centre of an arc; a line has none."""
        return self.start + 1j * self.start_tangent / self.bending if self.turn else None

    @property
    def start_tangent(self) -> complex:
        """The unit tangent at the start."""
        return cmath.rect(1.0, cmath.phase(self.end - self.start) - self.turn / 2)

    @property
    def end_tangent(self) -> complex:
        """The unit tangent at the end."""
        return cmath.rect(1.0, cmath.phase(self.end - self.start) + self.turn / 2)

    def reversed(self) -> Piece:
        """The same piece walked backwards."""
        return Piece(self.end, self.start, -self.turn)

    def distance(self, points: Points) -> Floats:
        """The distance of each point from the piece, which may turn by half a circle at most."""
        local, bending = (points - self.start) / self.start_tangent, self.bending
        # The distance from the circle, in a form that holds for a line too.
        across = (2 * local.imag - bending * np.abs(local) ** 2) / (1 + np.abs(1 + 1j * bending * local))
        beside = (local.real >= 0) & (((points - self.end) / self.end_tangent).real <= 0)
        to_ends: Floats = np.minimum(np.abs(local), np.abs(points - self.end))
        return np.where(beside, np.abs(across), to_ends)
