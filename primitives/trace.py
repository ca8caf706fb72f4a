"""What a curve tells about itself at some of its points."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from primitives.plane import IDENTITY, Floats, Indices, Mask, Placement, Points


class Ends(NamedTuple):
    """Where a curve starts and ends, with its unit tangents there."""

    start: complex
    end: complex
    start_tangent: complex
    end_tangent: complex


class Trace(NamedTuple):
    """Points of a curve, with the rates at which its parameter advances along it and turns it.

    Speed and turning are kept apart, not divided into a curvature, so that corners and cusps stay finite.
    """

    point: Points
    tangent: Points
    """The tangent, of unit length."""
    speed: Floats
    """Arc length per unit of the parameter."""
    turning: Floats
    """Counter-clockwise radians of the tangent per unit of the parameter."""

    @property
    def normal(self) -> Points:
        """The unit normal out of the body, which lies on the right."""
        return self.tangent * 1j

    @property
    def curvature(self) -> Floats:
        """Positive where the body is convex; infinite on a corner or a cusp."""
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.where(self.turning == 0, 0.0, -self.turning / self.speed)

    def ends(self) -> Ends:
        """The first and the last of the points."""
        return Ends(self.point.item(0), self.point.item(-1), self.tangent.item(0), self.tangent.item(-1))

    def take(self, which: Indices | Mask | slice) -> Trace:
        """The chosen points only."""
        return Trace(self.point[which], self.tangent[which], self.speed[which], self.turning[which])

    def shaped(self, shape: tuple[int, ...]) -> Trace:
        """The same points in an array of another shape."""
        point, tangent, speed, turning = self
        return Trace(point.reshape(shape), tangent.reshape(shape), speed.reshape(shape), turning.reshape(shape))

    def placed(self, placement: Placement, rate: float = 1.0) -> Trace:
        """The same points placed anew, with a parameter that runs `rate` times as fast (backwards if negative)."""
        if placement is IDENTITY and rate == 1:
            return self
        scale = abs(placement.factor)
        tangent = self.tangent.conjugate() if placement.mirror else self.tangent
        return Trace(
            placement(self.point),
            tangent * (placement.factor / (scale if rate >= 0 else -scale)),
            self.speed * (scale * abs(rate)),
            self.turning * (-rate if placement.mirror else rate),
        )

    @staticmethod
    def joined(traces: Iterable[Trace]) -> Trace:
        """Several traces, one after another."""
        return Trace(*(np.concatenate(column) for column in zip(*traces, strict=True)))
