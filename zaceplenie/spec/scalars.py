"""Read a text as what its key takes: a word, a truth, a number or plain text."""

from contextlib import suppress
from typing import Any

from zaceplenie.findings.wording import ReadError, closest, listed, quoted, suggestion
from zaceplenie.spec.choice import matching_word
from zaceplenie.spec.fields import Formula, Key
from zaceplenie.spec.numbers import Scope, read_number
from zaceplenie.spec.shapes import ValueType, keys_of, tag_of

_TRUTHS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
_WHOLE_WITHIN = 1e-9  # An expression such as `0.1*30` misses a whole number by rounding.


def read_scalar(text: str, shape: ValueType, facts: Key, scope: Scope) -> Any:
    """The value of a text."""
    if shape.words and (word := matching_word(text, shape.words)):
        return word
    truth = _TRUTHS.get(text.strip().lower())
    if truth is not None and shape.takes(bool, Any):
        return truth
    if shape.takes(Any):
        # Where this value is put, a key will read it again, and will know what its unit means.
        with suppress(ReadError):
            number = read_number(text, "", scope)
            return int(number) if isinstance(number, float) and number.is_integer() else number
        return text
    if shape.is_numeric:
        try:
            return _number(text, shape, facts, scope)
        except ReadError as error:
            if not shape.takes(str):
                raise _with_other_forms(error, text, shape) from None
    if shape.takes(str):
        return text
    raise _wrong_form(text, shape)


def _number(text: str, shape: ValueType, facts: Key, scope: Scope) -> float | Formula:
    value = read_number(text, facts.unit, scope, facts.variables if shape.takes(Formula) else ())
    if isinstance(value, Formula) or not shape.is_whole:
        return value
    if abs(value - round(value)) > _WHOLE_WITHIN:
        raise ReadError(
            f"This must be a whole number, and is {value:.10g}. The nearest is {round(value)}.", "wrong_type"
        )
    return round(value)


def _with_other_forms(error: ReadError, text: str, shape: ValueType) -> ReadError:
    if not shape.words or error.code not in ("unknown_name", "expression", "not_a_number"):
        return error
    if closest(text, shape.words):
        return _wrong_form(text, shape)
    return ReadError(f"{error} This key takes {shape.described()}.", error.code)


def _wrong_form(text: str, shape: ValueType) -> ReadError:
    for tag in filter(None, map(tag_of, () if shape.takes_spec else shape.sections)):
        if word := matching_word(text, tag.shape.words):
            return ReadError(f"This takes a mapping. Write `{{{tag.name}: {word}}}`.", "wrong_type")
    if shape.words:
        return ReadError(f"{quoted(text)} is not known here. {suggestion(text, shape.words)}", "unknown_word")
    mend = " Put its items in brackets, as in `[a, b]`, or each on a line after `- `." if shape.items else ""
    if len(shape.sections) == 1 and not shape.takes_spec and not mend:
        mend = f" Its keys are {listed(keys_of(shape.sections[0]), 'and')}."
    return ReadError(f"This takes {shape.described()}, not {quoted(text)}.{mend}", "wrong_type")
