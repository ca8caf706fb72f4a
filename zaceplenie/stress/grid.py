"""Points that fill a tooth and its neighbours, for pictures of the stress in them."""

import numpy as np

from primitives.plane import Points
from zaceplenie.stress.support import rim_thickness
from zaceplenie.stress.tooth import Tooth

_SKIN = 0.001
"""Tooth depths between the surface and the outermost points."""
_BELOW = 1.0
"""Tooth depths of the body under the root that are filled too."""


def tooth_grid(tooth: Tooth, support_diameter: float, rows: int = 40, columns: int = 35) -> Points:
    """Arcs from flank to flank, close together at the root, and more below it from gap to gap.

    Each neighbour has half as many columns, and a column of NaN parts it from the tooth.
    """
    rise = tooth.tip_radius - tooth.root_radius
    shares = np.linspace(0, 1, rows)
    radii = tooth.root_radius + rise * (1 - 4 * _SKIN) * shares**2 * (2 - shares)
    right, left = (
        np.angle((side.point - _SKIN * tooth.depth * side.normal) / 1j)
        for side in (tooth.at_radii(radii, "right"), tooth.at_radii(radii, "left"))
    )
    below = np.linspace(1, 0, rows // 3) ** 1.5 * min(
        _BELOW, 0.95 * rim_thickness(tooth, support_diameter) / tooth.depth
    )
    radii = np.concatenate([tooth.root_radius - rise * below[:-1], radii]) - _SKIN * rise
    right, left = (np.concatenate([np.full(below.size - 1, side[0]), side]) for side in (right, left))
    across = (1 - np.cos(np.linspace(0, np.pi, columns))) / 2
    own = 1j * radii[:, None] * np.exp(1j * (left[:, None] + (right - left)[:, None] * across))
    turn, parting = np.exp(2j * np.pi / tooth.ring.teeth), np.full((radii.size, 1), np.nan)
    return np.hstack([own[:, ::2] * turn, parting, own, parting, own[:, ::2] / turn])
