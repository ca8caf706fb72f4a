"""What ISO 6336-3:2019 multiplies the root stress of the virtual spur gear by. Angles are in radians."""

import math
from typing import TypeVar

from primitives.plane import Floats

Ratio = TypeVar("Ratio", float, Floats)

_STEEPEST = math.radians(30)
"""The helix angle factor grows no more beyond this angle."""


def load_distribution_factor(virtual_contact_ratio: Ratio, overlap_ratio: float) -> Ratio:
    """The factor f_ε of a helical pair, for the share of the load that other teeth take.

    >>> round(load_distribution_factor(1.6, 1.2), 4)
    0.7906
    """
    overlap, pairs = min(overlap_ratio, 1.0), 1 + (virtual_contact_ratio >= 2)
    factor: Ratio = ((1 - overlap) / pairs + overlap / virtual_contact_ratio) ** 0.5
    return factor


def helix_angle_factor(helix_angle: float, overlap_ratio: float) -> float:
    """The factor Y_β, for the slant of the line of contact.

    >>> round(helix_angle_factor(math.radians(30), 1.0), 4)
    1.1547
    """
    return oblique_contact_factor(helix_angle, overlap_ratio) / math.cos(min(helix_angle, _STEEPEST)) ** 3


def oblique_contact_factor(helix_angle: float, overlap_ratio: float) -> float:
    """Y_β as the edition of 2006 has it."""
    return 1 - min(overlap_ratio, 1.0) * math.degrees(min(helix_angle, _STEEPEST)) / 120
