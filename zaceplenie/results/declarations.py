"""How results are declared, so that their keys, titles and units are known before anything is computed."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from types import NoneType, UnionType
from typing import Any, Generic, Self, TypeVar, Union, get_args, get_origin, get_type_hints, overload

import attrs
from attrs import NOTHING, field, frozen

from zaceplenie.spec.caching import once_per_class

Value = TypeVar("Value")


@frozen
class ResultKey:
    """The declaration of one key of a result."""

    title: str
    unit: str = ""
    on_request: bool = False
    """It is too costly for the whole result, and is worked out only when asked for by its path."""
    holds: Any = None
    """The type of its value, or of each item if it is a list."""
    is_list: bool = False
    is_mapping: bool = False
    """Its keys are known only when it has been worked out."""


def figure(title: str, unit: str = "", *, default: Any = NOTHING) -> Any:
    """Declare a field of a frozen record as a key of the result. Other fields stay out of the result."""
    return field(default=default, metadata={ResultKey: ResultKey(title, unit)})


class LazyResult(Generic[Value]):
    """A method that reads as an attribute. That of an analysis runs at most once; a frozen record keeps nothing."""

    def __init__(self, compute: Callable[[Any], Value], declared: ResultKey, under: str | None) -> None:
        self.compute, self.declared, self.under = compute, declared, under
        self.__doc__ = compute.__doc__

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    @overload
    def __get__(self, analysis: None, owner: type) -> Self: ...
    @overload
    def __get__(self, analysis: object, owner: type) -> Value: ...
    def __get__(self, analysis: Any, owner: type) -> Self | Value:
        if analysis is None:
            return self
        value = self.compute(analysis)
        if attrs.has(type(analysis)):
            return value
        named_in_spec = self.name if hasattr(analysis.spec, self.name) else ""
        analysis.keep(self.name, value, named_in_spec if self.under is None else self.under)
        return value


def result(
    title: str, unit: str = "", *, under: str | None = None, on_request: bool = False
) -> Callable[[Callable[[Any], Value]], LazyResult[Value]]:
    """Declare a method of an analysis or a record as a key. Its return annotation says what lies below the key.

    A nested analysis's findings get `under` before their paths: by default the key's own name if the spec has such
    a key, and else nothing.
    """
    return lambda compute: LazyResult(compute, ResultKey(title, unit, on_request), under)


@once_per_class
def figures_of(holder: Any) -> dict[str, ResultKey]:
    """The keys that a class of analysis or record declares, in order. Any other type has none."""
    if not isinstance(holder, type):
        return {}
    declared = [each for each in attrs.fields(holder) if ResultKey in each.metadata] if attrs.has(holder) else []
    hints = get_type_hints(holder) if declared else {}
    fields = {each.name: _typed(each.metadata[ResultKey], hints[each.name]) for each in declared}
    members = {name: member for base in reversed(holder.__mro__) for name, member in vars(base).items()}
    return fields | {
        name: _typed(member.declared, get_type_hints(member.compute).get("return"))
        for name, member in members.items()
        if isinstance(member, LazyResult)
    }


def declared_paths(holder: Any, prefix: str = "") -> Iterator[tuple[str, ResultKey]]:
    """Every path below a class, groups before their keys. `[]` stands for a place in a list."""
    for name, declared in figures_of(holder).items():
        yield prefix + name, declared
        yield from declared_paths(declared.holds, f"{prefix}{name}{'[]' if declared.is_list else ''}.")


def _typed(declared: ResultKey, annotation: Any) -> ResultKey:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin in (Union, UnionType):
        return _typed(declared, next(member for member in arguments if member is not NoneType))
    if origin in (tuple, list, Sequence):
        return _typed(attrs.evolve(declared, is_list=True), arguments[0])
    return attrs.evolve(declared, holds=origin or annotation, is_mapping=origin in (dict, Mapping))
