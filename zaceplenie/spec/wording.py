"""Keep the text that each value was written as, so that it can follow its parameters when the spec is changed."""

import re
from collections.abc import Mapping
from typing import Any

from zaceplenie.spec.expressions import NAME
from zaceplenie.spec.fields import DataFile, Section, Solve, Wording
from zaceplenie.spec.nodes import Node
from zaceplenie.spec.numbers import Parameter, Scope
from zaceplenie.spec.parameters import range_texts
from zaceplenie.spec.units import units_of


def section_wording(node: Node, values: dict[str, Any], scope: Scope, own: Mapping[str, Parameter]) -> Any:
    """The wording of each key of a mapping that was read as these values, and has these parameters of its own."""
    wording = _wording(node, values, scope)
    for name, parameter in own.items():
        if not parameter.ends:
            wording["parameters"][name] = wording["parameters"][name]._replace(unit=_unit(parameter))
    return wording


def held_value(parameter: Parameter, node: Node, scope: Scope) -> float | Solve | None:
    """What a spec's `parameters` hold for one that was read from this node."""
    if not parameter.ends:
        return parameter.value
    ends = zip(range_texts(node), parameter.ends, strict=True)
    wording = [_wording(Node(text), end, scope)._replace(unit=_unit(parameter)) for text, end in ends]
    return Solve(solve=parameter.ends, wording={"solve": wording})


def _unit(parameter: Parameter) -> str:
    return units_of(parameter.unit.dimension)[0] if parameter.unit else ""


def _wording(node: Node, value: Any, scope: Scope) -> Any:
    """The `Wording` of a text, or those of a list or a mapping. A section keeps its own, and a file needs none."""
    if isinstance(value, Section | DataFile):
        return None
    if isinstance(node.value, dict):
        return {name: _wording(child, value[name], scope) for name, child in node.value.items()}
    if isinstance(node.value, list):
        return [_wording(child, item, scope) for child, item in zip(node.value, value, strict=True)]
    text = str(node.value)
    return Wording(text, value, scope.parameters.keys() & re.findall(NAME, text) if scope.parameters else frozenset())
