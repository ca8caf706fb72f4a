"""What the kinds of spec are declared with. The reader, the schema and the reference all follow from these.

A key's annotation says what it takes: `float`, `int`, `bool`, `str`, `Literal` words, `Formula`, `DataFile`, a
`Section`, a `Spec` (inline or a file), `tuple[X, ...]`, `tuple[X, Y]`, `dict[str, X]`, `Any`, or a union of these.
"""

from __future__ import annotations

from collections.abc import Iterable
from pkgutil import resolve_name
from typing import Any, ClassVar

from attrs import NOTHING, field, fields_dict, frozen

from zaceplenie.findings import Finding
from zaceplenie.readers import limits
from zaceplenie.readers.data_file import DataFile
from zaceplenie.registry import KINDS
from zaceplenie.spec.formula import Formula
from zaceplenie.spec.nodes import Source

__all__ = ["DataFile", "Formula", "Key", "Section", "Spec", "key", "spec_class", "tag"]


@frozen(kw_only=True)
class Key:
    """What is declared of a key beyond its type. Unit and bounds hold for every number in its value."""

    description: str = ""
    unit: str = ""
    minimum: float | None = None
    maximum: float | None = None
    above: float | None = None
    below: float | None = None
    min_items: int | None = None
    max_items: int | None = None
    variables: tuple[str, ...] = ()
    """The free variables of a `Formula`."""
    is_tag: bool = False
    is_default_tag: bool = False


def key(description: str, *, default: Any = NOTHING, **facts: Any) -> Any:
    """Declare a key; `facts` are those of `Key`. Without a default it is required. `from_` declares `from`."""
    return field(default=default, metadata={Key: Key(description=description, **facts)})


def tag(word: str, *, default: bool = False) -> Any:
    """Declare the `Literal` key that tells the members of a union apart. The default member may leave it out."""
    return field(default=word, metadata={Key: Key(is_tag=True, is_default_tag=default)})


@frozen(kw_only=True)
class Section:
    """A mapping with fixed keys. The first paragraph of a subclass's docstring describes it to users."""

    exactly_one: ClassVar[tuple[tuple[str, ...], ...]] = ()
    """Groups of keys of which one must be given, and no more."""
    at_most_one: ClassVar[tuple[tuple[str, ...], ...]] = ()

    written: frozenset[str] = field(default=frozenset(), eq=False, repr=False)

    def gave(self, name: str) -> bool:
        """Whether the user set this key, even if to its default."""
        return name in self.written or getattr(self, name) != fields_dict(type(self))[name].default

    def faults(self) -> Iterable[Finding]:
        """What is inconsistent among these keys, with paths relative to them. Loading asks every section."""
        return ()


@frozen(kw_only=True)
class Spec(Section):
    """What every kind of spec has. Nested in another spec, it may leave out `version` and `kind`."""

    version: int = key("The version of the format.", default=1, minimum=1, maximum=1)
    kind: str = tag("")
    name: str | None = key("A title for reports.", default=None)
    parameters: dict[str, float] = field(
        factory=dict, hash=False, metadata={Key: Key(description="Named numbers for use in expressions.")}
    )
    require: tuple[str, ...] = key(
        "Conditions on the result, such as `mesh.contact_ratio >= 1.4`. An unmet one is an error.",
        default=(),
        max_items=limits.CONDITIONS,
    )
    source: Source | None = field(default=None, eq=False, repr=False)


def spec_class(kind: str) -> type[Spec]:
    """The class that holds a spec of this kind."""
    found: type[Spec] = resolve_name(KINDS[kind].spec)
    return found
