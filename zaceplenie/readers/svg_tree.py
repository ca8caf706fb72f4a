"""The elements of an SVG file, each with its line, and the styles that decide whether they are shown."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple
from xml.parsers import expat

from attrs import define, field

from zaceplenie.findings import SpecError
from zaceplenie.findings.wording import quoted
from zaceplenie.readers import limits
from zaceplenie.readers.data_file import DataFile, bad_line
from zaceplenie.readers.sketch import too_large

SAVE_AGAIN = "Save it again as plain SVG."
DEEPEST = 100
_MOST_EXPANDED = 1_000_000
"""Characters that a file's entities may add to it. Illustrator names its namespaces and styles by them."""
_MOST_RULES = 1000
_PROPERTIES = ("display", "visibility", "opacity", "fill", "stroke", "transform", "transform-origin")
_SIMPLE_SELECTOR = re.compile(r"[-\w.#*\s>]+")
_TOKEN = re.compile(r"[.#]?[-\w]+")


@define(eq=False)
class Element:
    """An element, whose tag has no prefix."""

    tag: str
    attributes: dict[str, str]
    line: int
    children: list[Element] = field(factory=list)
    text: list[str] = field(factory=list)
    style: dict[str, str] = field(factory=dict)
    """What its attributes, the style sheets and its `style` set, before inheritance."""

    def tokens(self) -> set[str]:
        """What a selector can name it by."""
        classes = {f".{name}" for name in self.attributes.get("class", "").split()}
        return {self.tag, f"#{self.attributes.get('id')}", *classes}


class _Rule(NamedTuple):
    specificity: tuple[int, int, int]
    own: frozenset[str]
    ancestors: frozenset[str]
    declared: dict[str, str]


def read_tree(file: DataFile) -> tuple[Element, dict[str, Element]]:
    """The root, and the elements by their `id`. No other file is opened."""
    elements = _parsed(file)
    if elements[0].tag != "svg":
        raise bad_line(file, elements[0].line, f"the root element is {quoted(elements[0].tag)}", SAVE_AGAIN)
    rules = defaultdict[str, list[tuple[int, _Rule]]](list)
    sheets = (element for element in elements if element.tag == "style")
    for order, rule in enumerate(rule for sheet in sheets for rule in _rules("".join(sheet.text))):
        if order == _MOST_RULES:
            raise too_large(file.name, _MOST_RULES, "rules of style")
        rules[min(rule.own, default="")].append((order, rule))
    _apply(rules, elements[0], set())
    return elements[0], {each.attributes["id"]: each for each in reversed(elements) if "id" in each.attributes}


def _parsed(file: DataFile) -> list[Element]:
    whole = file.text
    text = whole.lstrip()
    blank_lines = whole.count("\n", 0, len(whole) - len(text))
    parser = expat.ParserCreate("utf-8")
    elements: list[Element] = []
    unclosed: list[Element] = []
    expanded: list[int] = []

    def refusal(cause: str, code: str = "bad_file") -> SpecError:
        return bad_line(file, parser.CurrentLineNumber + blank_lines, cause, SAVE_AGAIN, code)

    def start(tag: str, attributes: dict[str, str]) -> None:
        element = Element(tag.rpartition(":")[2], attributes, parser.CurrentLineNumber + blank_lines)
        if unclosed:
            unclosed[-1].children.append(element)
        elements.append(element)
        unclosed.append(element)
        if len(unclosed) > DEEPEST:
            raise refusal(f"elements lie more than {DEEPEST} deep", "limit")
        if len(elements) > 2 * limits.ENTITIES:
            raise too_large(file.name, limits.ENTITIES, "entities")

    def characters(data: str) -> None:
        if unclosed[-1].tag in ("style", "title"):
            unclosed[-1].text.append(data)

    def entity(name: str, is_parameter: bool, value: str | None, *_: Any) -> None:
        if is_parameter or value is None or "&" in value:
            raise refusal(f"the entity {quoted(name)} refers to another entity or to another file")
        expanded.append(len(value) * text.count(f"&{name};"))
        if sum(expanded) > _MOST_EXPANDED or len(expanded) > DEEPEST:
            raise refusal("there are too many entities, or they stand for too much text", "limit")

    parser.specified_attributes = True
    parser.StartElementHandler, parser.EndElementHandler = start, lambda _: unclosed.pop()
    parser.CharacterDataHandler, parser.EntityDeclHandler = characters, entity
    try:
        parser.Parse(text.encode(errors="replace"), True)
    except expat.ExpatError as cause:
        reason = f"the XML is damaged ({expat.ErrorString(cause.code)})"
        raise bad_line(file, cause.lineno + blank_lines, reason, SAVE_AGAIN) from None
    return elements


def _declarations(text: str) -> dict[str, str]:
    pairs = (each.partition(":") for each in text.lower().replace("!important", "").split(";"))
    return {name.strip(): value.strip() for name, _, value in pairs if name.strip() in _PROPERTIES}


def _rules(sheet: str) -> Iterator[_Rule]:
    """The rules that select by tag, class, id and ancestors. Those for other media or states are passed over."""
    depth, selectors = 0, ""
    for text, brace in re.findall(r"([^{}]*+)([{}]|$)", re.sub(r"/\*.*?(?:\*/|$)", "", sheet, flags=re.DOTALL)):
        if brace == "{":
            depth, selectors = depth + 1, "" if depth else text.rpartition(";")[2]
        elif brace:
            depth, declared = max(depth - 1, 0), _declarations(text)
            for selector in filter(_SIMPLE_SELECTOR.fullmatch, selectors.split(",") if declared else ()):
                *outer, own = (frozenset(_TOKEN.findall(each)) for each in selector.replace(">", " ").split() or "?")
                specificity = selector.count("#"), selector.count("."), len(_TOKEN.findall(selector))
                if selector.strip():
                    yield _Rule(specificity, own, frozenset().union(*outer), declared)
            selectors = ""


def _apply(rules: dict[str, list[tuple[int, _Rule]]], element: Element, ancestors: set[str]) -> None:
    given = element.attributes
    element.style = {name: given[name].strip().lower() for name in _PROPERTIES if name in given}
    tokens = element.tokens() if rules else set()
    found = (each for token in ("", *tokens) for each in rules.get(token, ()))
    for _, rule in sorted(found, key=lambda each: (each[1].specificity, each[0])):
        if rule.own <= tokens and rule.ancestors <= ancestors:
            element.style |= rule.declared
    element.style |= _declarations(given.get("style", ""))
    above = ancestors | tokens if element.children else ancestors
    for child in element.children:
        _apply(rules, child, above)
