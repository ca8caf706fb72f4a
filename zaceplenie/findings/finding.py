"""A finding, the remedies that it names, and the ways to make and to raise one."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple, TypedDict, Unpack

from attrs import evolve, field, frozen

from zaceplenie.findings.codes import Severity, is_declared


class Change(NamedTuple):
    """A value to write at a path of the spec, in that key's own unit. None removes the key."""

    path: str
    value: Any


class Remedy(NamedTuple):
    """Changes that mend a finding when they are made together, and the codes of the warnings that they bring."""

    changes: tuple[Change, ...]
    brings: tuple[str, ...] = ()

    @classmethod
    def of(cls, path: str, value: Any) -> Remedy:
        """The remedy that changes one key."""
        return cls((Change(path, value),))


class Particulars(TypedDict, total=False):
    """What a finding may carry beside its message. See `Finding`."""

    value: float | None
    limit: float | None
    remedies: tuple[Remedy, ...]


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
    value: float | None = field(default=None, kw_only=True, eq=False)
    """The figure that is judged, in the unit that the message gives."""
    limit: float | None = field(default=None, kw_only=True, eq=False)
    """What that figure may be at the least or at the most."""
    remedies: tuple[Remedy, ...] = field(default=(), kw_only=True, eq=False)
    """The values that the message advises. Any one remedy will do. Their paths start where the finding's does."""
    subject: object = field(default=None, kw_only=True, eq=False, repr=False)
    """The design that could not be made, if a picture of it would show why."""

    def under(self, key: str) -> Finding:
        """The finding as seen from the spec that holds this one's subject under `key`."""
        return self.moved(lambda path: f"{key}.{path}" if key and path and not path.startswith("[") else key + path)

    def moved(self, new_path: Callable[[str], str]) -> Finding:
        """The finding with its own path, and those of its remedies, put through a function."""
        remedies = tuple(
            Remedy(tuple(Change(new_path(path), value) for path, value in changes), brings)
            for changes, brings in self.remedies
        )
        return evolve(self, path=new_path(self.path), remedies=remedies)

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


def _declared(severity: Severity, code: str, message: str, path: str, particulars: Particulars) -> Finding:
    assert is_declared(code, severity), f"zaceplenie/findings/codes declares no {severity} `{code}`: {message}"
    return Finding(severity, code, message, path, **particulars)


def error(code: str, message: str, path: str = "", **particulars: Unpack[Particulars]) -> Finding:
    """An error to collect with others. Its message gives the cause and a value that works."""
    return _declared("error", code, message, path, particulars)


def fault(code: str, message: str, path: str = "", **particulars: Unpack[Particulars]) -> SpecError:
    """An error to raise."""
    return SpecError(error(code, message, path, **particulars))


def warning(code: str, message: str, path: str = "", **particulars: Unpack[Particulars]) -> Finding:
    """The part can be made, but breaks a limit, or a figure is in doubt."""
    return _declared("warning", code, message, path, particulars)


def note(code: str, message: str, path: str = "", **particulars: Unpack[Particulars]) -> Finding:
    """Something was defaulted, derived or assumed."""
    return _declared("note", code, message, path, particulars)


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
