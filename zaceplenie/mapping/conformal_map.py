"""The rational map of the lower half plane onto one tooth that stands on an endless body."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np
from attrs import frozen
from numpy.typing import ArrayLike

from primitives import Trace
from primitives.plane import Floats, Points
from primitives.roots import rising_root

_GRID_STEPS = 8
"""Places of the grid in one distance from the nearest pole."""
_REACH = 30.0
"""How many times further out than the furthest pole the contour counts as flat."""


@frozen(eq=False, slots=False)
class ConformalMap:
    """The map w + i `level` + Σ residue / (w − pole), symmetric about the y axis.

    A real w is a place on the contour: 0 is the apex, and positive places run down the right side. The poles lie
    above the real axis, on the imaginary one or in mirror pairs.
    """

    residues: Points
    poles: Points
    level: float

    @classmethod
    def from_coefficients(cls, a: ArrayLike, b: ArrayLike, e: float = 0.0, c: float = 1.0) -> ConformalMap:
        """Müller's map c w + Σ a / (w − i b), with its apex at y = e. Places are c times his u.

        >>> contour = ConformalMap.from_coefficients([0.076728, 0.099304, 0.272222], [0.057064, 0.211407, 0.573211])
        >>> complex(np.round(contour.point(0.44), 4))
        (1.0242-1.8801j)
        """
        residues, heights = c * np.asarray(a, dtype=float), c * np.asarray(b, dtype=float)
        return cls(residues + 0j, 1j * heights, e - float((residues / heights).sum()))

    def placed(self, scale: float, rise: float) -> ConformalMap:
        """The map whose contour is this one enlarged, then moved up. Its places are `scale` times as large."""
        return ConformalMap(self.residues * scale**2, self.poles * scale, self.level * scale + rise)

    def point(self, place: ArrayLike) -> Points:
        """The image of each place."""
        point: Points = self.fractions(place) @ self.residues + np.asarray(place) + 1j * self.level
        return point

    def slope(self, place: ArrayLike) -> Points:
        """The derivative at each place."""
        slope: Points = 1 - self.fractions(place) ** 2 @ self.residues
        return slope

    def fractions(self, place: ArrayLike) -> Points:
        """1 / (place − pole), with the poles along a new last axis."""
        fractions: Points = 1 / (np.asarray(place)[..., None] - self.poles)
        return fractions

    def trace(self, place: Floats) -> Trace:
        """The contour at each place."""
        fractions = self.fractions(place)
        squares = fractions * fractions
        slope, bend = 1 - squares @ self.residues, 2 * (squares * fractions) @ self.residues
        point = fractions @ self.residues + place + 1j * self.level
        return Trace(point, slope / np.abs(slope), np.abs(slope), (bend / slope).imag)

    @cached_property
    def grid(self) -> Floats:
        """Places from the apex out to the flat, so close that the contour holds no surprise between them."""
        nearest, furthest = float(self.poles.imag.min()), float(np.abs(self.poles).max())
        furthest = max(furthest, math.sqrt(abs(self.residues.sum())))
        rough = nearest * np.sinh(np.linspace(0.0, math.asinh(_REACH * furthest / nearest), 60))
        rough = np.unique(np.concatenate([rough, np.abs(self.poles.real)]))
        density = np.abs(self.fractions(rough)).max(axis=1) * _GRID_STEPS
        count = np.concatenate([[0.0], np.cumsum(np.diff(rough) * (density[1:] + density[:-1]) / 2)])
        return np.interp(np.linspace(0.0, count[-1], math.ceil(count[-1]) + 1), count, rough)

    @cached_property
    def stations(self) -> Trace:
        """The contour on the grid."""
        return self.trace(self.grid)

    @cached_property
    def one_to_one(self) -> bool:
        """Whether the body does not overlap itself: the slope has no zero in it, and the sides do not cross.

        The slope has no pole in the body, so it has as many zeros there as the contour has loops.
        """
        point, tangent, _, _ = self.stations
        turns = np.angle(tangent[1:] / tangent[:-1])
        unwound = tangent[0].real > 0 and abs(turns.sum()) < 1 and np.abs(turns).max() < 2.5
        return bool(unwound and (point.real[1:] > 0).all())

    def nearest(self, points: Points) -> Floats:
        """The place on the right side that is nearest to each point, sought beside the nearest place of the grid."""
        grid, index = self.grid, np.abs(points[:, None] - self.stations.point).argmin(axis=1)

        def overshoot(place: Floats) -> tuple[Floats, Floats]:
            point, tangent, speed, turning = self.trace(place)
            away = (point - points) * tangent.conj()
            return away.real, speed + turning * away.imag

        low, high = grid[np.maximum(index - 1, 0)], grid[np.minimum(index + 1, grid.size - 1)]
        return rising_root(overshoot, low, high, grid[index])


def slant(tangent: Points) -> Floats:
    """The angle between the tooth's axis and the right side, walked downwards; negative in an undercut."""
    return np.arctan2(tangent.real, -tangent.imag)
