"""`kind: planetary`."""

from collections.abc import Iterable, Mapping
from typing import Literal

from attrs import frozen

from zaceplenie.findings import Finding, error
from zaceplenie.kinds.gear.support_spec import support_faults_in_set
from zaceplenie.kinds.gear.tool_spec import ShaperSpec
from zaceplenie.kinds.pair.spec import GearingSpec, MeshedGear
from zaceplenie.kinds.planetary.rating_spec import PlanetaryRatingSpec
from zaceplenie.spec.fields import key, tag


@frozen(kw_only=True)
class RingGear(MeshedGear):
    """The ring of a planetary set. It takes the keys of a gear."""

    internal: bool = key("Whether it is a ring, which it must be.", default=True)


@frozen(kw_only=True)
class PlanetarySpec(GearingSpec):
    """A sun, planets and a ring. The load drives the sun while the ring is held, and the planets share it equally."""

    kind: Literal["planetary"] = tag("planetary")
    heirs = ("sun", "planet", "ring")

    sun: MeshedGear = key("The sun.")
    planet: MeshedGear = key("Each planet.")
    ring: RingGear = key("The ring. It gets the set's tool only if that is a shaper.")
    planets: int = key("The number of planets.", default=3, minimum=1, maximum=24)
    rating: PlanetaryRatingSpec | None = key("Rate the load capacity of both meshes by a standard.", default=None)

    @property
    def gears(self) -> Mapping[str, MeshedGear]:
        return {"sun": self.sun, "planet": self.planet, "ring": self.ring}

    def inherits(self, name: str, shared: str) -> bool:
        unfit = name == "ring" and shared == "tool" and not isinstance(self.tool, ShaperSpec)
        return super().inherits(name, shared) and not unfit

    def faults(self) -> Iterable[Finding]:
        yield from super().faults()
        for name, gear in self.gears.items():
            if gear.internal != (name == "ring"):
                yield error("conflict", "the ring is internal, and no other gear; leave this out", f"{name}.internal")
        yield from self.rating_faults(self.rating)
        yield from self.ring_faults("planet", "ring")
        yield from support_faults_in_set(self.sun, self.ring)
