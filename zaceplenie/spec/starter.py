"""A spec to start from: a shipped example, and below it the keys that it does not use."""

import textwrap

import yaml

from zaceplenie.spec.editing import to_yaml
from zaceplenie.spec.fields import Spec
from zaceplenie.spec.loading import load
from zaceplenie.spec.nodes import Node
from zaceplenie.spec.schema import as_written, description
from zaceplenie.spec.shapes import keys_of
from zaceplenie.spec.shipped import examples

STARTERS = {"gear": "gears/spur", "cam": "cams/roller"}
"""The example to start each kind from, where that is not simply its shortest."""
_WIDTH = 118


def starter(kind: str) -> str:
    """The text of a valid spec of this kind that needs no other file."""
    candidates = sorted(
        (example for example in examples() if example.kind == kind),
        key=lambda example: (example.name != STARTERS.get(kind), example.path.stat().st_size),
    )
    specs = [load(example.path) for example in candidates]
    spec = next((each for each in specs if each.source and not _names_files(each.source.node)), specs[0])
    assert spec.source
    text = to_yaml(spec) if _names_files(spec.source.node) else spec.source.text
    return f"{text}\n# More keys, with their defaults where they have one:\n{_unused_keys(spec)}"


def _names_files(node: Node) -> bool:
    children = (
        node.value.values() if isinstance(node.value, dict) else node.value if isinstance(node.value, list) else ()
    )
    return bool(node.document or node.content) or any(map(_names_files, children))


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
            description(declared), _WIDTH, initial_indent=f"{head} # ", subsequent_indent=f"{'#':28} # "
        )
    return "\n".join(lines) + "\n"
