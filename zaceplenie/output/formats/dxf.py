"""DXF: one polyline a contour."""

import io
import re
import uuid
from collections.abc import Sequence
from typing import Any

from zaceplenie.output.options import Options
from zaceplenie.output.sheet import Sheet, pieces, with_short_arcs
from zaceplenie.output.silhouette import is_rimless

_LAYER_COLOURS = {"outline": 7, "rim": 3, "holes": 1, "construction": 8}
_UNIT_CODES = {"mm": 4, "in": 1}
_LONGEST_PREFIX = 18
"""R12 allows a layer's name 31 letters."""
_DATE = re.compile(r"(\$TDU?(?:CREATE|UPDATE)\n 40\n).*")
_TIME_STAMP = re.compile(r" @ \d{4}-\d\d-\d\dT.*")
_GUID = re.compile(r"(\$(?:FINGERPRINT|VERSION)GUID\n  2\n).*")
_JULIAN_2000 = "2451545.0"


def write(sheet: Sheet, options: Options) -> bytes:
    """AutoCAD 2000 or R12. The construction circles are off, frozen and not plotted, so that nobody cuts them."""
    document, scale = new_document("R12" if options.r12 else "R2000", options.units), options.scale
    space = document.modelspace()
    add_polyline = space.add_polyline2d if options.r12 else space.add_lwpolyline

    def on_layer(part: str, role: str) -> dict[str, str]:
        prefix = re.sub(r"[^A-Za-z0-9]+", "_", part)[:_LONGEST_PREFIX] + "_" if len(sheet.items) > 1 else ""
        name = (prefix + role).upper()
        if name not in document.layers:
            layer = document.layers.add(name, color=_LAYER_COLOURS[role])
            if role == "construction":
                layer.off()
                layer.freeze()
                layer.dxf.plot = 0
        return {"layer": name}

    for item in sheet.items:
        for role, contour in item.contours():
            chain = pieces(contour, options.tolerance, options.lines_only)
            if role != "outline" or item.part.rim or is_rimless(item.part):
                chain = with_short_arcs(chain)
            corners = [(piece.start, piece.bulge) for piece in chain] + [(chain[-1].end, 0.0)] * (not contour.closed)
            vertices = [(point.real * scale, point.imag * scale, bulge) for point, bulge in corners]
            add_polyline(vertices, format="xyb", close=contour.closed, dxfattribs=on_layer(item.name, role))
        centre = item.placement.offset * scale
        for _, diameter in item.part.circles if options.construction else ():
            space.add_circle((centre.real, centre.imag), diameter / 2 * scale, on_layer(item.name, "construction"))

    return document_bytes(document, [edge * scale for edge in sheet.box])


def new_document(version: str, units: str) -> Any:
    """An empty drawing of ezdxf that declares its units."""
    from ezdxf.document import Drawing

    document = Drawing.new(version)
    document.header["$INSUNITS"] = _UNIT_CODES[units]
    document.header["$MEASUREMENT"] = int(units == "mm")
    return document


def document_bytes(document: Any, box: Sequence[float]) -> bytes:
    """The file, which opens on the box of least and greatest x and y. The same drawing gives the same bytes."""
    from ezdxf import zoom

    (left, bottom, right, top), space, units = box, document.modelspace(), document.header["$INSUNITS"]
    space.reset_extents((left, bottom, 0), (right, top, 0))
    zoom.center(space, ((left + right) / 2, (bottom + top) / 2), (1.1 * (right - left), 1.1 * (top - bottom)))
    for name in sorted(document.entitydb.dxf_types_in_use()):  # Or ezdxf lists them in the order of a set.
        document.classes.add_class(name)
    stream = io.StringIO()
    document.write(stream)
    text = _repeatable(stream.getvalue())
    if document.dxfversion == "AC1009":
        # R12 is older than $INSUNITS, so ezdxf leaves it out; readers that know the variable still use it.
        text = text.replace("AC1009\n", f"AC1009\n  9\n$INSUNITS\n 70\n{units}\n", 1)
    content: bytes = document.encode(text)
    return content


def _repeatable(text: str) -> str:
    """The file without the time of day, and with identifiers that follow from its content."""
    text = _TIME_STAMP.sub("", _DATE.sub(rf"\g<1>{_JULIAN_2000}", text))
    identifier = str(uuid.uuid5(uuid.NAMESPACE_OID, _GUID.sub("", text))).upper()
    return _GUID.sub(rf"\g<1>{{{identifier}}}", text)
