"""A linear cam's page: its plates, the follower's diagrams, and its loads."""

from collections.abc import Iterator

import numpy as np

from zaceplenie.kinds.cam import charts
from zaceplenie.kinds.linear_cam.analysis import LinearCamAnalysis
from zaceplenie.output.blocks import Body, Drawing, ReportSection

_RADII_SHOWN = 3
"""Radii of curvature are drawn up to this many times the plate's length."""


def sections(analysis: LinearCamAnalysis) -> Iterator[ReportSection]:
    """All that a linear cam's report shows beyond its figures."""
    cam, other, limits = analysis.cam, analysis.return_wall, analysis.spec.limits
    start = cam.follower.guide.pose(cam.reached(np.zeros(1))).placement()
    bodies = [
        Body(name, part, start) if name == "follower" else Body(name, part) for name, part in analysis.parts.items()
    ]
    caption = "At travel 0. The plate slides to the left."
    outline = Drawing("cam", "Outline", [*bodies, *charts.path_strokes(cam, other)], caption=caption, height=4.6)
    curvature = charts.curvature_chart(cam, other, limits.curvature_radius, _RADII_SHOWN * cam.law.end)
    yield ReportSection("The cam", [outline, curvature])
    yield ReportSection("The follower's motion", list(charts.motion_charts(cam)))
    yield ReportSection("The contact", [charts.pressure_angle_chart(cam, other, limits.pressure_angle)])
    if analysis.loaded:
        yield ReportSection("The loads", list(charts.load_charts(analysis.loaded)))
