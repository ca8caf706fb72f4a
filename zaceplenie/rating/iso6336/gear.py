"""ISO 6336-2 and -3 for one gear: its stresses, and what its flank and its root bear."""

import math
from statistics import fmean
from typing import Protocol

import numpy as np

from zaceplenie.rating.calculation import GearCalculation, LifeCurve, Mode, factor
from zaceplenie.rating.conditions import Conditions
from zaceplenie.rating.errors import OutOfRange, require_within
from zaceplenie.rating.geometry import RatedGear, RatedMesh
from zaceplenie.rating.iso6336.limits import endurance_limit, life_curve
from zaceplenie.rating.material import HARDENED, NITRIDED
from zaceplenie.rating.shared_factors import (
    HEAT_TREATED,
    IDLER_FACTOR,
    form_factor,
    hardness_ratio_factor,
)
from zaceplenie.stress.iso6336 import CriticalSection

_UNHARDENED = frozenset({"structural", "cast_steel"})
_WROUGHT = frozenset({"structural", "carbon_through_hardened", "through_hardened"})
_SLIP_LAYERS = {
    "unhardened": {300: 0.0833, 400: 0.0445},
    "heat treated": {500: 0.0281, 600: 0.0194, 800: 0.0064, 1000: 0.0014},
}
"""The thickness of the slip layer in mm, by the yield strength."""
_MOST_VISCOSITY = 500


class IsoMeshFigures(Protocol):
    """What a gear needs of its mesh's calculation."""

    mesh: RatedMesh
    conditions: Conditions

    @property
    def tangential_force(self) -> float: ...
    @property
    def pitch_line_speed(self) -> float: ...
    @property
    def load_sharing(self) -> float: ...
    @property
    def flank_correction(self) -> float: ...
    @property
    def nominal_pressure(self) -> float: ...
    @property
    def root_line_load(self) -> float: ...
    def load_factor(self, mode: Mode) -> float: ...
    def rated_allowance(self, gear: RatedGear) -> float: ...


