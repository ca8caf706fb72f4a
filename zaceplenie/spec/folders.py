"""Find the specs in a folder, among whatever else it holds. In doubt a file is a spec, so that no fault is missed."""

import os
import re
from collections.abc import Iterator
from pathlib import Path

from zaceplenie.findings.wording import ReadError, closest
from zaceplenie.readers import limits
from zaceplenie.readers.text import decode, plain
from zaceplenie.registry import KINDS
from zaceplenie.spec.fields import spec_class
from zaceplenie.spec.files import SPEC_ENDINGS, read_bytes
from zaceplenie.spec.shapes import keys_of

_KIND = re.compile(r"""\bkind["']?\s*[:=]\s*["']?(\w+)""", re.IGNORECASE)
_TOP_KEY = re.compile(r"""^(?:- +)?["']?([\w.-]+)["']?:(?:\s|$)""", re.MULTILINE)
_FIRST_VERSION = re.compile(r"^version: *1\b", re.MULTILINE)
_RESULT_OR_SCHEMA = re.compile(r'"(findings|\$defs)"\s*:')
_ANYONES_KEYS = {"version", "kind", "name"}
_KINDS_LOOKED_AT = 100


def candidates(folder: Path) -> Iterator[Path]:
    """The YAML files below a folder, the JSON files that are specs, and folders that cannot be read.

    Hidden files and folders are passed over.
    """
    unreadable: list[OSError] = []
    for parent, folders, names in os.walk(folder, onerror=unreadable.append):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        yield from filter(_may_be_spec, (Path(parent, name) for name in sorted(names)))
    yield from (Path(error.filename) for error in unreadable)


def is_candidate(path: Path) -> bool:
    """Whether `candidates` finds this file: from a folder `specs` above it, or else from the current folder."""
    parts = (path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path).parent.parts
    below = parts[parts.index("specs") :] if "specs" in parts else parts
    return _may_be_spec(path) and not any(name.startswith(".") and name != ".." for name in below)


def _may_be_spec(path: Path) -> bool:
    ending = path.suffix.lower()
    return (
        not path.name.startswith(".") and ending in SPEC_ENDINGS and (ending != ".json" or _is_json_spec(_text(path)))
    )


def is_foreign(path: Path) -> bool:
    """Whether a YAML file is some other program's: it names no kind of spec, and most of its keys are in no spec."""
    text = _text(path)
    if _names_a_kind(text) or (_FIRST_VERSION.search(text) and _KIND.search(text)):
        return False
    keys = {key.lower() for key in _TOP_KEY.findall(text)} - _ANYONES_KEYS
    known = {name for kind in KINDS for name in keys_of(spec_class(kind))}
    return len(keys - known) > len(keys & known)


def _is_json_spec(text: str) -> bool:
    return _names_a_kind(text) and not _RESULT_OR_SCHEMA.search(text)


def _names_a_kind(text: str) -> bool:
    return any(closest(word, KINDS) for word in _KIND.findall(text)[:_KINDS_LOOKED_AT])


def _text(path: Path) -> str:
    try:
        return plain(decode(read_bytes(path, limits.SPEC_BYTES)))
    except ReadError:
        return ""
