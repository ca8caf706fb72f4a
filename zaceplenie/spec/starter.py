"""A spec to start from: a shipped example, and below it the keys that it does not use."""

import textwrap

import yaml

from zaceplenie.registry import KINDS
from zaceplenie.spec.editing import to_yaml
from zaceplenie.spec.fields import Spec
from zaceplenie.spec.loading import load
from zaceplenie.spec.nodes import Node
from zaceplenie.spec.schema import as_written, description
from zaceplenie.spec.shapes import ValueType, keys_of
from zaceplenie.spec.shipped import examples

_WIDTH = 118


def starter(kind: str) -> str:
    """The text of a valid spec of this kind that needs no other file."""
    example = min(
        (each for each in examples() if each.kind == kind),
        key=lambda each: (each.name != KINDS[kind].starter, each.path.stat().st_size),
    )
    spec = load(example.path)
    assert spec.source
    text = to_yaml(spec) if _names_files(spec.source.node) else spec.source.text
    return f"{text}\n# More keys, with their defaults where they have one:\n{_unused_keys(spec)}"


def _names_files(node: Node) -> bool:
    children = (
        node.value.values() if isinstance(node.value, dict) else node.value if isinstance(node.value, list) else ()
    )
    return bool(node.document or node.data) or any(map(_names_files, children))


def _unused_keys(spec: Spec) -> str:
    lines = []
    common_last = sorted(keys_of(type(spec)).values(), key=lambda declared: declared.name in keys_of(Spec))
    for declared in (each for each in common_last if each.attribute not in spec.written):
        default = as_written(declared.default)
        shown = (
            "" if default in (None, [], {}) else yaml.safe_dump([default], default_flow_style=True, width=_WIDTH)[1:-2]
        )
        head = f"# {declared.name}: {shown}".ljust(28)
        lines += textwrap.wrap(
            description(declared) + _choices(declared.shape),
            _WIDTH,
            initial_indent=f"{head} # ",
            subsequent_indent=f"{'#':28} # ",
        )
    return "\n".join(lines) + "\n"


def _choices(shape: ValueType) -> str:
    """The words that a key takes, and the keys of its mapping if it takes one sort only."""
    plain_mapping = not shape.takes_spec and len(shape.sections) == 1
    words = f" Words: {', '.join(shape.words)}." if shape.words else ""
    return words + (f" Keys: {', '.join(keys_of(shape.sections[0]))}." if plain_mapping else "")
