"""Whatever went wrong, as findings."""

import os
import traceback
from pathlib import Path

from attrs import evolve

from zaceplenie.findings.finding import Finding, SpecError


def findings_of(error: Exception, file: Path | None) -> tuple[Finding, ...]:
    """What to tell the user of an exception. ZACEPLENIE_DEBUG=1 lets the program's own faults through."""
    place = str(file) if file else None
    if isinstance(error, SpecError):
        return tuple(each if each.file else evolve(each, file=place) for each in error.findings)
    if isinstance(error, MemoryError):
        return (Finding("error", "limit", "There is not enough memory. Ask for less work at once.", file=place),)
    if os.environ.get("ZACEPLENIE_DEBUG"):
        raise error
    frame = traceback.extract_tb(error.__traceback__)[-1]
    message = (
        f"Zaceplenie failed, through a fault of its own ({type(error).__name__}: {error}; "
        f"{Path(frame.filename).name}, line {frame.lineno}). Please report it, with the spec."
    )
    return (Finding("error", "internal_error", message, file=place),)
