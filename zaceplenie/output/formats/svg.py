"""SVG at true size: one path a contour, or one filled path a part."""

import math
from xml.etree import ElementTree

from zaceplenie.output.files import ExportError
from zaceplenie.output.markup import decimal, path_data, printable
from zaceplenie.output.options import Options
from zaceplenie.output.sheet import Sheet, pieces, with_short_arcs

_MARGIN, _STROKE = 1.0, 0.1
_COLOURS = {"outline": "#000000", "rim": "#008000", "holes": "#ff0000"}


def write(sheet: Sheet, options: Options) -> bytes:
    """Unfilled paths, in a colour for each role, as laser cutters expect; or with `filled`, the material.

    The part's origin is that of the SVG.
    """
    scale = options.scale
    places = max(8, 3 - math.floor(math.log10(options.tolerance * scale)))
    left, bottom, right, top = sheet.box
    frame = left - _MARGIN, -top - _MARGIN, right - left + 2 * _MARGIN, top - bottom + 2 * _MARGIN
    x, y, width, height = (decimal(length * scale, 4) for length in frame)
    size = {"width": width + options.units, "height": height + options.units, "viewBox": f"{x} {y} {width} {height}"}
    root = ElementTree.Element("svg", {"xmlns": "http://www.w3.org/2000/svg", **size})
    ElementTree.SubElement(root, "title").text = printable(sheet.title)
    for item in sheet.items:
        pen = {"fill": "none", "stroke-width": decimal(_STROKE * scale, 4), "stroke-linejoin": "round"}
        group = ElementTree.SubElement(root, "g", {} if options.filled else pen)
        ElementTree.SubElement(group, "title").text = printable(item.name)
        chains = [(role, pieces(contour, options.tolerance, options.lines_only)) for role, contour in item.contours()]
        if not options.filled:
            for role, chain in chains:
                data = path_data(chain, places, scale)
                ElementTree.SubElement(group, "path", {"class": role, "stroke": _COLOURS[role], "d": data})
        elif item.part.outline.closed:
            # Programs that extrude an SVG give each arc a fixed number of chords.
            data = " ".join(path_data(with_short_arcs(chain), places, scale) for _, chain in chains)
            ElementTree.SubElement(group, "path", {"fill": _COLOURS["outline"], "fill-rule": "evenodd", "d": data})
        else:
            raise ExportError(f"the {item.name} is an open contour, so it has no area; leave out --filled")
    ElementTree.indent(root)
    content: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return content + b"\n"
