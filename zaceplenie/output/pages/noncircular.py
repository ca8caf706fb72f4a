"""The page of `kind: noncircular`."""

from collections.abc import Iterator

import numpy as np

from primitives import Profile
from zaceplenie.analysis.noncircular import NAMES, NoncircularAnalysis
from zaceplenie.output.blocks import RED, Axis, Body, Chart, Drawing, Section, Series, Stroke


def sections(analysis: NoncircularAnalysis) -> Iterator[Section]:
    """Each gear on its pitch curve, and the ratio through the turn."""
    drawings = [
        Drawing(
            name,
            name.capitalize(),
            [Body(name, analysis.parts[name]), Stroke("pitch curve", Profile([track]), "dashed", RED)],
        )
        for name, track in zip(NAMES, analysis.tracks, strict=True)
    ]
    angle = np.linspace(0, 360, 721)
    ratio = Series("", angle, analysis.law.ratio_at(np.radians(angle)))
    chart = Chart("ratio", "Ratio", Axis("Driver's angle", "°"), Axis("Driven speed / driver's", ""), [ratio])
    yield Section("Gears", [*drawings, chart])
