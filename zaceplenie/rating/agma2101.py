"""ANSI/AGMA 2101, for external steel gears, with the geometry factors of AGMA 908."""

import math
from collections.abc import Iterator

import numpy as np

from zaceplenie.findings import Finding, fault, note
from zaceplenie.rating.agma908 import bending_geometry_factor, pitting_geometry_factor
from zaceplenie.rating.calculation import GearCalculation, LifeCurve, MeshCalculation, Mode, factor, unity
from zaceplenie.rating.errors import OutOfRange, require_within
from zaceplenie.rating.material import HARDENED, IRONS, NITRIDED, PLASTICS, LimitLine
from zaceplenie.rating.shared_factors import IDLER_FACTOR, hardness_ratio_factor

_FEET_PER_MINUTE = 196.85
_ALIGNMENT = {
    "open": (0.247, 6.57e-4, -1.186e-7),
    "commercial": (0.127, 6.22e-4, -1.69e-7),
    "precision": (0.0675, 5.04e-4, -1.44e-7),
    "extra_precision": (0.038, 4.02e-4, -1.27e-7),
}
"""The mesh alignment factor as a polynomial of the face width in mm."""
_ALLOWABLE: dict[str, dict[Mode, tuple[tuple[float, float], ...]]] = {
    "through_hardened": {"flank": ((2.22, 200), (2.41, 237)), "root": ((0.533, 88.3), (0.703, 113))},
    "case_hardened": {"flank": ((0, 1240), (0, 1550), (0, 1895)), "root": ((0, 380), (0, 450), (0, 515))},
    "induction_hardened": {"flank": ((0, 1170), (0, 1310)), "root": ((0, 310), (0, 380))},
}
"""The allowable stress numbers of grades 1, 2 and 3, as lines over the Brinell hardness."""
_LONGEST_LIFE = 1e10


class AgmaGear(GearCalculation):
    """One gear by AGMA 2101."""

    def nominal_stress(self, mode: Mode) -> float:
        rating, mesh = self.rating, self.rating.mesh
        mesh.check_equal_flanks()
        line_load = rating.tangential_force / mesh.face_width
        if mode == "flank":
            return float(rating.elasticity * math.sqrt(line_load / (rating.pitch_diameter * rating.pitting_geometry)))
        return float(line_load * self.rim * math.cos(mesh.helix_angle) / (mesh.module * self.bending_geometry))

    def stress(self, mode: Mode) -> float:
        return float(self.nominal_stress(mode) * self.rating.load_factor ** (1 if mode == "root" else 0.5))

    def limit(self, mode: Mode) -> float:
        material = self.gear.material
        if given := material.flank_limit if mode == "flank" else material.root_limit:
            return given
        grade, lines = material.grade or 1, _ALLOWABLE.get(material.family, {}).get(mode, ())
        if not isinstance(grade, int):
            raise fault("conflict", "AGMA 2101 has the grades 1, 2 and 3; 1 is usual", f"{material.path}.grade")
        if grade > len(lines):
            cause = f"there is no allowable stress for `{material.family}` of grade {grade}"
            raise OutOfRange(f"{cause}; give the {self.gear.name}'s `flank_limit` and `root_limit`")
        line = LimitLine(*lines[grade - 1])
        return material.limit_on(line, "HB", 180, 400) if line.slope else line.intercept

    def strength(self, mode: Mode) -> float:
        own = self.life_root * self.mean_stress if mode == "root" else self.life_flank * self.work_hardening
        return float(self.limit(mode) * own / (self.rating.temperature * self.rating.reliability))

    @factor("J")
    def bending_geometry(self) -> float:
        return bending_geometry_factor(self.rating.mesh, self.gear)

    @factor("K_B")
    def rim(self) -> float:
        return self.gear.rim_factor

    @factor("Y_I")
    def mean_stress(self) -> float:
        return IDLER_FACTOR if self.gear.reversed_bending else 1.0

    @factor("Y_N")
    def life_root(self) -> float:
        if self.cycles > 3e6:
            return float(1.3558 * self.cycles**-0.0178)
        material = self.gear.material
        if material.family in HARDENED | NITRIDED:
            static = 2.7 if material.family in HARDENED else 2.0
        else:
            static = float(np.interp(material.hardness(), (160, 250, 400), (1.6, 2.4, 3.4)))
        return LifeCurve((1e3, 3e6), (static, 1.04)).at(self.cycles)

    @factor("Z_N")
    def life_flank(self) -> float:
        if self.cycles > 1e7:
            return float(1.4488 * self.cycles**-0.023)
        scale, exponent = (1.249, -0.0138) if self.gear.material.family in NITRIDED else (2.466, -0.056)
        return float(scale * max(self.cycles, 1e4) ** exponent)

    @factor("Z_W")
    def work_hardening(self) -> float:
        return hardness_ratio_factor(self.rating.mesh, self.gear)


