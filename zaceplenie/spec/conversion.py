"""Convert checked values to the frozen classes of a spec, with cattrs."""

from collections.abc import Callable
from typing import Any

from cattrs import Converter
from cattrs.gen import make_dict_structure_fn, override

from zaceplenie.spec.caching import once_per_class
from zaceplenie.spec.fields import Formula, Section, Spec
from zaceplenie.spec.nodes import Source
from zaceplenie.spec.shapes import ValueType, keys_of

_CONVERTER = Converter(forbid_extra_keys=True, detailed_validation=False)


def to_section(section: type[Section], values: dict[str, Any], source: Source | None) -> Section:
    """The section that holds these values, whose inner sections are converted already."""
    written = frozenset(keys_of(section)[name].attribute for name in values)
    return _structure(section)(values | {"written": written} | ({"source": source} if source else {}), section)


@once_per_class
def _structure(section: type[Section]) -> Callable[[dict[str, Any], type[Section]], Section]:
    overrides: dict[str, Any] = {
        each.attribute: override(rename=name, struct_hook=_hook(each.shape)) for name, each in keys_of(section).items()
    }
    for name in ("written", "source") if issubclass(section, Spec) else ("written",):
        overrides[name] = override(struct_hook=lambda value, _: value)
    return make_dict_structure_fn(section, _CONVERTER, **overrides)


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
