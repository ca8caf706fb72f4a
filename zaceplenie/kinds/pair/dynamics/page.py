"""The sections of a pair's report on its loaded mesh and its vibration."""

from collections.abc import Iterator

import numpy as np
from attrs import evolve

from primitives.plane import Floats, Points
from zaceplenie.kinds.dynamics.charts import (
    APPROACH,
    POSITION,
    Shortened,
    cycle_charts,
    first_pairs,
    joined,
    shortened_chart,
    speed_chart,
    static_loads,
    thinned,
)
from zaceplenie.kinds.dynamics.model import MICROMETRE, MILLIMETRE
from zaceplenie.kinds.dynamics.tooth_figures import DrivingFlank, flank_drawing, start_up_chart
from zaceplenie.kinds.pair.dynamics.analysis import PairDynamics
from zaceplenie.kinds.pair.dynamics.root_stress import RootInMesh
from zaceplenie.output.blocks import COLOURS, Axis, Block, Body, Chart, ReportSection, Series, Text
from zaceplenie.output.blocks.style import LineStyle
from zaceplenie.output.numbers import quantity

_OF_THE_RIMS = Axis("Approach of the rims", "µm")
"""The mass sits in the rims, so its approach leaves out the twist of the gear bodies that the Harris map counts."""


def dynamics_sections(dynamics: PairDynamics | None) -> Iterator[ReportSection]:
    """Nothing, unless the spec asks for the dynamics."""
    if dynamics is None:
        return
    running, operating, history = dynamics.running, dynamics.operating, dynamics.history
    yield ReportSection("Loaded mesh", [_stiffness_chart(dynamics), _harris_map(dynamics)])
    about = Text(
        f"The one-mass model under the {dynamics.spec.contact_law} contact law, with the approach of the rims, "
        "where the mass sits. "
        "It is checked against other calculations, not against a test rig."
    )
    motions = [(operating, history)] if operating and history else []
    charts = cycle_charts(running, motions) + _stress_chart(dynamics)
    charts = [
        evolve(chart, **{axis: _OF_THE_RIMS for axis in "xy" if getattr(chart, axis) == APPROACH})  # type: ignore[arg-type]
        for chart in charts
    ]
    if operating:
        charts.append(start_up_chart(running, [operating]))
    blocks: list[Block] = [about, *charts, flank_drawing(running, motions, _flank(dynamics))]
    if dynamics.swept:
        blocks.append(speed_chart(running, dynamics.swept, [operating] if operating else [], "operating speed"))
    yield ReportSection("Tooth loads through the mesh", blocks)


def _flank(dynamics: PairDynamics) -> DrivingFlank:
    pair = dynamics.pair

    def at(positions: Floats) -> tuple[Points, Points]:
        points, back = pair.point(positions), np.exp(-1j * pair.angles(positions)[0])
        return points * back, (pair.point(positions + 1) - points) * back

    return DrivingFlank(Body(dynamics.gears[0].name, dynamics.gears[0].part), at, (pair.path.start, pair.path.end))


def _stiffness_chart(dynamics: PairDynamics) -> Chart:
    front, static = dynamics.loaded.front, dynamics.sharing
    positions, per_width = np.linspace(*static.contact_span, 200), MICROMETRE / dynamics.width
    # The mesh as it is while the first pair of the pattern is at each position.
    whole = np.interp(positions % (dynamics.mesh.pitch * dynamics.mesh.pattern.size), static.travel, static.stiffness)
    lines = [
        Series("one pair", positions / MILLIMETRE, per_width / front.single_compliance(positions, dynamics.force)),
        Series("whole mesh", positions / MILLIMETRE, per_width / (1 / whole + front.shared_compliance)),
    ]
    return Chart("stiffness", "Stiffness", POSITION, Axis("Stiffness per face width", "N/(mm·µm)", (0, None)), lines)


def _harris_map(dynamics: PairDynamics) -> Chart:
    lines, pitch = [], dynamics.mesh.pitch
    for torque, static, windup in dynamics.harris_cycles:
        laps = np.arange(2 if dynamics.mesh.pattern.size == 1 else 1)[:, None]
        approach = np.tile(static.approach + windup, laps.size) / MICROMETRE
        travel = (static.travel / pitch + laps).ravel()
        drawn = Series(quantity(float(torque), "N·m", 4), *thinned(travel, approach))
        lines.append(Shortened.of(drawn, travel, approach))
    return shortened_chart("harris_map", "Harris map", Axis("Mesh cycles", ""), APPROACH, lines)


def _stress_chart(dynamics: PairDynamics) -> list[Chart]:
    static = static_loads(dynamics.running)
    moving = dynamics.history.by_pair(dynamics.mesh.pitch) if dynamics.history else []

    def line(root: RootInMesh, state: str, curves: list[tuple[Floats, Floats]], style: LineStyle) -> Shortened:
        def stresses(positions: Floats, forces: Floats) -> tuple[Floats, Floats]:
            return positions / MILLIMETRE, root.stresses(positions, forces)

        label, whole = f"{dynamics.gears[root.gear].name} {state}", joined(curves)
        drawn = Series(label, *stresses(*first_pairs(curves)), style, COLOURS[root.gear])
        return Shortened(drawn, whole[0].size, lambda: stresses(*whole))

    lines = []
    for root in filter(None, dynamics.roots):
        lines.append(line(root, "at rest", static, "dashed" if moving else "solid"))
        if moving:
            lines.append(line(root, "at speed", moving, "solid"))
    title, tension = "Root stress through the mesh", Axis("Peak tension", "MPa")
    return [shortened_chart("cycle_stress", title, POSITION, tension, lines)] if lines else []
