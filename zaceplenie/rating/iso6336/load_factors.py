"""ISO 6336-1: the mesh's stiffness, and the factors that raise the nominal load. Deviations are in µm."""

import math
from collections.abc import Iterator
from functools import cached_property
from statistics import fmean

import numpy as np

from zaceplenie.findings import Finding, note, warning
from zaceplenie.gears.loaded.iso_stiffness import single_flexibility
from zaceplenie.materials import STEEL
from zaceplenie.rating.calculation import MeshCalculation, factor, unity
from zaceplenie.rating.errors import OutOfRange
from zaceplenie.rating.geometry import RatedGear
from zaceplenie.rating.iso6336.limits import endurance_limit
from zaceplenie.rating.material import HARDENED, NITRIDED

_FULL_LINE_LOAD = 100
"""N/mm. Below this the teeth do not bear evenly, and are less stiff."""
_MAIN_RESONANCE_ENDS, SUPERCRITICAL = 1.15, 1.5
_MODIFIED_SHARES = {
    "none": (1, 1),
    "crowning": (1, 0.5),
    "full_crowning": (0.5, 0.5),
    "helix_correction": (0.1, 1),
    "helix_correction_and_crowning": (0.1, 0.5),
    "end_relief": (0.7, 0.7),
}
"""B₁ and B₂: the shares of the deflection and of the misalignment that each modification leaves."""
_SHAFT_CONSTANTS = {"a": (0.48, 0.8), "b": (-0.48, -0.8), "c": (1.33, 1.33), "d": (-0.36, -0.6), "e": (-0.6, -1.0)}
"""K′ of each arrangement, where the pinion stiffens its shaft and where it does not."""
_MOST_OFFSET = 0.3


