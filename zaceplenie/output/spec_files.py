"""Tell a spec from other files, whatever its name. It may be faulty, or a nested one that has no `kind`."""

import re
from pathlib import Path

from zaceplenie.findings.wording import ReadError
from zaceplenie.readers import limits
from zaceplenie.readers.text import decode, plain
from zaceplenie.registry import KINDS
from zaceplenie.spec.fields import spec_class
from zaceplenie.spec.shapes import keys_of

_PREAMBLE = re.compile(r"(?:\s+|#.*|%YAML.*|---)*+")
_OPENS_MAPPING = re.compile(r"""\{|["']?[\w$.-]+["']? *:""")
_KEY = re.compile(r"""(?:^|[{,])[ \t]*["']?([\w$.-]+)["']? *:[ \t]*["']?(\w*)""", re.MULTILINE)
_OF_SCHEMA_OR_RESULT = {"$defs", "findings"}
_OPENING = 2048
"""Bytes enough to show how a file begins."""


def holds_spec(path: Path) -> bool:
    """Whether an ordinary file is a spec. In doubt a YAML file is one; an empty file, a schema or a result is not."""
    is_yaml = path.resolve().suffix.lower() in (".yaml", ".yml")
    try:
        with path.open("rb") as file:
            content = file.read(limits.SPEC_BYTES)
        # To guess the encoding of a whole STL would take longer than to make it.
        opening = _body(plain(decode(content[:_OPENING])))
        if len(opening) > _OPENING // 8 and not _OPENS_MAPPING.match(opening):
            return is_yaml
        text = plain(decode(content))
    except (ReadError, PermissionError):
        return is_yaml
    body = _body(text)
    if not _OPENS_MAPPING.match(body):
        return is_yaml and bool(text.strip())
    pairs = _KEY.findall(body.lower())
    keys = {key for key, _ in pairs}
    if body.startswith("{") and keys & _OF_SCHEMA_OR_RESULT:
        return False
    if is_yaml or any(key == "kind" and value in KINDS for key, value in pairs):
        return True
    # The keys of sections are not among these, so the first key speaks for the file.
    return bool(pairs) and any(pairs[0][0] in keys_of(spec_class(kind)) for kind in KINDS)


def _body(text: str) -> str:
    preamble = _PREAMBLE.match(text)
    return text[preamble.end() :] if preamble else text
