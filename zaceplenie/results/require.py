"""Test the conditions of `require` on a result, and gather all of a result's findings."""

import math
import operator
from collections.abc import Iterator, Mapping
from itertools import product
from typing import Any, NamedTuple

from zaceplenie.findings import Finding, SpecError, error, within
from zaceplenie.findings.finding import Particulars
from zaceplenie.findings.wording import ReadError, quoted
from zaceplenie.results.analysis import Analysis, analysis_class, analysis_of
from zaceplenie.results.declarations import figures_of
from zaceplenie.spec.conditions import WORDS, Comparison, Condition, Side, parse_condition
from zaceplenie.spec.expressions import names_in
from zaceplenie.spec.fields import Section, Spec
from zaceplenie.spec.formula import substitute
from zaceplenie.spec.paths import Steps, join_path
from zaceplenie.spec.shapes import keys_of
from zaceplenie.spec.units import unit_named

_RELATIONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_EQUAL_WITHIN = 1e-9
"""Numbers this close, relatively, are equal: `center_distance == 60` must not fail by rounding."""
_SEVERITIES = ("error", "warning", "note")
_Outcome = tuple[bool, float, Particulars]


class Verdict(NamedTuple):
    """How one condition came out. `margin` is relative to the size of its sides, and negative when it is unmet."""

    text: str
    met: bool
    margin: float
    finding: Finding | None


def verdicts(analysis: Analysis[Any]) -> list[Verdict]:
    """The verdict on each condition of the spec and of the specs nested in it. This computes what they name."""
    found = []
    for steps, spec in _specs_with_conditions(analysis.spec, ()):
        key = join_path(steps)
        with within(key):
            subject = _analysis_at(analysis, steps, spec)
            for place, text in enumerate(spec.require):
                found.append(_verdict(text, subject, spec, f"require[{place}]", key))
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
    for steps, nested in _specs_with_conditions(spec, ()):
        for place, text in enumerate(nested.require):
            for name in parse_condition(text).names:
                try:
                    if _parameter(name, nested) is None:
                        check_result(nested.kind, name)
                except SpecError as fault:
                    faults += [each.under(join_path((*steps, "require", place))) for each in fault.findings]
    return faults


def _specs_with_conditions(value: Any, steps: Steps) -> Iterator[tuple[Steps, Spec]]:
    if isinstance(value, Spec) and value.defers_conditions:
        return
    if isinstance(value, Spec) and value.require:
        yield steps, value
    if isinstance(value, Section):
        for name, declared in keys_of(type(value)).items():
            if declared.shape.takes_section or declared.shape.items:
                yield from _specs_with_conditions(getattr(value, declared.attribute), (*steps, name))
    elif isinstance(value, tuple):
        for place, item in enumerate(value):
            yield from _specs_with_conditions(item, (*steps, place))


def _analysis_at(analysis: Analysis[Any], steps: Steps, spec: Spec) -> Analysis[Any]:
    """The analysis of a nested spec: the one at its path in the result, or else one of its own."""
    holder: Any = analysis
    for step in steps:
        holder = getattr(holder, step) if isinstance(step, str) and step in figures_of(type(holder)) else None
    return holder if isinstance(holder, Analysis) else analysis_of(spec)


def _parameter(name: str, spec: Spec) -> float | None:
    """The parameter of this name. A result of the same name comes first, unless it is written `parameters.NAME`."""
    if name in figures_of(analysis_class(spec.kind)):
        return None
    name = name.removeprefix("parameters.")
    outer = spec.outer.parameters.get(name)
    return spec.parameters.get(name, outer.value if outer else None)


def _verdict(text: str, analysis: Analysis[Any], spec: Spec, path: str, key: str) -> Verdict:
    condition = parse_condition(text)
    parameters = {name: value for name in condition.names if (value := _parameter(name, spec)) is not None}
    results = {name: analysis.get(name) for name in condition.names if name not in parameters}
    units = {name: analysis.declaration(name).unit for name in results}
    try:
        met, margin, sides = _test(condition, {**WORDS, **parameters, **results}, units)
    except ReadError as fault:
        return Verdict(text, False, -1.0, error(fault.code, str(fault), path).under(key))
    figures = ", ".join(f"{name} is {_shown(value, units[name])}" for name, value in results.items())
    message = f"`{text}` is not met{': ' if figures else ''}{figures}. Change the design, or ease the condition."
    return Verdict(text, met, margin, None if met else error("require", message, path, **sides).under(key))


