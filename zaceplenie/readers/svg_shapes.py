"""Each shape of SVG as exact curves. Whatever does not read raises a `GeometryError` with the cause."""

import cmath
import math
import re
from collections.abc import Iterator
from typing import Any

import numpy as np
import svgelements

from primitives import Curve, GeometryError, Spline, tolerances
from primitives.mending import with_ends
from primitives.plane import chord_distance
from zaceplenie.findings.wording import quoted
from zaceplenie.readers.frame import Frame, lines_through
from zaceplenie.readers.svg_tree import Element

SHAPES = {"path", "rect", "circle", "ellipse", "line", "polyline", "polygon"}
NUMBER = re.compile(r"[-+]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][-+]?[0-9]++)?")
PIXELS = {"": 1.0, "px": 1.0, "in": 96.0, "mm": 96 / 25.4, "cm": 96 / 2.54, "q": 24 / 25.4, "pt": 96 / 72, "pc": 16.0}
_LENGTH = re.compile(rf"\s*({NUMBER.pattern})\s*([a-z%]*)\s*")
_ARGUMENT = rf"{NUMBER.pattern}(?:px|deg|rad|turn)?"
_TRANSFORM = re.compile(rf"([a-z]+)\s*\(((?:[\s,]*+{_ARGUMENT})++)\s*\)[\s,]*")
_ARGUMENTS = {"matrix": (6,), "translate": (1, 2), "scale": (1, 2), "rotate": (1, 3)}
_ARGUMENTS |= dict.fromkeys(("skewx", "skewy", "translatex", "translatey", "scalex", "scaley"), (1,))
_BARE_POINT = re.compile(r"(?<![0-9.])([0-9]++)\.(?![0-9])")
_ROUNDED = 1e-4
"""A subpath that misses its start by less than this share of its size does so because its steps were rounded."""


def length_and_unit(text: str) -> tuple[float, str]:
    """The number and the unit of a length, which is a key of `PIXELS` or a percent sign."""
    found = _LENGTH.fullmatch(text.lower())
    if not found or found[2] not in (*PIXELS, "%") or not math.isfinite(float(found[1])):
        raise GeometryError(f"{quoted(text)} is not a length in px, mm, cm, in, pt or pc")
    return float(found[1]), found[2]


def length(element: Element, name: str, viewport: complex, default: float = 0.0) -> float:
    """An attribute in user units. The viewport's width and height are those that a percentage is of."""
    if element.attributes.get(name, "").strip() in ("", "auto"):
        return default
    number, unit = length_and_unit(element.attributes[name])
    across = viewport.real if "x" in name or name == "width" else viewport.imag
    return number * PIXELS.get(unit, (abs(viewport) / math.sqrt(2) if name == "r" else across) / 100)


def numbers(text: str) -> list[float]:
    """A list of numbers, parted by spaces or commas."""
    if stray := NUMBER.sub("", text).replace(",", " ").split():
        raise GeometryError(f"{quoted(stray[0])} stands among the numbers")
    return [float(each) for each in NUMBER.findall(text)]


def transformed(style: dict[str, str], frame: Frame) -> Frame:
    """The frame inside the `transform` of an element's style."""
    text = style.get("transform", "none")
    if text in ("", "none"):
        return frame
    # svgelements passes over what it cannot read, so each step is checked and written plainly first.
    steps, place = [], 0
    while place < len(text):
        found = _TRANSFORM.match(text, place)
        arguments = re.findall(_ARGUMENT, found[2]) if found else []
        if not found or len(arguments) not in _ARGUMENTS.get(found[1], ()):
            raise GeometryError(f"the transform {quoted(text[place:])} does not read")
        steps.append(_BARE_POINT.sub(r"\1.0", f"{found[1]}({','.join(arguments)})"))
        place = found.end()
    if re.search("[1-9]|center|right|bottom", style.get("transform-origin", "")):
        raise GeometryError("`transform-origin` is not read")
    try:
        matrix = svgelements.Matrix(" ".join(steps))
    except (ValueError, ArithmeticError):
        raise GeometryError(f"the transform {quoted(text)} does not read") from None
    return Frame(frame.point(matrix.e, matrix.f), frame.vector(matrix.a, matrix.b), frame.vector(matrix.c, matrix.d))


