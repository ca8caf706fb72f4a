"""Work out the sides of a condition from a result, and compare them."""

import math
import operator
from collections.abc import Iterable, Iterator, Mapping
from itertools import product
from typing import Any, Protocol

from zaceplenie.findings.finding import Particulars
from zaceplenie.findings.wording import ReadError, quoted
from zaceplenie.results.declarations import ResultKey, figures_of
from zaceplenie.spec.conditions import WORDS, Comparison, Condition, Side
from zaceplenie.spec.expressions import names_in
from zaceplenie.spec.fields import Solve, Spec
from zaceplenie.spec.formula import substitute
from zaceplenie.spec.units import unit_named

ROUNDING = 1e-9
"""Numbers this close, relatively, are equal: `center_distance == 60` must not fail by rounding."""
SOLVED_WITHIN = 1e-6
"""The same in a spec that was solved, as a result that comes from a numerical method is smooth to about this."""
_RELATIONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
Outcome = tuple[bool, float, Particulars]
"""Whether a condition is met, its relative margin, and the two numbers that decide."""


class Gettable(Protocol):
    """What a condition needs of an analysis."""

    def get(self, path: str) -> Any:
        """The JSON value at a path."""

    def declaration(self, path: str) -> ResultKey:
        """The title and unit of a path."""

    def check(self) -> None:
        """Raise if the parts cannot be made."""


def parameter_named(name: str, spec: Spec, results: type) -> float | Solve | None:
    """The parameter of this name. A key of the class of `results` comes first, unless it is `parameters.NAME`."""
    if name in figures_of(results):
        return None
    name = name.removeprefix("parameters.")
    outer = spec.outer.parameters.get(name)
    return spec.parameters.get(name, outer.value if outer else None)


def named_values(names: Iterable[str], analysis: Gettable, spec: Spec) -> tuple[dict[str, Any], dict[str, str]]:
    """The values of some results and parameters, and the units of those that are results."""
    values, units = {}, {}
    for name in names:
        values[name] = parameter_named(name, spec, type(analysis))
        if values[name] is None:
            values[name], units[name] = analysis.get(name), analysis.declaration(name).unit
    return values, units


def difference(comparison: Comparison, values: Mapping[str, Any], units: Mapping[str, str]) -> float:
    """The left side less the right; NaN if a side has no value."""
    if lists := [name for name, value in values.items() if isinstance(value, list)]:
        raise ReadError(f"{quoted(lists[0])} is a list, and an equality fixes one unknown. Pick an item, as in `[0]`.")
    left, right = (_value(side, values, set(units.values())) for side in (comparison.left, comparison.right))
    if left is None or right is None:
        return math.nan
    if not {type(left), type(right)} <= {int, float}:
        raise ReadError("Only an equality of numbers can fix an unknown. Name a result that is a number.")
    return float(left - right)


def outcome(condition: Condition, values: Mapping[str, Any], units: Mapping[str, str], equal: float) -> Outcome:
    """The outcome that decides: the worst comparison of the best alternative.

    Numbers that differ by no more than the share `equal` are equal.
    """
    rank = operator.itemgetter(0, 1)
    values = {**WORDS, **values}
    groups = (
        (each for one in group for each in _outcomes(one, values, units, equal)) for group in condition.alternatives
    )
    return max((min(group, key=rank) for group in groups), key=rank)


def _outcomes(
    comparison: Comparison, values: Mapping[str, Any], units: Mapping[str, str], equal: float
) -> Iterator[Outcome]:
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
        close = equal if comparison.relation == "==" else ROUNDING
        yield *_compare(left, comparison.relation, right, least_size, close, asks_null="null" in names), sides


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


def _compare(
    left: Any, relation: str, right: Any, least_size: float, equal: float, *, asks_null: bool
) -> tuple[bool, float]:
    if type(left) not in (int, float) or type(right) not in (int, float):
        if not asks_null and None not in (left, right) and (relation in _RELATIONS or type(left) is not type(right)):
            raise ReadError(f"{shown(left, '')} {relation} {shown(right, '')} compares unlike things. Mend a side.")
        comparable = relation not in _RELATIONS and (asks_null or None not in (left, right))
        met = comparable and (left == right) == (relation == "==")
        return met, 1.0 if met else -1.0
    excess = (left - right) / max(abs(left), abs(right), least_size)
    excess = 0.0 if abs(excess) <= equal else excess
    if relation in _RELATIONS:
        return _RELATIONS[relation](excess, 0), excess if ">" in relation else -excess
    return (excess == 0, -abs(excess)) if relation == "==" else (excess != 0, abs(excess))


def shown(value: Any, unit: str) -> str:
    """A result in a message."""
    if isinstance(value, list):
        return f"[{', '.join(shown(item, '') for item in value[:8])}{', …' if value[8:] else ''}] {unit}".strip()
    if isinstance(value, bool) or value is None:
        return {True: "true", False: "false", None: "null"}[value]
    return f"{value:.7g} {unit}".strip() if isinstance(value, int | float) else quoted(str(value))
