"""A spec file's text: where its values stand, and the same bytes with some of them replaced."""

import hashlib
import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from zaceplenie.readers.text import decode, plain
from zaceplenie.spec.nodes import Node
from zaceplenie.spec.paths import Steps, join_path
from zaceplenie.spec.units import split_unit
from zaceplenie.spec.yaml_nodes import parse_yaml

NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_BEFORE_VALUE = re.compile(r"""(?:[&!]\S*\s+)*["']?""")
_LINE_END = re.compile(r"(\r\n|\r|\n)")
_CODECS = "utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be", "latin-1"


def digest_of(content: bytes) -> str:
    """What tells one content of a file from another."""
    return hashlib.sha256(content).hexdigest()


class Scalar(NamedTuple):
    """A value on one line of the file. Lines and columns count from 0."""

    steps: Steps
    text: str
    line: int
    column: int

    @property
    def number(self) -> str | None:
        """The value without its unit, if that is a plain number."""
        head = split_unit(plain(self.text))[0]
        return head if NUMBER.fullmatch(head) else None


class SpecText:
    """The content of a spec file, parsed. Faulty YAML raises `SpecError`."""

    def __init__(self, content: bytes, file: str) -> None:
        self.content, self.file, self.text = content, file, decode(content)
        self.root = parse_yaml(self.text, file, []).root
        self._lines = self.text.split("\n")
        self.scalars = {join_path(each.steps): each for each in self._scalars(self.root, (), set())}
        """By their paths. A value that aliases repeat is here once."""

    def with_numbers(self, numbers: Mapping[str, str]) -> bytes:
        """The content with these paths' numbers replaced, and no other byte. A unit stays; an expression goes.

        >>> SpecText(b"a: {b: 2 mm, c: pi/4}  # note\\r\\n", "").with_numbers({"a.b": "2.5", "a.c": "1"})
        b'a: {b: 2.5 mm, c: 1}  # note\\r\\n'
        """
        codec, mark, pieces = self._pieces()
        chosen = ((self.scalars[path], new) for path, new in numbers.items() if path in self.scalars)
        for scalar, new in sorted(chosen, key=lambda each: -each[0].column):
            line, end = pieces[2 * scalar.line], scalar.column + len(scalar.number or scalar.text)
            pieces[2 * scalar.line] = line[: scalar.column] + new + line[end:]
        return (mark + "".join(pieces)).encode(codec, "surrogateescape")

    def _pieces(self) -> tuple[str, str, list[str]]:
        """A codec that counts the columns as the parser did, the byte order mark, and lines and line ends in turn."""
        widths = [len(line) for line in self._lines]
        for codec in _CODECS:
            try:
                text = self.content.decode(codec, "surrogateescape")
            except UnicodeDecodeError:
                continue
            body = text.lstrip("\ufeff")
            pieces = _LINE_END.split(body)
            if [len(line.rstrip("\x1a")) for line in pieces[::2]] == widths:
                return codec, text[: len(text) - len(body)], pieces
        raise UnicodeError("the file's encoding is damaged; save it as UTF-8")

    def _scalars(self, node: Node, steps: Steps, seen: set[Node]) -> Iterator[Scalar]:
        if node in seen:
            return
        seen.add(node)
        if isinstance(node.value, dict | list):
            for step, child in node.value.items() if isinstance(node.value, dict) else enumerate(node.value):
                yield from self._scalars(child, (*steps, step), seen)
        elif node.value and node.place.line and node.place.column:
            line = self._lines[node.place.line - 1]
            lead = _BEFORE_VALUE.match(line, node.place.column - 1)
            if lead and plain(line[lead.end() : lead.end() + len(node.value)]) == plain(node.value):
                yield Scalar(steps, node.value, node.place.line - 1, lead.end())
