"""How a kind says what it is, and which of its figures decide."""

from collections.abc import Mapping, Sequence

from attrs import field, frozen


@frozen
class Given:
    """A value from the spec that is no key of the result. It is left out if it is None."""

    title: str
    value: object
    unit: str = ""


@frozen
class Keyed:
    """A key of the result, with its limits. It is left out if it is null. The title is by default the key's own."""

    key: str
    title: str = ""
    unit: str | None = field(default=None, kw_only=True)
    """Which unit it has here, if the key is declared with a choice of them."""
    at_least: float | None = field(default=None, kw_only=True)
    at_most: float | None = field(default=None, kw_only=True)
    margin: str = field(default="", kw_only=True)
    """The key of the margin by which it exceeds its least value. That decides whether the limit holds."""


@frozen(eq=False)
class Summary:
    """The first screen of a report. It only declares; values are worked out when they are shown."""

    facts: Sequence[Given | Keyed] = ()
    """What the thing is: its teeth, module, load and speed. These should be cheap."""
    deciding: Sequence[Keyed] = ()
    """The few figures by which it is accepted. The conditions of `require` are added to them."""
    names: Mapping[str, Mapping[str, str]] = field(factory=dict)
    """For the titles below a key ("" for all), words to put in place of others: "sun" for "pinion"."""
