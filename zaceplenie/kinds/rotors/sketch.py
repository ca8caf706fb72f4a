"""Where on a lobed part a finding lies."""

from collections.abc import Iterator, Sequence

import numpy as np

from zaceplenie.findings import Finding
from zaceplenie.kinds.rotors.page import Rotors
from zaceplenie.output.sketch import Spot


def spots(analysis: Rotors, findings: Sequence[Finding]) -> Iterator[Spot]:
    """The edges that undercut leaves on each lobe."""
    for finding in findings:
        if finding.code == "undercut":
            outline, corners = analysis.geometry.spec.outline, analysis.geometry.bending.corners
            edges = np.concatenate([outline.step.times(lobe)(corners) for lobe in range(outline.repeats)])
            if edges.size:
                apart = np.column_stack([edges, np.full(edges.size, np.nan)]).ravel()
                yield Spot(next(iter(analysis.parts)), apart, finding)
