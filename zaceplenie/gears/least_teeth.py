"""The tooth count at which a tool begins to undercut."""

from typing import cast

import numpy as np
from attrs import evolve

from primitives.roots import bisect
from zaceplenie.gears.cutting import is_free_of_undercut, single_cuts
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.involute.plain import flank_cutting

_MOST_TEETH, _TEETH_TOLERANCE = 1e5, 1e-6
"""The reach of the search for the least tooth count, and how closely it is found for a user's own tool."""
_HAIR = 1e-9
"""How closely it is found for a built-in tool, and the least that is sought."""


def least_teeth(design: GearDesign) -> float | None:
    """The tooth count, as a real number, below which one of the settled tools undercuts at the design's shift.

    It is None for a ring, for a drawn tooth, and where the tools undercut at no count or at every one.

    >>> from zaceplenie.gears.tools.design import Rack
    >>> round(least_teeth(GearDesign(normal_module=2, teeth=30, tool=Rack(1.0, 0.0))), 4)
    17.0973
    """
    if design.internal or design.tool is None:
        return None
    counts = [_least_teeth_of_cut(each) for each in single_cuts(design)]
    return max(counts) if 0 < max(counts) < np.inf else None


def _least_teeth_of_cut(design: GearDesign) -> float:
    plain = flank_cutting(design)

    def is_free(teeth: float) -> bool:
        if plain:
            return evolve(plain, count=cast(int, teeth)).least_shift <= design.shift
        return is_free_of_undercut(evolve(design, teeth=cast(int, teeth)))

    tolerance, fewest = (_HAIR, _HAIR) if plain else (_TEETH_TOLERANCE, 1.0)
    here = float(design.teeth)
    free = is_free(here)
    while fewest < here < _MOST_TEETH or here == design.teeth:
        there = here / 2 if free else here * 2
        if is_free(there) != free:
            return bisect(is_free, max(here, there), min(here, there), tolerance)
        here = there
    return 0.0 if free else np.inf
