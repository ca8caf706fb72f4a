"""Our own rating of a root: the solved stress of its real fillet, under the load factors and strength of ISO 6336."""

import math
from typing import Any

from zaceplenie.rating.calculation import Mode
from zaceplenie.rating.errors import OutOfRange
from zaceplenie.rating.geometry import RatedGear
from zaceplenie.rating.iso6336.gear import IsoGear

_MILDEST_NOTCH = 1.0, 1.2
"""The least notch parameter and stress correction factor of the standard, which give the least strength."""


class SolvedRoot(IsoGear):
    """`unit_stress` is the root stress in MPa for each newton along the flank's normal."""

    def __init__(self, rating: Any, gear: RatedGear, cycles: float, unit_stress: float) -> None:
        super().__init__(rating, gear, cycles)
        self.unit_stress = unit_stress

    def nominal_stress(self, mode: Mode) -> float:
        mesh = self.rating.mesh
        slant = math.cos(mesh.normal_pressure_angle) * math.cos(mesh.helix_angle)
        return self.unit_stress * self.rating.tangential_force / slant

    def for_cycles(self, cycles: float) -> IsoGear:
        return SolvedRoot(self.rating, self.gear, cycles, self.unit_stress)

    @property
    def _notch(self) -> tuple[float, float]:
        try:
            return super()._notch
        except OutOfRange:
            return _MILDEST_NOTCH
