"""The rating of one gear of a mesh."""

from collections.abc import Callable
from typing import Any

from zaceplenie.findings import note, warning
from zaceplenie.kinds.pair.gear import PairedGear
from zaceplenie.kinds.pair.rating.calculations import Calculations
from zaceplenie.kinds.pair.rating.records import Capacity, FlankCapacity, GearFactors
from zaceplenie.kinds.pair.rating.spec import GearRatingSpec
from zaceplenie.rating.calculation import GearCalculation, MeshCalculation, Mode
from zaceplenie.rating.errors import OutOfRange
from zaceplenie.rating.geometry import RatedGear
from zaceplenie.rating.iso6336.gear import IsoGear
from zaceplenie.rating.iso6336.solved_root import SolvedRoot
from zaceplenie.rating.iso6336.spectrum import LoadBin, damage, spectrum_safety
from zaceplenie.rating.material import PLASTICS
from zaceplenie.rating.vdi2736 import VdiGear
from zaceplenie.results.analysis import Analysis, result

_FAILURES = {"root": "breakage", "flank": "pitting"}


class GearRating(Analysis[GearRatingSpec]):
    """Under a spectrum, the stresses and the factors are those of the greatest torque."""

    def __init__(self, spec: GearRatingSpec, calculations: Calculations, rated: RatedGear, gear: PairedGear) -> None:
        super().__init__(spec)
        self.calculations, self.rated, self.gear = calculations, rated, gear
        self.heaviest = calculations.heaviest.of(rated)
        self.is_rated = not isinstance(self.heaviest, VdiGear) or rated.material.family in PLASTICS

    def check(self) -> None:
        _ = self.factors, self.root, self.flank

    @result("Load cycles")
    def cycles(self) -> float:
        return sum(each.cycles(self.rated) for each in self.calculations.bins)

    @result("Factors")
    def factors(self) -> GearFactors:
        return GearFactors(**self.calculations.factors(self.heaviest)) if self.is_rated else GearFactors()

    @result("Root")
    def root(self) -> Capacity:
        return Capacity(**self._judged("root"))

    @result("Flank")
    def flank(self) -> FlankCapacity:
        wears = self.is_rated and isinstance(self.heaviest, VdiGear)
        wear = self.calculations.read(self.heaviest, "wear") if wears else None
        return FlankCapacity(**self._judged("flank"), wear=wear)

    @result("Root by its solved stress (ours, not the standard's)")
    def solved_root(self) -> Capacity | None:
        """The stress of the real fillet, by boundary elements, under the load factors and strength of ISO 6336."""
        if not isinstance(self.heaviest, IsoGear) or (per_newton := self._solved_stress()) is None:
            return None
        return Capacity(
            **self._capacity("root", lambda each: SolvedRoot(each, self.rated, each.cycles(self.rated), per_newton))
        )

    def _solved_stress(self) -> float | None:
        """In MPa for each newton along the flank's normal."""
        solved, loaded = self.gear.root_stress.boundary, self.gear.loaded
        if solved is None or loaded.carrying_width is None:
            return None
        if solved.greatest_factor is None and not self._has_thick_rim():
            message = f"the {self.rated.name}'s solved stress is not rated, as a fixed `support` flatters its thin rim"
            self.record(note("not_applicable", message, "rating"))
            return None
        return (solved.greatest_factor or solved.factor) / (loaded.carrying_width * self.calculations.mesh.module)

    def _has_thick_rim(self) -> bool:
        try:
            return self.rated.rim_factor == 1
        except OutOfRange:
            return False

    def _judged(self, mode: Mode) -> dict[str, Any]:
        if not self.is_rated:
            return {}
        figures, least = self._capacity(mode, lambda each: each.of(self.rated)), self.calculations.minimum(mode)
        if (safety := figures.get("safety")) is not None and safety < least:
            message = (
                f"the {self.rated.name}'s safety against {_FAILURES[mode]} is {safety:.4g}, below {least:g}; "
                "use larger or wider gears, or a stronger material"
            )
            self.record(warning("low_safety", message, f"rating.minimum.{mode}", value=safety, limit=least))
        return figures

    def _capacity(self, mode: Mode, calculate: Callable[[MeshCalculation], GearCalculation]) -> dict[str, Any]:
        calculations, attempt = self.calculations, self.calculations.attempt
        heaviest = calculate(calculations.heaviest)
        stress, strength = attempt(lambda: heaviest.stress(mode)), attempt(lambda: heaviest.strength(mode))
        figures = {
            "nominal_stress": attempt(lambda: heaviest.nominal_stress(mode)),
            "stress": stress,
            "limit": attempt(lambda: heaviest.limit(mode)),
        }
        if isinstance(heaviest, VdiGear):
            figures["temperature"] = attempt(lambda: heaviest.temperature(mode))
        elif isinstance(heaviest, IsoGear) and stress and strength:
            bins = attempt(lambda: [_load_bin(calculate(each), mode) for each in calculations.bins])
            figures["damage"] = damage(bins, calculations.minimum(mode)) if bins else None
            if calculations.spec.spectrum:
                strength = stress * spectrum_safety(bins) if bins else None
        return figures | {"strength": strength, "safety": strength / stress if strength and stress else None}


def _load_bin(gear: GearCalculation, mode: Mode) -> LoadBin:
    assert isinstance(gear, IsoGear)
    return LoadBin(gear.stress(mode), gear.cycles, gear.strength_curve(mode))
