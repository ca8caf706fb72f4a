"""Estimate a costly figure at many points from its values at a few, with a margin that those values calibrate.

This is kriging with a linear trend and Matérn's kernel of order 3/2 (Rasmussen and Williams, Gaussian Processes for
Machine Learning, sections 2.2, 4.2 and 5.4.2).
"""

import numpy as np

from primitives.plane import Floats

_LENGTH = 4.0
"""Over about this distance, what the trend leaves of a figure loses its likeness."""
_TREND, _NOISE = 10.0, 1e-7
"""The variances of the trend's slopes and of a value's noise, in that of what the trend leaves."""
_DEVIATIONS, _BEYOND_WORST = 3.0, 1.25


class Estimate:
    """A figure whose `values` are known at some `points`, one to a row, with coordinates that vary by about 1.

    Each value is left out in turn and estimated from the others. The margin is three standard deviations of those
    errors, or a quarter more than the worst if that is greater, and it grows with the distance from the points.
    """

    def __init__(self, points: Floats, values: Floats) -> None:
        self.centre, self.level = points.mean(axis=0), values.mean()
        self.points = points - self.centre
        lower = np.linalg.cholesky(_kernel(self.points, self.points) + _NOISE * np.eye(len(points)))
        self.whitening = np.linalg.inv(lower).T
        self.weights = self.whitening @ ((values - self.level) @ self.whitening)
        precision = np.square(self.whitening).sum(axis=1)
        errors = np.abs(self.weights) / np.sqrt(precision)
        self.scale = max(_DEVIATIONS * np.sqrt(np.mean(errors**2)), _BEYOND_WORST * errors.max())
        self.doubt = float(self.scale * np.median(precision**-0.5))
        """The usual margin at a point that is left out. Of two estimates, that with less is the better."""

    def at(self, points: Floats) -> tuple[Floats, Floats]:
        """The estimate and its margin at each point."""
        points = points - self.centre
        likeness = _kernel(points, self.points)
        variance = 1 + _TREND * (1 + np.square(points).sum(axis=1)) - np.square(likeness @ self.whitening).sum(axis=1)
        return self.level + likeness @ self.weights, self.scale * np.sqrt(np.maximum(variance, _NOISE))


def _kernel(first: Floats, second: Floats) -> Floats:
    products = first @ second.T
    squares = np.square(first).sum(axis=1)[:, None] + np.square(second).sum(axis=1) - 2 * products
    distance = np.sqrt(3 * np.maximum(squares, 0)) / _LENGTH
    return np.asarray((1 + distance) * np.exp(-distance) + _TREND * (1 + products))
