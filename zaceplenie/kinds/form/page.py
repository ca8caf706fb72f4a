"""The page of `kind: form`: one tooth close up, and its curvature."""

from collections.abc import Iterator

from zaceplenie.kinds.common.outline_page import close_up, curvature_chart
from zaceplenie.kinds.form.analysis import FormAnalysis
from zaceplenie.meshing.action import bending
from zaceplenie.output.blocks import Body, Drawing, ReportSection, Text

_FINENESS = 1e-3
"""Modules."""


def sections(analysis: FormAnalysis) -> Iterator[ReportSection]:
    """All that a standard part's report shows beyond its figures."""
    ring = analysis.as_gear.gear.ring
    focus = close_up(ring.pitch.sample(_FINENESS * analysis.geometry.module).point)
    body = Body("", analysis.parts["part"], circles=True)
    tooth = Drawing("tooth", "One tooth", [body], focus, caption="The broken line is the pitch circle.")
    source = Text("To see or change how it is drawn, give this spec's file to `zaceplenie new`.")
    yield ReportSection("The tooth", [tooth, curvature_chart(bending(ring.outline), "one pitch"), source])
