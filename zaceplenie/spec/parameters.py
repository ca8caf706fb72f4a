"""The `parameters` of a spec, which may use each other in any order."""

import re
from collections import ChainMap
from collections.abc import Callable, Mapping
from contextlib import suppress
from graphlib import CycleError, TopologicalSorter

from zaceplenie.findings.wording import ReadError, quoted
from zaceplenie.spec.expressions import NAME, names_in
from zaceplenie.spec.functions import CONSTANTS
from zaceplenie.spec.nodes import Node
from zaceplenie.spec.numbers import AlreadyReported, Parameter, Scope, parse_quantity, read_parameter

_RESERVED = {*CONSTANTS, "and", "or", "not", "true", "false", "null"}


def read_parameters(
    nodes: Mapping[str, Node], outer: Scope, report: Callable[[str, ReadError], None]
) -> dict[str, Parameter]:
    """Work out each parameter after those that it uses. One that uses its own name means the outer spec's."""
    own = {name: Parameter() for name in nodes}
    scope = Scope(ChainMap(own, dict(outer.parameters)))
    needs: dict[str, set[str]] = {}
    for name, node in nodes.items():
        try:
            names = _names_used(name, node, scope)
            needs[name] = {other for other in names if other in own and (other != name or name not in outer.parameters)}
        except ReadError as error:
            report(name, error)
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
                value = read_parameter(str(nodes[name].value), scope)
        except ReadError as error:
            report(name, error)
        own[name] = value
    return own


def _names_used(name: str, node: Node, scope: Scope) -> frozenset[str]:
    if name in _RESERVED or not re.fullmatch(NAME, name):
        raise ReadError(
            f"{quoted(name)} cannot name a parameter. Use letters, digits and `_`, begin with a letter, "
            "and avoid `pi`, `and`, `or`, `not`, `true`, `false` and `null`.",
            "bad_name",
        )
    if not isinstance(node.value, str):
        code = "empty_value" if node.value is None else "wrong_type"
        raise ReadError("A parameter needs a number or an expression as its value.", code)
    return names_in(parse_quantity(node.value, scope)[0])
