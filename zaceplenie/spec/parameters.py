"""The `parameters` of a spec, which may use each other in any order."""

import re
from collections import ChainMap
from collections.abc import Callable, Mapping
from contextlib import suppress
from graphlib import CycleError, TopologicalSorter

from attrs import evolve

from zaceplenie.findings import Finding, error
from zaceplenie.findings.wording import ReadError, quoted, suggestion
from zaceplenie.spec.expressions import NAME, names_in
from zaceplenie.spec.functions import CONSTANTS
from zaceplenie.spec.nodes import Node
from zaceplenie.spec.numbers import AlreadyReported, Parameter, Scope, parse_quantity, read_parameter

_RESERVED = {*CONSTANTS, "and", "or", "not", "true", "false", "null"}


def read_parameters(
    nodes: Mapping[str, Node],
    outer: Scope,
    report: Callable[[str, ReadError], None],
    stand_in: Callable[[float, float], float] | None = None,
) -> dict[str, Parameter]:
    """Work out each parameter after those that it uses. One that uses its own name means the outer spec's.

    `stand_in` picks a value in the range of one that is marked `solve`. Without it, none may be.
    """
    own = {name: Parameter() for name in nodes}
    scope = Scope(ChainMap(own, dict(outer.parameters)))
    needs: dict[str, set[str]] = {}
    for name, node in nodes.items():
        try:
            names = _names_used(name, node, scope)
            needs[name] = {other for other in names if other in own and (other != name or name not in outer.parameters)}
        except ReadError as fault:
            report(name, fault)
    try:
        order = [name for name in TopologicalSorter(needs).static_order() if name in needs]
    except CycleError as cycle:
        names_round = cycle.args[1][::-1]
        message = f"Parameters depend on each other: {quoted(' → '.join(names_round))}. Give one of them a number."
        report(names_round[0], ReadError(message, "cycle"))
        return own
    for name in order:
        own[name] = outer.parameters.get(name, own[name])
        try:
            value = Parameter()
            with suppress(AlreadyReported):
                if isinstance(nodes[name].value, str):
                    value = read_parameter(str(nodes[name].value), scope)
                elif stand_in is None:
                    message = "No `require` here could fix it. Mark `solve` in the spec that has the equalities."
                    raise ReadError(message, "wrong_type")
                elif any(own[other].ends for other in needs[name] - {name}):
                    raise ReadError("The range rests on another unknown. Give it fixed ends.", "conflict")
                else:
                    value = _unknown(nodes[name], scope, stand_in)
        except ReadError as fault:
            report(name, fault)
        own[name] = value
    return own


def _names_used(name: str, node: Node, scope: Scope) -> frozenset[str]:
    if name in _RESERVED or not re.fullmatch(NAME, name):
        raise ReadError(
            f"{quoted(name)} cannot name a parameter. Use letters, digits and `_`, begin with a letter, "
            "and avoid `pi`, `and`, `or`, `not`, `true`, `false` and `null`.",
            "bad_name",
        )
    texts = [node.value] if isinstance(node.value, str) else range_texts(node)
    return frozenset().union(*(names_in(parse_quantity(text, scope)[0]) for text in texts))


def range_texts(node: Node) -> list[str]:
    """The two ends in `{solve: [low, high]}`, as they are written."""
    ends = node.value["solve"].value if isinstance(node.value, dict) and list(node.value) == ["solve"] else None
    texts = [end.value for end in ends if isinstance(end.value, str)] if isinstance(ends, list) else []
    if len(texts) != 2 or len(ends or ()) != 2:
        message = "A parameter needs a number or an expression as its value, or `{solve: [low, high]}`."
        raise ReadError(message, "empty_value" if node.value is None else "wrong_type")
    return texts


def _unknown(node: Node, scope: Scope, stand_in: Callable[[float, float], float]) -> Parameter:
    low, high = (read_parameter(text, scope) for text in range_texts(node))
    assert low.value is not None
    assert high.value is not None
    if len({end.unit and end.unit.dimension for end in (low, high) if end.value}) > 1:
        raise ReadError("The ends of the range are in unlike units. Give both a unit, or neither.", "unit")
    if low.value >= high.value:
        message = f"The range from {low.value:.10g} to {high.value:.10g} is empty. Give the lower end first."
        raise ReadError(message, "out_of_range")
    ends = low.value, high.value
    return Parameter(stand_in(*ends), high.unit or low.unit, low.dimensions | high.dimensions, ends=ends)


def with_given(node: Node, given: Mapping[str, Parameter]) -> Node:
    """A spec's node with those of its parameters replaced that are given, which then count as used."""
    written = node.child("parameters")
    if written is None or not isinstance(written.value, dict) or not isinstance(node.value, dict):
        return node
    values = dict(written.value)
    for name in given.keys() & values.keys():
        given[name].used = True
        if (value := given[name].value) is not None:
            values[name] = Node(given[name].text_for(value), values[name].place)
    return evolve(node, value=node.value | {"parameters": evolve(written, value=values)})


def lacking(name: str, nested: Node) -> Finding:
    """The fault of a parameter that is passed to a spec which has none of that name."""
    written = nested.child("parameters")
    names = list(written.value) if written and isinstance(written.value, dict) else []
    mend = suggestion(name, names) if names else "It has none; remove this one."
    return error("unknown_name", f"That spec has no parameter {quoted(name)}. {mend}", f"parameters.{name}")
