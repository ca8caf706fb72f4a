"""The rating of a mesh."""

from attrs import evolve, fields

from zaceplenie.gears.pairs.mesh import GEARS
from zaceplenie.kinds.pair.rating.calculations import Calculations
from zaceplenie.kinds.pair.rating.gear import GearRating
from zaceplenie.kinds.pair.rating.inputs import RatingSubject
from zaceplenie.kinds.pair.rating.records import IsoMeshModel, MeshFactors
from zaceplenie.kinds.pair.rating.spec import PairRatingSpec
from zaceplenie.rating.iso6336.mesh import Iso2019
from zaceplenie.rating.vdi2736 import Vdi2736
from zaceplenie.results.analysis import Analysis, result


class MeshRating(Analysis[PairRatingSpec]):
    """The safeties of both gears by one standard, with every factor that leads to them."""

    def __init__(self, spec: PairRatingSpec, subject: RatingSubject) -> None:
        super().__init__(spec)
        self.subject, self.calculations = subject, Calculations(self, subject)

    def check(self) -> None:
        _ = self.factors
        self.pinion.check()
        self.wheel.check()
        for each in self.calculations.bins:
            remarks = self.calculations.attempt(lambda each=each: list(each.remarks()))  # type: ignore[misc]
            self.record(*(evolve(remark, path="rating") for remark in remarks or ()))

    @result("Standard")
    def standard(self) -> str:
        return self.spec.standard

    @result("Factors of the mesh")
    def factors(self) -> MeshFactors:
        return MeshFactors(**self.calculations.factors(self.calculations.heaviest))

    @result("Model of the mesh (ISO)")
    def mesh(self) -> IsoMeshModel | None:
        calculation = self.calculations.heaviest
        if not isinstance(calculation, Iso2019):
            return None
        # A figure that is missing here has its warning from the factor that needs it, unless that is given.
        return IsoMeshModel(*(calculation.if_in_range(each.name) for each in fields(IsoMeshModel)))

    @result("Deflection of the teeth (VDI)", "mm")
    def deflection(self) -> float | None:
        calculation = self.calculations.heaviest
        return calculation.if_in_range("deflection") if isinstance(calculation, Vdi2736) else None

    @result("Pinion", under="")
    def pinion(self) -> GearRating:
        return self._gear(0)

    @result("Wheel", under="")
    def wheel(self) -> GearRating:
        return self._gear(1)

    @result("Factors given by hand")
    def given(self) -> tuple[str, ...]:
        named = zip(self.subject.gears, self.spec.gears.values(), strict=True)
        own = (f"rating.{gear.name}.factors.{name}" for gear, spec in named for name in spec.factors.given)
        return *(f"rating.factors.{name}" for name in self.spec.factors.given), *own

    def _gear(self, index: int) -> GearRating:
        rated = self.calculations.mesh.gears[index ^ self.subject.smaller]
        return GearRating(self.spec.gears[GEARS[index]], self.calculations, rated, self.subject.gears[index])
