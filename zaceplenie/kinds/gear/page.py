"""A gear's page: one tooth close up, the tool's passes, and the stock for finishing."""

import cmath
import math
from collections.abc import Iterator

import numpy as np

from primitives import Profile
from primitives.plane import Floats, Points
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.generating import Setup
from zaceplenie.kinds.gear.analysis import GearAnalysis
from zaceplenie.kinds.gear.cutting import Finishing
from zaceplenie.kinds.gear.limits_page import limits_table
from zaceplenie.kinds.gear.margins import root_limits
from zaceplenie.kinds.gear.stress_page import stress_sections
from zaceplenie.output.blocks import (
    COLOURS,
    INK,
    RED,
    Axis,
    Body,
    Chart,
    Drawing,
    Marker,
    ReportSection,
    Series,
    Stroke,
)
from zaceplenie.output.sheet import Item
from zaceplenie.output.solid_view import solid_views

_PASSES = 31
_SEARCHED_TIMES = 721
_FINENESS = 1e-3
"""Modules."""
_ROLES = {
    "flank": ("flank", COLOURS[0]),
    "fillet": ("fillet", COLOURS[1]),
    "root": ("root", COLOURS[2]),
    "corner": ("chamfer or rounding", COLOURS[3]),
    "tip": ("tip", INK),
}


def sections(analysis: GearAnalysis) -> Iterator[ReportSection]:
    """All that a gear's report shows beyond its figures."""
    passes = [passes_drawing(analysis)] if analysis.gear.setups else []
    yield ReportSection("The tooth", [tooth_drawing(analysis), *passes, *solid_views(Item("gear", analysis.part))])
    if analysis.finish:
        yield _finishing(analysis, analysis.finish)
    if analysis.limits:
        yield ReportSection("Limits", [limits_table([*analysis.limits, *root_limits(analysis.loaded)])])
    yield from stress_sections(analysis)


def tooth_drawing(analysis: GearAnalysis, name: str = "tooth", title: str = "One tooth") -> Drawing:
    """A tooth with each stretch in the colour of its role."""
    gear = analysis.gear
    strokes = [
        Stroke(_ROLES[curve.label][0], Profile([curve]), colour=_ROLES[curve.label][1])
        for curve in gear.ring.pitch.unit
        if curve.label in _ROLES and curve.length > _FINENESS * gear.design.normal_module
    ]
    starts = [
        Marker("form diameter", min(flank.profile.start, flank.profile.end, key=lambda at: gear.design.sign * abs(at)))
        for flank in gear.flanks.values()
    ]
    caption = "The working flank begins at the form diameter."
    if gear.design.helix_angle:
        caption = f"The transverse section. {caption}"
    if gear.undercut:
        caption += " The tool's tip has cut into its foot: the tooth is undercut."
    body = Body("", analysis.part, circles=True)
    return Drawing(name, title, [body, *strokes, *starts], _focus(gear), caption=caption, height=4.4)


def passes_drawing(analysis: GearAnalysis, name: str = "passes", title: str = "The tool's passes") -> Drawing:
    """A tooth between the places that the tool takes in the gaps on either side."""
    gear = analysis.gear
    cuts = zip(gear.setups, ("tool", "finishing tool"), COLOURS[1:], strict=False)
    strokes = [Stroke(label, _passes(gear, setup), "thin", colour) for setup, label, colour in cuts]
    caption = "The tool's tooth as the gear sees it, rolling through the gaps. The outline is what it never reaches."
    return Drawing(name, title, [Body("gear", analysis.part), *strokes], _focus(gear), caption=caption, height=4.4)


def _focus(gear: Gear) -> tuple[complex, float]:
    points = gear.ring.pitch.sample(_FINENESS * gear.design.normal_module).point
    reach = max(np.ptp(points.imag), np.ptp(points.real)) * 0.62
    return 0.5j * float(points.imag.min() + points.imag.max()), float(reach)


def _passes(gear: Gear, setup: Setup) -> Points:
    """A row for each place of the tool's tooth, from its entering the blank to its leaving."""
    design, rolling = gear.design, setup.rolling
    edge = setup.cutter.tooth().sample(_FINENESS * design.normal_module).point

    def placed(times: Floats) -> Points:
        pose = rolling.pose(times)
        return np.transpose(pose.place(edge[:, None]))

    times = np.linspace(rolling.start, rolling.end, _SEARCHED_TIMES)
    depth = design.sign * (design.blank_diameter / 2 - np.abs(placed(times)))
    cutting = times[depth.max(axis=1) > 0]
    rows = placed(np.linspace(cutting[0], cutting[-1], _PASSES) if cutting.size else np.zeros(1))
    return np.concatenate([rows, rows * cmath.rect(1.0, -design.sign * math.tau / design.teeth)])


def _finishing(analysis: GearAnalysis, finish: Finishing) -> ReportSection:
    design = analysis.gear.design
    rough = finish.rough.sample(_FINENESS * design.normal_module).point
    # The stock is measured on a higher blank than the real one.
    beyond = np.maximum(design.sign * (np.abs(rough) - design.blank_diameter / 2), 0)
    rough = rough * (1 - design.sign * beyond / np.abs(rough))
    shapes = Body("finished", analysis.part), Stroke("before finishing", np.append(rough, rough[0]), "dashed", RED)
    stock = Series("", finish.stock.diameter, finish.stock.thickness * 1000)
    axes = Axis("Diameter", "mm"), Axis("Stock on the right flank", "µm", limits=(0, None))
    return ReportSection(
        "Finishing",
        [
            Drawing("finishing", "Before and after", shapes, _focus(analysis.gear)),
            Chart("stock", "What the finishing tool takes off", *axes, [stock]),
        ],
    )
