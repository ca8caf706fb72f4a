"""Standard output and error on terminals that lack some characters, and in pipes that close early."""

import codecs
import io
import os
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_STAND_INS = {"µ": "u", "μ": "u", "°": "deg", "·": "*", "×": "x", "−": "-", "–": "-", "²": "^2", "³": "^3"}
_STAND_INS |= {"→": "->", "≥": ">=", "≤": "<=", "±": "+-", "ł": "l", "Ł": "L", "’": "'"}
_SPELL_OUT = "zaceplenie.spell_out"


@contextmanager
def forgiving_streams() -> Iterator[None]:
    """Inside, `µm` is `um` where need be, and a reader that leaves, such as `head`, ends the run quietly."""
    codecs.register_error(_SPELL_OUT, _spell_out)
    if not (sys.stdout and sys.stderr):  # Closed by the caller.
        nowhere = Path(os.devnull).open("w")  # noqa: SIM115
        sys.stdout, sys.stderr = sys.stdout or nowhere, sys.stderr or nowhere
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_SPELL_OUT)
    try:
        try:
            yield
        finally:
            sys.stdout.flush()
    except OSError as error:
        # Python flushes once more as it exits, and would complain again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            sys.exit(1)  # As typer does, when it meets the closed pipe first.
        raise


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_stand_in, error.object[error.start : error.end])), error.end


def _stand_in(letter: str) -> str:
    if letter in _STAND_INS:
        return _STAND_INS[letter]
    if (name := unicodedata.name(letter, "")).startswith("GREEK"):
        return name.split()[-1].lower()
    return unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode() or "?"
