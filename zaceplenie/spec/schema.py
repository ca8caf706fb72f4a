"""The JSON Schema of every kind of spec, generated from the classes.

Its form suits editors too. They show a class's name as a key if `required` stands beside `properties`, and a class's
description in place of its key's; and they offer only the words that stand in the key's own schema.
"""

import json
from typing import Any

from zaceplenie.spec.conversion import to_values
from zaceplenie.spec.fields import DataFile, Formula, Key, Section, Spec
from zaceplenie.spec.rules import Schema, presence_rules, value_rules
from zaceplenie.spec.shapes import Declared, ValueType, keys_of, needs_tag, shape_of, summary, tag_of

_LONGEST_LINE = 160
_OWN_SCHEMA = {r"^\$schema$": {"type": "string"}}
"""A JSON spec may name its schema, which is no key to offer."""


def schema() -> Schema:
    """The schema, in draft 2020-12. A number may also be text, for expressions and units."""
    writer = _Writer()
    kinds = writer.choice(shape_of(Spec))
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Zaceplenie spec",
        "description": "A part, a mechanism or a study. Any number may be an expression, or carry a unit.",
        "type": "object",
        "properties": {"version": writer.key(Spec, keys_of(Spec)["version"])},
        "allOf": [kinds, {"required": ["version", "kind"]}],
        "$defs": dict(sorted(writer.definitions.items())),
    }


def schema_text() -> str:
    """The schema as the file in `schemas/` holds it."""
    return _laid_out(schema(), 0) + "\n"


def as_written(value: Any) -> Any:
    """A default, as a user would write it."""
    if isinstance(value, Section):
        tag = tag_of(type(value))
        values = ({tag.name: tag.default} if tag else {}) | to_values(value)
        return {name: as_written(item) for name, item in values.items()}
    if isinstance(value, Formula):
        return as_written(value.tree) if isinstance(value.tree, float) else value.text
    if isinstance(value, tuple):
        return [as_written(item) for item in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value


def description(declared: Declared) -> str:
    """What a key is for, with its unit and its free variables."""
    facts = declared.facts
    unit = {"": "", "module": " In modules.", "deg": " In degrees."}.get(facts.unit, f" In {facts.unit}.")
    variables = f" May depend on {' and '.join(facts.variables)}." if facts.variables else ""
    return f"{facts.description}{unit}{variables}"


class _Writer:
    """Gathers one definition for each class that it meets."""

    def __init__(self) -> None:
        self.definitions: dict[str, Schema] = {}
        self.names: dict[Any, str] = {}

    def reference(self, section: type[Section]) -> Schema:
        if section not in self.names:
            name = section.__name__
            if name in self.names.values():
                name = f"{section.__module__.rpartition('.')[2]}.{name}"
            self.names[section] = name
            self.definitions[name] = {
                "$comment": summary(section),
                "properties": {name: self.key(section, each) for name, each in keys_of(section).items()},
                **({"patternProperties": _OWN_SCHEMA} if issubclass(section, Spec) else {}),
                **({"allOf": [rules]} if (rules := presence_rules(section)) else {}),
                "additionalProperties": False,
            }
        return {"$ref": f"#/$defs/{self.names[section]}"}

    def key(self, section: type[Section], declared: Declared) -> Schema:
        if declared.facts.is_tag:
            return {"description": summary(section), "enum": list(declared.shape.words)}
        if declared.name == "version":
            return {"description": declared.facts.description, "const": declared.default}
        written = {"description": description(declared), **self.value(declared.shape, declared.facts)}
        default = None if declared.is_required else as_written(declared.default)
        if default is None or default in ([], {}):
            return written
        shown = default if isinstance(default, str) else json.dumps(default, ensure_ascii=False)
        return written | {"description": f"{written['description']} Default: {shown}.", "default": default}

    def value(self, shape: ValueType, facts: Key, *, outermost: bool = True) -> Schema:
        if shape.takes(Any):
            return {}
        free_text = shape.is_numeric or shape.takes(str, DataFile) or shape.takes_spec
        forms = {
            "integer" if shape.is_whole else "number": shape.is_numeric or shape.takes(str),
            "boolean": shape.takes(bool),
            "string": free_text or shape.words,
            "array": shape.items,
            "object": shape.takes_section or shape.values,
        }
        types = [name for name, taken in forms.items() if taken]
        written: Schema = {"type": types if types[1:] else types[0], **value_rules(shape, facts, outermost=outermost)}
        if shape.words and free_text:
            written["examples"] = list(shape.words)
        elif shape.words:
            words = {"enum": list(shape.words)}
            written |= {"examples": words["enum"], "if": {"type": "string"}, "then": words} if types[1:] else words
        if shape.items:
            written["items"] = self.value(shape.items, facts, outermost=False)
        if shape.takes_section:
            written["allOf"] = [self.shared_choice(shape)]
        elif shape.values:
            written["additionalProperties"] = self.value(shape.values, facts, outermost=False)
        return written

    def shared_choice(self, shape: ValueType) -> Schema:
        """The choice among sections as a definition of its own, since several keys may offer the same one."""
        sections = shape.sections
        if len(sections) == 1 and not needs_tag(sections[0]):
            return self.reference(sections[0])
        if sections not in self.names:
            name = "AnySpec" if shape.takes(Spec) else "Or".join(section.__name__ for section in sections[:2])
            self.names[sections] = name = f"{name}{'OrOther' * (len(sections) > 2 and not shape.takes(Spec))}"
            while list(self.names.values()).count(name) > 1:
                self.names[sections] = name = f"{name}_"
            self.definitions[name] = self.choice(shape)
        return {"$ref": f"#/$defs/{self.names[sections]}"}

    def choice(self, shape: ValueType) -> Schema:
        """`if` and `then` for each tag, so that other checkers too speak of the chosen member only."""
        words: dict[str, list[str]] = {}
        cases = []
        for section in shape.sections:
            if tag := tag_of(section):
                words.setdefault(tag.name, []).extend(tag.shape.words)
                given = {"required": [tag.name]}
                chosen = {"properties": {tag.name: {"enum": list(tag.shape.words)}}, "allOf": [given]}
                cases.append({"if": {"type": "object", **chosen}, "then": self.reference(section)})
        untagged = [self.reference(each) for each in shape.sections if not needs_tag(each) and not shape.takes(Spec)]
        otherwise = untagged[0] if len(untagged) == 1 else {"anyOf": untagged}
        if not words:
            return otherwise
        written: Schema = {"properties": {name: {"enum": list(dict.fromkeys(each))} for name, each in words.items()}}
        if not untagged:
            return written | {"allOf": [{"required": [next(iter(words))]}, *cases]}
        no_tag = {"if": {"anyOf": [{"required": [name]} for name in words]}, "else": otherwise}
        return written | {"allOf": [*cases, no_tag]}


def _laid_out(value: Any, depth: int) -> str:
    """JSON in which whatever fits on a line stays on one."""
    flat = json.dumps(value, ensure_ascii=False)
    if len(flat) <= _LONGEST_LINE or not isinstance(value, dict | list):
        return flat
    if isinstance(value, dict):
        lines, ends = [f"{json.dumps(name)}: {_laid_out(each, depth + 1)}" for name, each in value.items()], "{}"
    else:
        lines, ends = [_laid_out(each, depth + 1) for each in value], "[]"
    indent = "\n" + "  " * depth
    return f"{ends[0]}{indent}  {f',{indent}  '.join(lines)}{indent}{ends[1]}"
