"""The page of `kind: mate`."""

from collections.abc import Iterator

from zaceplenie.analysis.mate import MateAnalysis
from zaceplenie.output.blocks import Section
from zaceplenie.output.pages.outlines import curvature_section, recut_section


def sections(analysis: MateAnalysis) -> Iterator[Section]:
    """The mate, and the part as the mate would cut it."""
    gear = analysis.given.gear
    yield curvature_section(analysis.geometry, "tool")
    focus = 0.25j * (gear.root_diameter + gear.tip_diameter), 2.2 * gear.design.module
    yield recut_section(analysis.recut, analysis.parts["part"], focus)
