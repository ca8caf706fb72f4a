"""A still drawing written as SVG, in a graduated frame."""

import math
from collections.abc import Iterator
from html import escape
from typing import NamedTuple

import numpy as np

from primitives.plane import Floats, Points
from zaceplenie.output.blocks import Axis, Body, ColourField, Drawing, Marker, Stroke
from zaceplenie.output.blocks.style import FAINT, INK, LINE_STYLES, PAGE_WIDTH, Stops, colour, fill, shade
from zaceplenie.output.markup import polyline_data
from zaceplenie.output.numbers import rounded
from zaceplenie.output.report.legend import DASHES, LegendKey, area_key, line_key, line_svg, symbol_svg
from zaceplenie.output.units import converted, shown_unit

_LEFT, _TOP, _RIGHT, _BOTTOM, _COLOUR_SCALE = 52, 7, 12, 34, 58
_MARGIN = 1.08
_BANDS, _SHADES = 16, 48
_CIRCLE_DASHES = (DASHES["-."], DASHES["--"], DASHES[":"], "8 2 1 2 1 2", "1 4")


class Viewport(NamedTuple):
    """The window on the plane: its size in the picture, the point in its middle, and the picture's units in a mm."""

    width: float
    height: float
    centre: complex
    scale: float

    def placed(self, points: Points) -> Points:
        """The points in the window, from its top left corner, with y still running up."""
        return (points - self.centre) * self.scale + complex(self.width, -self.height) / 2

    def path(self, points: Points) -> str:
        """The `d` of the line through the points."""
        return polyline_data(self.placed(points), 2)


Mark = tuple[float, str, LegendKey | None]
"""Its layer, its SVG and its key."""


def drawing_svg(drawing: Drawing) -> tuple[str, list[LegendKey]]:
    """The SVG element and its legend."""
    fields = [item for item in drawing.items if isinstance(item, ColourField) and np.isfinite(item.values).any()]
    height = drawing.page_height
    view = _view(drawing, PAGE_WIDTH - _LEFT - _RIGHT - _COLOUR_SCALE * bool(fields), height - _TOP - _BOTTOM)
    marks: list[Mark] = []
    bodies = strokes = 0
    for item in drawing.items:
        if isinstance(item, Body):
            marks += _body(drawing, item, fill(bodies), view)
            bodies += 1
        elif isinstance(item, Stroke):
            marks.append(_stroke(drawing.line_of(item), item, item.colour or colour(bodies + strokes), view))
            strokes += 1
        elif isinstance(item, Marker):
            at, sample = complex(view.placed(np.array(item.point))), symbol_svg(item.symbol, item.colour)
            marks.append((6, symbol_svg(item.symbol, item.colour, at.real, -at.imag), LegendKey(item.label, sample)))
    for field in fields:
        marks.append((1.5, _bands(field, view), None) if field.points.ndim == 2 else (4, _shaded(field, view), None))
    inside = "".join(svg for _, svg, _ in sorted(marks, key=lambda mark: mark[0]))
    svg = (
        f'<svg viewBox="0 0 {PAGE_WIDTH} {height}" font-size="10" fill="{INK}">'
        f'<g transform="translate({_LEFT} {_TOP})">'
        f'<svg width="{view.width}" height="{view.height}">{inside}</svg>{"".join(_frame(view, drawing.unit))}'
        f"{''.join(_colour_scale(fields[0], view)) if fields else ''}</g></svg>"
    )
    return svg, list({key.label: key for _, _, key in marks if key and key.label}.values())


def _view(drawing: Drawing, width: float, height: float) -> Viewport:
    if drawing.focus:
        return Viewport(width, height, drawing.focus[0], min(width, height) / (2 * drawing.focus[1]))
    loops = [loop for item in drawing.items if isinstance(item, Body) for loop in drawing.edges_of(item)[0]]
    points = np.concatenate([*loops, *(each.x + 1j * each.y for each in drawing.data())])
    points = points[np.isfinite(points)] if np.isfinite(points).any() else np.zeros(1, complex)
    centre = complex(points.real.min() + points.real.max(), points.imag.min() + points.imag.max()) / 2
    reach = float(max(np.ptp(points.real) / width, np.ptp(points.imag) / height)) or 1 / width
    return Viewport(width, height, centre, 1 / (_MARGIN * reach))


def _body(drawing: Drawing, body: Body, tint: str, view: Viewport) -> Iterator[Mark]:
    loops, edges = drawing.edges_of(body)
    if loops:
        area = "".join(f"{view.path(loop)}Z" for loop in loops)
        yield 1, f'<path d="{area}" fill="{tint}"/>', area_key(body.label, tint)
    yield 3, line_svg("".join(view.path(drawing.cropped(edge)) for edge in edges), INK, 1.1), None
    centre = complex(view.placed(np.array(body.placement.offset)))
    for number, (name, diameter) in enumerate(body.part.circles if body.circles else ()):
        dashes = _CIRCLE_DASHES[number % len(_CIRCLE_DASHES)]
        circle = f'cx="{centre.real:.2f}" cy="{-centre.imag:.2f}" r="{diameter / 2 * view.scale:.2f}"'
        svg = f'<circle {circle} fill="none" stroke="{FAINT}" stroke-dasharray="{dashes}"/>'
        yield 2, svg, line_key(name, FAINT, 1, dashes)


