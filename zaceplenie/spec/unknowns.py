"""The parameters that are marked `solve`, and the equalities that fix them."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from zaceplenie.findings import Finding, error
from zaceplenie.findings.wording import listed
from zaceplenie.spec.conditions import WORDS, Comparison, parse_condition
from zaceplenie.spec.expressions import names_in
from zaceplenie.spec.fields import Section, Solve, Spec
from zaceplenie.spec.paths import Steps
from zaceplenie.spec.shapes import keys_of

MOST_UNKNOWNS = 12


class Equality(NamedTuple):
    """An equality of numbers, in the condition at `place` in the `require` of the spec at `steps`."""

    steps: Steps
    place: int
    comparison: Comparison


def specs_in(value: Any, steps: Steps = ()) -> Iterator[tuple[Steps, Spec]]:
    """A spec and those nested in it, outer ones first, but for any that leaves its conditions to its analysis."""
    if isinstance(value, Spec):
        if value.defers_conditions:
            return
        yield steps, value
    if isinstance(value, Section):
        for name, declared in keys_of(type(value)).items():
            if declared.shape.takes_section or declared.shape.items:
                yield from specs_in(getattr(value, declared.attribute), (*steps, name))
    elif isinstance(value, tuple):
        for place, item in enumerate(value):
            yield from specs_in(item, (*steps, place))


def unknowns(spec: Spec) -> dict[str, Solve]:
    """The spec's own parameters that are left to be found."""
    return {name: value for name, value in spec.parameters.items() if isinstance(value, Solve)}


def equalities(spec: Spec) -> list[Equality]:
    """Those that fix the spec's unknowns: its own, and if they are too few, those of nested specs with no unknowns."""
    found = list(_equalities(spec, ()))
    if len(found) < len(unknowns(spec)):
        taken: list[Steps] = []
        for steps, nested in list(specs_in(spec))[1:]:
            if unknowns(nested):
                taken.append(steps)
            elif not any(steps[: len(each)] == each for each in taken):
                found += _equalities(nested, steps)
    return found


def miscounted(spec: Spec) -> list[Finding]:
    """The fault of a spec whose equalities are not as many as its unknowns."""
    names = list(unknowns(spec))
    if len(names) > MOST_UNKNOWNS:
        return [error("limit", f"More than {MOST_UNKNOWNS} parameters are marked `solve`. Mark fewer.", "parameters")]
    if not names or (count := len(equalities(spec))) == len(names):
        return []
    mend = "Add one, such as `geometry.tip_thickness == 0.5`, or give a parameter a number."
    if count > len(names):
        mend = "Mark another parameter `solve`, or write an equality as limits, with `<=`."
    message = f"Solving for {listed(names, 'and')} needs {len(names)} `==` in `require`, which has {count}. {mend}"
    path = "require" if count else f"parameters.{names[0]}"
    return [error("equality_count", message, path, value=count, limit=len(names))]


def spread(count: int, dimension: int) -> float:
    """A coordinate of the points of Halton's sequence, which fill a unit box evenly. The first is its middle.

    >>> [spread(count, 0) for count in range(4)]
    [0.5, 0.25, 0.75, 0.125]
    """
    base = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)[dimension % MOST_UNKNOWNS]
    share, weight, rest = 0.0, 1.0, count + 1
    while rest:
        rest, digit = divmod(rest, base)
        weight /= base
        share += digit * weight
    return share if count else 0.5


def _equalities(spec: Spec, steps: Steps) -> Iterator[Equality]:
    for place, text in enumerate(spec.require):
        alternatives = parse_condition(text).alternatives
        for each in alternatives[0] if len(alternatives) == 1 else ():
            numeric = (side.word is None and not names_in(side.tree) & WORDS.keys() for side in (each.left, each.right))
            if each.relation == "==" and all(numeric):
                yield Equality(steps, place, each)
