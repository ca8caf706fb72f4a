"""A profile as a gear's rack, as its shaper's tooth, or as its own tooth.

Paths of findings are relative to the mapping that holds the keys `profile` and `mirror`.
"""

from zaceplenie.analysis.teeth.rack import rack_pitch
from zaceplenie.analysis.teeth.ring import toothed_ring

__all__ = ["rack_pitch", "toothed_ring"]