def _stroke(points: Points, stroke: Stroke, ink: str, view: Viewport) -> Mark:
    style, svg, key = LINE_STYLES[stroke.style], "", LegendKey(stroke.label, symbol_svg("o", ink))
    if dashes := DASHES.get(style.get("linestyle", "-")):
        width = 1.2 * style["linewidth"]
        svg, key = line_svg(view.path(points), ink, width, dashes), line_key(stroke.label, ink, width, dashes)
    if "marker" in style:
        dots = "".join(f"M{at.real:.2f} {-at.imag:.2f}h0" for at in view.placed(points[np.isfinite(points)]))
        svg += f'<g stroke-linecap="round">{line_svg(dots, ink, 4)}</g>'
    return 2 if stroke.style == "thin" else 3.5, svg, key


def _levels(field: ColourField) -> tuple[Floats, Stops]:
    low, high, stops = field.scale
    return np.linspace(low, high, 1 + (_BANDS if field.points.ndim == 2 else _SHADES)), stops


def _bands(field: ColourField, view: Viewport) -> str:
    """Each band covers all above its level, so that no seam shows between two."""
    from contourpy import FillType, contour_generator

    (levels, stops), values = _levels(field), np.ma.masked_invalid(field.values)
    contours = contour_generator(field.points.real, field.points.imag, values, fill_type=FillType.OuterOffset)
    bands = []
    for number, level in enumerate([-np.inf, *levels[1:-1]]):
        shapes = zip(*contours.filled(level, np.inf), strict=True)
        data = "".join(view.path(loop) for xy, cuts in shapes for loop in np.split(xy @ [1, 1j], cuts[1:-1]))
        bands.append(f'<path d="{data}" fill="{shade(stops, (number + 0.5) / _BANDS)}"/>')
    return "".join(bands)


def _shaded(field: ColourField, view: Viewport) -> str:
    (levels, stops), middles = _levels(field), (field.values[:-1] + field.values[1:]) / 2
    shades = np.where(np.isfinite(middles), np.digitize(middles, levels[1:-1]), -1)
    chords = np.column_stack([field.points[:-1], field.points[1:], np.full(middles.size, np.nan)])
    lines = (
        line_svg(view.path(chords[shades == number]), shade(stops, (number + 0.5) / _SHADES), 5)
        for number in np.unique(shades[shades >= 0])
    )
    return f'<g stroke-linecap="round">{"".join(lines)}</g>'


def _graduations(low: float, high: float, most: float) -> list[float]:
    decade = 10.0 ** math.floor(math.log10((high - low) / most))
    step = next(each * decade for each in (1, 2, 5, 10, 20) if (high - low) / (each * decade) <= most)
    return [count * step for count in range(math.ceil(low / step), math.floor(high / step) + 1)]


def _text(words: str, x: float, y: float, anchor: str = "middle", upright: bool = False) -> str:
    place = f'transform="translate({x:.1f} {y:.1f}){" rotate(-90)" * upright}"'
    return f'<text {place} text-anchor="{anchor}" dy=".35em">{escape(words)}</text>'


def _frame(view: Viewport, unit: str) -> Iterator[str]:
    factor, unit = converted(1.0, unit), shown_unit(unit)
    view = view._replace(centre=view.centre * factor, scale=view.scale / factor)
    half = complex(view.width, view.height) / (2 * view.scale)
    low, high, ticks = view.centre - half, view.centre + half, f"M0 0V{view.height}H{view.width}"
    for value in _graduations(low.real, high.real, view.width / 42):
        x = (value - low.real) * view.scale
        ticks += f"M{x:.1f} {view.height}v3.5"
        yield _text(rounded(value, digits=7), x, view.height + 11)
    for value in _graduations(low.imag, high.imag, view.height / 30):
        y = (high.imag - value) * view.scale
        ticks += f"M0 {y:.1f}h-3.5"
        yield _text(rounded(value, digits=7), -6, y, "end")
    yield line_svg(ticks, FAINT, 0.8)
    yield _text(Axis("x", unit).label, view.width / 2, view.height + 26)
    yield _text(Axis("y", unit).label, 7 - _LEFT, view.height / 2, upright=True)


def _colour_scale(field: ColourField, view: Viewport) -> Iterator[str]:
    levels, stops = _levels(field)
    left, count = view.width + 8, levels.size - 1
    for number in range(count):
        top, tint = view.height * number / count, shade(stops, 1 - (number + 0.5) / count)
        yield f'<path d="M{left} {top:.1f}h9V{view.height}h-9z" fill="{tint}"/>'
    for value in _graduations(levels[0], levels[-1], view.height / 28):
        yield _text(rounded(value), left + 12, view.height * (levels[-1] - value) / np.ptp(levels), "start")
    yield _text(field.quantity.label, PAGE_WIDTH - _LEFT - 8, view.height / 2, upright=True)
