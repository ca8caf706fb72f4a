"""The figures that the boundary elements give for a loaded gear."""

import math

import numpy as np
from attrs import frozen

from primitives.plane import Floats
from zaceplenie.findings import warning
from zaceplenie.kinds.gear.root_stress.loaded_gear import LoadedGear
from zaceplenie.kinds.gear.root_stress.supported_rim import SupportedRim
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
    """The peaks in tension and in compression, and what else the same factorisation gives.

    `fixed` is the stress of a spur or a virtual gear on a rigid support. With a `rim` that bends, the peaks are that
    rim's. `fillets` lie on `section`, and `gain` times their stress is the real gear's.
    """

    def __init__(self, gear: LoadedGear, fixed: FilletStress, rim: SupportedRim | None = None) -> None:
        super().__init__(gear)
        self.fixed, self.rim = fixed, rim
        self.section, self.fillets = (rim.gear, rim.bent.fillets) if rim else (gear, fixed)
        self.gain = rim.gain if rim else gear.helix_factor

    @result("Stress factor")
    def factor(self) -> float:
        return self.fillets.tension.stress * self.gain * self.spec.module

    @result("Stress", "MPa")
    def stress(self) -> float | None:
        return self.spec.in_megapascals(self.fillets.tension.stress * self.gain)

    @result("Diameter at the peak", "mm")
    def diameter(self) -> float:
        return self.section.real_diameter(self.fillets.tension.diameter)

    @result("Angle of the fillet at the peak", "deg")
    def angle(self) -> float:
        return math.degrees(self.fillets.tension.angle)

    @result("Stress factor in the other fillet")
    def compression_factor(self) -> float:
        return self.fillets.compression.stress * self.gain * self.spec.module

    @result("Stress in the other fillet", "MPa")
    def compression_stress(self) -> float | None:
        return self.spec.in_megapascals(self.fillets.compression.stress * self.gain)

    @result("Diameter at the other peak", "mm")
    def compression_diameter(self) -> float:
        return self.section.real_diameter(self.fillets.compression.diameter)

    @result("Angle of the fillet at the other peak", "deg")
    def compression_angle(self) -> float:
        return math.degrees(self.fillets.compression.angle)

    @result("Factor of the greatest tension in a turn")
    def greatest_factor(self) -> float | None:
        return self.rim.bent.greatest.stress * self.rim.turn_gain * self.spec.module if self.rim else None

    @result("Greatest tension in a turn", "MPa")
    def greatest_stress(self) -> float | None:
        return self.spec.in_megapascals(self.rim.bent.greatest.stress * self.rim.turn_gain) if self.rim else None

    @result("Diameter at the greatest tension", "mm")
    def greatest_diameter(self) -> float | None:
        return self.rim.bent.greatest.diameter if self.rim else None

    @result("Factor of the greatest range in a turn")
    def range_factor(self) -> float | None:
        return self.rim.bent.range * self.rim.turn_gain * self.spec.module if self.rim else None

    @result("Greatest range in a turn", "MPa")
    def range_stress(self) -> float | None:
        return self.spec.in_megapascals(self.rim.bent.range * self.rim.turn_gain) if self.rim else None

    @result("Estimated relative error")
    def estimated_error(self) -> float | None:
        return None if self.fixed.error is None else self.fillets.error

    @result("Diameter at which the gear is held", "mm")
    def support_diameter(self) -> float:
        return self.spec.real_diameter(self.spec.support_diameter)

    @result("Compliance at the load", "µm·mm/N")
    def compliance(self) -> float:
        return float(self._compliances([self.spec.load])[0])

    @result("Along the flank", on_request=True)
    def along_flank(self) -> tuple[LoadPosition, ...]:
        gear, tooth, load = self.spec, self.spec.tooth, self.spec.load
        lowest = tooth.radii[fillet(tooth, load.flank)[-1]] + gear.design.sign * _ABOVE_FILLET * tooth.depth
        diameters = np.linspace(2 * lowest, tooth.flank_diameters(load.flank)[1], _POSITIONS)
        loads = tooth.loads(diameters, load.flank, load.friction)
        stresses, scale = gear.model.stresses(loads), gear.helix_factor * gear.module
        return tuple(
            LoadPosition(
                gear.real_diameter(each.load.diameter),
                each.tension.stress * scale,
                each.compression.stress * scale,
                compliance,
            )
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
        return 1000 * compliance.deflection / self.spec.spec.material.constants.youngs_modulus

    def _points(self, surface: SurfaceStress) -> tuple[FilletPoint, ...]:
        pairs = zip(surface.point.tolist(), (surface.stress * self.gain * self.spec.module).tolist(), strict=True)
        return tuple(FilletPoint(point.real, point.imag, factor) for point, factor in pairs if math.isfinite(factor))
