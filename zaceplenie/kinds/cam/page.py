"""A cam's page: its outline, and the follower's diagrams."""

from collections.abc import Iterator

import numpy as np

from primitives.plane import Floats
from zaceplenie.kinds.cam.analysis import CamAnalysis
from zaceplenie.kinds.cam.figures import lift_unit
from zaceplenie.mechanisms.cams.designed import DesignedCam
from zaceplenie.output.blocks import RED, Axis, Body, Chart, Drawing, Level, Marker, ReportSection, Series, Stroke

_RADII_SHOWN = 3
"""Radii of curvature are drawn up to this many times the cam's greatest radius."""


def sections(analysis: CamAnalysis) -> Iterator[ReportSection]:
    """All that a cam's report shows beyond its figures."""
    yield ReportSection("The cam", [_outline(analysis), _curvature(analysis)])
    yield ReportSection("The follower's motion", list(_motion(analysis)))
    yield ReportSection("The contact", list(_contact(analysis)))


def _chart(analysis: CamAnalysis, name: str, axis: Axis, items: list[Series | Level], caption: str = "") -> Chart:
    angles = np.degrees(analysis.cam.angles)
    across = Axis("Cam angle", "°", limits=(round(angles[0]), round(angles[-1])))
    return Chart(name, axis.title, across, axis, items, caption=caption, height=3.0)


def _series(analysis: CamAnalysis, values: Floats, label: str = "") -> Series:
    return Series(label, np.degrees(analysis.cam.angles), values)


def _outline(analysis: CamAnalysis) -> Drawing:
    cam, follower = analysis.cam, analysis.cam.follower
    start = follower.guide.pose(follower.sense * cam.reached(np.zeros(1)))
    items: list[Body | Stroke | Marker] = [
        Body("cam", analysis.parts["cam"], circles=True),
        Body("follower", analysis.parts["follower"], start.placement()),
    ]
    if follower.rolls:
        centres = follower.guide.pose(follower.sense * cam.diagram.height).place(follower.origin)
        items.append(Stroke("pitch curve", centres * np.exp(-1j * cam.turning * cam.angles), "dashed"))
    if follower.pivot is not None:
        items += [
            Stroke("lever", np.append(follower.pivot, start.place(follower.origin))),
            Marker("pivot", follower.pivot),
        ]
    if isinstance(cam, DesignedCam) and cam.lost_lift:
        asked = cam.diagram.point * np.exp(-1j * cam.turning * cam.angles)
        lost = cam.losses > 1e-3 * cam.lost_lift.value
        items.append(Stroke("lost to undercut", np.where(lost, asked, np.nan), colour=RED))
    caption = f"At cam angle 0. The cam turns {'clockwise' if cam.turning < 0 else 'counter-clockwise'}."
    return Drawing("cam", "Outline", items, caption=caption, height=4.6)


def _curvature(analysis: CamAnalysis) -> Chart:
    diagram, most = analysis.cam.diagram, _RADII_SHOWN * analysis.geometry.outer_radius
    convex, concave = np.maximum(diagram.convex_radius, 0.0), diagram.concave_radius
    items: list[Series | Level] = [
        _series(analysis, np.where(np.isfinite(radii), np.minimum(radii, 10 * most), np.nan), label)
        for label, radii in (("convex", convex), ("concave", concave))
        if radii.min() < most
    ]
    if limit := analysis.spec.limits.curvature_radius:
        items.append(Level("limit", y=limit))
    axis = Axis("Radius of curvature", "mm", limits=(0, most))
    return _chart(analysis, "curvature", axis, items, "Of the cam's own surface. At 0 it has a sharp edge.")


def _motion(analysis: CamAnalysis) -> Iterator[Chart]:
    cam, scale = analysis.cam, lift_unit(analysis.cam)
    diagram, (title, unit) = cam.diagram, ("Swing", "°") if analysis.swings else ("Lift", "mm")
    lifts: list[Series | Level] = [_series(analysis, scale * (diagram.height - cam.rest))]
    if isinstance(cam, DesignedCam) and cam.lost_lift:
        asked = Series("asked for", np.degrees(cam.angles), scale * (diagram.height - cam.rest), "dashed")
        lifts = [_series(analysis, scale * (diagram.height - cam.losses - cam.rest), "reached"), asked]
    yield _chart(analysis, "lift", Axis(title, unit), lifts)
    rates = ("velocity", "", diagram.velocity), ("acceleration", "²", diagram.acceleration), ("jerk", "³", diagram.jerk)
    for name, power, values in rates:
        if values is not None:
            axis = Axis(name.capitalize(), f"{unit}/rad{power}")
            yield _chart(analysis, name, axis, [_series(analysis, scale * values)])


def _contact(analysis: CamAnalysis) -> Iterator[Chart]:
    cam, limit = analysis.cam, analysis.spec.limits.pressure_angle
    angles = _series(analysis, np.degrees(cam.pressure_angle(cam.diagram)))
    limits = Level("limit", y=limit), Level("", y=-limit)
    if analysis.pressure_angle.at is not None:
        yield _chart(analysis, "pressure_angle", Axis("Pressure angle", "°"), [angles, *limits])
    if analysis.flat_face:
        along = _series(analysis, cam.along_tip(cam.diagram))
        caption = f"Measured from the {'pivot' if analysis.swings else 'stem'}."
        yield _chart(analysis, "face", Axis("Contact along the face", "mm"), [along], caption)
    if analysis.load and analysis.load.hertz_pressure:
        pressure = _series(analysis, analysis.contact_load(cam.diagram).pressure)
        yield _chart(analysis, "hertz_pressure", Axis("Hertz pressure", "MPa", limits=(0, None)), [pressure])
