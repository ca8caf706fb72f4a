"""A pair's page: its limits, the path of contact, the shift diagram, and the root stress of both gears."""

from collections.abc import Iterator

import numpy as np
from attrs import evolve

from primitives import Placement
from zaceplenie.findings import SpecError
from zaceplenie.gears.pairs.mesh import GEARS
from zaceplenie.kinds.gear.limits_page import limits_table
from zaceplenie.kinds.gear.margins import root_limits
from zaceplenie.kinds.gear.stress_page import stress_sections
from zaceplenie.kinds.pair import shift_page as shift
from zaceplenie.kinds.pair.analysis import PairAnalysis
from zaceplenie.kinds.pair.dynamics.page import dynamics_sections
from zaceplenie.kinds.pair.figures import specific_sliding
from zaceplenie.kinds.pair.gear import PairedGear
from zaceplenie.kinds.pair.margins import LimitsInMesh
from zaceplenie.kinds.pair.mesh_analysis import MeshAnalysis
from zaceplenie.kinds.pair.outlines.page import outline_sections
from zaceplenie.kinds.pair.rating.page import rating_sections
from zaceplenie.kinds.pair.shift import ShiftAnalysis
from zaceplenie.output.blocks import (
    COLOURS,
    FAINT,
    INK,
    RED,
    Axis,
    Band,
    Block,
    Body,
    Chart,
    Drawing,
    Level,
    Marker,
    ReportSection,
    Series,
    Stroke,
    Text,
)
from zaceplenie.output.numbers import quantity
from zaceplenie.output.solid_view import assembly_sections

_POINTS = (
    ("A, start", COLOURS[2], "^"),
    ("B, one pair from here", COLOURS[0], "s"),
    ("C, pitch point", INK, "o"),
    ("D, one pair up to here", COLOURS[3], "D"),
    ("E, end", COLOURS[4], "v"),
)
_ALONG = Axis("Distance from A along the path", "mm")


def sections(analysis: PairAnalysis | ShiftAnalysis) -> Iterator[ReportSection]:
    """All that a pair's report shows beyond its figures; for `zaceplenie shift`, the diagram alone."""
    if isinstance(analysis, ShiftAnalysis):
        yield from shift.sections(analysis)
        return
    yield from assembly_sections(analysis)
    if analysis.outlines:
        yield ReportSection("Limits", [_limits(analysis, analysis.limits)])
        yield from outline_sections(analysis.outlines, list(analysis.gears.values()))
        for key, gear in analysis.gears.items() if analysis.outlines.plane_motion else ():
            yield from named_stress_sections(gear, key)
        return
    yield from mesh_sections(analysis, analysis.limits)
    try:
        diagram = list(shift.sections(ShiftAnalysis(analysis)))
    except SpecError as error:
        diagram = [ReportSection("Profile shift", [Text(f"There is no diagram: {error.findings[0].message}.")])]
    yield from diagram
    for key, gear in analysis.gears.items():
        yield from named_stress_sections(gear, key)
    yield from dynamics_sections(analysis.dynamics)


def named_stress_sections(gear: PairedGear, key: str, where: str = "") -> Iterator[ReportSection]:
    """A gear's root stress under its own `name`, if it has one. `key` begins the names of the figures."""
    called = gear.name + (f" ({gear.spec.name})" if gear.spec.name else "") + where
    for section in stress_sections(gear, f"{key}_"):
        yield evolve(section, title=section.title.replace(key, called))


def mesh_sections(analysis: MeshAnalysis, limits: LimitsInMesh, prefix: str = "") -> Iterator[ReportSection]:
    """The limits and the path of contact. With a `prefix` on the figures' names, the titles name the gears."""
    which = f": {' and '.join(analysis.names)}" if prefix else ""
    total = [Text("The contact ratio here is the total one, with the overlap.")] * bool(analysis.request.overlap_ratio)
    yield ReportSection(f"Limits{which}", [_limits(analysis, limits), *total])
    yield from rating_sections(analysis.rating, which)
    yield ReportSection(f"Path of contact{which}", [_mesh_drawing(analysis, prefix), *_charts(analysis, prefix)])


def _limits(analysis: MeshAnalysis, limits: LimitsInMesh) -> Block:
    pinion, wheel = (root_limits(gear.loaded, key) for key, gear in analysis.gears.items())
    rows = (*limits.pinion, *pinion, *limits.wheel, *wheel, *limits.mesh)
    return limits_table(rows, dict(zip(GEARS, analysis.names, strict=True)))


def _mesh_drawing(analysis: MeshAnalysis, prefix: str) -> Drawing:
    pair, path = analysis.pair, analysis.pair.path
    places = zip(analysis.names, GEARS, pair.angles(path.outer_single), (0j, pair.wheel_center), strict=True)
    bodies = [
        Body(name, analysis.parts[key], Placement.rotation(float(angle)).then(Placement.shift(centre)))
        for name, key, angle, centre in places
    ]
    middle = (path.start + path.end) / 2
    line = Stroke("line of action", pair.point(middle + 3 * pair.base_pitch * np.array([-1, 1])), "thin", FAINT)
    contact = Stroke("path of contact", pair.point(np.array([path.start, path.end])), colour=RED)
    points = [
        Marker(label, complex(pair.point(position)), colour, symbol)
        for position, (label, colour, symbol) in zip(path, _POINTS, strict=True)
        if 1 <= pair.contact_ratio < 2 or label[0] in "ACE"
    ]
    return Drawing(
        f"{prefix}mesh",
        "The gears in mesh",
        [*bodies, line, contact, *points],
        (complex(pair.point(middle)), 2.6 * pair.normal_module),
        caption=f"The {analysis.names[0]} drives {'clockwise' if pair.flank == 'right' else 'counter-clockwise'}, and "
        + (
            "this is the transverse section."
            if pair.pinion.design.helix_angle
            else "stands where its root stress is taken."
        ),
        wide=True,
        height=4.6,
    )


def _charts(analysis: MeshAnalysis, prefix: str) -> Iterator[Block]:
    pair, path, hertz = analysis.pair, analysis.pair.path, analysis.hertz
    sliding = specific_sliding(pair)
    if pair.contact_ratio == 0 or None in (sliding.pinion, sliding.wheel):
        return
    marks: list[Band | Level] = []
    if pair.contact_ratio < 2:
        label = "one pair in contact" + " in this section" * bool(pair.pinion.design.helix_angle)
        marks.append(Band(label, path.inner_single - path.start, path.outer_single - path.start))
    if path.start <= path.pitch <= path.end:
        marks.append(Level("pitch point", x=path.pitch - path.start, colour=INK))
    positions = np.linspace(path.start, path.end, 121)
    slidings = zip(analysis.names, pair.specific_sliding(positions), strict=True)
    lines = [Series(name, positions - path.start, each) for name, each in slidings]
    yield Chart(f"{prefix}sliding", "Specific sliding", _ALONG, Axis("Specific sliding", ""), [*lines, *marks])
    if hertz and hertz.peak_distance is not None:
        peak = Marker(quantity(hertz.peak, "MPa", 3), complex(hertz.peak_distance, hertz.peak), RED)
        yield Chart(
            f"{prefix}hertz",
            "Hertz pressure",
            _ALONG,
            Axis("Pressure", "MPa", (0, 1.1 * hertz.peak)),
            [Series("", hertz.positions - path.start, hertz.pressures), peak, *marks],
            caption="Pairs of teeth that touch at the same time share the load equally.",
        )
