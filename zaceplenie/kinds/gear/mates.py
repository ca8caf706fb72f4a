"""What a gear's helix means for any mate, be that a gear or a rack."""

import math

from zaceplenie.kinds.gear.spec import GearSpec

OTHER_HAND = {"right": "left", "left": "right"}


def overlap_ratio(*gears: GearSpec) -> float | None:
    """The axial pitches in one helix of the narrowest gear; None for helical teeth whose width is not known."""
    if not gears[0].helix_angle:
        return 0.0
    width = min(gear.helix_width or 0.0 for gear in gears)
    return width * math.sin(math.radians(gears[0].helix_angle)) / (math.pi * gears[0].module_mm) or None
