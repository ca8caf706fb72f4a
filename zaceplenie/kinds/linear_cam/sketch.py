"""Where on a linear cam a finding lies."""

from collections.abc import Iterator, Sequence

from zaceplenie.findings import Finding
from zaceplenie.kinds.cam.sketch import wall_spots
from zaceplenie.kinds.linear_cam.analysis import LinearCamAnalysis
from zaceplenie.output.sketch import Spot


def spots(analysis: LinearCamAnalysis, findings: Sequence[Finding]) -> Iterator[Spot]:
    """The places of the findings on the plates."""
    return wall_spots(analysis.cam, analysis.return_wall, analysis.loaded, findings)