def curves_of(element: Element, frame: Frame, viewport: complex) -> Iterator[Curve]:
    """The curves of a path or a basic shape."""

    def lengths(*names: str) -> list[float]:
        return [length(element, name, viewport) for name in names]

    across = length(element, "rx", viewport, length(element, "ry", viewport))
    up = length(element, "ry", viewport, across)
    if element.tag == "path":
        yield from _path(element.attributes.get("d", ""), frame)
    elif element.tag == "line":
        yield from lines_through([frame.point(*lengths("x1", "y1")), frame.point(*lengths("x2", "y2"))])
    elif element.tag in ("polyline", "polygon"):
        values = numbers(element.attributes.get("points", ""))
        if len(values) % 2:
            raise GeometryError("the last point lacks its y")
        points = [frame.point(x, y) for x, y in zip(values[::2], values[1::2], strict=True)]
        yield from lines_through(points + points[: element.tag == "polygon"])
    elif element.tag == "rect":
        x, y, width, height = lengths("x", "y", "width", "height")
        if width > 0 and height > 0:
            radii = max(min(across, width / 2), 0), max(min(up, height / 2), 0)
            yield from _path(_rectangle(width, height, *(radii if all(radii) else (0, 0))), frame.moved(x, y))
    else:
        x, y, across, up = (
            lengths("cx", "cy", "r", "r") if element.tag == "circle" else [*lengths("cx", "cy"), across, up]
        )
        if across > 0 and up > 0:
            yield from frame.arc((x, y, 0.0), (across, 0.0, 0.0), (0.0, up, 0.0), 0.0, math.tau)


def _rectangle(width: float, height: float, across: float, up: float) -> str:
    corner = f"A{across} {up} 0 0 1"
    return (
        f"M{across} 0H{width - across}{corner} {width} {up}V{height - up}{corner} {width - across} {height}"
        f"H{across}{corner} 0 {height - up}V{up}{corner} {across} 0Z"
    )


def _path(data: str, frame: Frame) -> Iterator[Curve]:
    data = _BARE_POINT.sub(r"\1.0", data.strip())
    if data in ("", "none"):
        return
    path, lexer = svgelements.Path(), svgelements.SVGLexicalParser()
    try:
        if data[0] in "Mm":
            lexer.parse(path, data)
        whole = lexer.pos == len(data) and all(segment.end is not None for segment in path)
    except (ValueError, TypeError, AttributeError, IndexError, ArithmeticError):
        whole = False
    if not whole:
        raise GeometryError(f"the path's data do not read at {quoted(data[max(lexer.pos - 10, 0) :])}")
    subpath: list[Curve] = []
    for segment in path:
        if isinstance(segment, svgelements.Close) and subpath:
            subpath = _closed(subpath, frame.point(*segment.end))
        if isinstance(segment, svgelements.Move | svgelements.Close):
            yield from subpath
            subpath = []
        else:
            subpath += _segment(segment, frame)
    yield from subpath


def _closed(curves: list[Curve], start: complex) -> list[Curve]:
    end = curves[-1].end
    size = max(abs(curve.end - start) for curve in curves[:: 1 + len(curves) // 8])
    if abs(end - start) <= min(_ROUNDED * size, curves[-1].length / 20):
        return with_ends(curves, curves[0].start, start)
    return [*curves, *lines_through([end, start])]


def _segment(segment: Any, frame: Frame) -> Iterator[Curve]:
    if isinstance(segment, svgelements.Arc) and segment.sweep:
        centre, start, end = (complex(*point) for point in (segment.center, segment.start, segment.end))
        axis, other = complex(*segment.prx) - centre, complex(*segment.pry) - centre
        if not (axis and other):
            raise GeometryError("an arc is too small for its place")
        other = other if segment.sweep > 0 else -other
        # The angles are taken from the ends again, as svgelements loses half their digits.
        first, last = (complex(((each - centre) / axis).real, ((each - centre) / other).real) for each in (start, end))
        vectors = [(each.real, each.imag, 0.0) for each in (centre, axis, other)]
        span = (cmath.phase(last) - cmath.phase(first)) % math.tau
        yield from frame.arc(vectors[0], vectors[1], vectors[2], cmath.phase(first), span)
    elif isinstance(segment, svgelements.CubicBezier | svgelements.QuadraticBezier):
        controls = np.array([frame.point(*point) for point in segment])
        chord = abs(controls[-1] - controls[0])
        stray = chord_distance(controls, controls[:1], controls[-1:]).max() if chord else np.unique(controls).size > 2
        if stray > tolerances.GAP * chord:
            yield Spline(np.repeat([0.0, 1.0], controls.size), controls, controls.size - 1)
        else:
            yield from lines_through(controls[[0, -1]].tolist())
    else:
        yield from lines_through([frame.point(*segment.start), frame.point(*segment.end)])
