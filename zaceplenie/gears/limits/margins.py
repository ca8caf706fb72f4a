"""The margins of one gear and its tool, for any number of shifts and tips at once."""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from primitives.plane import Floats
from zaceplenie.gears.involute.meshing import radial_gap, tip_gap
from zaceplenie.gears.involute.teeth import Cutting, Teeth, Values, roll_at
from zaceplenie.gears.limits.limit import Thresholds


def least(margins: Sequence[Floats]) -> Floats:
    """The worst of several margins, place by place."""
    return reduce(np.minimum, margins)


def gear_margins(cutting: Cutting, teeth: Teeth, tip: Values, thresholds: Thresholds) -> dict[str, Floats]:
    """The margin of each limit that applies, by its code: a shift for `undercut`, otherwise in transverse modules."""
    margins = {}
    if np.isfinite(cutting.least_shift):
        margins["undercut"] = teeth.shift - cutting.least_shift + thresholds.tolerated_undercut
    margins["pointed_tooth"] = teeth.normal_thickness(tip)
    margins["thin_tip"] = margins["pointed_tooth"] - thresholds.tip_thickness * cutting.helix_cosine
    if (shaper := teeth.shaper) is None:
        return margins
    margins["tip_undercut"] = least([flank.top - roll_at(tip, flank.base_radius) for flank in teeth.sides])
    if teeth.count < 0:
        bases = [(flank.base_radius * shaper.teeth / teeth.count, flank.base_radius) for flank in teeth.sides]
        for code, gap in ("cutter_tip_trimming", tip_gap), ("cutter_radial_interference", radial_gap):
            margins[code] = least(
                [gap(own, shaper.tip_radius, ring, tip, shaper.center_distance) for own, ring in bases]
            )
    return margins
