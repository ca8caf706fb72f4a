"""The base of every analysis: lazy results, the findings that gather meanwhile, parts and scenes."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager, nullcontext
from pkgutil import resolve_name
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np

from primitives import Profile
from zaceplenie.findings import Finding, fault, warning, within
from zaceplenie.findings.wording import quoted, suggestion
from zaceplenie.registry import KINDS
from zaceplenie.results.declarations import ResultKey, declared_paths, figure, figures_of, result
from zaceplenie.results.parts import Part, Scene
from zaceplenie.results.solving import solved
from zaceplenie.spec.fields import Spec
from zaceplenie.spec.paths import Steps, join_path, split_path

__all__ = ["Analysis", "Entry", "Progress", "analysis_class", "analysis_of", "figure", "result"]

Subject = TypeVar("Subject")
Nested = TypeVar("Nested", bound="Analysis[Any]")
Progress = Callable[[str, int, int], None]
"""Told what is being done, how many steps are done, and how many there are."""


class Entry(NamedTuple):
    """One key of a result with its JSON value. A group has its keys in `entries`; a list of records has `rows`."""

    path: str
    title: str
    unit: str
    value: Any
    entries: tuple[Entry, ...] = ()
    rows: tuple[tuple[Entry, ...], ...] = ()


class Analysis(Generic[Subject]):
    """All that can be known about a spec, worked out only when it is asked for."""

    def __init__(self, spec: Subject) -> None:
        self.spec = spec
        self.on_progress: Progress | None = None
        self._findings: dict[Finding, None] = {}
        self._nested: dict[Analysis[Any], str] = {}
        self._parent: Analysis[Any] | None = None

    @property
    def parts(self) -> Mapping[str, Part]:
        """The bodies that can be drawn and exported, by name, the main one first."""
        return {}

    @property
    def scenes(self) -> tuple[Scene, ...]:
        """The cuts and meshes that can be played."""
        return ()

    @property
    def lines(self) -> Mapping[str, tuple[Profile, ...]]:
        """Curves in the main part's frame that bound no body, but can be exported by name as a part is."""
        return {}

    @property
    def solved(self) -> Mapping[str, float]:
        """The values found for the parameters marked `solve`, which the result has as `parameters.NAME`."""
        return self.spec.source.solved if isinstance(self.spec, Spec) and self.spec.source else {}

    def check(self) -> None:
        """Do the cheap work that validation needs: make the parts and test the limits. Raise if they cannot be made."""
        _ = self.parts

    @property
    def findings(self) -> tuple[Finding, ...]:
        """What has been found so far, here and in nested analyses."""
        nested = (finding.under(key) for analysis, key in self._nested.items() for finding in analysis.findings)
        return tuple(dict.fromkeys((*nested, *self._findings)))

    def record(self, *findings: Finding) -> None:
        """Add findings, with paths relative to this analysis's spec."""
        self._findings.update(dict.fromkeys(findings))

    def adopt(self, nested: Nested, under: str = "") -> Nested:
        """Take on another analysis's findings, present and future, with `under` before their paths."""
        if nested not in self._nested:
            self._nested[nested] = under
            nested._parent = self
        return nested

    def keep(self, name: str, value: Any, under: str) -> None:
        """Store a declared result that has been worked out."""
        vars(self)[name] = value
        for item in value if isinstance(value, tuple | list) else (value,):
            if isinstance(item, Analysis):
                self.adopt(item, under)

    def progress(self, task: str, done: int, total: int) -> None:
        """Tell whoever is waiting how far long work has come."""
        if self.on_progress:
            self.on_progress(task, done, total)
        elif self._parent:
            self._parent.progress(task, done, total)

    @classmethod
    def paths(cls) -> dict[str, ResultKey]:
        """Every key path of this kind of result, with nothing computed. `[]` stands for a place in a list."""
        return dict(declared_paths(cls))

    @classmethod
    def declaration(cls, path: str) -> ResultKey:
        """The title and unit of a path, with nothing computed. An unknown path is a fault with a suggestion."""
        declared = ResultKey("", holds=cls)
        steps = split_path(path)
        for step in steps:
            if declared.is_mapping:
                break
            if isinstance(step, int) and (declared.is_list or declared.holds is np.ndarray):
                continue
            if step not in figures_of(declared.holds):
                steps = ()
                break
            declared = figures_of(declared.holds)[str(step)]
        if not steps:
            known = [each.replace("[]", "[0]") for each in cls.paths()]
            raise fault("unknown_result", f"The result has no key {quoted(path)}. {suggestion(path, known)}")
        return declared

    def get(self, path: str) -> Any:
        """The JSON value at a path, computing only what that needs. Below a null, all is null.

        A list without a place gives the key of each item: `response.pair_peak` beside `response[0].pair_peak`.
        """
        if path == "parameters" and self.solved:
            return dict(self.solved)
        if path.startswith("parameters.") and isinstance(self.spec, Spec):
            name, known = path.removeprefix("parameters."), {**self.solved, **self.spec.parameters}
            if name in known:
                return known[name]
        self.declaration(path)
        with within(""):
            return self._follow(self, split_path(path), path)

    def entries(self) -> tuple[Entry, ...]:
        """The whole result with its titles and units, for tables."""
        found = (self._entry(self.solved, ("parameters",), ResultKey("Parameters solved for")),) if self.solved else ()
        with within(""):
            return (*found, *self._entries(self, ()))

    def to_dict(self) -> dict[str, Any]:
        """The whole result as JSON values, without the findings."""
        return _by_name(self.entries())

    def _follow(self, value: Any, steps: Steps, path: str) -> Any:
        if value is None or not steps:
            return self._entry(value, split_path(path), ResultKey("")).value
        step, rest = steps[0], steps[1:]
        with self._inside(value):
            owner = value if isinstance(value, Analysis) else self
            if isinstance(value, Mapping):
                whole = join_path(steps)
                return owner._follow(*((value[whole], ()) if whole in value else (value.get(step), rest)), path)
            if not isinstance(value, tuple | list | np.ndarray):
                return owner._follow(getattr(value, str(step), None), rest, path)
            if isinstance(step, str):
                return [owner._follow(item, steps, path) for item in value]
            if not -len(value) <= step < len(value):
                raise fault("unknown_result", f"{quoted(path)} is past the end of a list of {len(value)}; 0 is first.")
            return owner._follow(value[step], rest, path)

    def _inside(self, value: Any) -> AbstractContextManager[None]:
        return within(self._nested[value]) if isinstance(value, Analysis) and value in self._nested else nullcontext()

    def _entries(self, holder: Any, steps: Steps) -> tuple[Entry, ...]:
        owner = holder if isinstance(holder, Analysis) else self
        with self._inside(holder):
            return tuple(
                owner._entry(getattr(holder, name), (*steps, name), declared)
                for name, declared in figures_of(type(holder)).items()
                if not declared.on_request
            )

    def _entry(self, value: Any, steps: Steps, declared: ResultKey) -> Entry:
        head = join_path(steps), declared.title, declared.unit
        if figures_of(type(value)):
            entries = self._entries(value, steps)
            return Entry(*head, _by_name(entries), entries)
        if isinstance(value, tuple | list) and value and all(figures_of(type(item)) for item in value):
            rows = tuple(self._entries(item, (*steps, place)) for place, item in enumerate(value))
            return Entry(*head, [_by_name(row) for row in rows], rows=rows)
        if isinstance(value, Mapping):
            entries = tuple(
                self._entry(item, (*steps, str(name)), ResultKey(str(name), declared.unit))
                for name, item in value.items()
            )
            return Entry(*head, {entry.title: entry.value for entry in entries}, entries)
        return Entry(*head, self._plain(value, head[0]))

    def _plain(self, value: Any, path: str) -> Any:
        if isinstance(value, np.ndarray | np.generic):
            value = value.tolist()
        if isinstance(value, complex):
            value = value.real, value.imag
        if isinstance(value, tuple | list):
            return [self._entry(item, (path,), ResultKey("")).value for item in value]
        if isinstance(value, float) and not math.isfinite(value):
            self.record(warning("no_value", f"`{path}` has no finite value here, and is given as null."))
            return None
        return value


def analysis_class(kind: str) -> type[Analysis[Any]]:
    """The class that analyses a spec of this kind."""
    found: type[Analysis[Any]] = resolve_name(KINDS[kind].analysis)
    return found


def analysis_of(spec: Spec, progress: Progress | None = None) -> Analysis[Any]:
    """The analysis of a spec, with nothing worked out yet but its parameters that are marked `solve`."""
    analysis = analysis_class(spec.kind)(solved(spec, analysis_class))
    analysis.on_progress = progress
    return analysis


def _by_name(entries: tuple[Entry, ...]) -> dict[str, Any]:
    return {entry.path.rpartition(".")[2]: entry.value for entry in entries}
