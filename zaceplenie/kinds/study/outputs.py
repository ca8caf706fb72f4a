"""What a study collects, checked against the keys of its kind of result with nothing computed."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from zaceplenie.findings import Finding, SpecError, fault
from zaceplenie.findings.wording import ReadError, listed, quoted
from zaceplenie.kinds.study.spec import StudySpec
from zaceplenie.results.analysis import Analysis, analysis_class
from zaceplenie.results.declarations import ResultKey, figures_of
from zaceplenie.results.require import unknown_results
from zaceplenie.spec.conditions import parse_condition
from zaceplenie.spec.expressions import Tree, names_in, parse
from zaceplenie.spec.paths import join_path, split_path

_EXTREME = re.compile(r"(max|min)\([\w.,\[\] ]+\)")


class Output(NamedTuple):
    """A column of results: a key, or an expression of keys."""

    text: str
    tree: Tree
    unit: str


def outputs_of(study: StudySpec) -> tuple[list[Output], list[Finding]]:
    """The columns, with a search's objective first, and the faults of all that names a result."""
    wanted = {f"collect[{place}]": text for place, text in enumerate(study.collect)}
    if study.goal:
        wanted = {study.goal: getattr(study, study.goal)} | wanted
    outputs: dict[str, Output] = {}
    faults = [each.under("spec") for each in unknown_results(study.spec)] + list(_condition_faults(study))
    for key, text in wanted.items():
        try:
            outputs.setdefault(text.strip(), _output(study, text.strip(), numeric=key == study.goal))
        except SpecError as error:
            faults += [each.under(key) for each in error.findings]
    return list(outputs.values()), faults


def _results(study: StudySpec) -> type[Analysis[Any]]:
    if study.shift_diagram:
        from zaceplenie.kinds.pair.shift import ShiftAnalysis

        return ShiftAnalysis
    return analysis_class(study.spec.kind)


def _declared(study: StudySpec, name: str) -> ResultKey:
    is_parameter = name.removeprefix("parameters.") in study.parameters | study.spec.parameters
    if is_parameter and name not in figures_of(_results(study)):
        return ResultKey(name, holds=float)
    return _results(study).declaration(name)


def _output(study: StudySpec, text: str, numeric: bool) -> Output:
    try:
        tree = parse(text)
    except ReadError as error:
        raise fault(error.code, str(error)) from None
    if not names_in(tree):
        raise fault("unknown_result", f"{quoted(text)} names no result. `zaceplenie analyze` lists the keys.")
    for name in sorted(names_in(tree)):
        declared = _declared(study, name)
        if inner := figures_of(declared.holds):
            keys = listed([f"{name}.{each}" for each in list(inner)[:3]])
            raise fault("unknown_result", f"{quoted(name)} is a group of results. Name a key of it, such as {keys}.")
        if numeric or not isinstance(tree, str):
            _check_number(study, name, declared)
    units = {_declared(study, name).unit for name in names_in(tree)}
    keeps_unit = len(units) == 1 and (isinstance(tree, str) or _EXTREME.fullmatch(text))
    return Output(text, tree, units.pop() if keeps_unit else "")


def _check_number(study: StudySpec, name: str, declared: ResultKey) -> None:
    if declared.holds in (bool, str):
        raise fault("wrong_type", f"{quoted(name)} is not a number. Name a result that is.")
    steps = split_path(name)
    for count in range(1, len(steps) + 1):
        head, rest = join_path(steps[:count]), steps[count:]
        if rest and (steps[:count] == ("parameters",) or isinstance(rest[0], int)):
            continue
        if isinstance(steps[count - 1], str) and _declared(study, head).is_list:
            item = join_path((*steps[:count], 0, *rest))
            raise fault("wrong_type", f"{quoted(name)} is a list. Name one item of it, such as {quoted(item)}.")


def _condition_faults(study: StudySpec) -> Iterator[Finding]:
    for place, text in enumerate(study.require):
        for name in parse_condition(text).names:
            try:
                _declared(study, name)
            except SpecError as error:
                yield from (each.under(f"require[{place}]") for each in error.findings)
