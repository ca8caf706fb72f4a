"""The inertia of gears, and what it amounts to on the line of action."""

from collections.abc import Iterable

import numpy as np

from primitives import Profile
from primitives.plane import cross, dot


def polar_moment(contours: Iterable[Profile]) -> float:
    """The second moment of area about the origin of a body with the material on the right of its contours.

    >>> round(polar_moment([Profile.circle(2)]) / np.pi, 3)
    8.0
    """
    total = 0.0
    for contour in contours:
        start = contour.sample(2e-6 * contour.size).point
        end = np.roll(start, -1)
        total += float(cross(end, start) @ (dot(start, start) + dot(start, end) + dot(end, end))) / 12
    return total


def reduced_mass(inertias: tuple[float, float], base_radii: tuple[float, float]) -> float:
    """The one mass on the line of action that stands for two gears turning against each other."""
    return 1 / sum(radius**2 / inertia for radius, inertia in zip(base_radii, inertias, strict=True))
