"""The one test of whether a design's tool is plain, so that the closed-form tooth stands for its outline."""

from attrs import evolve

from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.involute.cutting import InvoluteCutting
from zaceplenie.gears.tools.design import Rack, Shaper


def involute_cutting(design: GearDesign) -> InvoluteCutting | None:
    """The closed-form tooth of a design whose tool is settled; None unless that tool is plain.

    A plain tool is a standard rack without protuberance or chamfer, or a standard shaper, with no finishing cut.
    """
    tool = design.tool
    if design.finish or not isinstance(tool, Rack | Shaper):
        return None
    if isinstance(tool, Rack) and (tool.protuberance or tool.chamfer):
        return None
    count, angles = design.sign * design.teeth, design.transverse_pressure_angles
    teeth, shift = (tool.teeth, tool.shift) if isinstance(tool, Shaper) else (None, 0.0)
    module = design.normal_module
    return InvoluteCutting(
        count,
        angles,
        tool.addendum,
        tool.tip_radius,
        teeth,
        shift,
        design.backlash / module,
        design.helix_angle,
        design.infeed,
        design.addendum,
        design.tip_shape.in_units_of(design.transverse_module),
    )


def flank_cutting(design: GearDesign) -> InvoluteCutting | None:
    """The closed-form tooth with the same involutes, though not the same root; None if they are not known.

    The involutes are those of the last tool, between any protuberance and any chamfer.
    """
    tool = design.finish.tool if design.finish else design.tool
    if isinstance(tool, Rack) and tool.protuberance:
        tool = Rack(tool.addendum - tool.protuberance.height, 0.0)
    elif isinstance(tool, Rack):
        tool = evolve(tool, chamfer=None)
    return involute_cutting(evolve(design, tool=tool, finish=None))
