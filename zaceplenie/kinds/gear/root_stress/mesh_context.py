"""What root stress needs to know of a gear's meshes, beyond their loads."""

from typing import NamedTuple


class ContactRatios(NamedTuple):
    """The contact ratios of a mesh. The overlap ratio is that of one helix; None without a face width."""

    transverse: float
    overlap: float | None = 0.0


class OtherMesh(NamedTuple):
    """A planet's second mesh: the diameter of its load, its contact ratios, and the width of that mate."""

    diameter: float
    ratios: ContactRatios | None = None
    mate_width: float | None = None
