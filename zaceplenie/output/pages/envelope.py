"""The page of `kind: envelope`."""

from collections.abc import Iterator

from zaceplenie.analysis.envelope import EnvelopeAnalysis
from zaceplenie.output.blocks import RED, Body, Drawing, Section, Stroke
from zaceplenie.output.pages.outlines import curvature_section, recut_section


def sections(analysis: EnvelopeAnalysis) -> Iterator[Section]:
    """The result with its curvature, and what an infeed or a second cut with a derived tool shows."""
    yield curvature_section(analysis.geometry, next(iter(analysis.parts)))
    if analysis.feed is not None and analysis.feed.lines:
        lines = [
            Stroke("" if index else "feed line", line, colour=RED) for index, line in enumerate(analysis.feed.lines)
        ]
        caption = (
            "Along the red lines the tool grazes in both parameters at once. The part is trimmed where they cross it."
        )
        yield Section("Infeed", [Drawing("feed", "Feed lines", [Body("part", analysis.made), *lines], caption=caption)])
    if analysis.recut is not None:
        yield recut_section(analysis.recut, analysis.parts["part"])
