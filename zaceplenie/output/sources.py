"""The files that a spec was read from."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, Protocol, runtime_checkable

from zaceplenie.output.files import InputFile
from zaceplenie.results.analysis import Analysis
from zaceplenie.spec.editing import to_yaml
from zaceplenie.spec.fields import Spec
from zaceplenie.spec.nodes import Node


def spec_texts(spec: Spec, file: str) -> list[tuple[str, str]]:
    """The name and the text of the spec as it was written, then of each spec file that it names."""
    if spec.source is None or spec.source.text is None:
        return [("", to_yaml(spec))]
    documents = ((str(node.value), node.document.text) for node in _nodes(spec.source.node) if node.document)
    named = list(dict.fromkeys((name, text) for name, text in documents if text))
    return [(file if named else "", spec.source.text), *named]


@runtime_checkable
class ReadsMore(Protocol):
    """An analysis that reads files besides those of its spec, as a study does."""

    def other_inputs(self) -> Iterator[InputFile]:
        """Those files, as far as they are known by now."""


def inputs_of(analysis: Analysis[Any]) -> Iterator[InputFile]:
    """Every file that an analysis rests on."""
    yield from files_of(analysis.spec)
    if isinstance(analysis, ReadsMore):
        yield from analysis.other_inputs()


def files_of(spec: Spec) -> Iterator[InputFile]:
    """The spec's own file, and the specs, drawings and tables that it names at any depth."""
    nodes = list(_nodes(spec.source.node)) if spec.source else []
    yield from (InputFile(Path(name)) for name in dict.fromkeys(node.resolved.place.file for node in nodes) if name)
    yield from (InputFile(Path(node.data.name), node.data.content) for node in nodes if node.data)


def _nodes(node: Node) -> Iterator[Node]:
    yield node
    value = node.resolved.value
    for child in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        yield from _nodes(child)
