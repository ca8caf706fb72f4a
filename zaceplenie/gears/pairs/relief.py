"""Whether a flank's involute ends in a relief, as under a protuberance."""

import numpy as np

from primitives.plane import Mask
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.involute.teeth import Cutting, Flank, Values
from zaceplenie.gears.tools.design import Rack


def ends_in_relief(flank: Flank, design: GearDesign, cutting: Cutting, shift: Values) -> Mask:
    """Where the tooth falls back below its involute for another cause than undercut, which is a limit of its own."""
    if (isinstance(design.tool, Rack) and design.tool.protuberance) or not flank.relieved.any():
        return flank.relieved
    return np.asarray(flank.relieved & (shift >= cutting.least_shift))
