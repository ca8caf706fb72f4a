"""The report page of `kind: dynamics`."""

from collections.abc import Iterator

import numpy as np

from primitives.plane import Floats, Points
from zaceplenie.dynamics.response import Response
from zaceplenie.kinds.dynamics.analysis import DynamicsAnalysis
from zaceplenie.kinds.dynamics.charts import APPROACH, POSITION, cycle_charts, speed_chart, with_undrawn
from zaceplenie.kinds.dynamics.gap_spec import InvoluteGap
from zaceplenie.kinds.dynamics.model import MICROMETRE, MILLIMETRE, involute_gears
from zaceplenie.kinds.dynamics.tooth_figures import DrivingFlank, flank_drawing, start_up_chart
from zaceplenie.output.blocks import FAINT, Axis, Chart, Level, ReportSection, Series, Stroke, Text

_MOST_MOTIONS = 3


def sections(analysis: DynamicsAnalysis) -> Iterator[ReportSection]:
    """The mesh cycle, and the response against speed."""
    running, responses, sweep = analysis.running, analysis.responses, analysis.swept
    shown = _chosen(list(responses) or (sweep.worst if sweep else []))
    motions = [(each, running.vibration.history(each.speed, each.state, each.period)) for each in shown]
    others = [each for each in responses if each not in shown]
    charts = [with_undrawn(chart, running, others) for chart in cycle_charts(running, motions, APPROACH)]
    if responses:
        charts.append(start_up_chart(running, responses))
    gap = analysis.spec.gap
    on_flank = [flank_drawing(running, motions, _flank(gap), others)] if isinstance(gap, InvoluteGap) else []
    yield ReportSection("Through the mesh", [_gap_chart(analysis), *charts, *on_flank])
    if sweep or len(responses) > 1:
        about = Text(
            f"The one-mass model under the {analysis.spec.contact_law} contact law. "
            "It is checked against other calculations, not against a test rig."
        )
        yield ReportSection("Against speed", [about, speed_chart(running, sweep, responses, "from the start")])


def _chosen(responses: list[Response]) -> list[Response]:
    """All of a few responses. Of many: the slowest, the worst and the fastest."""
    if len(responses) <= _MOST_MOTIONS:
        return responses
    rising = sorted(responses, key=lambda each: each.speed)
    return list(dict.fromkeys([rising[0], max(rising, key=lambda each: each.pair_peak), rising[-1]]))


def _flank(gap: InvoluteGap) -> DrivingFlank:
    gears = involute_gears(gap)

    def at(positions: Floats) -> tuple[Points, Points]:
        points, normals = gears.flank(positions * MILLIMETRE)
        return points / MILLIMETRE, normals

    path = 0.0, gears.path_length / MILLIMETRE
    return DrivingFlank(Stroke("flank", at(np.linspace(*path, 50))[0], colour=FAINT), at, path)


def _gap_chart(analysis: DynamicsAnalysis) -> Chart:
    mesh, static = analysis.mesh, analysis.sharing
    first, last = static.contact_span
    low, high = max(first - mesh.pitch / 12, mesh.pair.kinks[0]), min(last + mesh.pitch / 12, mesh.pair.kinks[-1])
    positions = np.union1d(np.linspace(low, high, 400), np.clip(mesh.pair.kinks, low, high))
    items: list[Series | Level] = [
        Series("gap", positions / MILLIMETRE, mesh.pair.gap(positions) / MICROMETRE),
        Level("greatest approach at rest", y=float(static.approach.max()) / MICROMETRE),
    ]
    return Chart("gap", "Unloaded gap of one pair", POSITION, Axis("Gap", "µm"), items)
