"""The variables of a study, from its `table` and `vary`, checked against the spec that they vary."""

import math
from contextlib import suppress
from functools import cache
from itertools import starmap
from typing import Any

from zaceplenie.findings import Finding, SpecError, fault, note, within
from zaceplenie.findings.wording import ReadError, quoted
from zaceplenie.kinds.study.design_table import is_remark, read_designs
from zaceplenie.kinds.study.spec import Range, StudySpec
from zaceplenie.search.variables import Choices, Interval, Variable
from zaceplenie.spec.editing import DeclaredKey, changed, declared_key
from zaceplenie.spec.numbers import Parameter, Scope, read_number
from zaceplenie.spec.paths import split_path

_ROUNDING = 1e-9
"""An end of a range this near a whole number is that number, as an expression may miss it by rounding."""


def variables_of(study: StudySpec) -> tuple[list[Variable], list[Finding]]:
    """The variables without faults, the table first, and the findings on all of them, each with its place."""
    variables: list[Variable] = []
    findings: list[Finding] = []
    try:
        if study.table is not None:
            notes: list[Finding] = []
            with within("table"):
                variables.append(_table(study, read_designs(study.table, study.spec, notes)))
            findings += [each.under("table") for each in notes]
    except SpecError as error:
        findings += error.findings
    for path, values in (study.vary or {}).items():
        try:
            if any(split_path(path) == split_path(other) for each in variables for other in each.paths):
                raise fault("conflict", f"{quoted(path)} is varied twice. Remove one of the two.")
            variable, notes = _variable(study, path, values)
            variables.append(variable)
        except SpecError as error:
            notes = list(error.findings)
        findings += [at_entry(study, path, each) for each in notes]
    return variables, findings


def _target(study: StudySpec, path: str) -> DeclaredKey:
    spec, name = study.spec, path.removeprefix("parameters.")
    if name != path and name in study.parameters and name not in spec.parameters:
        raise fault("unknown_key", f"{quoted(name)} is the study's parameter. To vary it, move it into the `spec`.")
    target = declared_key(spec, path)
    if split_path(path)[0] in ("version", "kind"):
        raise fault("conflict", f"A study cannot vary {quoted(path)}. Write one study for each.")
    try:
        changed(spec, {path: 0})
    except SpecError as error:
        # What this trial value lacks does not matter; a path that cannot be written does.
        if unwritable := [each for each in error.findings if each.code == "unknown_key" and not each.path]:
            raise SpecError(*unwritable) from None
    return target


def _table(study: StudySpec, table: Choices) -> Choices:
    """The table with its headings checked, and its numbers as numbers."""
    keys = {column: path for column, path in enumerate(table.paths) if not is_remark(path)}
    targets: dict[int, DeclaredKey] = {}
    faults: list[Finding] = []
    for column, path in keys.items():
        try:
            targets[column] = _target(study, path)
        except SpecError as error:
            # A row may bring the key with it, as `tool.type` does `tool.teeth`.
            row = next((row for row in table.rows if row[column] is not None), table.rows[0])
            try:
                changes = {name: row[place] for place, name in keys.items() if row[place] is not None}
                targets[column] = declared_key(changed(study.spec, changes), path)
            except SpecError:
                faults += error.findings
    if faults:
        raise SpecError(*faults)
    value = cache(lambda column, text: _converted(study, text, targets[column]) if column in keys else text)
    return Choices(table.paths, [tuple(starmap(value, enumerate(row))) for row in table.rows])


def _variable(study: StudySpec, path: str, values: Range | tuple[Any, ...]) -> tuple[Variable, list[Finding]]:
    target = _target(study, path)
    if not isinstance(values, Range):
        values = _as_written(study, path, values) if target.shape.takes(str) else values
        return Choices((path,), [(_converted(study, value, target),) for value in values]), []
    if not target.shape.is_numeric:
        raise fault("wrong_type", f"{quoted(path)} takes {target.shape.described()}, so give a list and not a range.")
    try:
        first, last = (_number(study, end, target) for end in (values.from_, values.to))
    except ReadError as error:
        raise fault(error.code, str(error)) from None
    if values.steps == 1 and first != last:
        raise fault("out_of_range", "`steps` counts the values, both ends included. Give 2 or more.")
    if target.whole or values.whole:
        return _whole_span(path, first, last, values.steps)
    if values.steps is None and not study.goal:
        raise fault("missing_key", "A sweep needs the number of values. Add `steps`, such as `steps: 11`.")
    return Interval((path,), first, last, 1 if first == last else values.steps or 0, whole=False), []


def _as_written(study: StudySpec, path: str, values: tuple[Any, ...]) -> tuple[Any, ...]:
    """The list was read without knowing its key, so that a name such as `007` has become a number."""
    entries = study.source.node.child("vary") if study.source else None
    written = entries.child(path) if entries else None
    items = [written.child(place) if written else None for place in range(len(values))]
    return tuple(
        item.value if item and isinstance(item.value, str) else value for item, value in zip(items, values, strict=True)
    )


def _whole_span(path: str, first: float, last: float, steps: int | None) -> tuple[Interval, list[Finding]]:
    low, high = math.ceil(min(first, last) - _ROUNDING), math.floor(max(first, last) + _ROUNDING)
    if low > high:
        raise fault(
            "out_of_range", f"{quoted(path)} takes whole numbers, and there is none from {first:g} to {last:g}."
        )
    count = min(steps or high - low + 1, high - low + 1)
    span = Interval((path,), *((low, high) if first <= last else (high, low)), count, whole=True)
    if steps and (steps > count or (high - low) % max(count - 1, 1)):
        message = f"{quoted(path)} takes whole numbers, so its values are rounded; {count} differ."
        return span, [note("derived", message)]
    return span, []


def _number(study: StudySpec, value: float | str, target: DeclaredKey) -> float:
    if not isinstance(value, str):
        return value
    scope = Scope({name: Parameter(number) for name, number in study.known_parameters.items()})
    number = read_number(value, target.unit, scope)
    assert isinstance(number, float)
    return number


def _converted(study: StudySpec, value: Any, target: DeclaredKey) -> Any:
    """A value with a unit as a number in the key's own, so that the table can be sorted and drawn."""
    if isinstance(value, str) and target.shape.is_numeric:
        with suppress(ReadError):
            number = _number(study, value, target)
            return int(number) if target.whole and number == int(number) else number
    return value


def at_entry(study: StudySpec, path: str, finding: Finding) -> Finding:
    """The finding at the key of `vary` that varies a path, whose dots are no steps; or else at the `table`."""
    if path not in (study.vary or {}):
        return finding.under("table")
    entries = study.source and study.source.node.child("vary")
    placed = finding.under(f"vary.{path}")
    return entries.keys[path].mark(placed) if entries and path in entries.keys else placed
