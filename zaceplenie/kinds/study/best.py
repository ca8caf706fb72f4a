"""The file of a search's best design. Its last line tells it from a spec that somebody wrote or edited."""

import hashlib
from contextlib import suppress
from pathlib import Path

from zaceplenie.findings import SpecError
from zaceplenie.kinds.study.record import read_record
from zaceplenie.spec.editing import to_yaml
from zaceplenie.spec.fields import Spec

_MARK = b"# The best design of a search, which may replace it unless it is edited. Checksum "


def best_path(table: Path) -> Path:
    """Where the best design of a table goes."""
    return table.with_suffix(".best.yaml")


def best_content(design: Spec, table: Path) -> bytes:
    """The bytes of the file."""
    return _marked(to_yaml(design, table.parent).encode())


def has_own_best(table: Path) -> bool:
    """Whether the file beside this table is as a search left it."""
    if not best_path(table).is_file():
        return False
    content = best_path(table).read_bytes().replace(b"\r\n", b"\n")
    if _MARK in content:
        return content == _marked(content.partition(_MARK)[0])
    with suppress(SpecError, OSError):
        record = read_record(table)
        if record and record.finished and not record.marks_best:
            with table.open("rb") as lines:
                return lines.readline().rstrip().endswith(b",status,miss,reason")
    return False


def _marked(text: bytes) -> bytes:
    return text + _MARK + hashlib.sha256(text).hexdigest()[:8].encode() + b"\n"
