"""The curves of an SVG file, exact, in the user units of its root and as seen on the screen."""

from typing import NamedTuple

import svgelements
from attrs import frozen

from primitives import GeometryError
from zaceplenie.findings.wording import quoted
from zaceplenie.readers.data_file import DataFile, bad_line
from zaceplenie.readers.frame import Frame
from zaceplenie.readers.sketch import FileCurves, Layer
from zaceplenie.readers.svg_shapes import (
    NUMBER,
    PIXELS,
    SHAPES,
    curves_of,
    length,
    length_and_unit,
    numbers,
    transformed,
)
from zaceplenie.readers.svg_tree import DEEPEST, SAVE_AGAIN, Element, read_tree

_GROUPS = {"svg", "g", "a", "switch"}
_NO_CURVES = {"text", "image", "foreignObject", "flowRoot"}
_ROLES = {"outline", "holes", "rim"}
"""The classes of an export's paths, which stand for the layers of its DXF."""
_UNPAINTED = ("none", "transparent")
_PAGE = 300 + 150j
"""The viewport of a file that gives none, as in CSS."""


class _Context(NamedTuple):
    """What an element inherits."""

    frame: Frame
    viewport: complex
    layer: Layer
    style: dict[str, str]
    depth: int = 0


def read_svg(file: DataFile) -> FileCurves:
    """What an SVG file displays. Its groups are its layers, and without a unit of length it is in pixels of 1/96 in."""
    root, by_id = read_tree(file)
    try:
        sketch, viewport = _page(file, root)
    except GeometryError as cause:
        raise bad_line(file, root.line, f"in this `svg`, {cause}", SAVE_AGAIN) from None
    style = {"fill": "black", "stroke": "none", "visibility": "visible"}
    _Painter(file, sketch, root, by_id).draw(root, _Context(Frame(y=1j * sketch.y_factor), viewport, Layer(()), style))
    return sketch


def _page(file: DataFile, root: Element) -> tuple[FileCurves, complex]:
    """An empty sketch with the scale of the root's user units, and the size of the page in them."""
    given = [root.attributes.get(name, "").strip() for name in ("width", "height")]
    sizes = [(100.0, "%") if each in ("", "auto") else length_and_unit(each) for each in given]
    pixels = [number * PIXELS.get(unit, 0.0) for number, unit in sizes]
    box = _view_box(root)
    if box is None:
        return FileCurves(file.name, None, 1 / PIXELS["mm"], -1.0), complex(
            pixels[0] or _PAGE.real, pixels[1] or _PAGE.imag
        )
    scales = [size / extent for size, extent in zip(pixels, box[2:], strict=True) if size > 0] or [1.0]
    if not all(1e-15 < scale < 1e15 for scale in scales):
        raise GeometryError("`width` and `height` are out of all proportion to the `viewBox`")
    aspect = root.attributes.get("preserveAspectRatio", "")
    if "none" not in aspect:
        scales = [max(scales) if "slice" in aspect else min(scales)]
    unit = "mm" if any(unit not in ("", "px", "%") for _, unit in sizes) else None
    return FileCurves(file.name, unit, scales[0] / PIXELS["mm"], -scales[-1] / scales[0]), complex(*box[2:])


def _view_box(element: Element) -> list[float] | None:
    box = numbers(element.attributes.get("viewBox", element.attributes.get("viewbox", "")))
    if box and (len(box) != 4 or not all(1e-15 < extent < 1e15 for extent in box[2:])):
        raise GeometryError("the `viewBox` is not a corner, a width and a height")
    return box or None


