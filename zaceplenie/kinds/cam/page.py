"""A cam's page: its outline, the follower's diagrams, and its loads."""

from collections.abc import Iterator

import numpy as np

from zaceplenie.kinds.cam import charts
from zaceplenie.kinds.cam.analysis import CamAnalysis
from zaceplenie.output.blocks import Axis, Body, Chart, Drawing, Marker, ReportSection, Stroke

_RADII_SHOWN = 3
"""Radii of curvature are drawn up to this many times the cam's greatest radius."""


def sections(analysis: CamAnalysis) -> Iterator[ReportSection]:
    """All that a cam's report shows beyond its figures."""
    cam, most = analysis.cam, _RADII_SHOWN * analysis.geometry.outer_radius
    curvature = charts.curvature_chart(cam, analysis.return_wall, analysis.spec.limits.curvature_radius, most)
    yield ReportSection("The cam", [_outline(analysis), curvature])
    yield ReportSection("The follower's motion", list(charts.motion_charts(cam)))
    yield ReportSection("The contact", list(_contact(analysis)))
    if analysis.loaded:
        yield ReportSection("The loads", list(charts.load_charts(analysis.loaded)))


def _outline(analysis: CamAnalysis) -> Drawing:
    cam, follower = analysis.cam, analysis.cam.follower
    start = follower.guide.pose(follower.sense * cam.reached(np.zeros(1)))
    items: list[Body | Stroke | Marker] = [
        Body("cam", analysis.parts["cam"], circles=True),
        Body("follower", analysis.parts["follower"], start.placement()),
    ]
    if "outer" in analysis.parts:
        items.append(Body("outer", analysis.parts["outer"]))
    if analysis.second_tip:
        items.append(Body("second tip", analysis.second_tip, start.placement()))
        items.append(Stroke("second cam", analysis.parts["conjugate"].outline))
    items += charts.path_strokes(cam, analysis.return_wall)
    if follower.pivot is not None:
        items += [
            Stroke("lever", np.append(follower.pivot, start.place(follower.origin))),
            Marker("pivot", follower.pivot),
        ]
    caption = f"At cam angle 0. The cam turns {'clockwise' if cam.turning < 0 else 'counter-clockwise'}."
    return Drawing("cam", "Outline", items, caption=caption, height=4.6)


def _contact(analysis: CamAnalysis) -> Iterator[Chart]:
    cam = analysis.cam
    if analysis.pressure_angle.at is not None:
        yield charts.pressure_angle_chart(cam, analysis.return_wall, analysis.spec.limits.pressure_angle)
    if analysis.flat_face:
        along = charts.series(cam, cam.along_tip(cam.diagram))
        caption = f"Measured from the {'pivot' if analysis.swings else 'stem'}."
        yield charts.chart(cam, "face", Axis("Contact along the face", "mm"), [along], caption)
