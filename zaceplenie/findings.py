"""The one path by which errors, warnings and notes reach the user."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Literal

from attrs import evolve, frozen

Severity = Literal["error", "warning", "note"]


@frozen
class Finding:
    """One thing to tell the user about a spec.

    `path` names the key that it is about, such as `tool.tip_radius` or `segments[2].radius`. The code that
    makes a finding knows only its own keys; callers put theirs in front, and the place in the file comes last.
    """

    severity: Severity
    code: str
    message: str
    path: str = ""
    line: int | None = None
    column: int | None = None
    file: str | None = None

    def under(self, key: str) -> Finding:
        """The finding as seen from the spec that holds this one's subject under `key`."""
        joint = "." if key and self.path and not self.path.startswith("[") else ""
        return evolve(self, path=f"{key}{joint}{self.path}")

    def to_dict(self, file: str | None) -> dict[str, str | int | None]:
        """The finding as JSON, in the result of a file. It names its own file only if that is another."""
        keys = ("severity", "code", "message", "path", "line", "column")
        return {key: getattr(self, key) for key in (keys if self.file in (file, None) else (*keys, "file"))}

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line, self.column) if part is not None)
        return ": ".join(part for part in (place, self.severity, self.path, f"{self.message} [{self.code}]") if part)


class SpecError(ValueError):
    """A spec is faulty, or describes nothing possible. `findings` holds every fault that was found."""

    def __init__(self, *findings: Finding) -> None:
        super().__init__(*findings)
        self.findings = findings

    def __str__(self) -> str:
        return "\n".join(map(str, self.findings))


def error(code: str, message: str, path: str = "") -> Finding:
    """An error to collect with others. Its message gives the cause and a value that works."""
    return Finding("error", code, message, path)


def fault(code: str, message: str, path: str = "") -> SpecError:
    """An error to raise."""
    return SpecError(error(code, message, path))


def warning(code: str, message: str, path: str = "") -> Finding:
    """The part can be made, but breaks a limit, or a figure is in doubt."""
    return Finding("warning", code, message, path)


def note(code: str, message: str, path: str = "") -> Finding:
    """Something was defaulted, derived or assumed."""
    return Finding("note", code, message, path)


@contextmanager
def within(key: str) -> Iterator[None]:
    """Put `key` before the path of any fault raised inside, and turn a `GeometryError` into such a fault."""
    from primitives import GeometryError  # Deferred, as it loads numpy.

    try:
        yield
    except GeometryError as cause:
        raise SpecError(error("geometry", str(cause), cause.key).under(key)) from cause
    except SpecError as cause:
        raise SpecError(*(finding.under(key) for finding in cause.findings)) from cause
