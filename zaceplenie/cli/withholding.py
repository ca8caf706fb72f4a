"""Findings that show nothing of a file outside the checkout, for a log that a stranger may read."""

from collections.abc import Callable
from pathlib import Path

from attrs import evolve

from zaceplenie.findings import Finding
from zaceplenie.findings.codes import catalogue
from zaceplenie.spec.checkout import Checkout

_WITHHELD = "The details are withheld, as a file outside the checkout is read here; `zaceplenie analyze` shows them."


def withholding(check: Callable[[Path], tuple[Finding, ...]], file: Path, checkout: Checkout) -> tuple[Finding, ...]:
    """The findings of a spec. Those that may rest on a file outside keep only their severity and their code.

    Any message may quote what was read, or a figure worked out from it. So a finding is shown whole only if it arises
    without those files too.
    """
    with checkout.fenced():
        safe = check(file)
    if not checkout.refused:
        return safe
    found = check(file)
    # A line would be printed with its text, so a spec that is itself outside gets none.
    named_at = (each for each in safe if each not in found and each.file and checkout.holds(Path(each.file)))
    place = next(named_at, Finding("error", "missing_file", "", file=str(file)))

    def withheld(finding: Finding) -> Finding:
        message = f"{catalogue()[finding.code].explanation.rstrip('.')}. {_WITHHELD}"
        return evolve(place, severity=finding.severity, code=finding.code, message=message)

    return tuple(dict.fromkeys(each if each in safe else withheld(each) for each in found))
