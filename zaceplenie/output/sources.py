"""The files that a spec was read from."""

import os
from collections.abc import Iterator
from contextlib import suppress

from zaceplenie.spec.editing import to_yaml
from zaceplenie.spec.fields import Spec
from zaceplenie.spec.files import named_path
from zaceplenie.spec.nodes import Node


def spec_texts(spec: Spec, file: str) -> list[tuple[str, str]]:
    """The name and the text of the spec as it was written, then of each spec file that it names."""
    if spec.source is None or spec.source.text is None:
        return [("", to_yaml(spec))]
    documents = ((str(node.value), node.document.text) for node in _nodes(spec.source.node) if node.document)
    named = list(dict.fromkeys((name, text) for name, text in documents if text))
    return [(file if named else "", spec.source.text), *named]


def is_read_by(spec: Spec, path: str | os.PathLike[str]) -> bool:
    """Whether the spec names this file, as it may a drawing or a list of measured points."""
    for node in _nodes(spec.source.node) if spec.source else ():
        # Most texts in a spec name no file at all.
        with suppress(OSError, ValueError):
            if isinstance(node.value, str) and named_path(node).samefile(path):
                return True
    return False


def _nodes(node: Node) -> Iterator[Node]:
    yield node
    value = node.resolved.value
    for child in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        yield from _nodes(child)
