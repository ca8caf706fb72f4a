"""Drawings at true shape."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from attrs import field, frozen

from primitives import Placement, Profile
from primitives.plane import IDENTITY, Floats, Points, as_xy
from zaceplenie.output.blocks.figure import Axis, Figure, FigureSeries, Marker, label_axes
from zaceplenie.output.blocks.style import FAINT, HEAT, INK, LINE_STYLES, RISING, SIGNED, LineStyle, Stops, colour, fill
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

    @property
    def scale(self) -> tuple[float, float, Stops]:
        """The values at the ends of the scale, and its colours. Values of both signs get one that is pale at zero."""
        low, high = self.quantity.limits or (None, None)
        finite = self.values[np.isfinite(self.values)]
        least, most = (float(finite.min()), float(finite.max())) if finite.size else (0.0, 0.0)
        if low is None and least < 0 < most:
            return -max(-least, most), max(-least, most), SIGNED
        low, high = least if low is None else low, most if high is None else high
        return low, high if high > low else low + (abs(low) or 1), HEAT if self.points.ndim == 2 else RISING

    def draw(self, axes: Axes) -> None:
        """Colour the line or the grid."""
        from matplotlib.collections import LineCollection
        from matplotlib.colors import LinearSegmentedColormap, Normalize

        low, high, stops = self.scale
        norm, colours = Normalize(low, high), LinearSegmentedColormap.from_list("field", stops)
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
    _sampled: dict[Profile, Points] = field(factory=dict, init=False, repr=False)

    def edges_of(self, body: Body) -> tuple[list[Points], list[Points]]:
        """The loops to fill, cropped to the view, and the whole contours."""
        loops = [self.cropped(body.placement(self._points(loop))) for loop in silhouette(body.part)]
        return loops, [body.placement(self._points(contour)) for contour in body.part.contours]

    def line_of(self, stroke: Stroke) -> Points:
        """The points of a stroke, with NaN between its lines."""
        if isinstance(stroke.path, Profile):
            return self._points(stroke.path)
        rows = np.atleast_2d(stroke.path)
        return np.column_stack([rows, np.full(len(rows), complex(np.nan, np.nan))]).ravel()

    def data(self) -> Iterator[FigureSeries]:
        """A series for each contour, for each row of a stroke, and for each field and marker."""
        for item in self.items:
            if isinstance(item, Marker):
                yield item.data()
            elif isinstance(item, ColourField):
                points = np.where(np.isfinite(item.values), item.points, np.nan)
                yield FigureSeries.of(item.quantity.title, points.real, points.imag, item.values)
            elif isinstance(item, Body):
                edges = (item.placement(self._points(contour)) for contour in item.part.contours)
                yield from (FigureSeries.of(item.label or "outline", edge.real, edge.imag) for edge in edges)
            else:
                rows = np.atleast_2d(self._points(item.path) if isinstance(item.path, Profile) else item.path)
                yield from (FigureSeries.of(item.label or "line", row.real, row.imag) for row in rows)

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
        if profile not in self._sampled:
            points = profile.sample(_DETAIL * (self.focus[1] if self.focus else profile.size)).point
            self._sampled[profile] = np.append(points, points[0]) if profile.closed else points
        return self._sampled[profile]

    def cropped(self, loop: Points) -> Points:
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

        loops, edges = self.edges_of(body)
        if loops:
            area = Path.make_compound_path(*(Path(as_xy(loop), closed=True) for loop in loops))
            axes.add_artist(PathPatch(area, facecolor=fill(index), linewidth=0, label=body.label))
            axes.update_datalim(area.vertices)
        for edge in edges:
            axes.plot(edge.real, edge.imag, color=INK, linewidth=0.9, zorder=3)
        for number, (name, diameter) in enumerate(body.part.circles if body.circles else ()):
            centre, style = body.placement.offset, _CIRCLE_STYLES[number % len(_CIRCLE_STYLES)]
            circle = Circle((centre.real, centre.imag), diameter / 2, fill=False, color=FAINT, linewidth=0.8, zorder=2)
            circle.set_linestyle(style)
            axes.add_artist(circle)
            axes.plot([], [], color=FAINT, linewidth=0.8, linestyle=style, label=name)

    def _draw_stroke(self, axes: Axes, stroke: Stroke, ink: str) -> None:
        points = self.line_of(stroke)
        layer = 2 if stroke.style == "thin" else 3.5
        axes.plot(points.real, points.imag, color=ink, label=stroke.label, zorder=layer, **LINE_STYLES[stroke.style])
