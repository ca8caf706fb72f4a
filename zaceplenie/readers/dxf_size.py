"""Counting the entities of a DXF file, so that one with too many is refused before it is loaded."""

import io
from collections import Counter, defaultdict
from collections.abc import Iterator

from ezdxf.lldxf.tagger import binary_tags_loader

BINARY = b"AutoCAD Binary DXF"
_NO_ENTITIES = {"VERTEX", "SEQEND", "ATTRIB", "ENDBLK", "BLOCK", "SECTION", "ENDSEC"}
_TYPE, _NAME, _INVISIBLE, _ON_PAPER = 0, 2, 60, 67
_CODES = {str(code).encode(): code for code in (_TYPE, _NAME, _INVISIBLE, _ON_PAPER)}
_MODEL = ""


def has_more_entities(content: bytes, most: int) -> bool:
    """Whether the model space shows more than this many for certain. A block counts once, however often it is used."""
    if len(content) < 4 * most:
        return False
    counts, inserted = Counter[str](), defaultdict[str, set[str]](set)
    owner: str | None = None
    for tags in _records(content):
        kind, name = tags[_TYPE], tags.get(_NAME, "")
        if kind in ("SECTION", "BLOCK"):
            owner = name if kind == "BLOCK" else _MODEL if name == "ENTITIES" else None
        elif owner is not None and kind not in _NO_ENTITIES and "1" not in (tags.get(_INVISIBLE), tags.get(_ON_PAPER)):
            counts[owner] += 1
            if kind == "INSERT":
                inserted[owner].add(name)
            if counts[_MODEL] > most:
                return True
    shown, waiting = {_MODEL}, [_MODEL]
    while waiting:
        waiting += (new := inserted[waiting.pop()] - shown)
        shown |= new
    return sum(counts[name] for name in shown) > most


def _records(content: bytes) -> Iterator[dict[int, str]]:
    """The few tags of each record that matter here."""
    record: dict[int, str] = {}
    for code, value in _tags(content):
        if code == _TYPE:
            if _TYPE in record:
                yield record
            record = {}
        record.setdefault(code, value.strip().upper())


def _tags(content: bytes) -> Iterator[tuple[int, str]]:
    if content.startswith(BINARY):
        yield from ((tag.code, str(tag.value)) for tag in binary_tags_loader(content) if tag.code in _CODES.values())
        return
    lines = io.BytesIO(content)
    for code, value in zip(lines, lines, strict=False):
        if (known := _CODES.get(code.strip())) is not None:
            yield known, value.decode("latin-1")
