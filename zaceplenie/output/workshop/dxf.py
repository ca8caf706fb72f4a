"""A workshop drawing as DXF, with the part at true size and its dimensions as entities."""

import cmath
import math
import re
from typing import Any

from zaceplenie.output.formats.dxf import document_bytes, new_document
from zaceplenie.output.units import converted, shown_unit
from zaceplenie.output.workshop import marks
from zaceplenie.output.workshop.lettering import CAP_HEIGHT, Lettering, places
from zaceplenie.output.workshop.marks import Arrowhead, Dimension, Linework, WorkshopDrawing

_STYLE = "ZACEPLENIE"
_ALIGNMENTS = {0: "LEFT", 0.5: "CENTER", 1: "RIGHT"}
_NO_TRAILING_ZEROS, _TEXT_MOVED = 8, 128


def write_dxf(drawing: WorkshopDrawing) -> bytes:
    """AutoCAD 2010. The face view is the part in its own frame, and the sheet is drawn round it to suit."""
    return _SheetWriter(drawing).content()


class _SheetWriter:
    def __init__(self, drawing: WorkshopDrawing) -> None:
        self.drawing, self.document = drawing, new_document("R2010", shown_unit("mm"))
        self.factor = factor = converted(1 / drawing.face.scale, "mm")
        """The units of the file in a millimetre of paper."""
        document = self.document
        document.styles.add(_STYLE, font="arial.ttf")
        dashes = [factor * each * (-1) ** count for count, each in enumerate(marks.CENTRE_DASHES)]
        document.linetypes.add("CENTRE", [sum(map(abs, dashes)), *dashes], description="Long dash and dot")
        for pen, width in (*marks.PEN_WIDTHS.items(), ("text", 0.18), ("dimensions", 0.18)):
            linetype = "CENTRE" if pen == "centre" else "Continuous"
            document.layers.add(pen.upper(), linetype=linetype, lineweight=round(100 * width))
        sizes = {"dimtxt": CAP_HEIGHT * marks.DIMENSION_TYPE, "dimasz": marks.ARROW_LENGTH, "dimexo": 0}
        sizes |= {"dimexe": marks.OVERSHOOT, "dimgap": marks.TEXT_GAP, "dimscale": factor}
        figures = {"dimdec": places("mm"), "dimzin": _NO_TRAILING_ZEROS, "dimdsep": ord("."), "dimtxsty": _STYLE}
        document.dimstyles.new(_STYLE, dxfattribs={**sizes, **figures, "dimtad": 1, "dimtih": 0, "dimtoh": 0})

    def content(self) -> bytes:
        space = self.document.modelspace()
        for mark in self.drawing.marks:
            if isinstance(mark, Dimension):
                self._dimension(space, mark)
            else:
                self._stroke(space, mark, "TEXT" if isinstance(mark, Lettering) else mark.pen.upper())
        return document_bytes(self.document, (*self._at(0j), *self._at(self.drawing.paper)))

    def _at(self, point: complex) -> tuple[float, float]:
        point = (point - self.drawing.face.origin) * self.factor
        return point.real, point.imag

    def _stroke(self, layout: Any, mark: Linework | Arrowhead | Lettering, layer: str) -> None:
        from ezdxf.enums import TextEntityAlignment

        if isinstance(mark, Lettering):
            height, look = CAP_HEIGHT * mark.size * self.factor, {"layer": layer, "style": _STYLE}
            text = layout.add_text(
                _literal(mark.text), height=height, rotation=math.degrees(mark.angle), dxfattribs=look
            )
            text.set_placement(self._at(mark.at), align=TextEntityAlignment[_ALIGNMENTS[mark.anchor]])
        elif isinstance(mark, Arrowhead):
            layout.add_solid([self._at(corner) for corner in mark.corners], dxfattribs={"layer": layer})
        else:
            closed = mark.chain[0].start == mark.chain[-1].end
            vertices = [(*self._at(each.start), each.bulge) for each in mark.chain]
            vertices += [(*self._at(mark.chain[-1].end), 0.0)] * (not closed)
            line = layout.add_lwpolyline(vertices, format="xyb", close=closed, dxfattribs={"layer": layer})
            line.set_flag_state(128, True)  # Dashes run on over the vertices.

    def _dimension(self, space: Any, mark: Dimension) -> None:
        """A program measures it by its points; its block holds the same strokes as the other formats have."""
        angle, ratio = math.degrees(cmath.phase(mark.along)) % 180, self.drawing.face.scale / mark.scale
        points = (self._at(each) for each in (mark.feet[1], mark.start, mark.end))
        text = "%%c" * mark.is_diameter + "<>"
        style = space.add_linear_dim(*points, text=text, angle=angle, dimstyle=_STYLE, override={"dimlfac": ratio})
        style.commit()
        block = self.document.blocks.new_anonymous_block("D")
        for stroke in mark.strokes():
            self._stroke(block, stroke, "DIMENSIONS")
        entity = style.dimension.dxf
        entity.layer, entity.geometry = "DIMENSIONS", block.name
        entity.text_midpoint = self._at(sum(mark.lettering.corners) / 4)
        entity.dimtype |= _TEXT_MOVED


def _literal(text: str) -> str:
    """The text with no sequence left that DXF reads as a code."""
    text = re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", text).replace("^", "^ ")
    return re.sub("%{2,}", lambda run: "%%%" * len(run[0]), text)
