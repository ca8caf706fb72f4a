"""What each key takes, as read from the annotations of the spec classes."""

from __future__ import annotations

import inspect
from collections.abc import Iterator, Mapping
from functools import cached_property
from types import NoneType, UnionType
from typing import Any, Literal, TypeGuard, Union, get_args, get_origin, get_type_hints

import attrs
from attrs import NOTHING, Factory, frozen

from zaceplenie.findings.wording import listed
from zaceplenie.registry import KINDS
from zaceplenie.spec.caching import once_per_class
from zaceplenie.spec.fields import DataFile, Formula, Key, Section, Spec, spec_class


@frozen(slots=False, eq=False)
class ValueType:
    """The forms that a value may have: the members of its annotation's union."""

    members: tuple[Any, ...]

    def takes(self, *types: Any) -> bool:
        """Whether any of these plain types is a member."""
        return any(member in types for member in self.members)

    @cached_property
    def is_numeric(self) -> bool:
        """Whether it takes a number."""
        return self.takes(float, int, Formula)

    @cached_property
    def is_whole(self) -> bool:
        """Whether it takes whole numbers only."""
        return self.takes(int) and not self.takes(float, Formula)

    @cached_property
    def words(self) -> tuple[str, ...]:
        """The fixed words that it takes."""
        return tuple(word for member in self.members if get_origin(member) is Literal for word in get_args(member))

    @cached_property
    def takes_spec(self) -> bool:
        """Whether it takes a nested spec, and so also the path of one."""
        return any(is_section(member) and issubclass(member, Spec) for member in self.members)

    @cached_property
    def takes_section(self) -> bool:
        """Whether it takes a mapping with fixed keys."""
        return any(map(is_section, self.members))

    @cached_property
    def sections(self) -> tuple[type[Section], ...]:
        """The classes of those mappings. For a spec of any kind, this imports every kind."""
        return tuple(map(spec_class, KINDS)) if self.takes(Spec) else tuple(filter(is_section, self.members))

    @cached_property
    def items(self) -> ValueType | None:
        """The shape of the items, if it takes a list."""
        return self._inner([item for each in self._arguments(tuple) for item in each if item is not Ellipsis])

    @cached_property
    def size(self) -> int | None:
        """The length of the list, if that is fixed."""
        sizes = {None if Ellipsis in each else len(each) for each in self._arguments(tuple)}
        return sizes.pop() if len(sizes) == 1 else None

    @cached_property
    def values(self) -> ValueType | None:
        """The shape of the values, if it takes a mapping with free keys."""
        return self._inner([each[1] for each in self._arguments(dict, Mapping)])

    def described(self) -> str:
        """The forms in words."""
        forms = {
            "a whole number" if self.is_whole else "a number": self.is_numeric,
            "`true` or `false`": self.takes(bool),
            "text": self.takes(str),
            listed(self.words): self.words,
            f"a list{f' of {self.size}' if self.size else ''}": self.items,
            "a mapping": self.takes_section or self.values,
            "the path of a file": self.takes_spec or self.takes(DataFile),
            "any value": self.takes(Any),
        }
        return ", or ".join(form for form, taken in forms.items() if taken)

    def _arguments(self, *origins: type) -> list[tuple[Any, ...]]:
        return [get_args(member) for member in self.members if get_origin(member) in origins]

    def _inner(self, annotations: list[Any]) -> ValueType | None:
        return self if self.takes(Any) else shape_of(*annotations) if annotations else None


@frozen
class Declared:
    """One key of a section."""

    name: str
    attribute: str
    facts: Key
    shape: ValueType
    default: Any

    @property
    def is_required(self) -> bool:
        """Whether it has no default."""
        return self.default is NOTHING


def is_section(annotation: Any) -> TypeGuard[type[Section]]:
    """Whether an annotation is a class of section."""
    return get_origin(annotation) is None and isinstance(annotation, type) and issubclass(annotation, Section)


def shape_of(*annotations: Any) -> ValueType:
    """The shape that takes what any of the annotations does."""
    return ValueType(tuple(dict.fromkeys(member for each in annotations for member in _members(each))))


@once_per_class
def keys_of(section: type[Section]) -> dict[str, Declared]:
    """The keys of a section, by the names that users write."""
    attrs.resolve_types(section)
    hints = get_type_hints(section)
    declared = (
        Declared(
            field.name.removesuffix("_"),
            field.name,
            field.metadata[Key],
            shape_of(hints[field.name]),
            field.default.factory() if isinstance(field.default, Factory) else field.default,  # type: ignore[arg-type]
        )
        for field in attrs.fields(section)
        if Key in field.metadata
    )
    return {each.name: each for each in declared}


@once_per_class
def tag_of(section: type[Section]) -> Declared | None:
    """The key that tells this section from the others of a union."""
    return next((each for each in keys_of(section).values() if each.facts.is_tag), None)


def needs_tag(section: type[Section]) -> bool:
    """Whether the section is chosen only when its tag is written."""
    tag = tag_of(section)
    return tag is not None and not tag.facts.is_default_tag and not issubclass(section, Spec)


def summary(section: type[Section]) -> str:
    """The first paragraph of a section's docstring, on one line."""
    return " ".join(inspect.cleandoc(section.__doc__ or "").split("\n\n")[0].split())


def _members(annotation: Any) -> Iterator[Any]:
    if get_origin(annotation) in (Union, UnionType):
        for member in get_args(annotation):
            yield from _members(member)
    elif annotation is not NoneType:
        yield annotation
