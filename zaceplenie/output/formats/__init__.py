"""The file formats for parts."""

from collections.abc import Callable
from typing import NamedTuple

from zaceplenie.output.formats import csv, dxf, picture, scad, step, stl, svg, three_mf
from zaceplenie.output.options import Options
from zaceplenie.output.sheet import Sheet


class Format(NamedTuple):
    """A writer, and the options that mean something to it."""

    write: Callable[[Sheet, Options], bytes]
    options: tuple[str, ...]
    solid: bool = False
    """Whether the format holds solids, so that a part needs an edge on all sides."""


_MEASURED = ("tolerance", "kerf", "units")
FORMATS = {
    ".dxf": Format(dxf.write, (*_MEASURED, "lines_only", "r12", "construction")),
    ".svg": Format(svg.write, (*_MEASURED, "lines_only", "filled")),
    ".csv": Format(csv.write, (*_MEASURED, "normals")),
    ".stl": Format(stl.write, (*_MEASURED, "face_width"), solid=True),
    ".3mf": Format(three_mf.write, (*_MEASURED, "face_width"), solid=True),
    ".step": Format(step.write, ("tolerance", "kerf", "face_width"), solid=True),
    ".scad": Format(scad.write, (*_MEASURED, "face_width"), solid=True),
    ".png": Format(picture.write_png, ("kerf", "construction")),
    ".pdf": Format(picture.write_pdf, ("kerf", "construction")),
}
