"""Findings as workflow commands, which GitHub shows on the lines of a pull request."""

import os
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from zaceplenie.cli.console import printable
from zaceplenie.findings import Finding

_LEVELS = {"error": "error", "warning": "warning", "note": "notice"}
_MOST_SHOWN = 10
"""GitHub shows so many annotations of each level for a step."""


def annotations(findings: Iterable[Finding]) -> Iterator[str]:
    """A line for each fault, however many specs lead to it. Past GitHub's limit, they are plain lines of the log."""
    distinct: dict[tuple[object, ...], Finding] = {}
    for each in findings:
        file = each.file and _in_repository(each.file)
        # A message about a data file begins with that file's name, as the spec has spelt it.
        cause = each.message.removeprefix(each.file or "")
        place = (file, each.line, each.column) if each.line else (file, each.path)
        distinct.setdefault((*place, each.severity, each.code, cause, each.path.rpartition(".")[2]), each)
    totals, counts = Counter(each.severity for each in distinct.values()), Counter[str]()
    for each in distinct.values():
        counts[each.severity] += 1
        hidden = totals[each.severity] - _MOST_SHOWN
        if counts[each.severity] > _MOST_SHOWN:
            # The runner obeys `::` at the start of a line, and `##[` anywhere in it.
            yield f"Also: {printable(str(each))}".replace("##[", "## [")
        elif counts[each.severity] == _MOST_SHOWN and hidden > 0:
            more = f"{hidden} more {each.severity}{'s are' if hidden > 1 else ' is'}"
            yield _annotation(each, f" ({more} hidden here, and listed in the log.)")
        else:
            yield _annotation(each, "")


def _annotation(finding: Finding, postscript: str) -> str:
    file = finding.file and _in_repository(finding.file)
    facts = {"file": file, "line": finding.line, "col": finding.column, "title": finding.code}
    properties = ",".join(f"{name}={_escaped(str(fact), '%:,')}" for name, fact in facts.items() if fact)
    message = f"{finding.path}: {finding.message}" if finding.path else finding.message
    return f"::{_LEVELS[finding.severity]} {properties}::{_escaped(message + postscript, '%')}"


def _in_repository(file: str) -> str:
    """The path as GitHub knows it: from the top of the checkout, and without `..`."""
    path, top = Path(file).resolve(), Path(os.environ.get("GITHUB_WORKSPACE", ".")).resolve()
    return path.relative_to(top).as_posix() if path.is_relative_to(top) else file


def _escaped(text: str, special: str) -> str:
    return printable("".join(f"%{ord(letter):02X}" if letter in special + "\r\n" else letter for letter in text))
