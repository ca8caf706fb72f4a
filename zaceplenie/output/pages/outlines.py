"""Sections that suit any generated outline."""

import numpy as np

from zaceplenie.analysis.outline_figures import OutlineFigures
from zaceplenie.analysis.parts import Part
from zaceplenie.analysis.remaking import Recut
from zaceplenie.output.blocks import RED, Axis, Body, Chart, Drawing, Section, Series, Stroke

_SPIKE = 10
"""Curvature is unbounded at a cusp, so the chart shows no more than this many times the usual."""


def curvature_section(figures: OutlineFigures, name: str) -> Section:
    """The part, and the curvature along its outline."""
    distance, curvature, _ = figures.bending
    evenly = np.interp(np.linspace(0, distance[-1], 500), distance, curvature)
    most = _SPIKE * max(float(np.percentile(np.abs(evenly), 95)), 1 / figures.spec.outline.size)
    chart = Chart(
        "curvature",
        "Curvature, convex positive",
        Axis("Along the outline", "mm"),
        Axis("Curvature", "1/mm"),
        [Series("", distance, np.where(np.abs(curvature) <= most, curvature, np.nan))],
    )
    return Section("Outline", [Drawing("outline", f"The {name}", [Body(name, figures.spec, circles=True)]), chart])


def recut_section(recut: Recut, wanted: Part, focus: tuple[complex, float] | None = None) -> Section:
    """The part that was wanted, under the outline that the derived tool leaves."""
    left = recut.leftover
    along = np.concatenate([[0], np.cumsum(np.abs(np.diff(left.point)))])
    items = [Body("wanted", wanted), Stroke("as cut", recut.made, "dashed", RED)]
    thickness = np.where(np.abs(left.thickness) > left.tolerance, left.thickness, 0.0)
    chart = Chart(
        "leftover", "Material left", Axis("Along the part", "mm"), Axis("Left", "mm"), [Series("", along, thickness)]
    )
    return Section("The part, cut again", [Drawing("recut", "Wanted and as cut", items, focus), chart])
