"""The figures that the boundary elements give for a loaded gear."""

import math

import numpy as np
from attrs import frozen

from primitives.plane import Floats
from zaceplenie.findings import warning
from zaceplenie.kinds.gear.root_stress.loaded_gear import LoadedGear
from zaceplenie.results.analysis import Analysis, figure, result
from zaceplenie.stress.fillets import fillet
from zaceplenie.stress.result import FilletStress, Load, SurfaceStress

_POSITIONS = 33
_ABOVE_FILLET = 0.08
"""Tooth depths between the fillet and the lowest of the load positions."""


@frozen
class LoadPosition:
    """The peaks with the load moved to another diameter of the same flank."""

    diameter: float = figure("Diameter of the load", "mm")
    factor: float = figure("Stress factor")
    compression_factor: float = figure("Stress factor in the other fillet")
    compliance: float = figure("Compliance", "µm·mm/N")


@frozen
class FilletPoint:
    """The stress along the surface at one point of a fillet."""

    x: float = figure("x", "mm")
    y: float = figure("y", "mm")
    factor: float = figure("Stress factor")


class BoundaryStress(Analysis[LoadedGear]):
    """The peaks in tension and in compression, and what else the same factorisation gives."""

    def __init__(self, gear: LoadedGear, fillets: FilletStress) -> None:
        super().__init__(gear)
        self.fillets, self._normal_module = fillets, gear.design.normal_module

    @result("Stress factor")
    def factor(self) -> float:
        return self.fillets.tension.stress * self._normal_module

    @result("Stress", "MPa")
    def stress(self) -> float | None:
        return self.spec.in_megapascals(self.fillets.tension.stress)

    @result("Diameter at the peak", "mm")
    def diameter(self) -> float:
        return self.fillets.tension.diameter

    @result("Angle of the fillet at the peak", "deg")
    def angle(self) -> float:
        return math.degrees(self.fillets.tension.angle)

    @result("Stress factor in the other fillet")
    def compression_factor(self) -> float:
        return self.fillets.compression.stress * self._normal_module

    @result("Stress in the other fillet", "MPa")
    def compression_stress(self) -> float | None:
        return self.spec.in_megapascals(self.fillets.compression.stress)

    @result("Diameter at the other peak", "mm")
    def compression_diameter(self) -> float:
        return self.fillets.compression.diameter

    @result("Angle of the fillet at the other peak", "deg")
    def compression_angle(self) -> float:
        return math.degrees(self.fillets.compression.angle)

    @result("Estimated relative error")
    def estimated_error(self) -> float | None:
        return self.fillets.error

    @result("Diameter at which the gear is held", "mm")
    def support_diameter(self) -> float:
        return self.spec.support_diameter

    @result("Compliance at the load", "µm·mm/N")
    def compliance(self) -> float:
        return float(self._compliances([self.spec.load])[0])

    @result("Along the flank", on_request=True)
    def along_flank(self) -> tuple[LoadPosition, ...]:
        gear, tooth, load = self.spec, self.spec.tooth, self.spec.load
        lowest = tooth.radii[fillet(tooth, load.flank)[-1]] + gear.design.sign * _ABOVE_FILLET * tooth.depth
        diameters = np.linspace(2 * lowest, tooth.flank_diameters(load.flank)[1], _POSITIONS)
        loads = tooth.loads(diameters, load.flank, load.friction)
        stresses, scale = gear.model.stresses(loads), self._normal_module
        return tuple(
            LoadPosition(each.load.diameter, each.tension.stress * scale, each.compression.stress * scale, compliance)
            for each, compliance in zip(stresses, self._compliances(loads).tolist(), strict=True)
        )

    @result("Along the loaded fillet", on_request=True)
    def loaded_fillet(self) -> tuple[FilletPoint, ...]:
        return self._points(self.fillets.loaded)

    @result("Along the other fillet", on_request=True)
    def other_fillet(self) -> tuple[FilletPoint, ...]:
        return self._points(self.fillets.opposite)

    def _compliances(self, loads: list[Load]) -> Floats:
        compliance = self.spec.model.compliance(loads)
        if not compliance.converged:
            message = f"the compliance has an estimated error of {100 * compliance.error:.2g} % on the finest grade"
            self.record(warning("tolerance_not_met", message, "stress.tolerance", value=100 * compliance.error))
        return 1000 * compliance.deflection / self.spec.spec.material.youngs_modulus

    def _points(self, surface: SurfaceStress) -> tuple[FilletPoint, ...]:
        pairs = zip(surface.point.tolist(), (surface.stress * self._normal_module).tolist(), strict=True)
        return tuple(FilletPoint(point.real, point.imag, factor) for point, factor in pairs if math.isfinite(factor))
