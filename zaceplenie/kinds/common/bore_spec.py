"""The keys of a bore, shared by every kind whose part sits on a shaft."""

from typing import Protocol

from attrs import frozen

from zaceplenie.spec.fields import Section, Spec, key


@frozen(kw_only=True)
class Keyway(Section):
    """A slot for a parallel key."""

    width: float = key("Width of the slot.", unit="mm", above=0)
    depth: float = key("From the bore's circle to the bottom of the slot, on its centre line.", unit="mm", above=0)
    angle: float = key("Direction of the slot, counter-clockwise from +x.", unit="deg", default=90.0)


@frozen(kw_only=True)
class Flat(Section):
    """A flat, as for a D-shaft."""

    depth: float = key("The bore's diameter less the size across the flat.", unit="mm", above=0)
    angle: float = key("Direction of the flat, counter-clockwise from +x.", unit="deg", default=90.0)


class Bored(Protocol):
    """A spec with the three keys of a bore."""

    @property
    def bore_diameter(self) -> float | None: ...

    @property
    def keyway(self) -> Keyway | None: ...

    @property
    def flat(self) -> Flat | None: ...


@frozen(kw_only=True)
class BoredSpec(Spec):
    """The keys of a part that may have a bore."""

    bore_diameter: float | None = key("The bore.", unit="mm", default=None, above=0)
    keyway: Keyway | None = key("A keyway in the bore.", default=None)
    flat: Flat | None = key("A flat in the bore.", default=None)
