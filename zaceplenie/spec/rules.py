"""The JSON Schema of what a section's values must keep to, and its check in plain words.

The published schema is made of these same rules. Loading applies them a section at a time, once expressions are
numbers, so that a fault speaks of its own section only.
"""

import json
import math
from collections.abc import Hashable, Iterator
from functools import lru_cache
from typing import Any, cast

from jsonschema import Draft202012Validator, ValidationError

from zaceplenie.findings import Finding, error
from zaceplenie.findings.wording import listed
from zaceplenie.spec.caching import once_per_class
from zaceplenie.spec.fields import Key, Section
from zaceplenie.spec.paths import join_path
from zaceplenie.spec.shapes import ValueType, keys_of

Schema = dict[str, Any]

BOUNDS = {"minimum": "at least", "exclusiveMinimum": "above", "maximum": "at most", "exclusiveMaximum": "below"}
_AS_JSON = json.JSONEncoder(default=lambda _: None).encode


def value_rules(shape: ValueType, facts: Key, *, outermost: bool = True) -> Schema:
    """The bounds of a number and the length of a list. Of nested lists, `min_items` counts the outer one."""
    rules: Schema = {}
    if shape.is_numeric:
        rules |= dict(zip(BOUNDS, (facts.minimum, facts.above, facts.maximum, facts.below), strict=True))
    if shape.items and outermost:
        rules |= {"minItems": facts.min_items, "maxItems": facts.max_items}
    if shape.values and outermost:
        rules |= {"minProperties": facts.min_items, "maxProperties": facts.max_items}
    if shape.size:
        rules |= {"minItems": shape.size, "maxItems": shape.size}
    return {keyword: bound for keyword, bound in rules.items() if bound is not None}


def presence_rules(section: type[Section]) -> Schema:
    """Which keys must be given, and which exclude each other."""
    groups = [{"oneOf": [{"required": [name]} for name in group]} for group in section.exactly_one]
    for group in section.at_most_one:
        pairs = [[first, second] for place, first in enumerate(group) for second in group[place + 1 :]]
        groups += [{"not": {"required": pair}} for pair in pairs]  # type: ignore[dict-item]
    required = [name for name, declared in keys_of(section).items() if declared.is_required]
    return {keyword: rule for keyword, rule in (("required", required), ("allOf", groups)) if rule}


def broken_rules(section: type[Section], values: dict[str, Any], *, has_curves: bool = False) -> list[Finding]:
    """The faults of one section's values, with paths relative to it.

    Ready curves take the place of the section's first group of `exactly_one`.
    """
    if has_curves:
        if given := [name for name in section.exactly_one[0] if name in values]:
            return [error("conflict", f"`curves` and `{given[0]}` exclude each other. Keep one.", given[0])]
        values = values | {section.exactly_one[0][0]: None}
    return list(_broken_rules(cast("Hashable", section), _AS_JSON(values)))


@lru_cache(maxsize=256)
def _broken_rules(section: Any, values: str) -> tuple[Finding, ...]:
    """Cached by the values as JSON, since the validator is slow and an edit leaves most sections as they were."""
    errors = _validator(section).iter_errors(json.loads(values))
    return tuple(dict.fromkeys(finding for each in errors for finding in _in_words(each, section)))


@once_per_class
def _validator(section: type[Section]) -> Draft202012Validator:
    rules = {name: _nested_rules(each.shape, each.facts, outermost=True) for name, each in keys_of(section).items()}
    return Draft202012Validator(
        {"properties": {name: rule for name, rule in rules.items() if rule}} | presence_rules(section)
    )


def _nested_rules(shape: ValueType, facts: Key, *, outermost: bool) -> Schema:
    rules = value_rules(shape, facts, outermost=outermost)
    for keyword, inner in (("items", shape.items), ("additionalProperties", shape.values)):
        if inner and inner is not shape and (inner_rules := _nested_rules(inner, facts, outermost=False)):
            rules[keyword] = inner_rules
    return rules


def _in_words(broken: ValidationError, section: type[Section]) -> Iterator[Finding]:
    path, keyword = join_path(broken.absolute_path), str(broken.validator)
    rule: Any = broken.validator_value
    found: Any = broken.instance
    keys = keys_of(section)
    if keyword == "required":
        for name in (name for name in rule if name not in found):
            message = f"`{name}` is missing. Add it, as {keys[name].shape.described()}. {keys[name].facts.description}"
            yield error("missing_key", message.strip(), name)
    elif keyword in ("oneOf", "not"):
        group = [each["required"][0] for each in rule] if keyword == "oneOf" else rule["required"]
        given = [name for name in found if name in group]
        if given:
            yield error("conflict", f"{listed(given, 'and')} exclude each other. Keep one.", given[-1])
        else:
            yield error("missing_key", f"`{group[0]}` is missing. Add {listed(group)}.", group[0])
    elif keyword in BOUNDS:
        schema: Any = broken.schema
        message = _out_of_range(found, schema, keys[str(broken.absolute_path[0])].facts.unit)
        yield error("out_of_range", message, path, value=found, limit=rule)
    else:
        schema = broken.schema
        least = keyword.startswith("min")
        wanted = (
            "exactly" if schema.get("minItems", 0) == schema.get("maxItems") else "at least" if least else "at most"
        )
        message = f"This has {len(found)} items. Give {wanted} {rule}."
        yield error("wrong_length", message, path, value=len(found), limit=rule)


def _out_of_range(found: float, rules: Schema, unit: str) -> str:
    least, most = rules.get("minimum", -math.inf), rules.get("maximum", math.inf)
    allowed = " and ".join(f"{words} {rules[bound]:.10g}" for bound, words in BOUNDS.items() if bound in rules)
    mend = f"Give {least:g}" if least == most else f"Give a value {allowed} {unit}".strip()
    in_radians = unit == "deg" and 0 < found < least <= math.degrees(found) <= most
    return f"{found:.10g} is out of range. {mend}{f', or write `{found:.10g} rad`' * in_radians}."
