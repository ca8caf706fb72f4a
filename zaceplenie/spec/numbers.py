"""From the text of a number to its value: notation, unit, parameters and arithmetic."""

import math
import re
from collections.abc import Mapping

from attrs import define, field, frozen

from zaceplenie.findings.wording import ReadError, closest, listed, quoted
from zaceplenie.readers import limits
from zaceplenie.readers.text import plain
from zaceplenie.spec.expressions import NUMBER, Tree, names_in, parse, refuse_length
from zaceplenie.spec.formula import Formula, substitute
from zaceplenie.spec.notation import in_degrees, refuse_split_pitch, refuse_words, with_point, without_fraction
from zaceplenie.spec.units import Unit, split_unit, unit_named, units_of

_PLAIN_NUMBER = re.compile(rf"[-+]?{NUMBER}")
_MODULES = "multiple of the module"


class AlreadyReported(Exception):
    """A value rests on a parameter whose own fault has been reported."""


@define(eq=False)
class Parameter:
    """A named number, in the usual unit of its dimension. A faulty one has no value."""

    value: float | None = None
    unit: Unit | None = None
    dimensions: frozenset[str] = frozenset()
    """The dimensions of all the units that went into it."""
    used: bool = False
    ends: tuple[float, float] | None = None
    """The range of one that is left to be solved for. Its `value` only stands in, so that the spec can be read."""

    def text_for(self, value: float) -> str:
        """How to write another value for it, in the usual unit of its dimension."""
        return f"{value!r} {units_of(self.unit.dimension)[0]}" if self.unit else repr(value)


@frozen(eq=False)
class Scope:
    """What an expression can see: the parameters, and the module in mm for lengths that are multiples of it."""

    parameters: Mapping[str, Parameter] = field(factory=dict)
    module: float | None = None
    given: Mapping[str, Parameter] | None = None
    """What replaces the parameters of the next spec that is read, if its holder passes them on."""
    drawing_unit: float | None = None
    """In mm: what a profile's `unit` puts in the place of the module, for its own lengths."""


def read_number(text: str, unit: str, scope: Scope, variables: tuple[str, ...] = ()) -> float | Formula:
    """The value in `unit`; a formula if it depends on any of the free variables.

    >>> read_number("1/4 in", "mm", Scope()), read_number("20°30'", "deg", Scope())
    (6.35, 20.5)
    """
    if len(text) <= limits.EXPRESSION_LENGTH and _PLAIN_NUMBER.fullmatch(text):
        return _finite(float(text), text)
    tree, carried = parse_quantity(text, scope)
    if unit == "1/in":
        refuse_split_pitch(plain(text).strip())
    value = substitute(tree, _values(tree, scope, variables))
    if carried:
        factor = _factor(carried, unit, scope)
        if factor != 1:
            _refuse_sum(tree, text)
        value = substitute(("*", factor, value), {})
    elif isinstance(tree, str) and tree not in variables and (own := scope.parameters[tree].unit):
        value = substitute(("*", _factor(own, unit, scope) / own.size, value), {})
    else:
        _refuse_mixed_units(tree, unit, scope, text)
    return _finite(value, text) if isinstance(value, float) else Formula(value, text)


def read_parameter(text: str, scope: Scope) -> Parameter:
    """A parameter, which may carry a unit of any dimension."""
    tree, carried = parse_quantity(text, scope)
    value = substitute(tree, _values(tree, scope, ()))
    assert isinstance(value, float)
    dimensions = _dimensions(tree, scope)
    if carried is None:
        return Parameter(
            _finite(value, text), scope.parameters[tree].unit if isinstance(tree, str) else None, dimensions
        )
    if carried.size != 1:
        _refuse_sum(tree, text)
    return Parameter(_finite(value * carried.size, text), carried, dimensions | {carried.dimension})


def parse_quantity(text: str, scope: Scope) -> tuple[Tree, Unit | None]:
    """The tree of a number or an expression, and the unit that follows it."""
    refuse_length(text)
    text = plain(text).strip()
    if len(text) > 2 and text[0] == text[-1] and text[0] in "'\"":
        text = text[1:-1]
    if text not in scope.parameters:
        refuse_words(text)
    head, name = split_unit(in_degrees(text))
    if name in scope.parameters:
        raise ReadError(
            f"In {quoted(text)}, `{name}` may be the unit or the parameter. Write `*{name}`, or rename the parameter.",
            "ambiguous_number",
        )
    return parse(without_fraction(with_point(head))), unit_named(name)


