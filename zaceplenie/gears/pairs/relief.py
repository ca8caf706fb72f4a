"""Whether a flank's involute ends in a relief, as under a protuberance."""

import numpy as np

from primitives.plane import Mask
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.involute.teeth import Cutting, Flank, Values
from zaceplenie.gears.tools.design import Protuberance, Rack


def protuberance_of(design: GearDesign) -> Protuberance | None:
    """The protuberance of the first tool, if that is a built-in rack which has one."""
    return design.tool.protuberance if isinstance(design.tool, Rack) else None


def ends_in_relief(flank: Flank, design: GearDesign, cutting: Cutting, shift: Values) -> Mask:
    """Where the tooth falls back below its involute for another cause than undercut, which is a limit of its own."""
    if protuberance_of(design) or not flank.relieved.any():
        return flank.relieved
    return np.asarray(flank.relieved & (shift >= cutting.least_shift))
