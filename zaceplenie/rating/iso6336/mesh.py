"""ISO 6336-2 and -3 for the mesh, and what differs in the edition of 2006."""

import math
from collections.abc import Iterator

from zaceplenie.findings import Finding, note
from zaceplenie.rating.calculation import Mode, factor
from zaceplenie.rating.errors import OutOfRange, require_within
from zaceplenie.rating.geometry import RatedGear
from zaceplenie.rating.iso6336.gear import IsoGear
from zaceplenie.rating.iso6336.load_factors import IsoLoadFactors
from zaceplenie.rating.material import PLASTICS
from zaceplenie.rating.shared_factors import contact_ratio_factor, unit_pressure, zone_factor
from zaceplenie.stress.helix import helix_angle_factor, load_distribution_factor, oblique_contact_factor

_FLANK_CORRECTIONS = {"none": 1.2, "experience": 1.07, "optimized": 1.0}
_SLIGHT_ALLOWANCE = 0.05
"""Modules. The edition of 2006 leaves out an allowance that takes off no more than this."""


class Iso2019(IsoLoadFactors):
    """ISO 6336:2019, with method B for the root and the flank."""

    title = "ISO 6336:2019"
    gear_calculation = IsoGear

    @factor("K_Hα")
    def transverse_load_flank(self) -> float:
        most = self.mesh.total_contact_ratio / (self.mesh.contact_ratio * self.contact_ratio_flank**2)
        return max(1.0, min(self.unbounded_transverse_load, most))

    @factor("K_Fα")
    def transverse_load_root(self) -> float:
        most = self.mesh.total_contact_ratio / (0.25 * self.mesh.contact_ratio + 0.75)
        return min(self.unbounded_transverse_load, most)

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
        return 1 / math.sqrt(math.cos(self.mesh.helix_angle))

    @factor("Y_β")
    def helix_root(self) -> float:
        return helix_angle_factor(self.mesh.helix_angle, self.mesh.overlap_ratio)

    @factor("f_ε")
    def load_sharing(self) -> float:
        if not self.mesh.helix_angle:
            return 0.7 if self.mesh.contact_ratio >= 2 else 1.0
        return load_distribution_factor(self.mesh.virtual_contact_ratio, self.mesh.overlap_ratio)

    @factor("Y_DT")
    def deep_tooth(self) -> float:
        ratio = self.mesh.virtual_contact_ratio
        applies = self.mesh.quality <= 4 and ratio > 2.05 and self.conditions.relief_fits_load
        return max(2.366 - 0.666 * ratio, 0.7) if applies else 1.0

    @property
    def flank_correction(self) -> float:
        """f_ZCa: what helical flanks that are not modified add to the contact stress's square."""
        return _FLANK_CORRECTIONS[self.conditions.flank_modification]

    @property
    def nominal_pressure(self) -> float:
        """σ_H0, at the pitch point."""
        shape = self.zone * self.elasticity * self.contact_ratio_flank * self.helix_flank
        return shape * unit_pressure(self.mesh, self.tangential_force)

    @property
    def root_line_load(self) -> float:
        """The tangential force with the factors of the root that both gears share."""
        return self.tangential_force * self.helix_root * self.deep_tooth

    def load_factor(self, mode: Mode) -> float:
        """The product of the factors that raise the load."""
        if mode == "root":
            spread = self.face_load_root * self.transverse_load_root
        else:
            spread = self.face_load_flank * self.transverse_load_flank
        return self.application * self.mesh_load * self.dynamic * spread

    def rated_allowance(self, gear: RatedGear) -> float:
        """The thickness allowance of the tooth whose root is rated."""
        return gear.lower_allowance

    def check_scope(self) -> None:
        super().check_scope()
        for gear in self.mesh.gears:
            if gear.material.family in PLASTICS:
                raise OutOfRange(f"the {gear.name} is of plastic; use `standard: vdi2736`")
        require_within("the transverse contact ratio", self.mesh.contact_ratio, 1, 2.5)

    def remarks(self) -> Iterator[Finding]:
        pressure_angle, helix_angle = map(math.degrees, (self.mesh.normal_pressure_angle, self.mesh.helix_angle))
        if not 15 <= round(pressure_angle, 9) <= 25 or round(helix_angle, 9) > 30:
            message = "ISO 6336 is proven for pressure angles of 15° to 25°, and for helix angles up to 30°"
            yield note("rating_extrapolated", message)
        yield from super().remarks()


class Iso2006(Iso2019):
    """ISO 6336:2006. The tolerance classes stay those of ISO 1328-1:2013."""

    title = "ISO 6336:2006"

    @factor("Y_β")
    def helix_root(self) -> float:
        return oblique_contact_factor(self.mesh.helix_angle, self.mesh.overlap_ratio)

    @factor("f_ε")
    def load_sharing(self) -> float:
        return 1.0

    @property
    def flank_correction(self) -> float:
        return 1.0

    def rated_allowance(self, gear: RatedGear) -> float:
        return gear.lower_allowance if -gear.lower_allowance > _SLIGHT_ALLOWANCE * self.mesh.module else 0.0

    def remarks(self) -> Iterator[Finding]:
        if self.mesh.wheel.design.internal:
            message = "the ring's fillet is rated as the shaper cuts it; the edition of 2006 takes a substitute rack's"
            yield note("rating_extrapolated", message)
        yield from super().remarks()

    def _deviation_that_runs_in(self, worst: float) -> float:
        return self.deviation("base_pitch")
