"""The loads on single teeth: on the first pairs after a start, and drawn on the flank."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from attrs import evolve, field, frozen

from primitives.plane import Floats, Points
from zaceplenie.dynamics.history import History
from zaceplenie.dynamics.response import Response
from zaceplenie.kinds.dynamics.charts import LOAD, POSITION, Shortened, shortened_chart, static_loads, thinned
from zaceplenie.kinds.dynamics.model import MILLIMETRE
from zaceplenie.kinds.dynamics.running import VibrationRun
from zaceplenie.output.blocks import COLOURS, FAINT, INK, Body, Chart, Drawing, Series, Stroke, Undrawn
from zaceplenie.output.blocks.figure import FigureSeries

_HIGHEST = 0.45
"""The height of the greatest load over the flank, in base pitches."""
_HATCHES = 25
_PAIRS = "first pair", "second pair", "third pair"


class DrivingFlank(NamedTuple):
    """The driving flank, in millimetres."""

    shape: Body | Stroke
    at: Callable[[Floats], tuple[Points, Points]]
    """Its point and its outward normal at each position on the line of action."""
    path: tuple[float, float]
    """The positions between which it touches on that line."""


@frozen(eq=False)
class FlankDrawing(Drawing):
    """The load on a flank, with the lines of further speeds for its CSV."""

    undrawn: Undrawn = field(kw_only=True)

    @property
    def omission(self) -> str:
        return f"Its CSV has {self.undrawn.count} more of the speeds." if self.undrawn.count else ""

    def undrawn_data(self) -> Iterator[FigureSeries]:
        for each in self.undrawn.series():
            yield FigureSeries.of(each.label, each.x, each.y)


def start_up_chart(running: VibrationRun, responses: Sequence[Response]) -> Chart:
    """The first three pairs at the roughest speed, with the other speeds for its CSV."""
    vibration, worst = running.vibration, max(responses, key=lambda each: each.pair_peak)

    def curves(response: Response) -> Iterator[tuple[str, Floats, Floats]]:
        for name, (positions, forces) in zip(_PAIRS, vibration.start_up(response), strict=True):
            yield name, positions / MILLIMETRE, forces / vibration.oscillator.mesh.force

    lines = [Shortened.of(Series(name, *thinned(x, y)), x, y) for name, x, y in curves(worst)]
    chart = shortened_chart("start_up", "The first pairs after the start", POSITION, LOAD, lines)
    own, others = chart.undrawn or Undrawn(0, tuple), [each for each in responses if each is not worst]

    def undrawn() -> Iterator[Series]:
        yield from own.series()
        for each in others:
            yield from (Series(f"{name}, {running.label(each)}", x, y) for name, x, y in curves(each))

    caption = f"At {running.shown(worst.speed):g} {running.unit}. {chart.caption}".strip()
    return evolve(chart, caption=caption, undrawn=Undrawn(own.count + len(_PAIRS) * len(others), undrawn))


def flank_drawing(
    running: VibrationRun,
    motions: Sequence[tuple[Response, History]],
    flank: DrivingFlank,
    others: Sequence[Response] = (),
) -> Drawing:
    """The load of the pair that carries most, laid off along the normal of the point that bears it."""
    mesh = running.vibration.oscillator.mesh
    curves = [("at rest", INK, max(static_loads(running), key=lambda curve: curve[1].max()))] + [
        (running.label(response), colour, running.vibration.tooth_load(response, history))
        for (response, history), colour in zip(motions, COLOURS, strict=False)
    ]
    peak, worst = max((float(curve[1].max(initial=0.0)), index) for index, (_, _, curve) in enumerate(curves))
    scale = _HIGHEST * mesh.pitch / MILLIMETRE / peak

    def raised(positions: Floats, forces: Floats) -> Points:
        points, normals = flank.at(np.clip(positions / MILLIMETRE, *flank.path))
        return points + normals * forces * scale

    def further() -> Iterator[Series]:
        for each in others:
            line = raised(*running.vibration.tooth_load(each))
            yield Series(running.label(each), line.real, line.imag)

    lines = [raised(*curve) for _, _, curve in curves]
    stations = np.linspace(*flank.path, _HATCHES) * MILLIMETRE
    feet, heads = raised(stations, 0 * stations), raised(stations, np.interp(stations, *curves[worst][2], 0, 0))
    strokes = [Stroke(label, line, colour=colour) for (label, colour, _), line in zip(curves, lines, strict=True)]
    seen = np.concatenate([feet, *lines])
    low, high = complex(seen.real.min(), seen.imag.min()), complex(seen.real.max(), seen.imag.max())
    caption = (
        f"On the driving tooth, along the normal. The greatest height is {peak / mesh.force:.3g} times the steady "
        "force. Contact beyond the ends of the path is drawn at those ends."
    )
    items: list[Body | Stroke] = [flank.shape, Stroke("", np.column_stack([feet, heads]), "thin", FAINT), *strokes]
    focus, undrawn = ((low + high) / 2, 0.6 * abs(high - low)), Undrawn(len(others), further)
    return FlankDrawing("flank_load", "Load on the flank", items, focus, caption=caption, undrawn=undrawn)
