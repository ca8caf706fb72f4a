"""The page of `kind: noncircular`."""

from collections.abc import Iterator

import numpy as np

from primitives import Profile
from zaceplenie.kinds.noncircular.analysis import NAMES, NoncircularAnalysis
from zaceplenie.output.blocks import (
    FAINT,
    RED,
    Axis,
    Body,
    Chart,
    Drawing,
    Level,
    Marker,
    ReportSection,
    Series,
    Stroke,
)

_MODULES_IN_VIEW = 4.5


def sections(analysis: NoncircularAnalysis) -> Iterator[ReportSection]:
    """The motion through a turn, then each gear on its pitch curve, whole and where its pitch curve bends most."""
    yield ReportSection("Motion", _motion(analysis))
    whole, close = [], []
    for name, track in zip(NAMES, analysis.tracks, strict=True):
        items = Body("", analysis.parts[name]), Stroke("pitch curve", Profile([track]), "dashed", RED)
        stations = track.polyline.trace
        focus = complex(stations.point[stations.curvature.argmax()]), _MODULES_IN_VIEW * analysis.module
        whole.append(Drawing(name, f"The {name} gear", [*items, Marker("axis", 0j, symbol="+")]))
        caption = "Any undercut shows here first."
        close.append(Drawing(f"{name}_teeth", "Its teeth at the tightest bend", items, focus, caption=caption))
    yield ReportSection("Gears", [drawing for pair in zip(whole, close, strict=True) for drawing in pair])


def _motion(analysis: NoncircularAnalysis) -> list[Chart]:
    angle, law = np.linspace(0, 360, 721), analysis.law
    mean, across = law.lobes[0] / law.lobes[1], Axis("Driver's angle", "°", (0, 360))
    ratio = Series("", angle, law.ratio_at(np.radians(angle))), Level("mean", y=mean, colour=FAINT)
    lead = Series("", angle, np.degrees(law.driven_angle(np.radians(angle))) - mean * angle)
    caption = "How far it is ahead of a gear that turns steadily at the mean ratio."
    return [
        Chart("ratio", "Ratio", across, Axis("Driven speed / driver's", ""), ratio),
        Chart("lead", "The driven gear's lead", across, Axis("Lead", "°"), [lead], caption=caption),
    ]
