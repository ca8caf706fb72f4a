"""Hertz's line contact of two elastic cylinders."""

import numpy as np

from primitives.plane import Floats
from zaceplenie.materials import STEEL, Material


def contact_modulus(first: Material = STEEL, second: Material = STEEL) -> float:
    """The modulus that stands for both bodies in plane strain, in MPa."""
    return 1 / sum((1 - body.poisson_ratio**2) / body.youngs_modulus for body in (first, second))


def hertz_pressure(line_load: Floats | float, curvature: Floats | float, modulus: float) -> Floats:
    """The peak pressure in MPa, from the normal force per width (N/mm) and the sum of the convex curvatures (1/mm).

    >>> round(float(hertz_pressure(100, 1 / 10, contact_modulus())))
    600
    """
    return np.asarray(np.sqrt(line_load * curvature * modulus / np.pi))


def hertz_half_width(line_load: Floats | float, curvature: Floats | float, modulus: float) -> Floats:
    """Half the width of the flattened band, in mm."""
    return np.asarray(np.sqrt(4 * line_load / (np.pi * curvature * modulus)))
