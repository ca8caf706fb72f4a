"""From YAML text, or from a Python mapping, to nodes. No value is interpreted yet, so `010` is still `010`."""

import json
import os
import re
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any

import yaml
from attrs import evolve

from primitives import Profile
from zaceplenie.findings import Finding, SpecError, fault
from zaceplenie.findings.wording import listed, quoted
from zaceplenie.readers import limits
from zaceplenie.spec.nodes import Document, Location, Node
from zaceplenie.spec.notation import readings
from zaceplenie.spec.paths import Steps, join_path
from zaceplenie.spec.yaml_faults import syntax_fault

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_EMPTY = ("", "~", "null", "Null", "NULL")
_PLAIN_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq"))}
_ODD_SPACES = re.compile("[\u00a0\u2002\u2003\u2007\u2009\u202f\u3000\u0085\u2028\u2029]")
_ODD_BULLETS = re.compile(r"^( *)[−–—•](?= )", re.MULTILINE)
_SURROGATE_PAIR = re.compile(r"(?<!\\)\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}")
"""JSON writes some characters as a pair of escapes, which YAML cannot read."""
_TOO_DEEP = f"The spec is nested more than {limits.NESTING} levels deep. Flatten it."
TOO_FAULTY = "There are too many faults to read on. Mend those above first."
TOO_MANY = f"With its aliases and files expanded, the spec has more than {limits.VALUES} values. Make it smaller."


def parse_yaml(text: str, file: str | None, faults: list[Finding]) -> Document:
    """The nodes of a file. Faults that leave the rest readable are added to `faults`; others are raised."""
    tidy = _ODD_BULLETS.sub(r"\1-", _ODD_SPACES.sub(" ", text))
    tidy = re.sub(r"(?m)^[ \t]+(?=#|$)", lambda blank: " " * len(blank[0]), tidy)
    tidy = _SURROGATE_PAIR.sub(lambda pair: json.loads(f'"{pair[0]}"'), tidy)
    try:
        return Document(_Builder(yaml.parse(tidy, _LOADER), file, faults).document(), text)
    except yaml.YAMLError as error:
        raise SpecError(syntax_fault(error, tidy, file)) from None


def is_tidied(text: str) -> bool:
    """Whether reading may change this text, unless it is in double quotes and `protected`."""
    return re.search(f"[\n\\\\−–—•]|{_ODD_SPACES.pattern}", text) is not None


def protected(text: str) -> str:
    """YAML with escapes for the characters that reading would tidy away. They must stand in double quotes."""
    text = _ODD_SPACES.sub(lambda found: f"\\u{ord(found[0]):04X}", text)
    return _ODD_BULLETS.sub(lambda found: f"{found[1]}\\u{ord(found[0][-1]):04X}", text)


def from_python(value: Any, place: Location) -> Node:
    """The nodes of mappings, lists, text, numbers and profiles, all at one place."""
    count = 0

    def convert(item: Any, depth: int) -> Node:
        nonlocal count
        count += 1
        if depth > limits.NESTING or count > limits.VALUES:
            raise fault("limit", TOO_MANY if count > limits.VALUES else _TOO_DEEP)
        if isinstance(item, Profile):
            return Node({"kind": Node("profile", place)}, place, curves=item)
        item = item.tolist() if hasattr(item, "tolist") else item
        if isinstance(item, Mapping):
            return Node({str(name): convert(each, depth + 1) for name, each in item.items()}, place)
        if isinstance(item, list | tuple | range):
            return Node([convert(each, depth + 1) for each in item], place)
        if isinstance(item, int) and abs(item) > limits.MAGNITUDE**2:
            return Node(f"2^{item.bit_length()}", place)  # Python refuses to print a very long integer.
        if isinstance(item, bool):
            return Node(str(item).lower(), place)
        return Node(None if item is None else str(os.fspath(item) if isinstance(item, os.PathLike) else item), place)

    return convert(value, 0)


