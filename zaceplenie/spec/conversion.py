"""Convert checked values to the frozen classes of a spec and back, with cattrs, one section at a time."""

from collections.abc import Callable
from typing import Any

from attrs import fields
from cattrs import Converter
from cattrs.fns import identity
from cattrs.gen import make_dict_structure_fn, make_dict_unstructure_fn, override

from zaceplenie.spec.caching import once_per_class
from zaceplenie.spec.fields import Formula, Section
from zaceplenie.spec.shapes import ValueType, keys_of

_CONVERTER = Converter(forbid_extra_keys=True, detailed_validation=False)


def to_section(section: type[Section], values: dict[str, Any], **others: Any) -> Section:
    """The section that holds these values, whose inner sections are converted already. `others` are no keys."""
    written = frozenset(keys_of(section)[name].attribute for name in values)
    return _converters(section)[0](values | others | {"written": written}, section)


def to_values(section: Section) -> dict[str, Any]:
    """The values of the keys that are given, those that were written first. Inner sections stay as they are."""
    keys, values = keys_of(type(section)), _converters(type(section))[1](section)
    given = {}
    for name in {**section.wording, **keys}:
        value, default = values[name], keys[name].default
        if value is not default and (type(value) is not type(default) or value != default):
            given[name] = value
        elif value is not None and (keys[name].attribute in section.written or getattr(value, "written", None)):
            given[name] = value  # Set to its default, which may still override what a gear would inherit.
    return given


@once_per_class
def _converters(section: type[Section]) -> tuple[Callable[..., Section], Callable[[Section], dict[str, Any]]]:
    """The functions that structure and unstructure a section of this class."""
    kept = override(struct_hook=lambda value, _: value, unstruct_hook=identity)
    rules: dict[str, Any] = {each.name: kept for each in fields(section) if each.init}
    for name, each in keys_of(section).items():
        rules[each.attribute] = override(rename=name, struct_hook=_hook(each.shape), unstruct_hook=identity)
    return make_dict_structure_fn(section, _CONVERTER, **rules), make_dict_unstructure_fn(section, _CONVERTER, **rules)


def _hook(shape: ValueType) -> Callable[[Any, Any], Any]:
    return lambda value, _: _frozen(value, shape)


def _frozen(value: Any, shape: ValueType) -> Any:
    if isinstance(value, list) and shape.items:
        return tuple(_frozen(item, shape.items) for item in value)
    if isinstance(value, dict) and shape.values:
        return {name: _frozen(item, shape.values) for name, item in value.items()}
    if isinstance(value, float) and shape.takes(Formula) and not shape.takes(float):
        return Formula.of(value)
    return value
