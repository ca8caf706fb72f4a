"""Figures that suit any generated outline."""

import numpy as np

from primitives import Profile
from primitives.plane import Points
from zaceplenie.kinds.common.outline_figures import OutlineFigures
from zaceplenie.kinds.common.recut import Recut
from zaceplenie.meshing.action import Bending
from zaceplenie.meshing.motion import Pose
from zaceplenie.output.blocks import (
    COLOURS,
    RED,
    Axis,
    Body,
    Chart,
    Drawing,
    Marker,
    ReportSection,
    Series,
    Stroke,
    Text,
)
from zaceplenie.output.numbers import quantity
from zaceplenie.results.parts import Part

Focus = tuple[complex, float]

_SPIKE = 10
"""Curvature is unbounded at a cusp, so the chart shows no more than this many times the usual."""
_FINENESS = 1e-3
"""The chord tolerance of a tool's passes, as a share of the radius of the view."""
_LONGEST_VIEW = 8
"""A longer stretch, in its own widths, is shown in part."""
_MARGIN = 0.6
_LEFTOVERS_IN_VIEW = 12
_MOST_CORNERS_MARKED = 12


def close_up(points: Points) -> Focus:
    """The view that holds these points, or the middle of them if they lie along a line."""
    short, long = sorted((np.ptp(points.real), np.ptp(points.imag)))
    centre = complex(points.real.min() + points.real.max(), points.imag.min() + points.imag.max()) / 2
    return centre, _MARGIN * float(np.clip(_LONGEST_VIEW * short, long / _LONGEST_VIEW, long))


def positions(body: Profile, pose: Pose, focus: Focus) -> Points:
    """A row of points for each place of a moving body."""
    points = body.sample(_FINENESS * focus[1]).point
    return np.transpose(pose.place(np.append(points, points[: int(body.closed)])[:, None]))


def outline_drawing(figures: OutlineFigures, name: str, *strokes: Stroke, focus: Focus | None = None) -> Drawing:
    """The part, with the places where it bends most and its corners."""
    outline, (distance, curvature, corners) = figures.spec.outline, figures.bending
    lap = outline.step.times(outline.repeats // 2 * (not outline.closed))
    bends = (
        ("convex", figures.convex_radius, curvature.argmax(), COLOURS[0]),
        ("concave", figures.concave_radius, curvature.argmin(), COLOURS[1]),
    )
    marks: list[Marker | Stroke] = [
        Marker(f"{sense}, R {quantity(float(radius), 'mm', 3)}", lap(complex(outline.point(distance[place]))), ink)
        for sense, radius, place, ink in bends
        if radius is not None
    ]
    if 0 < corners.size <= _MOST_CORNERS_MARKED:
        marks.append(Stroke("corner", lap(corners), "points", RED))
    caption = "The large dots mark its tightest bends."
    items = [Body("", figures.spec, circles=True), *strokes, *marks]
    return Drawing("outline", f"The {name}", items, focus, caption=caption)


def curvature_chart(bending: Bending, along: str) -> Chart:
    """The curvature against the way `along` some stretch."""
    distance, curvature, _ = bending
    evenly = np.interp(np.linspace(0, distance[-1], 500), distance, curvature)
    most = _SPIKE * max(float(np.percentile(np.abs(evenly), 90)), _SPIKE / distance[-1])
    low, high = (sense * most if (sense * curvature > most).any() else None for sense in (-1, 1))
    caption = "Positive where convex; the radius is its reciprocal."
    caption += " The peaks that leave the chart are at very tight bends." if low or high else ""
    axes = Axis(f"Along {along}", "mm"), Axis("Curvature", "1/mm", (low, high))
    line = Series("", distance, (curvature / most).clip(-1.05, 1.05).round(9) * most)
    return Chart("curvature", "Curvature", *axes, [line], caption=caption)


def recut_section(recut: Recut, wanted: Part) -> ReportSection:
    """Where the derived tool fails to make the part that was wanted, and by how much."""
    title, left = "The part, cut again", recut.leftover
    if recut.exact:
        within = quantity(left.tolerance * 1000, "µm", 2)
        return ReportSection(
            title, [Text(f"As a check, the tool has cut the part again. It leaves it true to {within}.")]
        )
    worst = max(recut.unreached, key=lambda each: each.thickness)
    focus = complex(worst.x, worst.y), _LEFTOVERS_IN_VIEW * worst.thickness
    items = Body("wanted", wanted), Stroke("as cut", recut.made, colour=RED)
    along = np.concatenate([[0], np.cumsum(np.abs(np.diff(left.point)))])
    thickness = Series("", along, np.where(np.abs(left.thickness) > left.tolerance, left.thickness, 0.0))
    axes = Axis("Along the part", "mm"), Axis("Material left", "mm")
    caption = "What lies between the two lines is out of the tool's reach."
    return ReportSection(
        title,
        [
            Drawing("recut", "Where most is left", items, focus, caption=caption),
            Chart("leftover", "Material left", *axes, [thickness]),
        ],
    )
