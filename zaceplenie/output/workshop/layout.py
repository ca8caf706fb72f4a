"""The whole sheet: frame, views, table, notes and title block."""

from pathlib import Path

from zaceplenie.output.silhouette import is_rimless
from zaceplenie.output.units import in_inches, shown_unit
from zaceplenie.output.workshop.description import PartDescription
from zaceplenie.output.workshop.dimensioning import DrawingArea
from zaceplenie.output.workshop.lettering import Lettering
from zaceplenie.output.workshop.marks import Linework, WorkshopDrawing
from zaceplenie.output.workshop.tables import TABLE_WIDTH, TITLE_BLOCK, data_table, title_block
from zaceplenie.output.workshop.views import MainViews, draw_detail, scale_text
from zaceplenie.results.parts import Part
from zaceplenie.spec.fields import Spec
from zaceplenie.version import VERSION

_METRIC_PAPER, _INCH_PAPER = ("A3", 420 + 297j), ("ANSI B", 431.8 + 279.4j)
_FILING_MARGIN, _MARGIN = 20.0, 10.0
_DETAIL_HEIGHT = 70.0
_NOTE_PITCH, _INSET = 4.4, 3.0


def lay_out_sheet(spec: Spec, name: str, part: Part, description: PartDescription) -> WorkshopDrawing:
    """The drawing of the spec's part of this name, in the units that are shown."""
    size, paper = _INCH_PAPER if in_inches() else _METRIC_PAPER
    low, high = complex(_FILING_MARGIN, _MARGIN), paper - _MARGIN * (1 + 1j)
    floor, wall = low.imag + TITLE_BLOCK.imag, high.real - TABLE_WIDTH
    divide = floor + _DETAIL_HEIGHT * bool(description.detail)
    upper = DrawingArea(complex(low.real + 1, divide), complex(wall - 1, high.imag - 1))
    lower = DrawingArea(complex(low.real + 1, floor), complex(wall - 1, divide))
    views = MainViews(part, description.toothing, upper)
    views.draw()
    if description.detail:
        draw_detail(part, description.detail, lower)

    file = Path(spec.source.file).name if spec.source and spec.source.file else ""
    title = spec.name or Path(file).stem or description.subject
    fields = [
        [("Title", title, 125), ("Part", name, 55)],
        [("Subject", description.subject, 55), ("Material", description.material, 70), ("Spec", file, 55)],
        [
            ("Scale", scale_text(views.face.scale), 20),
            ("Units", shown_unit("mm"), 15),
            ("Paper", size, 20),
            ("Approved by", "", 45),
            ("Date", "", 25),
            ("Made by", f"Zaceplenie {VERSION}", 55),
        ],
    ]
    corner = complex(high.real - TITLE_BLOCK.real, low.imag)
    notes = [
        Lettering(f"{count}. {text}", complex(low.real + _INSET, floor - count * _NOTE_PITCH), 2.8)
        for count, text in enumerate([*description.notes, *_notes(part)], 1)
    ]
    marks = (
        Linework.box(low, high, "frame"),
        *upper.marks,
        *lower.marks,
        *data_table(description.table, complex(wall, high.imag), high.imag - floor - _INSET),
        *title_block(fields, corner),
        *(each.within(corner.real - low.real - 2 * _INSET) for each in notes),
    )
    return WorkshopDrawing(title, paper, views.face, marks)


def _notes(part: Part) -> list[str]:
    notes = [
        ("The face and the tooth show the transverse section.", part.twist is not None),
        ("The spec gives no face width; the section's is not to scale.", part.outline.closed and not part.face_width),
        ("The spec gives no outer edge; the thin circle only stands for one.", is_rimless(part)),
        ("Fits, general tolerances and surface finish are not specified here.", True),
    ]
    return [text for text, applies in notes if applies]
