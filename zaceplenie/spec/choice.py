"""Choose the class of a mapping, or the word of a text, so that faults speak of that choice alone."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache

from zaceplenie.findings import fault
from zaceplenie.findings.wording import ReadError, closest, listed, quoted, suggestion
from zaceplenie.readers.text import plain
from zaceplenie.registry import KINDS
from zaceplenie.spec.fields import Section, Spec, spec_class
from zaceplenie.spec.nodes import Node
from zaceplenie.spec.shapes import ValueType, keys_of, needs_tag, tag_of

_TAG_TEXT_LIMIT = 200


def matching_word(text: str, words: Iterable[str]) -> str | None:
    """The word that a text spells, whatever its case, spaces and hyphens.

    >>> matching_word("Log spiral", ["arc", "log_spiral"]), matching_word("iso53-a", ["ISO 53 A"])
    ('log_spiral', 'ISO 53 A')
    """
    spelling = _letters(text[:_TAG_TEXT_LIMIT])
    return next((word for word in words if word == text or _letters(word) == spelling), None)


def choose_section(values: Mapping[str, Node], shape: ValueType) -> type[Section]:
    """The member of a union that a mapping is: by its tag, or else by its keys."""
    if shape.takes(Spec):
        return spec_class(_tag_word("kind", values, list(KINDS)))
    tags = {section: tag for section in shape.sections if (tag := tag_of(section))}
    candidates = [section for section in shape.sections if not needs_tag(section)]
    name = next((tag.name for tag in tags.values() if tag.name in values), None)
    if name or not candidates:
        name = name or next(iter(tags.values())).name
        rivals = {section: tag.shape.words for section, tag in tags.items() if tag.name == name}
        word = _tag_word(name, values, list(dict.fromkeys(word for words in rivals.values() for word in words)))
        candidates = [section for section, words in rivals.items() if word in words]
    return max(candidates, key=lambda section: len(keys_of(section).keys() & values.keys()))


def refuse_other_kind(name: str, root: Node, shape: ValueType) -> None:
    """Raise if a named file is a spec of a kind that does not fit. That is a fault of whoever names it."""
    written = root.child("kind")
    kind = matching_word(written.value, KINDS) if written and isinstance(written.value, str) else None
    if kind and not shape.takes(Spec):
        fitting = [
            word for each in shape.sections if issubclass(each, Spec) for word in keys_of(each)["kind"].shape.words
        ]
        if kind not in fitting:
            raise ReadError(f"{quoted(name)} is of kind `{kind}`. Name a spec of kind {listed(fitting)}.", "wrong_type")


def _tag_word(name: str, values: Mapping[str, Node], words: list[str]) -> str:
    if name not in values:
        slip = closest(name, values)
        mend = f"Write it in place of {quoted(slip)}." if slip else f"Add it, as {listed(words)}."
        raise fault("missing_key", f"`{name}` is missing. {mend}")
    text = values[name].value
    if not isinstance(text, str):
        raise fault("empty_value" if text is None else "wrong_type", f"`{name}` needs a word: {listed(words)}.", name)
    word = matching_word(text, words)
    if word is None:
        raise fault("unknown_word", f"There is no {name} {quoted(text)} here. {suggestion(text, words)}", name)
    return word


@lru_cache(maxsize=1024)
def _letters(text: str) -> str:
    return re.sub(r"(?<=.)[\s_-]|\"", "", plain(text).strip()).casefold()