class _Builder:
    """Builds nodes from the parser's events, and stops at a limit before the parser has read any further."""

    def __init__(self, events: Iterator[Any], file: str | None, faults: list[Finding]) -> None:
        self.events, self.file, self.faults = events, file, faults
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.count = 0

    def document(self) -> Node:
        starts = (event for event in self.events if isinstance(event, yaml.DocumentStartEvent))
        roots = [self.node(next(self.events), ()) for _ in starts]
        roots = [root for root in roots if root.value is not None]
        if not roots:
            message = "The file is empty. Begin it with `version: 1` and a `kind`, or run `zaceplenie new gear`."
            raise SpecError(_error("empty_file", message, Location(self.file, 1, 1)))
        if len(roots) > 1:
            message = "A second document begins here, after `---`. Put each spec in a file of its own."
            raise SpecError(_error("syntax", message, roots[1].place))
        return roots[0]

    def node(self, event: Any, steps: Steps) -> Node:
        place = Location(self.file, event.start_mark.line + 1, event.start_mark.column + 1)
        before, depth = self.count, len(steps)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                message = f"No finished anchor {quoted(str(event.anchor))} stands before this alias. Define it first."
                raise SpecError(_error("syntax", message, place))
            node, size = self.anchors[event.anchor]
            self.grow(size, depth, place)
            return node
        self.grow(1 + len(getattr(event, "value", "")) // limits.CHARACTERS_PER_VALUE, depth, place)
        if event.tag not in _PLAIN_TAGS:
            raise SpecError(_error("syntax", f"A spec takes no YAML tags. Remove {quoted(event.tag)}.", place))
        if isinstance(event, yaml.ScalarEvent):
            node = Node(None if not event.style and event.value in _EMPTY else event.value, place)
        else:
            is_list = isinstance(event, yaml.SequenceStartEvent)
            items: list[Node] = []
            while not isinstance(inner := next(self.events), yaml.CollectionEndEvent):
                key = items[-1].value if len(items) % 2 else None
                items.append(self.node(inner, (*steps, len(items) if is_list else key if isinstance(key, str) else "")))
            node = self.sequence(items, place, steps) if is_list else self.mapping(items, place, steps)
        if event.anchor:
            self.anchors[event.anchor] = node, self.count - before
        return node

    def grow(self, size: int, depth: int, place: Location) -> None:
        self.count += size
        if depth > limits.NESTING or self.count > limits.VALUES:
            raise SpecError(_error("limit", _TOO_DEEP if depth > limits.NESTING else TOO_MANY, place))

    def report(self, finding: Finding) -> None:
        if len(self.faults) >= limits.FAULTS:
            raise SpecError(evolve(finding, code="limit", message=TOO_FAULTY))
        self.faults.append(finding)

    def sequence(self, items: list[Node], place: Location, steps: Steps) -> Node:
        """A list. In `[0,5, 1,5]` some commas have a space and some none, which makes those look like decimals.

        So does a zero after the comma, as in `[1,000]`.
        """
        joints = [(first, second) for first, second in pairwise(items) if first.place.line == second.place.line]
        tight = [joint for joint in joints if _split_at_comma(*joint)]
        if 0 < len(tight) < len(joints) and not any("." in item.value for item in items if isinstance(item.value, str)):
            suspects = tight
        else:
            suspects = [joint for joint in tight if re.match("0[0-9]", str(joint[1].value))]
        if suspects:
            self.report(_comma_fault(*suspects[0], steps, ", or put a space after the comma"))
        return Node(items, place)

    def mapping(self, items: list[Node], place: Location, steps: Steps) -> Node:
        values: dict[str, Node] = {}
        keys: dict[str, Location] = {}
        merged: list[Node] = []
        for index in range(0, len(items), 2):
            key, value = items[index : index + 2]
            if index and value.value is None and self.rejoined(items[index - 2], items[index - 1], key, steps):
                continue
            if not isinstance(key.value, str):
                self.report(_error("syntax", "A key must be a word. Write `key: value`.", key.place))
            elif key.value == "<<":
                merged += value.value if isinstance(value.value, list) else [value]
            elif key.value in values:
                message = f"{quoted(key.value)} is repeated; it is also on line {keys[key.value].line}. Keep one."
                self.report(key.place.mark(Finding("error", "repeated_key", message, join_path((*steps, key.value)))))
            else:
                values[key.value], keys[key.value] = value, key.place
        for other in merged:
            if not isinstance(other.value, dict):
                raise SpecError(_error("syntax", "`<<` merges mappings. Give it an alias of one.", other.place))
            values |= {name: value for name, value in other.value.items() if name not in values}
            keys |= {name: where for name, where in other.keys.items() if name not in keys}
        return Node(values, place, keys)

    def rejoined(self, key: Node, value: Node, tail: Node, steps: Steps) -> bool:
        """Mend a value inside braces that a comma has cut in two, so that its tail became a key."""
        if not isinstance(key.value, str) or not isinstance(value.value, str) or not isinstance(tail.value, str):
            return False
        if _split_at_comma(value, tail):
            self.report(_comma_fault(value, tail, (*steps, key.value), ": inside braces a comma parts entries"))
            return True
        if value.value.count("(") > value.value.count(")") and tail.value.count(")") > tail.value.count("("):
            value.value += f", {tail.value}"
            return True
        return False


def _split_at_comma(first: Node, second: Node) -> bool:
    """Whether two values are digits on both sides of a comma with no space."""
    return (
        isinstance(first.value, str)
        and isinstance(second.value, str)
        and first.value[-1:].isdigit()
        and second.value[:1].isdigit()
        and second.place.line == first.place.line
        and second.place.column == (first.place.column or 0) + len(first.value) + 1
    )


def _comma_fault(first: Node, second: Node, steps: Steps, rest: str) -> Finding:
    written = f"{first.value},{second.value}"
    meant = readings(written)
    marks = "decimals or thousands" if len(meant) > 1 else "decimals"
    message = (
        f"{quoted(written)} is ambiguous: the comma may mark {marks}, or part two values. Write {listed(meant)}{rest}."
    )
    return _error("ambiguous_number", message, first.place).under(join_path(steps))


def _error(code: str, message: str, place: Location) -> Finding:
    return place.mark(Finding("error", code, message))
