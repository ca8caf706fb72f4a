"""3MF: a named, watertight solid for each part, with the units declared."""

import io
import zipfile
from xml.sax.saxutils import escape, quoteattr

from primitives.plane import Floats
from zaceplenie.output.facets import faceted
from zaceplenie.output.markup import printable
from zaceplenie.output.options import Options
from zaceplenie.output.sheet import Sheet
from zaceplenie.output.solids import indexed

_UNITS = {"mm": "millimeter", "in": "inch"}
_MODEL = "3D/3dmodel.model"
_PACKAGE, _FORMAT = "http://schemas.openxmlformats.org/package/2006", "http://schemas.microsoft.com/3dmanufacturing"
_CONTENT_TYPES = f"""<Types xmlns="{_PACKAGE}/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
</Types>"""
_RELATIONSHIPS = f"""<Relationships xmlns="{_PACKAGE}/relationships">
<Relationship Target="/{_MODEL}" Id="model" Type="{_FORMAT}/2013/01/3dmodel"/>
</Relationships>"""
_UNIX = 3


def write(sheet: Sheet, options: Options) -> bytes:
    """A package of the core specification. Its entries bear no date, so that the bytes repeat."""
    solids = list(enumerate(zip(sheet.items, faceted(sheet, options), strict=True), 1))
    model = [
        f'<model unit="{_UNITS[options.units]}" xml:lang="en" xmlns="{_FORMAT}/core/2015/02">',
        f'<metadata name="Title">{escape(printable(sheet.title))}</metadata>',
        '<metadata name="Application">Zaceplenie</metadata>',
        "<resources>",
        *(_object(number, item.name, solid) for number, (item, solid) in solids),
        "</resources><build>",
        *(f'<item objectid="{number}"/>' for number, _ in solids),
        "</build></model>",
    ]
    entries = {"[Content_Types].xml": _CONTENT_TYPES, "_rels/.rels": _RELATIONSHIPS, _MODEL: "\n".join(model)}
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as package:
        for name, text in entries.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system = _UNIX  # Or it is that of the machine.
            package.writestr(entry, f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n', zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def _object(number: int, name: str, solid: Floats) -> str:
    vertices, triangles = indexed(solid)
    return "\n".join(
        [
            f'<object id="{number}" name={quoteattr(printable(name))} type="model"><mesh><vertices>',
            *(f'<vertex x="{x:z.9g}" y="{y:z.9g}" z="{z:z.9g}"/>' for x, y, z in vertices.tolist()),
            "</vertices><triangles>",
            *(f'<triangle v1="{a}" v2="{b}" v3="{c}"/>' for a, b, c in triangles.tolist()),
            "</triangles></mesh></object>",
        ]
    )
