"""The figures that a rack and pinion has beyond those of any contact."""

from attrs import frozen

from zaceplenie.kinds.contact.figures import Pressure
from zaceplenie.kinds.gear.tolerances import SizeLimits
from zaceplenie.results.analysis import figure


@frozen
class RackSizes:
    """The rack, and where the pinion sits on it."""

    length: float = figure("Length", "mm")
    height: float = figure("Height", "mm")
    pitch: float = figure("Pitch", "mm")
    tooth_depth: float = figure("Tooth depth", "mm")
    travel_per_turn: float = figure("Travel for a turn of the pinion", "mm")
    axis_height: float = figure("From the datum line to the pinion's axis", "mm")
    mounting_distance: float = figure("From the back to the pinion's axis", "mm")
    helix_angle: float = figure("Helix angle", "deg")
    hand: str | None = figure("Hand")


@frozen
class RackMesh:
    """How many teeth are in contact."""

    contact_ratio: float = figure("Transverse contact ratio")
    overlap_ratio: float | None = figure("Overlap ratio")
    total_contact_ratio: float | None = figure("Total contact ratio")


@frozen
class RackTolerances:
    """With an exact rack, at its mounting distance. A negative backlash is an overlap."""

    backlash: SizeLimits = figure("Backlash along the rack")
    normal_backlash: SizeLimits = figure("Backlash between the flanks")


@frozen
class RackLoad(Pressure):
    """The greatest loads, and the thrust along the pinion's axis."""

    axial_force: float = figure("Axial force", "N")
