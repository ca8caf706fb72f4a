"""Where a gear is held, and when its rim is too thin to count as rigid. Modules are normal ones."""

import math

from zaceplenie.stress.tooth import Tooth

RING_RIM = 5.0
"""Modules. The rim behind a ring's teeth when none is given, which is ten modules on the diameter."""
THIN_RIM = 1.2
"""Tooth depths. ISO 6336-3 raises the root stress of an external gear whose rim is thinner than this."""
THIN_RING_RIM = 3.5
"""Modules. It raises that of a ring whose rim is thinner than this."""
SLENDER_RIM = 1.5
"""Up to this slenderness a rim that is free to bend has 0.8 to 1.2 times the stress of one that is held all round."""


def default_support(tooth: Tooth, normal_module: float) -> float:
    """The diameter at which a gear without a bore, or a ring without an outer diameter, is held."""
    return 2 * (tooth.root_radius + RING_RIM * normal_module) if tooth.ring.internal else tooth.root_radius


def least_rim(depth: float, normal_module: float, internal: bool) -> float:
    """The thinnest rim under teeth of some depth that does not count as thin."""
    return THIN_RING_RIM * normal_module if internal else THIN_RIM * depth


def rim_thickness(tooth: Tooth, support_diameter: float) -> float:
    """The radial distance from the root circle to the support, in mm."""
    return (support_diameter / 2 - tooth.root_radius) * (1 if tooth.ring.internal else -1)


def least_rim_not_slender(tooth: Tooth, normal_module: float) -> float:
    """The least thickness of a rim that is not slender, in mm."""
    return math.sqrt(tooth.root_radius * normal_module / SLENDER_RIM)


def slenderness(tooth: Tooth, support_diameter: float, normal_module: float) -> float:
    """Root radius · module / rim², with which the stress of a rim that is free to bend grows."""
    return tooth.root_radius * normal_module / rim_thickness(tooth, support_diameter) ** 2