def _values(tree: Tree, scope: Scope, variables: tuple[str, ...]) -> dict[str, Tree]:
    names = sorted(names_in(tree))
    known = {name: scope.parameters[name] for name in names if name in scope.parameters}
    for parameter in known.values():
        parameter.used = True
    for name in names:
        if name in variables and name in known:
            raise ReadError(f"`{name}` is the free variable here, and a parameter too. Rename the parameter.")
        if name not in variables and name not in known:
            match = closest(name, [*scope.parameters, *variables, "pi"])
            mend = f"Did you mean `{match}`?" if match else "Give a number, or define it under `parameters`."
            free = f" The free variables here: {listed(variables, 'and')}." if variables else ""
            raise ReadError(f"{quoted(name)} is not a number or a parameter. {mend}{free}", "unknown_name")
    values: dict[str, Tree] = {name: each.value for name, each in known.items() if each.value is not None}
    if len(values) < len(known):
        raise AlreadyReported
    return values


def _dimensions(tree: Tree, scope: Scope) -> frozenset[str]:
    used = (scope.parameters[name] for name in names_in(tree) if name in scope.parameters)
    return frozenset().union(*(parameter.dimensions for parameter in used))


def _factor(carried: Unit, unit: str, scope: Scope) -> float:
    """The factor from the unit that a number carries to the unit of its key."""
    wanted = unit_named(unit)
    if unit == "module" and scope.drawing_unit and carried.dimension in ("length", _MODULES):
        return (carried.size if carried.dimension == "length" else scope.module or 1.0) / scope.drawing_unit
    if unit == "module" and carried.dimension == "length":
        if carried.name == "m" or scope.module is None:
            raise ReadError("This is a multiple of the module. Write the number alone, without a unit.", "unit")
        return carried.size / scope.module
    if wanted is None:
        raise ReadError(
            f"This takes no unit{f' but its own, {unit}' if unit else ''}. Remove `{carried.name}`.", "unit"
        )
    if carried.dimension != wanted.dimension:
        raise ReadError(
            f"`{carried.name}` is a unit of {carried.dimension}. "
            f"Write the number alone, in {unit}, or use {listed(units_of(wanted.dimension))}.",
            "unit",
        )
    return carried.size / wanted.size


def _refuse_sum(tree: Tree, text: str) -> None:
    if isinstance(tree, tuple) and tree[0] in "+-" and not re.fullmatch(r"\([^()]*\)[^()]*", text.strip()):
        raise ReadError(
            f"In {quoted(text)}, the unit may belong to the last term or to the sum. "
            "Put the sum in brackets, or give the term as a parameter with its unit.",
            "unit",
        )


def _refuse_mixed_units(tree: Tree, unit: str, scope: Scope, text: str) -> None:
    wanted = unit_named("mm" if unit == "module" else unit)
    if unit == "module" and scope.drawing_unit and _MODULES in _dimensions(tree, scope):
        message = f"{quoted(text)} uses a parameter in modules, but this profile has a `unit`."
        raise ReadError(f"{message} Write `(…) module` if the result is in modules.", "unit")
    if wanted is None or (scope.drawing_unit or scope.module if unit == "module" else wanted.size) == 1:
        return
    if wanted.dimension in _dimensions(tree, scope):
        usual = units_of(wanted.dimension)[0]
        own = "the profile's `unit`" if unit == "module" and scope.drawing_unit else unit
        raise ReadError(
            f"{quoted(text)} uses a parameter in {usual}, but this key is in {own}. "
            f"Write `(…) {usual}` if the result is in {usual}.",
            "unit",
        )


def _finite(value: float, text: str) -> float:
    if not math.isfinite(value):
        raise ReadError(
            f"{quoted(text)} has no finite value: it overflows, divides by zero or leaves a function's range. "
            f"Give a number below {limits.MAGNITUDE:g}.",
            "not_a_number",
        )
    if abs(value) > limits.MAGNITUDE or 0 < abs(value) < 1 / limits.MAGNITUDE**2:
        raise ReadError(
            f"{quoted(text)} is too {'large' if abs(value) > 1 else 'small'}. "
            f"Give 0, or a size from {1 / limits.MAGNITUDE**2:g} to {limits.MAGNITUDE:g}.",
            "limit",
        )
    return value + 0.0