def _test(condition: Condition, values: Mapping[str, Any], units: Mapping[str, str]) -> _Outcome:
    """The outcome that decides: the worst comparison of the best alternative."""
    rank = operator.itemgetter(0, 1)
    groups = ((each for one in group for each in _outcomes(one, values, units)) for group in condition.alternatives)
    return max((min(group, key=rank) for group in groups), key=rank)


def _outcomes(comparison: Comparison, values: Mapping[str, Any], units: Mapping[str, str]) -> Iterator[_Outcome]:
    """Whether it holds, and by what margin. Where results are lists, it must hold item by item."""
    names = names_in(comparison.left.tree) | names_in(comparison.right.tree)
    lists = {name: values[name] or [None] for name in names if isinstance(values[name], list)}
    if len(set(map(len, lists.values()))) > 1:
        raise ReadError("The lists in this condition differ in length. Pick items, as in `[0]`.")
    for items in zip(*lists.values(), strict=True) if lists else product():
        known = {**values, **dict(zip(lists, items, strict=True))}
        measured = {units[name] for name in names if name in units}
        left, right = (_value(side, known, measured) for side in (comparison.left, comparison.right))
        value, limit = (left, right) if names_in(comparison.left.tree) & units.keys() else (right, left)
        sides: Particulars = {"value": value, "limit": limit} if {type(left), type(right)} <= {int, float} else {}
        # Beside a 0, a tiny result is rounding. A tiny limit that was typed is meant.
        typed = not all(names_in(side.tree) & units.keys() for side in (comparison.left, comparison.right))
        least_size = 1.0 if limit == 0 or (value == 0 and not typed) else 0.0
        yield *_compare(left, comparison.relation, right, least_size, asks_null="null" in names), sides


def _value(side: Side, values: Mapping[str, Any], measured: set[str]) -> Any:
    if side.word is not None:
        return side.word
    used = {name: values[name] for name in names_in(side.tree)}
    for name, value in used.items():
        if isinstance(value, dict | list):
            raise ReadError(f"{quoted(name)} is a group of results. Name one of its keys.")
    if isinstance(side.tree, str) and side.unit is None:
        return used[side.tree]
    if not all(isinstance(value, int | float) for value in used.values()):
        return None
    number = substitute(side.tree, {name: float(value) for name, value in used.items()})
    assert isinstance(number, float)
    if side.unit:
        sizes = {unit.size for unit in map(unit_named, measured) if unit and unit.dimension == side.unit.dimension}
        if len(sizes) != 1:
            raise ReadError(f"The result is not measured in {side.unit.dimension}. Remove `{side.unit.name}`.", "unit")
        number *= side.unit.size / sizes.pop()
    return number if math.isfinite(number) else None


def _compare(left: Any, relation: str, right: Any, least_size: float, *, asks_null: bool) -> tuple[bool, float]:
    if type(left) not in (int, float) or type(right) not in (int, float):
        if not asks_null and None not in (left, right) and (relation in _RELATIONS or type(left) is not type(right)):
            raise ReadError(f"{_shown(left, '')} {relation} {_shown(right, '')} compares unlike things. Mend a side.")
        comparable = relation not in _RELATIONS and (asks_null or None not in (left, right))
        met = comparable and (left == right) == (relation == "==")
        return met, 1.0 if met else -1.0
    excess = (left - right) / max(abs(left), abs(right), least_size)
    excess = 0.0 if abs(excess) <= _EQUAL_WITHIN else excess
    if relation in _RELATIONS:
        return _RELATIONS[relation](excess, 0), excess if ">" in relation else -excess
    return (excess == 0, -abs(excess)) if relation == "==" else (excess != 0, abs(excess))


def _shown(value: Any, unit: str) -> str:
    if isinstance(value, list):
        return f"[{', '.join(_shown(item, '') for item in value[:8])}{', …' if value[8:] else ''}] {unit}".strip()
    if isinstance(value, bool) or value is None:
        return {True: "true", False: "false", None: "null"}[value]
    return f"{value:.7g} {unit}".strip() if isinstance(value, int | float) else quoted(str(value))
