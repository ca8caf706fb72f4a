"""A file of data, as every reader takes it."""

import re
from pathlib import PurePath

from attrs import evolve, field, frozen

from zaceplenie.findings import Finding, SpecError, error
from zaceplenie.readers.text import decode

BINARY_DXF = b"AutoCAD Binary DXF"
_HEAD = 4096
_FORMATS = {
    "DXF": r"AutoCAD Binary DXF|(?:999\s*\n.*\n\s*)*+0\s*\n\s*SECTION\b",
    "SVG": r"(?=<)(?s:.*?)<(?:\w+:|!DOCTYPE )?svg\b",
    "XML or HTML": r"<[?!A-Za-z](?s:.*?)(?:</|/>|\?>)",
    "DWG": r"AC10[0-9]{2}\0",
    "PDF": r"%PDF-",
    "PostScript": r"%!PS",
    "STEP": r"ISO-10303-21",
    "IGES": r".{72}S[ 0]{6}1\n",
    "STL": r"solid\b.*\s+facet\b",
    "OBJ": r"(?s:.*?)^v [-+0-9.](?s:.*)^f [0-9]",
    "PLY": r"ply\nformat ",
    "G-code": r"(?s:.*?)^(?:N[0-9]+ *)?G0?[01] *[XY] ?[-+0-9.]",
    "HPGL": r"IN;",
    "ZIP or spreadsheet": r"PK\x03\x04",
    "compressed": r"\x1f.\x08",
}
"""How a file of each format begins."""


@frozen
class DataFile:
    """A drawing, point list or table that a spec names. It is read once, when the spec is loaded."""

    name: str = field(eq=False)
    content: bytes = field(repr=False)

    @property
    def suffix(self) -> str:
        """The ending of its name in lower case, such as `.dxf`."""
        return PurePath(self.name).suffix.lower()

    @property
    def text(self) -> str:
        """Its text, in whatever encoding it was saved."""
        return decode(self.content)

    @property
    def format(self) -> str | None:
        """The format that its content shows, or else its name, such as `DXF` or `SVG`. A table has none."""
        head = decode(self.content[:_HEAD]).lstrip()
        shown = next((name for name, start in _FORMATS.items() if re.match(start, head, re.MULTILINE)), None)
        named = {".dxf": "DXF", ".svg": "SVG"}.get(self.suffix)
        return named if named and shown in (None, "XML or HTML") else shown

    @property
    def is_drawing(self) -> bool:
        """Whether it is a DXF or an SVG file."""
        return self.format in ("DXF", "SVG")

    def at_line(self, line: int, finding: Finding) -> Finding:
        """The finding, placed on a line of this file. Its message names the place too, as it may be shown alone."""
        return evolve(finding, message=f"{self.name}, line {line}: {finding.message}", file=self.name, line=line)


def bad_line(
    file: DataFile, line: int, cause: str, mend: str = "Mend or remove it.", code: str = "bad_file"
) -> SpecError:
    """The error for a line of a data file."""
    return SpecError(file.at_line(line, error(code, f"{cause}. {mend}")))
