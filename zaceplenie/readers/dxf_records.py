"""The records of a DXF file: each a type, and the group codes with their values that follow it.

They are read here, and not by a library that mends files, so that no number is changed and each fault has its line.
"""

import codecs
import io
import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import suppress

from attrs import define, field

from zaceplenie.findings import SpecError, fault
from zaceplenie.findings.wording import quoted
from zaceplenie.readers import limits
from zaceplenie.readers.data_file import BINARY_DXF, DataFile, bad_line
from zaceplenie.readers.frame import Vector
from zaceplenie.readers.sketch import too_large
from zaceplenie.readers.text import plain

_SAVE_AGAIN = "Save it again from CAD as DXF."
_CODE_PAGE = re.compile(rb"\$DWGCODEPAGE\s+3\s+(?:ANSI_|DOS)([0-9]{3,4})", re.IGNORECASE)
_ESCAPE = re.compile(r"\\U\+([0-9A-Fa-f]{4})")
_NUMBER = re.compile(r"[-+]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eEdD][-+]?[0-9]+)?")
_FIRST_UNUSED_CODE = 240
_TINY = 1e-30
"""A smaller number is the rounding of a zero, and would overflow what it divides."""
_MOST_TAGS = 8 * limits.CURVES


@define(eq=False)
class DxfRecord:
    """An entity, a table entry, or the start of a section with the header's variables."""

    file: DataFile
    type: str
    line: int
    """0 in a binary file."""
    tags: list[tuple[int, str, int]] = field(factory=list)
    """Each group code, its value, and the value's line."""
    vertices: Sequence["DxfRecord"] = ()

    def text(self, code: int, default: str = "") -> str:
        """The first value with this code, as a name."""
        name = next((value for own, value, _ in self.tags if own == code), "") or default
        return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), name) if "\\" in name else name

    def numbers(self, code: int) -> list[float]:
        """Every value with this code."""
        return [self.as_number(value, line) for own, value, line in self.tags if own == code]

    def number(self, code: int, default: float = 0.0) -> float:
        """The first value with this code."""
        for own, value, line in self.tags:
            if own == code:
                return self.as_number(value, line)
        return default

    def flags(self) -> int:
        """The bits of group code 70."""
        return int(self.number(70))

    def points(self, code: int) -> list[Vector]:
        """Every point whose x has this code."""
        rows: list[list[float | None]] = []
        for own, value, line in self.tags:
            axis, rest = divmod(own - code, 10)
            if rest == 0 and 0 <= axis <= 2:
                if not rows or rows[-1][axis] is not None:
                    rows.append([None, None, None])
                rows[-1][axis] = self.as_number(value, line)
        points = [(x, y, z or 0.0) for x, y, z in rows if x is not None and y is not None]
        if len(points) < len(rows):
            raise self.fault(f"a point of this {self.type} lacks its x or its y")
        return points

    def point(self, code: int, default: Vector = (0.0, 0.0, 0.0)) -> Vector:
        """The first point whose x has this code."""
        return next(iter(self.points(code)), default)

    def as_number(self, value: str, line: int) -> float:
        """A value, whole. No program groups digits in a DXF file, so a comma is a decimal mark."""
        try:
            number = float(value)
        except ValueError:
            if not _NUMBER.fullmatch(written := plain(value)):
                raise _damaged(self.file, line, f"{quoted(value)} is not a number") from None
            number = float(written.lower().replace(",", ".").replace("d", "e"))
        if not abs(number) < limits.MAGNITUDE:
            raise _damaged(self.file, line, f"{quoted(value)} is not a finite number, or too large for a length")
        return number if abs(number) > _TINY else 0.0

    def fault(self, cause: str) -> SpecError:
        """The error for a fault of this record."""
        return _damaged(self.file, self.line, cause)


def records(file: DataFile) -> Iterator[DxfRecord]:
    """The records in the order of the file, one at a time."""
    record = None
    for tag in _binary_tags(file) if file.content.startswith(BINARY_DXF) else _text_tags(file):
        if tag[0] == 0:
            if record:
                yield record
            record = DxfRecord(file, sys.intern(tag[1].upper()), tag[2])
            if record.type == "EOF":
                break
        elif record and tag[0] < _FIRST_UNUSED_CODE:
            record.tags.append(tag)
            if len(record.tags) > _MOST_TAGS:
                raise too_large(file.name, limits.CURVES, "points")
    if record:
        yield record


def _damaged(file: DataFile, line: int, cause: str) -> SpecError:
    if line:
        return bad_line(file, line, cause, _SAVE_AGAIN)
    return fault("bad_file", f"{file.name} cannot be read as DXF: {cause}. {_SAVE_AGAIN}")


def _text_tags(file: DataFile) -> Iterator[tuple[int, str, int]]:
    text = _text(file)
    # A line end that was converted twice leaves an empty line after each.
    if re.match(r"\s*[0-9]+ *\n\n[^\n]+\n\n", text[:1000]):
        text = text.replace("\n\n", "\n")
    lines = enumerate(io.BytesIO(text.encode(errors="replace")), 1)
    del text
    for line, code in lines:
        try:
            number = int(code)
        except ValueError:
            if code.isspace():
                continue
            raise _damaged(file, line, f"{quoted(code.decode().strip())} is not a group code of DXF") from None
        if following := next(lines, None):
            yield number, following[1].decode().strip(), following[0]


def _text(file: DataFile) -> str:
    """An editor may have saved a file in Unicode, whatever code page its header names."""
    content, page = file.content, _CODE_PAGE.search(file.content[:100_000])
    if page and not content.isascii() and content.decode("utf-8", "ignore").encode() != content:
        is_old = not re.search(rb"\$ACADVER\s+1\s+AC10(?:2[1-9]|[3-9])", content[:100_000])
        with suppress(LookupError):
            encoding = codecs.lookup(f"cp{page[1].decode()}").name if is_old else "utf-8"
            return DataFile(file.name, content.decode(encoding, "replace").encode()).text
    return file.text


def _binary_tags(file: DataFile) -> Iterator[tuple[int, str, int]]:
    from ezdxf.lldxf.tagger import binary_tags_loader  # Deferred, as it loads all of ezdxf.

    try:
        for tag in binary_tags_loader(file.content, errors="replace"):
            yield tag.code, str(tag.value).strip(), 0
    except Exception as cause:  # On a damaged file, ezdxf raises errors of many kinds.
        raise _damaged(file, 0, "its binary data are damaged or cut short") from cause
