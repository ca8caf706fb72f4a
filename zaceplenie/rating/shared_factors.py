"""The formulas of ISO 6336 that AGMA 2101 or VDI 2736 take over."""

import math

from zaceplenie.rating.geometry import RatedGear, RatedMesh
from zaceplenie.rating.material import THROUGH_HARDENED
from zaceplenie.stress.iso6336 import CriticalSection

IDLER_FACTOR = 0.7
"""The share of its root's strength that is left to a tooth which is bent both ways."""
HEAT_TREATED = THROUGH_HARDENED | {"nodular_iron", "malleable_iron"}
"""The materials that ISO 6336 calls V."""


def zone_factor(mesh: RatedMesh) -> float:
    """Z_H: the curvature of the flanks at the pitch point."""
    flatness = math.cos(mesh.transverse_pressure_angle) ** 2 * math.tan(mesh.working_pressure_angle)
    return math.sqrt(2 * math.cos(mesh.base_helix_angle) / flatness)


def contact_ratio_factor(mesh: RatedMesh) -> float:
    """Z_ε: the length of the lines of contact."""
    overlap = min(mesh.overlap_ratio, 1.0)
    return math.sqrt((4 - mesh.contact_ratio) * (1 - overlap) / 3 + overlap / mesh.contact_ratio)


def unit_pressure(mesh: RatedMesh, tangential_force: float) -> float:
    """The root in the formula for the contact stress, in √MPa."""
    return math.sqrt(tangential_force * (1 + 1 / mesh.ratio) / (mesh.pinion.reference_diameter * mesh.face_width))


def hardness_ratio_factor(mesh: RatedMesh, gear: RatedGear) -> float:
    """Z_W of a through-hardened wheel that a harder through-hardened pinion work-hardens; else 1."""
    pinion, wheel = mesh.pinion.material, mesh.wheel.material
    if gear is mesh.pinion or not {pinion.family, wheel.family} <= HEAT_TREATED:
        return 1.0
    if (pinion.brinell, pinion.vickers) == (wheel.brinell, wheel.vickers):
        return 1.0
    ratio = pinion.hardness() / wheel.hardness()
    return 1 + (0.00898 * min(ratio, 1.7) - 0.00829) * (min(abs(mesh.ratio), 20) - 1) if ratio >= 1.2 else 1.0


def form_factor(mesh: RatedMesh, section: CriticalSection) -> float:
    """Y_F without any factor for load sharing."""
    return section.bending_stress * mesh.module / math.cos(mesh.normal_pressure_angle)