class IsoLoadFactors(MeshCalculation):
    """Methods B for the dynamic and the transverse load factor, and method C for the face load factor."""

    mesh_load = unity("K_γ")
    gear_blank = unity("C_R")

    @property
    def line_load(self) -> float:
        """The tangential force on a millimetre of the face, with the application and mesh load factors."""
        return self.tangential_force * self.application * self.mesh_load / self.mesh.face_width

    @cached_property
    def single_stiffness(self) -> float:
        """c′, in N/(mm·µm)."""
        mesh, pinion, wheel = self.mesh, self.mesh.pinion.design, self.mesh.wheel.design
        wheel_teeth = math.inf if wheel.internal else wheel.virtual_teeth
        flexibility = single_flexibility(pinion.virtual_teeth, wheel_teeth, pinion.shift, wheel.shift)
        dedendum = fmean(
            (gear.reference_diameter - gear.root_diameter()) / (2 * mesh.module) + gear.design.shift
            for gear in mesh.gears
        )
        basic_rack = (1 + 0.5 * (1.2 - dedendum)) * (1 - 0.02 * (20 - math.degrees(mesh.normal_pressure_angle)))
        modulus = 1 / fmean(1 / gear.material.constants.youngs_modulus for gear in mesh.gears)
        bearing = min(1.0, self.line_load / _FULL_LINE_LOAD) ** 0.25
        solid = 0.8 * basic_rack * math.cos(mesh.helix_angle) / flexibility
        if solid <= 0:
            raise OutOfRange("the shifts or the dedendum lie so far out that the formula for the stiffness fails")
        return float(self.gear_blank * solid * modulus / STEEL.youngs_modulus * bearing)

    @property
    def stiffness(self) -> float:
        """c_γα, in N/(mm·µm)."""
        return self.single_stiffness * (0.75 * self.mesh.contact_ratio + 0.25)

    @cached_property
    def reduced_mass(self) -> float:
        """Of both gears on the line of action, in kg for a millimetre of the face."""
        return 1 / sum(1 / _mass(gear) for gear in self.mesh.gears)

    @property
    def resonance_ratio(self) -> float:
        """The speed over that of the main resonance."""
        meshing = self.duty.speed * math.pi * self.mesh.pinion.teeth / 30_000
        return meshing * math.sqrt(self.reduced_mass / self.stiffness)

    @property
    def resonance_begins(self) -> float:
        """N_S: the resonance ratio at which the range of the main resonance begins."""
        return 0.5 + 0.35 * math.sqrt(min(1.0, self.line_load / _FULL_LINE_LOAD))

    @factor("K_V")
    def dynamic(self) -> float:
        total, ratio, per_micrometre = self.mesh.total_contact_ratio, self.resonance_ratio, self._give
        pitch, form = (
            per_micrometre * (each - self.running_in(each))
            for each in map(self.deviation, ("base_pitch", "profile_form"))
        )
        relief = abs(1 - per_micrometre * self.tip_relief) if self.mesh.quality <= 5 else 1.0
        if total <= 2:
            of_form, of_relief, of_relief_at_resonance, of_form_above = 0.34, 0.23, 0.90, 0.47
        else:
            of_form, of_relief = 0.57 / (total - 0.3), 0.096 / (total - 1.56)
            of_relief_at_resonance, of_form_above = (0.57 - 0.05 * total) / (total - 1.44), 0.12 / (total - 1.74)
        if ratio <= self.resonance_begins:
            return 1 + ratio * (0.32 * pitch + of_form * form + of_relief * relief)
        at_resonance = 1 + 0.32 * pitch + of_form * form + of_relief_at_resonance * relief
        steady = 0.875 + 0.125 * math.sin(math.pi * (min(max(total, 1.5), 2.5) - 2))
        above = 0.47 * pitch + of_form_above * form + steady
        return float(np.interp(ratio, (_MAIN_RESONANCE_ENDS, SUPERCRITICAL), (at_resonance, above)))

    @property
    def tip_relief(self) -> float:
        """As given, or else what running-in leaves."""
        if self.conditions.tip_relief is not None:
            return self.conditions.tip_relief
        return fmean(1.5 + (endurance_limit(gear.material, "flank") / 97 - 18.45) ** 2 / 18 for gear in self.mesh.gears)

    @property
    def deflection(self) -> float:
        """f_sh: the misalignment from the bending and the twist of the pinion and its shaft."""
        if self.conditions.deflection is not None:
            return self.conditions.deflection
        mesh, shaft, bending = self.mesh, self.conditions.shaft, 0.0
        diameter = mesh.pinion.reference_diameter
        if shaft and shaft.offset and shaft.diameter:
            if (share := shaft.offset / shaft.span) >= _MOST_OFFSET:
                cause = f"the pinion's offset is {share:.2g} of the span, and the estimate of its deflection holds "
                raise OutOfRange(f"{cause}below {_MOST_OFFSET}; give `face.deflection`", share, _MOST_OFFSET)
            stiffened = diameter / shaft.diameter >= 1.15 if shaft.stiffened is None else shaft.stiffened
            constant = _SHAFT_CONSTANTS[shaft.arrangement][not stiffened]
            bending = constant * shaft.span * shaft.offset * diameter**2 / shaft.diameter**4
        twist = 0.7 if mesh.helices == 1 else 1.2
        slenderness = mesh.face_width / mesh.helices / diameter
        return 0.023 * mesh.helices * self._mean_load * (abs(twist + bending) + 0.3) * slenderness**2

    @property
    def misalignment(self) -> float:
        """f_ma: the misalignment from making and mounting."""
        if self.conditions.misalignment is not None:
            return self.conditions.misalignment
        return math.hypot(*(_deviation(gear, "helix_slope") for gear in self.mesh.gears))

    @cached_property
    def initial_misalignment(self) -> float:
        """F_βx: before running-in."""
        of_deflection, of_misalignment = _MODIFIED_SHARES[self.conditions.face_modification]
        bent = 1.33 * of_deflection * self.deflection
        if self.conditions.favourable_contact:
            total = abs(bent - self.deviation("helix_slope_of_class_5"))
        else:
            total = bent + of_misalignment * self.misalignment
        return max(total, 0.005 * self._mean_load, self.deviation("helix_slope") / 2)

    @property
    def effective_misalignment(self) -> float:
        """F_βy: after running-in."""
        return max(0.0, self.initial_misalignment - 2 * self.running_in(self.initial_misalignment))

    @factor("K_Hβ")
    def face_load_flank(self) -> float:
        unevenness = self.effective_misalignment * 0.85 * self.stiffness / (2 * self._mean_load)
        return 1 + unevenness if unevenness < 1 else 2 * math.sqrt(unevenness)

    @factor("K_Fβ")
    def face_load_root(self) -> float:
        length = max(3.0, min(gear.face_width / self.mesh.helices / gear.depth for gear in self.mesh.gears))
        return float(self.face_load_flank ** (length**2 / (1 + length + length**2)))

    @cached_property
    def unbounded_transverse_load(self) -> float:
        """K_Hα and K_Fα before each is held to its own greatest value."""
        total, worst = self.mesh.total_contact_ratio, max(map(self.deviation, ("base_pitch", "profile_form")))
        error = self.stiffness * (worst - self.running_in(self._deviation_that_runs_in(worst)))
        unevenness = error / (self._mean_load * self.face_load_flank) / (2 if self.conditions.relief_fits_load else 1)
        if total <= 2:
            return max(1.0, total / 2 * (0.9 + 0.4 * unevenness))
        return max(1.0, 0.9 + 0.4 * unevenness * math.sqrt(2 * (total - 1) / total))

    def deviation(self, name: str) -> float:
        """The greater of the two gears' deviations of this name."""
        return max(_deviation(gear, name) for gear in self.mesh.gears)

    def running_in(self, deviation: float) -> float:
        """What running-in takes off a deviation: the mean for both materials."""
        speed = self.pitch_line_speed
        capped = min(deviation, math.inf if speed <= 5 else 80 if speed <= 10 else 40)

        def worn(gear: RatedGear) -> float:
            if gear.material.family in HARDENED | NITRIDED:
                return 0.075 * min(deviation, 40)
            if gear.material.family == "grey_iron":
                return 0.275 * capped
            return 160 * capped / endurance_limit(gear.material, "flank")

        return fmean(map(worn, self.mesh.gears))

    def remarks(self) -> Iterator[Finding]:
        mesh = self.mesh
        if "dynamic" not in self.given and self.resonance_begins < (ratio := self.resonance_ratio) < SUPERCRITICAL:
            message = (
                f"at {self.duty.speed:.5g} rpm of the {mesh.pinion.name} the mesh runs at {ratio:.2f} times its main "
                f"resonance, where the dynamic factor may be 40 % off; stay below {self.resonance_begins:.2f} times, "
                f"or above {SUPERCRITICAL}"
            )
            yield warning("near_resonance", message, value=ratio, limit=self.resonance_begins)
        first, second = (gear.design.shift for gear in mesh.gears)
        if first < second or not -0.5 <= first + second <= 2:
            message = "the stiffness is fitted to shifts that sum to −0.5 to 2, of which the smaller gear's is greater"
            yield note("rating_extrapolated", message)
        slenderness = mesh.face_width / mesh.helices / mesh.pinion.reference_diameter
        most = 1.2 if all(gear.material.family in HARDENED | NITRIDED for gear in mesh.gears) else 1.5
        if slenderness > most and "face_load_flank" not in self.given:
            message = f"the face is {slenderness:.3g} pinion diameters wide; above {most} its load factor grows rough"
            yield note("rating_extrapolated", message, value=slenderness, limit=most)

    def _deviation_that_runs_in(self, worst: float) -> float:
        return worst

    @property
    def _give(self) -> float:
        """The share of the load that one pair carries for each µm that it gives."""
        return self.single_stiffness / self.line_load

    @property
    def _mean_load(self) -> float:
        return self.line_load * self.dynamic


def _deviation(gear: RatedGear, name: str) -> float:
    found: float | None = getattr(gear.deviations, name)
    if found is None:
        raise OutOfRange(f"ISO 1328-1 has no tolerances for the {gear.name}'s size; give its `deviations`")
    return found


def _mass(gear: RatedGear) -> float:
    """On the line of action, in kg/mm. The body is a disc from the bore to the middle of the teeth."""
    middle = gear.root_diameter() + gear.depth
    density = gear.material.constants.density * 1e-9
    return math.pi / 8 * density * abs(middle**4 - (gear.body_diameter or 0.0) ** 4) / gear.base_diameter**2