class Agma2101(MeshCalculation):
    """The force and the speed are those on the pinion's working circle."""

    title = "AGMA 2101"
    gear_calculation = AgmaGear

    application = unity("K_o")
    mesh_load = unity("K_γ")
    size = unity("K_s")
    reliability = unity("Y_Z")
    temperature = unity("Y_θ")

    @property
    def pitch_diameter(self) -> float:
        """The diameter of the pinion's working circle."""
        return self.mesh.pinion.base_diameter / math.cos(self.mesh.working_pressure_angle)

    @property
    def tangential_force(self) -> float:
        return 2000 * self.duty.torque / self.pitch_diameter

    @property
    def pitch_line_speed(self) -> float:
        return math.pi * self.pitch_diameter * self.duty.speed / 60_000

    @property
    def load_factor(self) -> float:
        """The product of the factors that raise the load."""
        return self.application * self.mesh_load * self.dynamic * self.size * self.face_load_flank

    @factor("K_v")
    def dynamic(self) -> float:
        quality = max(self.mesh.quality, 6)
        exponent = 0.25 * (quality - 5) ** 0.667
        constant = 106 - 56 * exponent
        fastest = (constant + 14 - self.mesh.quality) ** 2 / _FEET_PER_MINUTE
        require_within(f"the speed of gears of class {self.mesh.quality}", self.pitch_line_speed, 0, fastest, "m/s")
        return float((1 + math.sqrt(_FEET_PER_MINUTE * self.pitch_line_speed) / constant) ** exponent)

    @factor("K_H")
    def face_load_flank(self) -> float:
        conditions, width = self.conditions, self.mesh.face_width / self.mesh.helices
        offset = conditions.shaft.offset / conditions.shaft.span if conditions.shaft else 0.0
        advice = "give `factors.face_load_flank`"
        require_within("the face width", width, 0, min(2 * self.pitch_diameter, 1020), "mm", advice)
        require_within("the pinion's offset in spans", offset, 0, 0.5, "", advice)
        proportion = max(0.05, width / (10 * self.pitch_diameter))
        if width <= 25:
            proportion -= 0.025
        elif width <= 432:
            proportion += 0.000492 * width - 0.0375
        else:
            proportion += 0.000815 * width - 3.53e-7 * width**2 - 0.1109
        alignment = sum(each * width**power for power, each in enumerate(_ALIGNMENT[conditions.gearing]))
        spread = proportion * (1.1 if offset >= 0.175 else 1) + alignment * (
            0.8 if conditions.favourable_contact else 1
        )
        return 1 + spread * (1 if conditions.face_modification == "none" else 0.8)

    @factor("Z_E")
    def elasticity(self) -> float:
        return self.mesh.elasticity

    @factor("I")
    def pitting_geometry(self) -> float:
        return pitting_geometry_factor(self.mesh)

    def check_scope(self) -> None:
        super().check_scope()
        mesh = self.mesh
        for gear in mesh.gears:
            if gear.design.internal or gear.material.family in IRONS | PLASTICS:
                raise OutOfRange(f"it is applied to external steel gears only, and the {gear.name} is none")
        if mesh.helix_angle:
            require_within("the total contact ratio", mesh.total_contact_ratio, 1, math.inf)
        else:
            require_within("the contact ratio", mesh.contact_ratio, 1, 2)

    def remarks(self) -> Iterator[Finding]:
        if (cycles := max(map(self.cycles, self.mesh.gears))) > _LONGEST_LIFE:
            message = (
                f"the life factors are charted up to {_LONGEST_LIFE:.0e} cycles, and are carried on to {cycles:.2g}"
            )
            yield note("rating_extrapolated", message, value=cycles, limit=_LONGEST_LIFE)
