"""A standard's calculations for each load of a spec, and the one way from `OutOfRange` to a null and a warning."""

from collections.abc import Callable
from pkgutil import resolve_name
from typing import Any, TypeVar

from zaceplenie.findings import warning
from zaceplenie.kinds.pair.rating.inputs import RatingSubject, duties, rated_mesh
from zaceplenie.kinds.pair.rating.spec import CALCULATIONS, PairRatingSpec
from zaceplenie.rating.calculation import Calculation, MeshCalculation, Mode
from zaceplenie.rating.errors import OutOfRange
from zaceplenie.results.analysis import Analysis

Computed = TypeVar("Computed")


class Calculations:
    """One for each bin of the spectrum, or for the steady load. Findings go to `analysis`."""

    def __init__(self, analysis: Analysis[PairRatingSpec], subject: RatingSubject) -> None:
        self.spec, self._record = analysis.spec, analysis.record
        self.mesh = rated_mesh(self.spec, subject)
        standard: type[MeshCalculation] = resolve_name(CALCULATIONS[self.spec.standard])
        self.bins = [standard(self.mesh, duty) for duty in duties(self.spec, subject)]
        self.heaviest = max(self.bins, key=lambda each: each.duty.torque)

    def minimum(self, mode: Mode) -> float:
        """The least safety that the spec asks for."""
        return getattr(self.spec.minimum, mode) or self.heaviest.usual_minimum[mode]

    def attempt(self, compute: Callable[[], Computed]) -> Computed | None:
        """A figure, or None with a warning if it or the whole mesh lies outside the standard's range."""
        try:
            self.heaviest.check_scope()
            return compute()
        except OutOfRange as cause:
            message = f"{self.heaviest.title} leaves figures out, as {cause}"
            self._record(warning("rating_out_of_range", message, "rating", value=cause.value, limit=cause.limit))
            return None

    def read(self, holder: object, name: str) -> Any:
        """An attribute of a calculation, as `attempt` gives it."""
        return self.attempt(lambda: getattr(holder, name))

    def factors(self, calculation: Calculation) -> dict[str, Any]:
        """Every factor that a calculation has."""
        return {name: self.read(calculation, name) for name in calculation.factors()}
