"""The page of `kind: envelope`."""

from collections.abc import Iterator

import numpy as np

from primitives import Curve, Profile
from zaceplenie.kinds.common.outline_page import (
    Focus,
    close_up,
    curvature_chart,
    outline_drawing,
    positions,
    recut_section,
)
from zaceplenie.kinds.envelope.analysis import EnvelopeAnalysis
from zaceplenie.meshing.action import bending
from zaceplenie.meshing.envelope import origin_of
from zaceplenie.output.blocks import COLOURS, RED, Body, Drawing, ReportSection, Stroke

_PASSES, _LEAST_PASSES = 70, 9
_LEAST_STEP = 0.04
"""How far the tool moves from one pass to the next, in radii of the view; closer lines would run together."""


def sections(analysis: EnvelopeAnalysis) -> Iterator[ReportSection]:
    """The result among the passes that leave it, its curvature, and what an infeed or a derived tool's cut shows."""
    curves = _cut_curves(analysis.made.outline)
    focus = close_up(np.concatenate([curve.polyline.trace.point for curve in curves]))
    chart = curvature_chart(bending(Profile(curves)), "the cut")
    yield ReportSection("The cut", [_passes(analysis, focus), *_infeed(analysis, focus)])
    close = focus if 3 * focus[1] < analysis.made.outline.size else None
    yield ReportSection("Outline", [outline_drawing(analysis.geometry, next(iter(analysis.parts)), focus=close), chart])
    if analysis.recut is not None:
        yield recut_section(analysis.recut, analysis.parts["part"])


def _cut_curves(outline: Profile) -> list[Curve]:
    """The curves that are not the blank's, from where the cut begins."""
    curves = list(outline.unit)
    is_cut = [origin_of(curve, np.zeros(1)) is not None for curve in curves]
    first = next((index for index, cut in enumerate(is_cut) if cut and not is_cut[index - 1]), 0)
    return [curves[index] for index in range(first - len(curves), first) if is_cut[index]] or curves


def _passes(analysis: EnvelopeAnalysis, focus: Focus) -> Drawing:
    made, moving = analysis.parts
    strokes = []
    for number, cut in enumerate(analysis.cuts):
        times = cut.contact_times(analysis.made.outline)
        if times.size:
            count = max(_PASSES // len(cut.tools), _LEAST_PASSES)
            tool, part = cut.poses(np.linspace(times[0], times[-1], count))
            label, ink = f"cut {number + 1}" if analysis.spec.then else moving, COLOURS[1 + number % 7]
            for rows in (positions(each, tool.seen_from(part), focus) for each in cut.tools):
                travel = np.abs(np.diff(rows, axis=0)).sum(axis=0).max() / (_LEAST_STEP * focus[1])
                strokes.append(Stroke(label, rows[:: int(count / np.clip(travel, _LEAST_PASSES, count))], "thin", ink))
    caption = f"The {moving} as the {made} sees it, at even steps of t. The outline is what it never reaches."
    items: list[Body | Stroke] = [Body(made, analysis.made), *strokes]
    return Drawing("passes", f"The {moving}'s passes", items, focus, caption=caption, wide=analysis.feed is None)


def _infeed(analysis: EnvelopeAnalysis, focus: Focus) -> list[Drawing]:
    if analysis.feed is None:
        return []
    lines = [Stroke("feed line", line, colour=RED) for line in analysis.lines["feed"]]
    caption = "Along a feed line the tool grazes in both parameters at once. The part is trimmed where one crosses it."
    caption = caption if lines else "Nowhere does the tool graze in both parameters at once."
    return [Drawing("feed", "Feeding in", [Body("", analysis.made), *lines], focus, caption=caption)]
