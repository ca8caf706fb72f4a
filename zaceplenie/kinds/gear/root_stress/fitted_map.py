"""The conformal map of a tooth, as a result."""

from functools import cached_property

import numpy as np
from attrs import frozen

from primitives import Trace
from zaceplenie.results.analysis import Analysis, figure, result
from zaceplenie.stress.conformal.half_tooth import axis_crossing, fillet_of, on_right
from zaceplenie.stress.conformal.root import MappedRoot


@frozen
class MapCoefficients:
    """Müller's form of the map, as `stress.conformal.coefficients` takes it."""

    a: tuple[float, ...] = figure("Numerators a")
    b: tuple[float, ...] = figure("Heights of the poles b")
    c: float = figure("Linear term c")
    e: float = figure("Height of the apex e", "module")


class FittedMap(Analysis[MappedRoot]):
    """The map w + Σ residue / (w − pole), in modules, and how well it follows the fillet of the right `side`."""

    def __init__(self, root: MappedRoot, side: Trace, normal_module: float) -> None:
        super().__init__(root)
        self._side, self._normal_module = side, normal_module

    @result("Poles", "module", on_request=True)
    def poles(self) -> tuple[complex, ...]:
        return tuple((self.spec.body.poles / self._normal_module).tolist())

    @result("Residues", "module²", on_request=True)
    def residues(self) -> tuple[complex, ...]:
        return tuple((self.spec.body.residues / self._normal_module**2).tolist())

    @result("Müller's coefficients")
    def coefficients(self) -> MapCoefficients | None:
        body = self.spec.body
        if body.poles.real.any():
            return None
        apex = float(body.point(0.0).imag) - axis_crossing(on_right(self.spec.load))
        a, b = tuple(each.real for each in self.residues), tuple(each.imag for each in self.poles)
        return MapCoefficients(a, b, 1.0, apex / self._normal_module)

    @result("Greatest distance from the fillet", "mm")
    def contour_error(self) -> float:
        return float(np.abs(self.contour.point - self.fillet.point).max())

    @result("Greatest relative miss of the fillet's curvature")
    def curvature_error(self) -> float:
        return float(np.abs(self.contour.curvature / self.fillet.curvature - 1).max())

    @cached_property
    def fillet(self) -> Trace:
        """The true fillet, from the top down, where it is hollow."""
        fillet = self._side.take(fillet_of(self._side))
        return fillet.take(fillet.curvature < 0)

    @cached_property
    def contour(self) -> Trace:
        """The map's contour beside each point of `fillet`."""
        return self.spec.body.trace(self.spec.body.nearest(self.fillet.point))
