"""The sections of a pair's report on its loaded mesh and its vibration."""

from collections.abc import Iterator

import numpy as np
from attrs import evolve

from zaceplenie.kinds.dynamics.charts import (
    APPROACH,
    POSITION,
    cycle_charts,
    joined,
    speed_chart,
    static_loads,
    thinned,
)
from zaceplenie.kinds.dynamics.model import MICROMETRE, MILLIMETRE
from zaceplenie.kinds.pair.dynamics.analysis import PairDynamics
from zaceplenie.output.blocks import COLOURS, Axis, Chart, ReportSection, Series, Text
from zaceplenie.output.blocks.style import LineStyle
from zaceplenie.output.numbers import quantity

_MOST_TEETH = 16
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
    charts = cycle_charts(running, [(operating, history)] if operating and history else []) + _stress_chart(dynamics)
    charts = [
        evolve(chart, **{axis: _OF_THE_RIMS for axis in "xy" if getattr(chart, axis) == APPROACH})  # type: ignore[arg-type]
        for chart in charts
    ]
    if dynamics.swept:
        charts.append(speed_chart(running, dynamics.swept, [operating] if operating else [], "operating speed"))
    yield ReportSection("Tooth loads through the mesh", [about, *charts])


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
        lines.append(Series(quantity(float(torque), "N·m", 4), *thinned(static.travel / pitch + laps, approach)))
    return Chart("harris_map", "Harris map", Axis("Mesh cycles", ""), APPROACH, lines)


def _stress_chart(dynamics: PairDynamics) -> list[Chart]:
    static = joined(static_loads(dynamics.running))
    moving = dynamics.history.by_pair(dynamics.mesh.pitch)[:_MOST_TEETH] if dynamics.history else []
    lines = []
    for root in filter(None, dynamics.roots):
        name, colour = dynamics.gears[root.gear].name, COLOURS[root.gear]
        style: LineStyle = "dashed" if moving else "solid"
        lines.append(Series(f"{name} at rest", static[0] / MILLIMETRE, root.stresses(*static), style, colour))
        if moving:
            loads = joined(moving)
            lines.append(Series(f"{name} at speed", loads[0] / MILLIMETRE, root.stresses(*loads), colour=colour))
    chart = Chart("cycle_stress", "Root stress through the mesh", POSITION, Axis("Peak tension", "MPa"), lines)
    return [chart] if lines else []
