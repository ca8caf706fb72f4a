"""Where an envelope is undercut, and its tool on a blank of which it leaves no part."""

from collections.abc import Iterator, Sequence

import numpy as np

from zaceplenie.findings import Finding
from zaceplenie.kinds.envelope.analysis import EnvelopeAnalysis
from zaceplenie.kinds.envelope.cuts import as_part
from zaceplenie.kinds.envelope.undercut import undercut_edges
from zaceplenie.output.sketch import Sketch, Spot
from zaceplenie.results.parts import Actor, Scene

_FRAMES = 241


def spots(analysis: EnvelopeAnalysis, findings: Sequence[Finding]) -> Iterator[Spot]:
    """The sharp edges that undercut leaves."""
    for finding in (each for each in findings if each.code == "undercut"):
        for index, cut in enumerate(analysis.cuts):
            if finding.path == (f"then[{index - 1}]" if index else "motion"):
                edges = (undercut_edges(edge, one) for one in cut.at_depth for edge in analysis.made.contours)
                yield from (Spot("part", np.array([point]), finding) for each in edges for point, _ in each)


def failed_sketch(analysis: EnvelopeAnalysis, findings: Sequence[Finding]) -> Sketch:
    """Each body moving past the blank, at rest where it comes nearest to the point to keep."""
    keep, scenes = complex(*analysis.spec.keep), []
    for number, cut in enumerate(analysis.cuts, 1):
        tool, part = cut.poses(np.linspace(cut.moves[0].start, cut.moves[-1].end, _FRAMES))
        actors = (
            [Actor("blank", as_part(tuple(analysis.blank), None), part.position, part.angle)] if analysis.blank else []
        )
        turns = 2 * np.pi * np.arange(cut.copies) / cut.copies
        actors += [Actor("tool", cut.body, tool.position, tool.angle + turn) for turn in turns]
        edge = tool.place(cut.body.outline.sample(cut.body.outline.size / 100).point[:, None])
        rest = int(np.abs(edge - part.place(keep)).min(axis=0).argmin())
        title = f"Cut {number} on its blank" if analysis.spec.then else "The tool on its blank"
        scenes.append(Scene(title, tuple(actors), rest=rest))
    return Sketch(scenes, [Spot("blank", np.array([keep]), each) for each in findings if each.path == "keep"])
