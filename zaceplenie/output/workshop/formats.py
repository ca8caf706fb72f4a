"""A workshop drawing as SVG, PDF or DXF."""

import io
import math
from collections.abc import Callable
from xml.etree import ElementTree

import numpy as np

from primitives.plane import as_xy
from zaceplenie.output.markup import decimal, path_data, polyline_data, printable
from zaceplenie.output.pictures import own_settings
from zaceplenie.output.units import MILLIMETRES
from zaceplenie.output.workshop.dxf import write_dxf
from zaceplenie.output.workshop.lettering import Lettering, font_file
from zaceplenie.output.workshop.marks import CENTRE_DASHES, PEN_WIDTHS, Arrowhead, WorkshopDrawing, strokes

_POINTS_PER_MM = 72 / MILLIMETRES["in"]
_SVG_ANCHORS = {0: "start", 0.5: "middle", 1: "end"}
_PDF_ANCHORS = {0: "left", 0.5: "center", 1: "right"}


def write_svg(drawing: WorkshopDrawing) -> bytes:
    """The sheet at the size of its paper, with its text as text."""
    width, height = decimal(drawing.paper.real, 1), decimal(drawing.paper.imag, 1)
    size = {"width": f"{width}mm", "height": f"{height}mm", "viewBox": f"0 -{height} {width} {height}"}
    root = ElementTree.Element("svg", {"xmlns": "http://www.w3.org/2000/svg", **size})
    ElementTree.SubElement(root, "title").text = printable(drawing.title)
    ElementTree.SubElement(root, "rect", y=f"-{height}", width=width, height=height, fill="#fff")
    lines = ElementTree.SubElement(root, "g", {"fill": "none", "stroke": "#000", "stroke-linejoin": "round"})
    filled = ElementTree.SubElement(root, "g", {"font-family": "'DejaVu Sans', Arial, sans-serif"})
    for mark in strokes(drawing.marks):
        if isinstance(mark, Lettering):
            x, y = decimal(mark.at.real, 3), decimal(-mark.at.imag, 3)
            look = {"font-size": decimal(mark.size, 3), "text-anchor": _SVG_ANCHORS[mark.anchor]}
            turned = {"transform": f"rotate({decimal(-math.degrees(mark.angle), 3)} {x} {y})"} if mark.angle else {}
            ElementTree.SubElement(filled, "text", {"x": x, "y": y, **look, **turned}).text = mark.text
        elif isinstance(mark, Arrowhead):
            ElementTree.SubElement(filled, "path", d=polyline_data(np.array(mark.corners), 3) + "Z")
        else:
            dashes = {"stroke-dasharray": " ".join(map(str, CENTRE_DASHES))} if mark.pen == "centre" else {}
            pen = {"class": mark.pen, "stroke-width": str(PEN_WIDTHS[mark.pen]), **dashes}
            ElementTree.SubElement(lines, "path", {**pen, "d": path_data(mark.chain, 3)})
    ElementTree.indent(root)
    content: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return content + b"\n"


def write_pdf(drawing: WorkshopDrawing) -> bytes:
    """One page of the paper's size, with its font embedded."""
    from matplotlib.figure import Figure
    from matplotlib.font_manager import FontProperties
    from matplotlib.lines import Line2D
    from matplotlib.patches import Polygon
    from matplotlib.text import Text
    from matplotlib.transforms import Affine2D

    with own_settings({"path.simplify": False, "lines.scale_dashes": False}):
        inches = drawing.paper / MILLIMETRES["in"]
        page = Figure(figsize=(inches.real, inches.imag))
        paper = Affine2D().scale(1 / MILLIMETRES["in"]) + page.dpi_scale_trans
        for mark in strokes(drawing.marks):
            if isinstance(mark, Lettering):
                font = FontProperties(fname=font_file(), size=mark.size * _POINTS_PER_MM)
                text = Text(mark.at.real, mark.at.imag, mark.text, color="k", fontproperties=font, transform=paper)
                text.set(ha=_PDF_ANCHORS[mark.anchor], rotation=math.degrees(mark.angle), rotation_mode="anchor")
                page.add_artist(text)
            elif isinstance(mark, Arrowhead):
                page.add_artist(Polygon(as_xy(np.array(mark.corners)), color="k", linewidth=0, transform=paper))
            else:
                points, width = mark.points, PEN_WIDTHS[mark.pen] * _POINTS_PER_MM
                line = Line2D(points.real, points.imag, linewidth=width, color="k", transform=paper)
                if mark.pen == "centre":
                    line.set_dashes([each * _POINTS_PER_MM for each in CENTRE_DASHES])
                page.add_artist(line)
        buffer = io.BytesIO()
        page.savefig(buffer, format="pdf", metadata={"CreationDate": None, "Title": printable(drawing.title)})
    return buffer.getvalue()


SHEET_FORMATS: dict[str, Callable[[WorkshopDrawing], bytes]] = {".pdf": write_pdf, ".svg": write_svg, ".dxf": write_dxf}