@frozen
class _Painter:
    """Puts elements into a sketch, as a browser would put them on the screen."""

    file: DataFile
    sketch: FileCurves
    root: Element
    by_id: dict[str, Element]

    def draw(self, element: Element, outer: _Context, used_by: Element | None = None) -> None:
        self.sketch.count_entity()
        if element.tag in _NO_CURVES:
            self.sketch.skipped[element.tag] += 1
        is_group = element.tag in _GROUPS or (element.tag == "symbol" and used_by is not None)
        if not (is_group or element.tag in SHAPES or element.tag == "use"):
            return
        if outer.depth > DEEPEST:
            cause = f"elements lie more than {DEEPEST} deep, or are used inside themselves"
            raise bad_line(self.file, element.line, cause, SAVE_AGAIN, "limit")
        try:
            context = _inside(element, outer, is_group)
            if is_group:
                self._group(element, context, used_by)
            elif element.tag == "use":
                self._use(element, context)
            elif not _is_background(element):
                data = element.attributes.get("d") or element.attributes.get("points", "")
                self.sketch.count_curves(NUMBER.subn("", data)[1] // 2)
                self.sketch.add(context.layer, curves_of(element, context.frame, context.viewport))
        except GeometryError as cause:
            raise bad_line(self.file, element.line, f"in this `{element.tag}`, {cause}", SAVE_AGAIN) from None

    def _group(self, group: Element, context: _Context, used_by: Element | None) -> None:
        if group.tag in ("svg", "symbol") and group is not self.root:
            context = _in_viewport(group, context, used_by or group)
        children = group.children
        if group.tag == "switch":
            drawable = (each for each in children if each.tag in _GROUPS | SHAPES | {"use"})
            children = [each for each in drawable if "requiredExtensions" not in each.attributes][:1]
        for child in children:
            self.draw(child, context)

    def _use(self, use: Element, context: _Context) -> None:
        links = [value.strip() for name, value in use.attributes.items() if name.rpartition(":")[2] == "href"]
        link = links[0] if links else ""
        if not link.startswith("#") or link[1:] not in self.by_id:
            raise GeometryError(f"{quoted(link)} is no element of this file, and no other file is read")
        frame = context.frame.moved(*(length(use, name, context.viewport) for name in "xy"))
        self.draw(self.by_id[link[1:]], context._replace(frame=frame), use)


def _inside(element: Element, outer: _Context, is_group: bool) -> _Context:
    own, given = element.style, element.attributes
    style = {name: value if own.get(name, "inherit") == "inherit" else own[name] for name, value in outer.style.items()}
    hidden = own.get("display") == "none" or own.get("opacity", "1").strip("0.%") == ""
    names: list[str | None] = []
    if is_group and element.tag != "svg":
        titles = ("".join(child.text).strip() for child in element.children[:1] if child.tag == "title")
        names = [given.get("inkscape:label"), given.get("id"), *titles]
    elif element.tag in SHAPES:
        names = [given["class"]] if given.get("class") in _ROLES else []
        hidden |= style["visibility"] != "visible" or (style["fill"] in _UNPAINTED and style["stroke"] in _UNPAINTED)
    hidden_by = outer.layer.hidden_by
    if hidden:
        hidden_by |= {f"group {id(element)}" if is_group else "itself"}
    # The outermost name comes first, as that is what a drawing program calls the layer.
    layer = Layer((*outer.layer.names, *filter(None, names)), hidden_by)
    return _Context(transformed(own, outer.frame), outer.viewport, layer, style, outer.depth + 1)


def _in_viewport(element: Element, context: _Context, sized: Element) -> _Context:
    """The context inside a nested `svg` or a `symbol`, whose size its `use` may give."""
    page = context.viewport
    x, y = (length(element, name, page) for name in "xy")
    width = length(sized, "width", page, length(element, "width", page, page.real))
    height = length(sized, "height", page, length(element, "height", page, page.imag))
    box = _view_box(element)
    if box is None:
        return context._replace(frame=context.frame.moved(x, y), viewport=complex(width, height))
    aspect = " ".join(element.attributes.get("preserveAspectRatio", "xMidYMid").split())
    fitting = {"transform": svgelements.Viewbox.viewbox_transform(x, y, width, height, *box, aspect).lower()}
    return context._replace(frame=transformed(fitting, context.frame), viewport=complex(*box[2:]))


def _is_background(shape: Element) -> bool:
    return shape.tag == "rect" and shape.attributes.get("width") == shape.attributes.get("height") == "100%"
