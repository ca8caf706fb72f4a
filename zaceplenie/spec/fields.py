"""What the kinds of spec are declared with. The reader, the schema and the reference all follow from these.

A key's annotation says what it takes: `float`, `int`, `bool`, `str`, `Literal` words, `Formula`, `DataFile`, a
`Section`, a `Spec` (inline or a file), `tuple[X, ...]`, `tuple[X, Y]`, `dict[str, X]`, `Any`, or a union of these.
"""

from collections.abc import Iterable, Mapping, Set
from pkgutil import resolve_name
from typing import Any, ClassVar, NamedTuple

from attrs import NOTHING, field, fields_dict, frozen

from zaceplenie.findings import Finding
from zaceplenie.readers import limits
from zaceplenie.readers.data_file import DataFile
from zaceplenie.registry import KINDS
from zaceplenie.spec.formula import Formula
from zaceplenie.spec.nodes import Source
from zaceplenie.spec.numbers import Scope

__all__ = [
    "DataFile",
    "Formula",
    "Key",
    "Section",
    "Solve",
    "Spec",
    "Wording",
    "key",
    "named_numbers",
    "spec_class",
    "tag",
]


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


def named_numbers(description: str) -> Any:
    """Declare the key `parameters`."""
    return field(factory=dict, hash=False, metadata={Key: Key(description=description)})


def tag(word: str, *, default: bool = False) -> Any:
    """Declare the `Literal` key that tells the members of a union apart. The default member may leave it out."""
    return field(default=word, metadata={Key: Key(is_tag=True, is_default_tag=default)})


class Wording(NamedTuple):
    """How a value was written, such as `2*x` or `1/4 in`, so that it can follow its parameters and the module."""

    text: str
    value: Any
    """What the text was read as."""
    parameters: Set[str]
    """The names of the parameters that the text uses."""
    unit: str = ""
    """The unit of a parameter's value, if it has one. A number that replaces the value is in this unit too."""

    def stands_for(self, value: Any, parameters: Set[str]) -> bool:
        """Whether the field still holds the value that was read, and the text's parameters are still defined."""
        if isinstance(value, Formula) and isinstance(self.value, float):
            value = value.tree
        return type(value) is type(self.value) and value == self.value and self.parameters <= parameters


@frozen(kw_only=True)
class Section:
    """A mapping with fixed keys. The first paragraph of a subclass's docstring describes it to users."""

    exactly_one: ClassVar[tuple[tuple[str, ...], ...]] = ()
    """Groups of keys of which one must be given, and no more."""
    at_most_one: ClassVar[tuple[tuple[str, ...], ...]] = ()
    heirs: ClassVar[tuple[str, ...]] = ()
    """The keys of the sections that inherit from this one what they leave out. A finding is placed accordingly."""
    passes_parameters_to: ClassVar[str] = ""
    """The key of a nested spec whose parameters are replaced by this section's `parameters` of the same names."""

    written: frozenset[str] = field(default=frozenset(), eq=False, repr=False)
    """The attributes whose keys were given."""
    wording: Mapping[str, Any] = field(factory=dict, eq=False, repr=False)
    """For each key in the order of writing, the `Wording` of its text, or a list or mapping of them."""

    def gave(self, name: str) -> bool:
        """Whether the user set this key, even if to its default."""
        return name in self.written or getattr(self, name) != fields_dict(type(self))[name].default

    def faults(self) -> Iterable[Finding]:
        """What is inconsistent among these keys, with paths relative to them. Loading asks every section."""
        return ()


@frozen(kw_only=True)
class Solve(Section):
    """A parameter that is left to be found. The equalities in `require` fix it."""

    solve: tuple[float, float] = key("The range to search: its lowest and its highest value.")


@frozen(kw_only=True)
class Spec(Section):
    """What every kind of spec has. Nested in another spec, it may leave out `version` and `kind`.

    Its fields are the truth: one that `attrs.evolve` replaces wins over the expression that it was written as. The
    other expressions follow new `parameters`, or a new module, when the spec is next checked, as `analyze` does.
    """

    defers_conditions: ClassVar[bool] = False
    """Its `require`, and that of the specs in it, is not about its own result: its analysis checks and tests them."""

    version: int = key("The version of the format.", default=1, minimum=1, maximum=1)
    kind: str = tag("")
    name: str | None = key("A title for reports.", default=None)
    parameters: dict[str, float | Solve] = named_numbers("Named numbers for use in expressions.")
    require: tuple[str, ...] = key(
        "Conditions on the result, such as `mesh.contact_ratio >= 1.4`. An unmet one is an error.",
        default=(),
        max_items=limits.CONDITIONS,
    )
    outer: Scope = field(default=Scope(), eq=False, repr=False)
    """The parameters and the module that it sees from the spec around it."""
    source: Source | None = field(default=None, eq=False, repr=False)
    is_checked: bool = field(default=False, init=False, eq=False, repr=False)
    """The reader made it. No argument sets this, so a spec that is evolved or built by hand is unchecked."""

    @property
    def known_parameters(self) -> dict[str, float]:
        """The parameters that are not left to be found."""
        return {name: value for name, value in self.parameters.items() if not isinstance(value, Solve)}


def spec_class(kind: str) -> type[Spec]:
    """The class that holds a spec of this kind."""
    found: type[Spec] = resolve_name(KINDS[kind].spec)
    return found
