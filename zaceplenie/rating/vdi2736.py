"""VDI 2736 part 2, for external gears of POM and PA66. Temperatures are in °C."""

import math
from collections.abc import Iterator

from zaceplenie.findings import Finding, note, warning
from zaceplenie.rating.calculation import MODES, GearCalculation, MeshCalculation, Mode, factor
from zaceplenie.rating.errors import OutOfRange, require_within
from zaceplenie.rating.material import PLASTICS
from zaceplenie.rating.shared_factors import (
    contact_ratio_factor,
    form_factor,
    unit_pressure,
    zone_factor,
)
from zaceplenie.stress.helix import oblique_contact_factor
from zaceplenie.stress.iso6336 import CriticalSection

_FRICTION = {"oil": 0.04, "oil_mist": 0.07, "grease": 0.09}
_DRY_FRICTION = {("pom", "pom"): 0.28, ("pa66", "pa66"): 0.4, ("pa66", "pom"): 0.18}
_DRY_ON_METAL = 0.2
_HEAT_TRANSFER = {"root": (895, 2148), "flank": (6300, 9000)}
"""The coefficient of each temperature, against metal and against plastic."""
TOO_HOT = 100
ALLOWED_WEAR, ALLOWED_DEFLECTION = 0.1, 0.07
"""In modules."""


class VdiGear(GearCalculation):
    """One plastic gear."""

    def temperature(self, mode: Mode) -> float:
        """That of the root or of the flank."""
        rating, mesh, conditions = self.rating, self.rating.mesh, self.rating.conditions
        on_plastic = mesh.mate_of(self.gear).material.family in PLASTICS
        transfer = 0 if conditions.lubrication == "oil" else _HEAT_TRANSFER[mode][on_plastic]
        cooling = mesh.face_width * self.gear.teeth * (rating.pitch_line_speed * mesh.module) ** 0.75
        heat = rating.duty.torque * rating.duty.speed * math.pi / 30 * rating.friction * rating.loss
        rise = heat * (transfer / cooling + conditions.housing_resistance) * conditions.running_share**0.64
        return float(conditions.ambient_temperature + rise)

    @property
    def wear(self) -> float | None:
        """The mean depth that is worn off the flank, in mm; None without a wear coefficient."""
        rating, gear, coefficient = self.rating, self.gear, self.rating.conditions.wear_coefficient
        if coefficient is None:
            return None
        torque = rating.duty.torque * gear.teeth / rating.mesh.pinion.teeth
        flank_length = (gear.rolls[1] ** 2 - gear.rolls[0] ** 2) / gear.base_diameter
        worn = math.tau * torque * self.cycles * rating.loss * coefficient
        return float(worn / (rating.mesh.face_width * gear.teeth * flank_length))

    def nominal_stress(self, mode: Mode) -> float:
        rating, mesh = self.rating, self.rating.mesh
        mesh.check_equal_flanks()
        if mode == "flank":
            shape = rating.zone * rating.elasticity * rating.contact_ratio_flank * rating.helix_flank
            return float(shape * unit_pressure(mesh, rating.tangential_force))
        shape = self.form * self.stress_correction * rating.contact_ratio_root * rating.helix_root
        return float(rating.tangential_force * shape / (mesh.face_width * mesh.module))

    def stress(self, mode: Mode) -> float:
        return float(self.nominal_stress(mode) * self.rating.application ** (1 if mode == "root" else 0.5))

    def limit(self, mode: Mode) -> float | None:
        gear, lubrication = self.gear, self.rating.conditions.lubrication
        if given := gear.material.flank_limit if mode == "flank" else gear.material.root_limit:
            return given
        if mode == "flank" and (gear.material.family == "pom" or lubrication == "dry"):
            return None
        if mode == "root" and gear.reversed_bending:
            raise OutOfRange(f"the {gear.name}'s teeth are bent both ways; give a `root_limit` that allows for that")
        heat, cycles = self.temperature(mode), self.cycles
        require_within(f"the {gear.name}'s number of load cycles", cycles, 1e5, 1e8)
        require_within(f"the temperature of the {gear.name}'s {mode}", heat, 0, 120, "°C")
        if mode == "flank" and lubrication == "grease":
            limit = 20 - 0.0003 * heat**2 + (950 - 0.017 * heat**2) * cycles**-0.21
        elif mode == "flank":
            limit = 36 - 0.0012 * heat**2 + (1000 - 0.025 * heat**2) * cycles**-0.21
        elif gear.material.family == "pom":
            limit = 26 - 0.0025 * heat**2 + 400 * cycles**-0.2
        else:
            limit = 30 - 0.22 * heat + (4600 - 900 * heat**0.3) * cycles ** (-1 / 3)
        if limit <= 0:
            raise OutOfRange(f"at {heat:.0f} °C the {gear.name}'s {mode} has no strength left for this life")
        return float(limit)

    def strength(self, mode: Mode) -> float | None:
        limit = self.limit(mode)
        return limit and (2 * limit if mode == "root" else limit)

    @property
    def section(self) -> CriticalSection:
        """The critical section, under a load at the tip."""
        return self.gear.critical_section(self.gear.lower_allowance, 0.0)

    @factor("Y_Fa")
    def form(self) -> float:
        return form_factor(self.rating.mesh, self.section)

    @factor("Y_Sa")
    def stress_correction(self) -> float:
        return self.section.stress_correction

    def remarks(self) -> Iterator[Finding]:
        """Heat and wear, which may end its life before any stress does."""
        name, allowed = self.gear.name, ALLOWED_WEAR * self.rating.mesh.module
        for mode in MODES:
            if (heat := self.temperature(mode)) > TOO_HOT:
                message = f"the {name}'s {mode} reaches {heat:.0f} °C, over {TOO_HOT}; lower the power, or lubricate"
                yield warning("too_hot", message, value=heat, limit=TOO_HOT)
        if (wear := self.wear) and wear > allowed:
            message = f"the {name}'s flanks wear by {wear:.3g} mm, and {allowed:.3g} mm is allowed; widen the face"
            yield warning("high_wear", message, value=wear, limit=allowed)
        wears = self.gear.material.family == "pom" or self.rating.conditions.lubrication == "dry"
        if wear is None and wears and not self.gear.material.flank_limit:
            message = f"the {name}'s flank has no strength, as wear decides its life; give a `wear_coefficient`"
            yield note("not_applicable", message)


