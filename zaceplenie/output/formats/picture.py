"""PNG and PDF: a drawing of the parts, with axes."""

from zaceplenie.output.blocks import Body, Drawing
from zaceplenie.output.options import Options
from zaceplenie.output.pictures import render
from zaceplenie.output.sheet import Sheet


def drawing(sheet: Sheet, construction: bool = True, large: bool = True) -> Drawing:
    """The parts in their places."""
    bodies = [Body(item.name, item.part, item.placement, construction) for item in sheet.items]
    return Drawing("parts", sheet.title, bodies, wide=large, height=7.0 if large else 4.8)


def write_png(sheet: Sheet, options: Options) -> bytes:
    """The drawing as PNG, at 200 dots an inch."""
    return render(drawing(sheet, options.construction), "png", titled=True).content


def write_pdf(sheet: Sheet, options: Options) -> bytes:
    """The drawing as PDF, scaled to fit one page."""
    return render(drawing(sheet, options.construction), "pdf", titled=True).content
