"""Drawings at true shape."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from attrs import frozen

from primitives import Placement, Profile
from primitives.plane import IDENTITY, Floats, Points, as_xy
from zaceplenie.output.blocks.figure import Axis, Figure, Marker, label_axes
from zaceplenie.output.blocks.style import FAINT, HEAT, INK, LINE_STYLES, LineStyle, colour, fill
from zaceplenie.output.silhouette import silhouette
from zaceplenie.results.parts import Part

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_DETAIL = 1 / 4000
"""The chord tolerance, as a share of the half-width of the view."""
_KEPT_AROUND_FOCUS = 5
"""Radii of the focus. The view is as wide as the figure's shape makes it, and never wider than this."""
_CIRCLE_STYLES: tuple[Any, ...] = ("-.", "--", ":", (0, (8, 2, 1, 2, 1, 2)), (0, (1, 4)))


@frozen(eq=False)
class Body:
    """A part, filled; with `circles`, its construction circles too."""

    label: str
    part: Part
    placement: Placement = IDENTITY
    circles: bool = False


@frozen(eq=False)
class Stroke:
    """A line along a profile or through points. Each row of a 2-D array is a line, and NaN leaves a gap."""

    label: str
    path: Profile | Points
    style: LineStyle = "solid"
    colour: str | None = None


@frozen(eq=False)
class ColourField:
    """A value in colour, with a scale: along a line of points, or over a 2-D grid of them. NaN is left blank."""

    quantity: Axis
    points: Points
    values: Floats

    def draw(self, axes: Axes) -> None:
        """Colour the line or the grid. Values of both signs get a scale that is pale at zero."""
        from matplotlib.collections import LineCollection
        from matplotlib.colors import CenteredNorm, LinearSegmentedColormap, Normalize

        low, high = self.quantity.limits or (None, None)
        signed = low is None and np.nanmin(self.values) < 0 < np.nanmax(self.values)
        heat = LinearSegmentedColormap.from_list("heat", HEAT) if self.points.ndim == 2 else "viridis"
        norm, colours = (CenteredNorm(), "coolwarm") if signed else (Normalize(low, high), heat)
        if self.points.ndim == 2:
            x, y, values = self.points.real, self.points.imag, np.ma.masked_invalid(self.values)
            bands = axes.contourf(x, y, values, levels=16, norm=norm, cmap=colours, zorder=1.5)
            axes.figure.colorbar(bands, ax=axes, label=self.quantity.label)
            return
        chords = list(as_xy(np.stack([self.points[:-1], self.points[1:]], axis=1)))
        line = LineCollection(chords, norm=norm, cmap=colours, linewidths=4, capstyle="round", zorder=4)
        line.set_array((self.values[:-1] + self.values[1:]) / 2)
        axes.add_collection(line)
        axes.figure.colorbar(line, ax=axes, label=self.quantity.label)


@frozen(eq=False)
class Drawing(Figure):
    """Parts and lines at true shape: all of them, or what lies within a `focus` of centre and radius."""

    items: Sequence[Body | Stroke | ColourField | Marker]
    focus: tuple[complex, float] | None = None
    unit: str = "mm"

    def draw(self, axes: Axes) -> None:
        bodies = strokes = 0
        for item in self.items:
            if isinstance(item, Body):
                self._draw_body(axes, item, bodies)
                bodies += 1
            elif isinstance(item, Stroke):
                self._draw_stroke(axes, item, item.colour or colour(bodies + strokes))
                strokes += 1
            else:
                item.draw(axes)
        axes.set_aspect("equal", adjustable="datalim")
        if self.focus:
            centre, radius = self.focus
            axes.ignore_existing_data_limits = True
            axes.update_datalim(as_xy(centre + radius * np.array([-1 - 1j, 1 + 1j])))
            axes.margins(0)
        axes.autoscale_view()
        label_axes(axes, Axis("x", self.unit), Axis("y", self.unit))

    def _points(self, profile: Profile) -> Points:
        points = profile.sample(_DETAIL * (self.focus[1] if self.focus else profile.size)).point
        return np.append(points, points[0]) if profile.closed else points

    def _cropped(self, loop: Points) -> Points:
        """The loop pressed into a square round the focus, so that teeth out of sight cost no room in the file."""
        if self.focus is None:
            return loop
        centre, reach = self.focus[0], _KEPT_AROUND_FOCUS * self.focus[1]
        xy = as_xy(loop - centre).clip(-reach, reach)
        along_side = (np.abs(xy[1:-1]) == reach) & (xy[1:-1] == xy[:-2]) & (xy[1:-1] == xy[2:])
        inner = np.flatnonzero(~along_side.any(axis=1)) + 1
        # A corner is reached along one side and left along another, and must stay.
        turns = np.flatnonzero((np.abs(xy) == reach).all(axis=1) & (xy != np.roll(xy, 1, axis=0)).any(axis=1))
        kept: Points = centre + xy[np.union1d([0, len(xy) - 1], np.union1d(inner, turns))] @ np.array([1, 1j])
        return kept

    def _draw_body(self, axes: Axes, body: Body, index: int) -> None:
        from matplotlib.patches import Circle, PathPatch
        from matplotlib.path import Path

        loops = silhouette(body.part)
        edges = {each: body.placement(self._points(each)) for each in dict.fromkeys((*loops, *body.part.contours))}
        if loops:
            area = Path.make_compound_path(*(Path(as_xy(self._cropped(edges[loop])), closed=True) for loop in loops))
            axes.add_artist(PathPatch(area, facecolor=fill(index), linewidth=0, label=body.label))
            axes.update_datalim(area.vertices)
        for contour in body.part.contours:
            axes.plot(edges[contour].real, edges[contour].imag, color=INK, linewidth=0.9, zorder=3)
        for number, (name, diameter) in enumerate(body.part.circles if body.circles else ()):
            centre, style = body.placement.offset, _CIRCLE_STYLES[number % len(_CIRCLE_STYLES)]
            circle = Circle((centre.real, centre.imag), diameter / 2, fill=False, color=FAINT, linewidth=0.8, zorder=2)
            circle.set_linestyle(style)
            axes.add_artist(circle)
            axes.plot([], [], color=FAINT, linewidth=0.8, linestyle=style, label=name)

    def _draw_stroke(self, axes: Axes, stroke: Stroke, ink: str) -> None:
        if isinstance(stroke.path, Profile):
            points = self._points(stroke.path)
        else:
            rows = np.atleast_2d(stroke.path)
            points = np.column_stack([rows, np.full(len(rows), complex(np.nan, np.nan))]).ravel()
        layer = 2 if stroke.style == "thin" else 3.5
        axes.plot(points.real, points.imag, color=ink, label=stroke.label, zorder=layer, **LINE_STYLES[stroke.style])
