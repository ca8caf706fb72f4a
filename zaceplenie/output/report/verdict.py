"""The findings, summed up in one line."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from zaceplenie.findings import Finding

_ORDER = ("error", "warning", "note")


class Headline(NamedTuple):
    """What the top of the report says. `severity` is that of the worst finding, or "fine"."""

    severity: str
    headline: str
    detail: str


class Listed(NamedTuple):
    """A finding, with every place in the spec for which it reads the same."""

    severity: str
    message: str
    code: str
    places: list[str]


def listed_findings(findings: Sequence[Finding], file: str) -> list[Listed]:
    """The findings of the spec in `file`, each wording once."""
    places: dict[tuple[str, str, str], list[str]] = {}
    for finding in findings:
        name = Path(finding.file or file).name
        place = finding.path, name * (name != file), f"line {finding.line}" if finding.line else ""
        places.setdefault((finding.severity, finding.message, finding.code), []).append(", ".join(filter(None, place)))
    return [Listed(*wording, list(filter(None, found))) for wording, found in places.items()]


def verdict_on(findings: Sequence[Finding], conditions_met: int) -> Headline:
    """The verdict on these findings. They are counted as they are listed, each wording once."""
    listed = listed_findings(findings, "")
    errors, warnings, notes = (sum(each.severity == severity for each in listed) for severity in _ORDER)
    counts = [_counted(errors, "error"), _counted(warnings, "warning"), _counted(notes, "note")]
    detail = ", ".join(filter(None, [*counts, _counted(conditions_met, "requirement", " met")]))
    if errors:
        return Headline("error", "Not acceptable as it is.", f"{detail}.")
    if warnings:
        return Headline("warning", "Read the warnings before you use it.", f"{detail}.")
    return Headline("fine", "No errors or warnings.", f"{detail}." if detail else "")


def sentence(message: str) -> str:
    """A message with a capital and a full stop.

    >>> sentence("the tip is thin; use 0.2")
    'The tip is thin; use 0.2.'
    """
    capital = re.sub(r"^([a-z]+ )", lambda word: word[1].capitalize(), message)
    return capital if capital.endswith((".", "?", "!")) else f"{capital}."


def _counted(count: int, noun: str, tail: str = "") -> str:
    return f"{count} {noun}{'s' * (count > 1)}{tail}" if count else ""
