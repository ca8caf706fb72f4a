"""A spec as it was written: raw text with its place in the file, and the files that it names."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from attrs import define, evolve, field, frozen

from zaceplenie.findings import Finding
from zaceplenie.readers.data_file import DataFile
from zaceplenie.spec.paths import Steps, split_path

if TYPE_CHECKING:
    from primitives import Profile


@frozen
class Location:
    """Where something stands. Lines and columns count from 1; a spec made in Python has neither."""

    file: str | None = None
    line: int | None = None
    column: int | None = None

    def mark(self, finding: Finding) -> Finding:
        """The finding, placed here."""
        return evolve(finding, file=self.file, line=self.line, column=self.column)


@define(eq=False)
class Node:
    """A value: raw text, a list, a mapping, or None if it was left empty."""

    value: str | list[Node] | dict[str, Node] | None
    place: Location = Location()
    keys: Mapping[str, Location] = field(factory=dict)
    """Where the keys of a mapping stand."""
    document: Document | None = None
    """The spec file that this text names, once it has been read."""
    data: DataFile | None = None
    """The data file that this text names, once it has been read."""
    heirs: tuple[str, ...] = ()
    """The `heirs` of the section that this mapping was read as."""
    curves: Profile | None = None
    """The profile, made in Python, that this mapping stands for."""

    @property
    def resolved(self) -> Node:
        """The node, or the top of the spec file that it names."""
        return self.document.root if self.document else self

    def child(self, step: str | int) -> Node | None:
        """The value under a key or at a place in a list, if it was written."""
        value = self.resolved.value
        if isinstance(value, dict):
            return value.get(str(step))
        if isinstance(value, list) and isinstance(step, int) and -len(value) <= step < len(value):
            return value[step]
        return None

    def nearest(self, steps: Steps) -> tuple[int, Location]:
        """How many steps of a path were written, and the place of the last: a text's own, or else its key's."""
        node, place = self, self.keys.get("kind", self.place)
        for count, step in enumerate(steps):
            child = node.child(step)
            if child is None:
                return count, place
            place = child.place if isinstance(child.value, str) else node.resolved.keys.get(str(step), child.place)
            node = child
        return len(steps), place

    def locate(self, finding: Finding) -> Finding:
        """The finding with the place of its path below this node, unless it has a place already."""
        if finding.line is not None:
            return finding if finding.file else evolve(finding, file=self.place.file)
        steps = split_path(finding.path)
        count, place = self.nearest(steps)
        if count == 1 < len(steps) and steps[0] in self.heirs:
            inherited, other = self.nearest(steps[1:])
            place = other if inherited else place
        return place.mark(finding)


@frozen(eq=False)
class Document:
    """A parsed spec file."""

    root: Node
    text: str | None = None


@define(eq=False)
class Source:
    """Where a spec was written: the places for its findings, and its text for the report."""

    node: Node
    text: str | None = None
    """Its file as written; None if it has no file of its own, or was changed since."""
    findings: tuple[Finding, ...] = ()
    """The warnings and notes of loading, and of solving."""
    solved: Mapping[str, float] = field(factory=dict)
    """The values that were found for the parameters marked `solve`, which are plain numbers in this spec."""

    @property
    def file(self) -> str | None:
        """The file in which it stands."""
        return self.node.place.file
