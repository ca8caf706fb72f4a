"""The numbers of a spec's own file, as the page needs them for its fields and sliders."""

import math
import re
from typing import Any

from zaceplenie.findings import SpecError
from zaceplenie.preview.draft import EditedSpec
from zaceplenie.preview.text import Scalar
from zaceplenie.readers.text import plain
from zaceplenie.spec.editing import declared_key
from zaceplenie.spec.expressions import NAME
from zaceplenie.spec.fields import Section, Spec
from zaceplenie.spec.shapes import keys_of
from zaceplenie.spec.units import split_unit

_MOST = 500
"""A table of more numbers is edited in the file."""
_NO_QUANTITIES = {"version", "name", "layer", "part"}


def fields_of(draft: EditedSpec) -> dict[str, Any]:
    """A field for each plain number as it is written, and, if the spec has loaded, for each numeric expression."""
    assert draft.written is not None
    scalars = {path: each for path, each in draft.written.scalars.items() if _may_be_quantity(each)}
    fields = [_field(path, scalar, draft.spec) for path, scalar in list(scalars.items())[:_MOST]]
    # A parameter that counts teeth must stay whole.
    counting = {name for each in fields if each.get("whole") for name in re.findall(NAME, each["text"])}
    for each in fields:
        if each["path"].startswith("parameters.") and each["path"].removeprefix("parameters.") in counting:
            each["whole"] = float(each.get("value", 0.5)).is_integer()
    return {"fields": fields, "loaded": draft.spec is not None, "more": max(len(scalars) - _MOST, 0)}


def _may_be_quantity(scalar: Scalar) -> bool:
    steps = scalar.steps
    return bool(steps) and (steps[-1] not in _NO_QUANTITIES or "parameters" in steps) and steps[0] != "require"


def _field(path: str, scalar: Scalar, spec: Spec | None) -> dict[str, Any]:
    """The field of a value. If it is no number, it has no `value`."""
    field: dict[str, Any] = {"path": path, "text": scalar.text, "line": scalar.line + 1, "plain": bool(scalar.number)}
    if spec is not None:
        field |= _declared(spec, path) | _held(spec, scalar)
    if scalar.number and math.isfinite(float(scalar.number)):
        field |= {"value": float(scalar.number), "suffix": ""}
        if (unit := split_unit(plain(scalar.text))[1]) and unit != field.get("unit"):
            field |= {"unit": unit, "low": None, "high": None}
    return field


def _declared(spec: Spec, path: str) -> dict[str, Any]:
    try:
        key = declared_key(spec, path)
    except SpecError:
        return {}
    facts = key.facts
    low = facts.above if facts.minimum is None else facts.minimum
    high = facts.below if facts.maximum is None else facts.maximum
    return {"unit": key.unit, "whole": key.whole, "low": low, "high": high, "about": facts.description}


def _held(spec: Spec, scalar: Scalar) -> dict[str, Any]:
    """The number that an expression was read as. That of a parameter may have a unit, which must stay with it."""
    value: Any = spec
    wording: Any = None
    for step in scalar.steps:
        if isinstance(value, Section) and step in keys_of(type(value)):
            value, wording = getattr(value, keys_of(type(value))[str(step)].attribute), value.wording.get(str(step))
        elif isinstance(value, dict | tuple):
            try:
                value, wording = value[step], wording and wording[step]  # type: ignore[index]
            except (LookupError, TypeError):
                return {}
        else:
            return {}
    if isinstance(value, bool) or not isinstance(value, int | float):
        return {}
    unit = getattr(wording, "unit", "")
    return {"value": value, "suffix": f" {unit}" * bool(unit)} | ({"unit": unit} if unit else {})