class IsoGear(GearCalculation):
    """The factors of the strength are given for the gear's own life, between their static and long-life values."""

    rating: IsoMeshFigures

    def nominal_stress(self, mode: Mode) -> float:
        mesh = self.rating.mesh
        mesh.check_equal_flanks()
        if mode == "flank":
            return self.rating.nominal_pressure
        width = min(self.gear.face_width, mesh.face_width + 2 * mesh.module * mesh.helices)
        return self.rating.root_line_load * self.form * self.stress_correction * self.rim / (width * mesh.module)

    def stress(self, mode: Mode) -> float:
        nominal, load = self.nominal_stress(mode), self.rating.load_factor(mode)
        return nominal * load if mode == "root" else self.single_contact * nominal * math.sqrt(load)

    def limit(self, mode: Mode) -> float:
        return endurance_limit(self.gear.material, mode)

    def strength(self, mode: Mode) -> float:
        if mode == "flank":
            film = self.lubricant * self.velocity * self.roughness_flank
            return self.limit(mode) * self.life_flank * film * self.work_hardening * self.size_flank
        surface = self.notch_sensitivity * self.roughness_root * self.size_root
        # The limit is that of a test gear, whose stress correction factor is 2.
        return 2 * self.limit(mode) * self.life_root * surface * self.mean_stress

    def strength_curve(self, mode: Mode) -> LifeCurve:
        """The strength against the cycles. It is straight between the points of the life curve."""
        cycles = self._curve(mode).cycles
        return LifeCurve(cycles, [self.for_cycles(each).strength(mode) for each in cycles])

    def for_cycles(self, cycles: float) -> "IsoGear":
        """The same gear with another life."""
        return IsoGear(self.rating, self.gear, cycles)

    @property
    def section(self) -> CriticalSection:
        """The critical section, under a load at the outer point of single contact."""
        mesh = self.rating.mesh
        return self.gear.critical_section(self.rating.rated_allowance(self.gear), mesh.virtual_contact_ratio - 1)

    @factor("Y_F")
    def form(self) -> float:
        return self.rating.load_sharing * form_factor(self.rating.mesh, self.section)

    @factor("Y_S")
    def stress_correction(self) -> float:
        return self.section.stress_correction

    @factor("Y_B")
    def rim(self) -> float:
        return self.gear.rim_factor

    @factor("Y_M")
    def mean_stress(self) -> float:
        return IDLER_FACTOR if self.gear.reversed_bending else 1.0

    @factor("Y_NT")
    def life_root(self) -> float:
        return self._curve("root").at(self.cycles)

    @factor("Y_δrelT")
    def notch_sensitivity(self) -> float:
        family, (notch, correction) = self.gear.material.family, self._notch
        if family in HARDENED:
            layer, static = 0.003, 0.44 * correction + 0.12
        elif family in NITRIDED:
            layer, static = 0.1005, 0.2 * correction + 0.6
        elif family == "grey_iron":
            layer, static = 0.31, 1.0
        else:
            soft = family in _UNHARDENED
            layers = _SLIP_LAYERS["unhardened" if soft else "heat treated"]
            yielding = self.gear.material.yield_strength or min(layers)
            layer = float(np.interp(yielding, list(layers), list(layers.values())))
            support = 0.93 * (200 / yielding) ** 0.25 if soft else 0.82 * (300 / yielding) ** 0.25
            static = (1 + support * (correction - 1)) / (1 + support)
            static = 0.075 * correction + 0.85 if family == "malleable_iron" else static
        long_life = (1 + math.sqrt(layer * (1 + 2 * notch) / 5)) / (1 + math.sqrt(1.2 * layer))
        return self._for_life("root", long_life, static)

    @factor("Y_RrelT")
    def roughness_root(self) -> float:
        family, roughness = self.gear.material.family, self.gear.root_roughness
        require_within(f"the roughness of the {self.gear.name}'s root", roughness, 0, 40, "µm")
        if family in _UNHARDENED:
            polished, rough = 1.07, 5.306 - 4.203 * (roughness + 1) ** 0.01
        elif family in HEAT_TREATED | HARDENED:
            polished, rough = 1.12, 1.674 - 0.529 * (roughness + 1) ** 0.1
        else:
            polished, rough = 1.025, 4.299 - 3.259 * (roughness + 1) ** 0.005
        return self._for_life("root", polished if roughness < 1 else rough)

    @factor("Y_X")
    def size_root(self) -> float:
        family = self.gear.material.family
        fall, least = (0.015, 0.7) if family == "grey_iron" else (0.01, 0.8) if self._hard(self.gear) else (0.006, 0.85)
        return self._for_life("root", min(max(1 - fall * (self.rating.mesh.module - 5), least), 1.0))

    @factor("Z_B, Z_D")
    def single_contact(self) -> float:
        mesh, own = self.rating.mesh, self.gear
        if own.design.internal:
            return 1.0
        mate, pitches = mesh.mate_of(own), 2 if mesh.contact_ratio > 2 else 1
        own_slope = own.tip_slope - math.tau * pitches / own.teeth
        mate_slope = mate.tip_slope - math.tau * (mesh.contact_ratio - pitches) / mate.teeth
        if min(own_slope, mate_slope) <= 0:
            raise OutOfRange(f"single contact begins on the base circle of the {own.name} or its mate")
        spur = max(1.0, math.tan(mesh.working_pressure_angle) / math.sqrt(own_slope * mate_slope))
        return spur + min(mesh.overlap_ratio, 1.0) * (math.sqrt(self.rating.flank_correction) - spur)

    @factor("Z_NT")
    def life_flank(self) -> float:
        return self._curve("flank").at(self.cycles)

    @factor("Z_L")
    def lubricant(self) -> float:
        least = self._film_constant
        return self._for_life("flank", least + 4 * (1 - least) / (1.2 + 134 / self._viscosity) ** 2)

    @factor("Z_v")
    def velocity(self) -> float:
        least = self._film_constant + 0.02
        return self._for_life("flank", least + 2 * (1 - least) / math.sqrt(0.8 + 32 / self.rating.pitch_line_speed))

    @factor("Z_R")
    def roughness_flank(self) -> float:
        roughness = fmean(gear.flank_roughness for gear in self.rating.mesh.gears)
        exponent = 0.32 - 0.0002 * min(max(self._softer_limit, 850), 1200)
        return self._for_life("flank", (3 / (roughness * (10 / self._relative_radius) ** (1 / 3))) ** exponent)

    @factor("Z_W")
    def work_hardening(self) -> float:
        mesh, own = self.rating.mesh, self.gear
        mate = mesh.mate_of(own)
        if not self._hard(mate):
            return self._for_life("flank", hardness_ratio_factor(mesh, own))
        if own.material.family == "nodular_iron" and own is mesh.wheel:
            return self._for_life("flank", min(max(1.2 - (1.87 * own.material.hardness() - 303.6) / 1700, 1.0), 1.2))
        if own.material.family not in _WROUGHT:
            return 1.0
        excess = min(max(own.material.hardness(), 130), 470) - 130
        film = (self._viscosity * self.rating.pitch_line_speed / 1500) ** 0.33
        contrast = (10 / self._relative_radius) ** 0.33 * (mate.flank_roughness / own.flank_roughness) ** 0.66
        roughness = min(max(mate.flank_roughness * contrast / film, 3), 16)
        return self._for_life("flank", max(1.0, (1.2 - excess / 1700) * (3 / roughness) ** 0.15), 1.05 - excess / 6800)

    @factor("Z_X")
    def size_flank(self) -> float:
        return 1.0

    @property
    def _notch(self) -> tuple[float, float]:
        """The notch parameter and the stress correction factor."""
        return self.section.notch_parameter, self.stress_correction

    def _curve(self, mode: Mode) -> LifeCurve:
        return life_curve(self.gear.material.family, mode, self.rating.conditions)

    def _for_life(self, mode: Mode, long_life: float, static: float = 1.0) -> float:
        curve = self._curve(mode)
        share = min(1.0, 1 - math.log(curve.at(self.cycles)) / math.log(curve.values[0]))
        return float(long_life**share * static ** (1 - share))

    @staticmethod
    def _hard(gear: RatedGear) -> bool:
        return gear.material.family in HARDENED | NITRIDED

    @property
    def _softer_limit(self) -> float:
        return min(endurance_limit(gear.material, "flank") for gear in self.rating.mesh.gears)

    @property
    def _film_constant(self) -> float:
        limit = self._softer_limit
        return 0.83 if limit < 850 else 0.91 if limit > 1200 else limit / 4375 + 0.6357

    @property
    def _viscosity(self) -> float:
        return min(self.rating.conditions.viscosity, _MOST_VISCOSITY)

    @property
    def _relative_radius(self) -> float:
        """Of curvature, at the pitch point."""
        mesh = self.rating.mesh
        return math.tan(mesh.working_pressure_angle) / sum(2 / gear.base_diameter for gear in mesh.gears)
