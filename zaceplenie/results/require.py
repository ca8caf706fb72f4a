"""Test the conditions of `require` on a result, and gather all of a result's findings."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from zaceplenie.findings import Finding, SpecError, error, within
from zaceplenie.findings.wording import ReadError
from zaceplenie.results.analysis import Analysis, analysis_class, analysis_of
from zaceplenie.results.comparing import ROUNDING, SOLVED_WITHIN, named_values, outcome, parameter_named, shown
from zaceplenie.results.declarations import figures_of
from zaceplenie.spec.conditions import parse_condition
from zaceplenie.spec.fields import Spec
from zaceplenie.spec.paths import Steps, join_path
from zaceplenie.spec.unknowns import specs_in

_SEVERITIES = ("error", "warning", "note")


class Verdict(NamedTuple):
    """How one condition came out. `margin` is relative to the size of its sides, and negative when it is unmet."""

    text: str
    met: bool
    margin: float
    finding: Finding | None


def verdicts(analysis: Analysis[Any]) -> list[Verdict]:
    """The verdict on each condition of the spec and of the specs nested in it. This computes what they name."""
    found, equal = [], SOLVED_WITHIN if analysis.solved else ROUNDING
    for steps, spec in _specs_with_conditions(analysis.spec):
        key = join_path(steps)
        with within(key):
            subject = _analysis_at(analysis, steps, spec)
            for place, text in enumerate(spec.require):
                found.append(_verdict(text, subject, spec, f"require[{place}]", key, equal))
    return found


def all_findings(analysis: Analysis[Any]) -> tuple[Finding, ...]:
    """The findings of loading, of the work so far and of `require`, each with its place, the gravest first."""
    unmet = [verdict.finding for verdict in verdicts(analysis) if verdict.finding]
    source = analysis.spec.source
    found = located(analysis.spec, (*(source.findings if source else ()), *analysis.findings, *unmet))
    return tuple(sorted(dict.fromkeys(found), key=lambda finding: _SEVERITIES.index(finding.severity)))


def located(spec: Spec, findings: tuple[Finding, ...]) -> tuple[Finding, ...]:
    """The findings with the file, line and column of their paths in a spec."""
    return tuple(map(spec.source.node.locate, findings)) if spec.source else findings


def check_result(kind: str, path: str) -> None:
    """Raise unless the result of a kind has this key. Loading asks this, so as to report all faults at once."""
    analysis_class(kind).declaration(path)


def unknown_results(spec: Spec) -> list[Finding]:
    """A fault for each name in `require` that is neither a result nor a parameter, with nothing computed."""
    faults = []
    for steps, nested in _specs_with_conditions(spec):
        for place, text in enumerate(nested.require):
            for name in parse_condition(text).names:
                try:
                    if parameter_named(name, nested, analysis_class(nested.kind)) is None:
                        check_result(nested.kind, name)
                except SpecError as fault:
                    faults += [each.under(join_path((*steps, "require", place))) for each in fault.findings]
    return faults


def _specs_with_conditions(spec: Spec) -> Iterator[tuple[Steps, Spec]]:
    return ((steps, nested) for steps, nested in specs_in(spec) if nested.require)


def _analysis_at(analysis: Analysis[Any], steps: Steps, spec: Spec) -> Analysis[Any]:
    """The analysis of a nested spec: the one at its path in the result, or else one of its own."""
    holder: Any = analysis
    for step in steps:
        holder = getattr(holder, step) if isinstance(step, str) and step in figures_of(type(holder)) else None
    return holder if isinstance(holder, Analysis) else analysis_of(spec)


def _verdict(text: str, analysis: Analysis[Any], spec: Spec, path: str, key: str, equal: float) -> Verdict:
    condition = parse_condition(text)
    values, units = named_values(condition.names, analysis, spec)
    try:
        met, margin, sides = outcome(condition, values, units, equal)
    except ReadError as fault:
        return Verdict(text, False, -1.0, error(fault.code, str(fault), path).under(key))
    figures = ", ".join(f"{name} is {shown(values[name], unit)}" for name, unit in units.items())
    message = f"`{text}` is not met{': ' if figures else ''}{figures}. Change the design, or ease the condition."
    return Verdict(text, met, margin, None if met else error("require", message, path, **sides).under(key))
