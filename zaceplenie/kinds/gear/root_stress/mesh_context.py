"""What root stress needs to know of a gear's meshes, beyond their loads."""

from typing import NamedTuple


class ContactRatios(NamedTuple):
    """The contact ratios of a mesh. The overlap ratio is that of one helix; None without a face width."""

    transverse: float
    overlap: float | None = 0.0


class MeshOfGear(NamedTuple):
    """A mesh as one of its gears sees it: the diameter of the load, the contact ratios, and the mate's width."""

    diameter: float
    ratios: ContactRatios
    mate_width: float | None
