"""Splines: from control points, or through given points."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from attrs import frozen
from numpy.typing import ArrayLike

from primitives.curve import Curve
from primitives.errors import GeometryError
from primitives.plane import Floats, Points, cross
from primitives.trace import Trace

if TYPE_CHECKING:
    from scipy.interpolate import BSpline


@frozen(eq=False, slots=False)
class Spline(Curve):
    """A B-spline without corners; with `weights`, a rational one.

    >>> spline = Spline.through(np.exp(-1j * np.linspace(0, 6, 40)), closed=True)
    >>> round(spline.length, 3), round(float(spline.curvature(2)), 2)
    (6.283, 1.0)
    """

    knots: Floats
    controls: Points
    degree: int = 3
    weights: Floats | None = None

    @classmethod
    def through(
        cls,
        points: ArrayLike,
        closed: bool = False,
        tolerance: float = 0.0,
        tangents: tuple[complex | None, complex | None] = (None, None),
    ) -> Spline:
        """A cubic spline with continuous curvature that passes within `tolerance` of each point, with few knots.

        An open one starts and ends on the points exactly, along the unit `tangents` where they are given.
        """
        from primitives.spline_fit import fit  # Deferred, as it loads scipy.

        given = np.asarray(points, dtype=complex)
        given = np.append(given, given[:1]) if closed else given
        given = given[np.abs(np.diff(given, prepend=np.inf)) > 0]
        if given.size < (4 if closed else 2) or not np.isfinite(given).all():
            raise GeometryError(f"a spline needs at least {3 if closed else 2} different, finite points", "points")
        return cls(*fit(given, closed, tolerance, tangents))

    def trace(self, parameter: Floats) -> Trace:
        first, last = self.knots[self.degree], self.knots[-self.degree - 1]
        point, velocity, bend = self._derivatives(first + (last - first) * parameter)
        speed = np.abs(velocity)
        halted = speed * (last - first) <= 1e-12 * np.abs(point)
        if halted.any():
            # Repeated control points stop the parameter, but the curve has a direction just beside.
            beside = np.where(halted, parameter + np.where(parameter < 0.5, 1e-6, -1e-6), parameter)
            _, velocity, bend = self._derivatives(first + (last - first) * beside)
        pace = np.abs(velocity) + 1e-150
        return Trace(point, velocity / pace, speed * (last - first), cross(velocity, bend) / pace**2 * (last - first))

    def seeds(self) -> Floats:
        knots = np.unique(self.knots[self.degree : self.knots.size - self.degree])
        parts = max(2, 16 // knots.size)
        places = np.interp(np.arange((knots.size - 1) * parts + 1) / parts, np.arange(knots.size), knots)
        seeds: Floats = (places - knots[0]) / (knots[-1] - knots[0])
        return seeds

    @cached_property
    def _basis(self) -> BSpline[Any]:
        from scipy.interpolate import BSpline

        weights = np.ones(self.controls.size) if self.weights is None else self.weights
        lifted = np.column_stack([self.controls.real * weights, self.controls.imag * weights, weights])
        return BSpline(np.asarray(self.knots, dtype=np.float64), lifted, self.degree)

    def _derivatives(self, place: Floats) -> tuple[Points, Points, Points]:
        lifted = [self._basis(place, order) for order in range(3)]
        point, velocity, bend = (rows[..., 0] + 1j * rows[..., 1] for rows in lifted)
        if self.weights is not None:
            weight, rate, change = (rows[..., 2] for rows in lifted)
            point = point / weight
            velocity = (velocity - rate * point) / weight
            bend = (bend - 2 * rate * velocity - change * point) / weight
        return point, velocity, bend