class Vdi2736(MeshCalculation):
    """A metal mate gets no figures."""

    title = "VDI 2736"
    gear_calculation = VdiGear
    usual_minimum = {"root": 2.0, "flank": 1.4}  # noqa: RUF012

    @property
    def deflection(self) -> float:
        """How far the tips give, in mm."""
        give = sum(1 / gear.material.constants.youngs_modulus for gear in self.mesh.gears)
        return 7.5 * self.tangential_force * give / (self.mesh.face_width * math.cos(self.mesh.helix_angle))

    @factor("H_V")
    def loss(self) -> float:
        mesh, slope = self.mesh, math.tan(self.mesh.working_pressure_angle)
        sliding = sum((gear.teeth * (gear.tip_slope - slope) / math.tau) ** 2 for gear in mesh.gears)
        size = math.pi * (1 / mesh.pinion.teeth + 1 / mesh.wheel.teeth) / math.cos(mesh.base_helix_angle)
        return size * (1 - mesh.contact_ratio + sliding)

    @factor("μ")
    def friction(self) -> float:
        first, second = sorted(gear.material.family for gear in self.mesh.gears)
        return _FRICTION.get(self.conditions.lubrication) or _DRY_FRICTION.get((first, second), _DRY_ON_METAL)

    @factor("Z_E")
    def elasticity(self) -> float:
        return self.mesh.elasticity

    @factor("Z_H")
    def zone(self) -> float:
        return zone_factor(self.mesh)

    @factor("Z_ε")
    def contact_ratio_flank(self) -> float:
        return contact_ratio_factor(self.mesh)

    @factor("Z_β")
    def helix_flank(self) -> float:
        return math.sqrt(math.cos(self.mesh.helix_angle))

    @factor("Y_ε")
    def contact_ratio_root(self) -> float:
        return 0.25 + 0.75 / self.mesh.contact_ratio

    @factor("Y_β")
    def helix_root(self) -> float:
        return oblique_contact_factor(self.mesh.helix_angle, self.mesh.overlap_ratio)

    def check_scope(self) -> None:
        super().check_scope()
        mesh = self.mesh
        if mesh.wheel.design.internal:
            raise OutOfRange(f"it is applied to external gears only, and the {mesh.wheel.name} is none")
        if not any(gear.material.family in PLASTICS for gear in mesh.gears):
            raise OutOfRange("neither gear is of `pom` or `pa66`")
        require_within("the face width in modules", round(mesh.face_width / mesh.module, 9), 0, 12)
        require_within("the transverse contact ratio", mesh.contact_ratio, 1, 2)

    def remarks(self) -> Iterator[Finding]:
        if self.deflection > (allowed := ALLOWED_DEFLECTION * self.mesh.module):
            message = f"the teeth give by {self.deflection:.3g} mm, and {allowed:.3g} mm is allowed; widen the face"
            yield warning("high_deflection", message, value=self.deflection, limit=allowed)
        for gear in self.mesh.gears:
            if gear.material.family in PLASTICS:
                yield from VdiGear(self, gear, self.cycles(gear)).remarks()
