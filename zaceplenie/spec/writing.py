"""From a spec's fields back to nodes, as if a user had written them. The old nodes lend only their places."""

from collections.abc import Mapping, Set
from pathlib import Path
from typing import Any

from zaceplenie.spec.conversion import to_values
from zaceplenie.spec.fields import DataFile, Formula, Section, Spec, Wording
from zaceplenie.spec.nodes import Document, Node
from zaceplenie.spec.shapes import ValueType, keys_of, needs_tag, shape_of, tag_of
from zaceplenie.spec.yaml_nodes import from_python

_ANY_SPEC = shape_of(Spec)


def nodes_of(spec: Spec) -> Node:
    """The nodes that say what the spec's fields hold now. A value keeps its wording until it is replaced."""
    return _section(spec, _ANY_SPEC, Node(None), frozenset(spec.outer.parameters))


def _section(section: Section, shape: ValueType, old: Node, parameters: Set[str]) -> Node:
    keys, values, tag = keys_of(type(section)), to_values(section), tag_of(type(section))
    if tag and tag.name not in values and (needs_tag(type(section)) or shape.takes(Spec)):
        values = {tag.name: tag.default} | values
    own = old.resolved
    if isinstance(section, Spec):
        own = section.source.node if section.source else own
    if isinstance(named := values.get("parameters"), Mapping):
        parameters = {*parameters, *named}
    children = {
        name: _node(value, keys[name].shape, section.wording.get(name), _below(own, name), parameters)
        for name, value in values.items()
    }
    node = Node(children, own.place, own.keys, curves=getattr(section, "curves", None))
    # A spec from a file of its own must still not see the parameters around it.
    return Node(old.value, old.place, document=Document(node)) if old.document and own is old.resolved else node


def _node(value: Any, shape: ValueType, wording: Any, old: Node, parameters: Set[str]) -> Node:
    if isinstance(wording, Wording) and wording.stands_for(value, parameters):
        return Node(wording.text, old.place)
    if isinstance(value, Section):
        return _section(value, shape, old, parameters)
    if isinstance(value, DataFile):
        return old if old.data is value else Node(str(Path(value.name).absolute()), old.place, data=value)
    if isinstance(value, list | tuple) and shape.items and (wording or shape.items is not shape):
        worded = dict(enumerate(wording)) if isinstance(wording, list) else {}
        items = [_node(item, shape.items, worded.get(at), _below(old, at), parameters) for at, item in enumerate(value)]
        return Node(items, old.place)
    if isinstance(value, Mapping) and shape.values and (wording or shape.values is not shape):
        named = wording if isinstance(wording, dict) else {}
        children = {
            str(name): _node(item, shape.values, named.get(name), _below(old, name), parameters)
            for name, item in value.items()
        }
        return Node(children, old.place, old.keys)
    if isinstance(wording, Wording) and wording.unit and isinstance(value, int | float):
        value = f"{value} {wording.unit}"
    return from_python(value.expression if isinstance(value, Formula) else value, old.place)


def _below(node: Node, step: str | int) -> Node:
    """The node that gives a value its place: its own if it was written, and else one at the place of its holder."""
    return node.child(step) or Node(None, node.place)
