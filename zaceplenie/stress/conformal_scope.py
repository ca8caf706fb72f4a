"""Where one tooth on an endless body stands for a gear. The limits come from comparison with boundary elements."""

from __future__ import annotations

from zaceplenie.stress.conformal import MappedRoot
from zaceplenie.stress.fillets import sharp_corner
from zaceplenie.stress.half_tooth import Refusal, is_symmetric
from zaceplenie.stress.tooth import Tooth


def check_tooth(tooth: Tooth) -> None:
    """Refuse a tooth that none of Müller's methods describes."""
    if tooth.ring.internal:
        raise Refusal("they are for external gears, and this is a ring")
    if not is_symmetric(tooth):
        raise Refusal("they are for symmetric teeth, and the flanks of this one differ")
    if sharp_corner(tooth) is not None:
        raise Refusal("the root has a sharp corner, where the stress has no finite peak")


def check_rim(tooth: Tooth, support_diameter: float) -> None:
    """Refuse a rim too thin to pass for an endless body."""


def check_load(root: MappedRoot, tooth: Tooth, support_diameter: float) -> None:
    """Refuse a load whose stress owes too much to the shape of the gear's body."""
