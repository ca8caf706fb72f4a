"""How a gear was cut: its tool, what finishing takes off, and the cut as a scene."""

import math

import numpy as np
from attrs import field, frozen

from primitives import Profile
from zaceplenie.gears import surface
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.generating import Setup
from zaceplenie.gears.tools.design import ProfileRack, Rack, Shaper
from zaceplenie.meshing.motion import Pose
from zaceplenie.results.analysis import figure
from zaceplenie.results.cutting import Generation
from zaceplenie.results.parts import Actor, Part, Scene, Skew, Twist

_FRAMES = 73
_PITCHES_EACH_WAY = 2
_FULL_STOCK = 0.999
"""The stock counts as full from this share of its greatest thickness."""


@frozen
class ToolUsed:
    """The tool of the first cut, with its defaults settled."""

    type: str = figure("Type")
    teeth: int | None = figure("Teeth")
    shift: float | None = figure("Shift", "module")
    addendum: float | None = figure("Addendum", "module")
    tip_radius: float | None = figure("Tip radius", "module")
    center_distance: float | None = figure("Centre distance in cutting", "mm")


@frozen
class GrindingNotch:
    """The groove that the finishing tool's tip leaves."""

    depth: float = figure("Depth", "mm")
    radius: float = figure("Least radius of curvature", "mm")
    diameter: float = figure("At the diameter", "mm")


@frozen(eq=False)
class Finishing:
    """What the finishing cut takes off."""

    least_stock: float = figure("Least stock on the flank", "mm")
    most_stock: float = figure("Most stock on the flank", "mm")
    full_stock_diameter: float = figure("Full stock from the diameter", "mm")
    notch: GrindingNotch | None = figure("Grinding notch")
    stock: surface.Stock = field(kw_only=True)
    rough: Profile = field(kw_only=True)


@frozen
class Scallops:
    """The highest ridges between two cuts."""

    flank: float | None = figure("On the flank", "mm")
    fillet: float | None = figure("In the fillet", "mm")


def tool_used(gear: Gear) -> ToolUsed | None:
    """The figures of a gear's tool."""
    tool = gear.tool
    if tool is None:
        return None
    addendum, radius = (tool.addendum, tool.tip_radius) if isinstance(tool, Rack | Shaper) else (None, None)
    if isinstance(tool, Rack) and tool.lift:
        addendum = round(tool.addendum + tool.lift, 12)
    if isinstance(tool, Rack | ProfileRack):
        return ToolUsed("rack", None, None, addendum, radius, None)
    return ToolUsed("shaper", tool.teeth, tool.shift, addendum, radius, abs(gear.setups[0].rolling.centre))


def finishing(gear: Gear) -> Finishing | None:
    """The stock and the notch of a gear that has a finishing cut."""
    if gear.design.finish is None or "right" not in gear.flanks:
        return None
    rough = surface.rough_outline(gear)
    stock, notch = surface.stock(gear, rough), surface.grinding_notch(gear, rough)
    full = float(stock.diameter[np.argmax(stock.thickness >= _FULL_STOCK * stock.thickness.max())])
    least, most = float(stock.thickness.min()), float(stock.thickness.max())
    return Finishing(least, most, full, notch and GrindingNotch(*notch), stock=stock, rough=rough)


def tool_part(gear: Gear, setup: Setup) -> Part:
    """The tool as a body. Along a helical gear's axis, its section moves as it does when it rolls with the gear."""
    design = gear.design
    outline = setup.cutter.outline(design.transverse_module)
    if not design.lead:
        return Part(outline)
    rate = design.twist_rate if design.hand == "right" else -design.twist_rate
    time = np.array([0.0, -rate / setup.rolling.orbit])
    tool = Pose.steady(time, spin=-setup.rolling.orbit).carrying(setup.rolling.pose(time))
    if not outline.closed:
        slide = (tool.position[1] - tool.position[0]) * np.exp(-1j * tool.angle[0])
        return Part(outline, twist=Skew(float(slide.real), design.herringbone))
    turn = float(tool.angle[1] - tool.angle[0])
    return Part(outline, twist=Twist(math.tau / abs(turn), "right" if turn > 0 else "left", design.herringbone))


def generation_of(gear: Gear) -> Generation | None:
    """How the rolling tools leave one tooth; None if it was drawn. A relief or a chamfer is no part of that."""
    setups = (gear.mate_setup,) if gear.mate_setup else gear.setups
    if not setups:
        return None
    return Generation(gear.ring.outline, "°", {each.rolling: [each.cutter.tooth()] for each in setups}, gear.ring)


def cutting_scene(gear: Gear, part: Part, setup: Setup, title: str) -> Scene:
    """The tool rolling with the gear, as they move on the machine."""
    design = gear.design
    time = np.linspace(-1, 1, _FRAMES) * _PITCHES_EACH_WAY * math.tau / design.teeth
    blank = Pose.steady(time, spin=-setup.rolling.orbit)
    tool = blank.carrying(setup.rolling.pose(time))
    actors = (
        Actor("gear", part, blank.position, blank.angle),
        Actor("tool", tool_part(gear, setup), tool.position, tool.angle),
    )
    return Scene(title, actors, focus=(0.5j * design.reference_diameter, 5 * design.normal_module), rest=_FRAMES // 2)
