"""Advice that has been tried: a value is written into the user's spec, which is checked anew, before it is named."""

from collections.abc import Iterable, Iterator, Mapping
from contextvars import ContextVar
from functools import cache
from typing import Any, NamedTuple

from zaceplenie.findings import Finding, Remedy, SpecError, within
from zaceplenie.findings.finding import Change
from zaceplenie.findings.wording import listed
from zaceplenie.results.analysis import analysis_of
from zaceplenie.spec.editing import changed
from zaceplenie.spec.fields import Spec

_ON_TRIAL = ContextVar("on_trial", default=False)
"""A spec on trial seeks no advice of its own."""


class Proposal(NamedTuple):
    """Changes that may mend a finding, and the words in which its message would give them."""

    words: str
    changes: Mapping[str, Any]


def proposals(words: str, path: str, values: Iterable[Any]) -> Iterator[Proposal]:
    """One for each of some values of a key, which `words` take as a format. Numbers must be above zero."""
    seen = set()
    for value in values:
        if value > 0 and value not in seen:
            seen.add(value)
            yield Proposal(words.format(value), {path: value})


def tried(spec: Spec, code: str, *ways: Iterable[Proposal], otherwise: str) -> tuple[str, tuple[Remedy, ...]]:
    """Of each way, the first proposal that removes the finding `code` and leaves no error: in words, and as remedies.

    One that brings no new warning is preferred; else the words name what it brings. If none works, the words are
    `otherwise`.
    """
    if _ON_TRIAL.get():
        return otherwise, ()

    @cache
    def present() -> set[str]:
        return {each.code for each in _findings(spec, {})}

    def best(way: Iterable[Proposal]) -> tuple[str, Remedy] | None:
        found = None
        for words, changes in way:
            left = _findings(spec, changes)
            if any(each.code == code or each.severity == "error" for each in left):
                continue
            brings = sorted({each.code for each in left if each.code not in present()})
            remedy = Remedy(tuple(Change(*change) for change in changes.items()), tuple(brings))
            if not brings:
                return words, remedy
            found = found or (f"{words} (which brings {listed(brings, 'and')})", remedy)
        return found

    working = [found for way in ways if (found := best(way))]
    return ", or ".join(words for words, _ in working) or otherwise, tuple(remedy for _, remedy in working)


def first_step(spec: Spec, code: str, way: Iterable[Proposal]) -> str | None:
    """For a spec with several errors: the words of the first proposal that removes `code`, though others remain."""
    if _ON_TRIAL.get():
        return None
    return next((words for words, changes in way if all(each.code != code for each in _findings(spec, changes))), None)


def _findings(spec: Spec, changes: Mapping[str, Any]) -> list[Finding]:
    """The errors and warnings that validation gives after some changes."""
    token, analysis, errors = _ON_TRIAL.set(True), None, list[Finding]()
    try:
        with within(""):
            analysis = analysis_of(changed(spec, changes) if changes else spec)
            analysis.check()
    except SpecError as failure:
        errors += failure.findings
    finally:
        _ON_TRIAL.reset(token)
    return [each for each in (*errors, *(analysis.findings if analysis else ())) if each.severity != "note"]
