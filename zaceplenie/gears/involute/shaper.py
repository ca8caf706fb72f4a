"""The tip of a standard shaper in closed form. Lengths are in transverse modules, and angles are transverse."""

import math

import numpy as np

from primitives.plane import Floats, Mask
from primitives.roots import sign_changes
from zaceplenie.gears.involute.teeth import Values, base_half_angle, unwound
from zaceplenie.gears.tools.design import Angles, Shaper

_LEAST_LAND = 1e-6
"""A narrower tip land is a point: the solver could not tell its two corners apart."""


def tip_land(teeth: Values, shift: Values, addendum: float, tip_radius: Values, angles: Angles) -> Floats:
    """What the two rounds leave of the tip, measured along the reference circle (Jelaska's formula 15)."""
    centre = np.asarray(teeth / 2 + shift + addendum - tip_radius)
    land = np.zeros(centre.shape)
    for angle in angles:
        base = teeth * math.cos(angle) / 2
        half_angle = base_half_angle(teeth, shift, angle)
        land = land + teeth / 2 * (half_angle - unwound(centre / base, 1.0) - tip_radius / base)
        land = np.where(centre > base, land, np.minimum(land, centre - base))
    return land


def has_tip(teeth: Values, shift: Values, addendum: float, angles: Angles) -> Mask:
    """Whether the shaper, and the rack that makes it, keep a tip."""
    rack_land = math.pi / 2 - addendum * sum(map(math.tan, angles))
    return (
        (tip_land(teeth, shift, addendum, 0.0, angles) > _LEAST_LAND)
        & (rack_land >= 0)
        & (teeth / 2 + shift > addendum)
    )


def largest_tip_radius(shaper: Shaper, angles: Angles, thinning: float) -> float:
    """The tip radius that leaves no land on a tooth that is `thinning` thinner; 0 if there is none."""

    def land(radius: Floats) -> Floats:
        return tip_land(shaper.teeth, shaper.shift, shaper.addendum, radius, angles) - thinning

    radii = np.linspace(0.0, 3.0, 13)
    return float(min(sign_changes(land, radii, land(radii)), default=0.0))
