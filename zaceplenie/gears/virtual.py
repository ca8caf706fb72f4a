"""The virtual spur gear of a helical one (ISO 6336-3), whose tooth count is no whole number."""

import math
from functools import cached_property
from typing import cast

from attrs import evolve, frozen

from primitives import Placement, Profile, ToothedRing
from zaceplenie.gears.cutting import cut_gear
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.tools.design import ProfileShaper, Shaper, Tool


@frozen(eq=False, slots=False)
class VirtualRing(ToothedRing):
    """Teeth whose pitch does not divide the circle: `teeth` is a float."""

    @cached_property
    def outline(self) -> Profile:
        """As many whole teeth as fit, at the true pitch. It is open, by less than a pitch, before the tooth on +y."""
        angle = math.tau / self.teeth
        return self.pitch.repeated(Placement.rotation(angle if self.internal else -angle), math.floor(self.teeth))


def virtual_diameter(design: GearDesign, diameter: float) -> float:
    """The virtual gear's diameter that lies as far from the reference circle as this one does on the gear, in mm."""
    return diameter + (design.normal_module * design.virtual_teeth - design.reference_diameter)


def virtual_design(design: GearDesign) -> GearDesign | None:
    """The spur design with the same normal module, angles, shift and tools, for a design whose tools are settled.

    Its `teeth`, and those of its shapers, are floats. It is None for a helical tooth that is drawn, or cut by a drawn
    shaper, as these have no normal profile.
    """
    if not design.helix_angle:
        return design
    finish = design.finish
    if design.tool is None or any(isinstance(each, ProfileShaper) for each in (design.tool, finish and finish.tool)):
        return None
    growth = design.virtual_teeth / design.teeth

    def scaled(tool: Tool) -> Tool:
        if not isinstance(tool, Shaper):
            return tool
        # A round that just fits the transverse tooth may not fit the normal one.
        return evolve(tool, teeth=cast(int, tool.teeth * growth), adjustable=frozenset({"tip_radius"}))

    return evolve(
        design,
        teeth=cast(int, design.virtual_teeth),
        helix_angle=0.0,
        herringbone=False,
        tip_shape=evolve(design.tip_shape, relief=None),
        tip_diameter=virtual_diameter(design, design.blank_diameter),
        tool=scaled(design.tool),
        finish=finish and evolve(finish, tool=scaled(finish.tool)),
    )


def virtual_gear(gear: Gear) -> Gear | None:
    """The `virtual_design` as the solver cuts it, with a `VirtualRing`. A spur gear is its own."""
    if not gear.design.helix_angle:
        return gear
    design = virtual_design(gear.design)
    if design is None:
        return None
    cut = cut_gear(design)
    return Gear(cut.design, VirtualRing(cut.ring.pitch, cut.ring.teeth, cut.ring.symmetric), cut.setups)
