"""Checking a tool that was derived from a part, by what it leaves when it cuts that part again."""

from typing import NamedTuple

import numpy as np

from primitives import Profile, tolerances
from primitives.nearest import nearest
from primitives.plane import Floats, Points


class Leftover(NamedTuple):
    """Points along the part that was wanted, and how much material the tool leaves over each."""

    point: Points
    thickness: Floats
    tolerance: float

    def regions(self) -> list[slice]:
        """The runs of points that the tool does not reach."""
        edges = np.flatnonzero(np.diff(np.concatenate([[0], self.thickness > self.tolerance, [0]])))
        return [slice(first, last) for first, last in zip(edges[::2], edges[1::2], strict=True)]


def leftover(wanted: Profile, made: Profile) -> Leftover:
    """How far one unit of the `wanted` outline lies inside the one that was `made`."""
    curves = [curve for curve in wanted.unit if curve.length > 0]
    spacing = sum(curve.length for curve in curves) / 600
    places = [np.linspace(0, 1, max(3, round(curve.length / spacing))) for curve in curves]
    points = np.concatenate([curve.trace(each).point for curve, each in zip(curves, places, strict=True)])
    return Leftover(points, -nearest(made, points).distance, tolerances.GAP * wanted.size)
