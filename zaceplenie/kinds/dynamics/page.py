"""The report page of `kind: dynamics`."""

from collections.abc import Iterator

import numpy as np

from zaceplenie.dynamics.response import Response
from zaceplenie.kinds.dynamics.analysis import DynamicsAnalysis
from zaceplenie.kinds.dynamics.charts import APPROACH, POSITION, cycle_charts, speed_chart, with_undrawn
from zaceplenie.kinds.dynamics.model import MICROMETRE, MILLIMETRE
from zaceplenie.output.blocks import Axis, Chart, Level, ReportSection, Series, Text

_MOST_MOTIONS = 3


def sections(analysis: DynamicsAnalysis) -> Iterator[ReportSection]:
    """The mesh cycle, and the response against speed."""
    running, responses, sweep = analysis.running, analysis.responses, analysis.swept
    shown = _chosen(list(responses) or (sweep.worst if sweep else []))
    motions = [(each, running.vibration.history(each.speed, each.state, each.period)) for each in shown]
    others = [each for each in responses if each not in shown]
    charts = [with_undrawn(chart, running, others) for chart in cycle_charts(running, motions, APPROACH)]
    yield ReportSection("Through the mesh", [_gap_chart(analysis), *charts])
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
