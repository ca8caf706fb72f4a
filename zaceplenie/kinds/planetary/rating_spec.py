"""The `rating` of a planetary set, and that of each of its meshes."""

from collections.abc import Mapping
from typing import Any

from attrs import evolve, frozen

from zaceplenie.kinds.pair.rating.spec import GearRatingSpec, PairRatingSpec, RatingSpec
from zaceplenie.spec.fields import key
from zaceplenie.spec.shapes import keys_of


@frozen(kw_only=True)
class PlanetaryRatingSpec(RatingSpec):
    """The load capacity of both meshes by a standard. A key that the standard does not use is an error."""

    sun: GearRatingSpec = key("What concerns the sun alone.", default=GearRatingSpec())
    planet: GearRatingSpec = key("What concerns the planets alone.", default=GearRatingSpec())
    ring: GearRatingSpec = key("What concerns the ring alone.", default=GearRatingSpec())

    @property
    def gears(self) -> Mapping[str, GearRatingSpec]:
        return {"sun": self.sun, "planet": self.planet, "ring": self.ring}

    def of_mesh(self, names: tuple[str, str], planets: int, torque_share: float, speed_share: float) -> PairRatingSpec:
        """The rating of one mesh, whose pinion has these shares of the sun's torque and speed."""
        pinion, wheel = (
            evolve(self.gears[name], contacts=self.gears[name].contacts or (1 if name == "planet" else planets))
            for name in names
        )
        spectrum = self.spectrum and tuple(
            evolve(each, torque=each.torque * torque_share, speed=each.speed and each.speed * speed_share)
            for each in self.spectrum
        )
        shared: dict[str, Any] = {name: getattr(self, name) for name in keys_of(RatingSpec)}
        shared["spectrum"] = spectrum
        return PairRatingSpec(**shared, pinion=pinion, wheel=wheel)
