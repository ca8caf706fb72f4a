"""The page of `kind: mate`."""

from collections.abc import Iterator

import numpy as np

from primitives import Profile
from zaceplenie.kinds.common.outline_page import close_up, curvature_chart, outline_drawing, positions, recut_section
from zaceplenie.kinds.mate.analysis import MateAnalysis
from zaceplenie.meshing.motion import Pose
from zaceplenie.output.blocks import COLOURS, FAINT, Body, Drawing, ReportSection, Stroke

_PASSES_A_PITCH, _PITCHES_EACH_WAY = 8, 3


def sections(analysis: MateAnalysis) -> Iterator[ReportSection]:
    """The mate's tooth, how the part leaves it, and the part as the mate would cut it."""
    outline, pole = analysis.mate.outline, analysis.mate.rolling.pole
    lap = outline.step.times(outline.repeats // 2 * (not outline.closed))
    tooth = lap(np.concatenate([curve.polyline.trace.point for curve in outline.unit]))
    if outline.closed:
        pitch_line = Stroke("pitch circle", Profile.circle(abs(pole)), "dashed", FAINT)
    else:
        pitch_line = Stroke("pitch line", np.array([outline.start.real, outline.end.real]) + 0j, "dashed", FAINT)
    drawing = outline_drawing(analysis.geometry, "mate's tooth", pitch_line, focus=close_up(tooth))
    yield ReportSection(
        "The mate", [drawing, curvature_chart(analysis.geometry.bending, "one pitch"), _passes(analysis)]
    )
    yield recut_section(analysis.recut, analysis.parts["part"])


def _passes(analysis: MateAnalysis) -> Drawing:
    rolling, teeth = analysis.mate.rolling, analysis.spec.part.teeth
    # After a whole turn the part would only go over its own tracks.
    steps = round(min(_PITCHES_EACH_WAY, teeth / 2) * _PASSES_A_PITCH)
    time = np.arange(-steps, steps + 1) * (2 * np.pi / teeth / _PASSES_A_PITCH)
    focus = rolling.pole, max(0.4 * analysis.pitch, 0.9 * analysis.tooth_depth)
    rows = positions(analysis.parts["part"].outline, Pose.steady(time).seen_from(rolling.pose(time)), focus)
    items = Body("mate", analysis.parts["tool"]), Stroke("part", rows, "thin", COLOURS[1])
    caption = "The part as the mate sees it. The mate is all that it never reaches."
    return Drawing("passes", "The part's passes", items, focus, caption=caption, wide=True)
