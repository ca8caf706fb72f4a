"""The virtual spur gear, on which the root stress of a helical gear is solved."""

import math
from functools import cached_property

from attrs import evolve, field, frozen

from zaceplenie.findings import Finding, SpecError, within
from zaceplenie.gears.virtual import virtual_diameter, virtual_gear
from zaceplenie.kinds.gear.root_stress.loaded_gear import LoadedGear
from zaceplenie.kinds.gear.stress_spec import GearLoad


@frozen(eq=False, slots=False)
class LoadedVirtualGear(LoadedGear):
    """The virtual spur gear of a `helical` one, with its rim and its load. `spec` and `part` are that gear's."""

    helical: LoadedGear = field(kw_only=True)

    @property
    def helix_factor(self) -> float:
        return self.helical.helix_factor

    def real_diameter(self, diameter: float) -> float:
        return diameter - self._virtual(0.0)

    @cached_property
    def loading(self) -> GearLoad:
        loading = self.helical.loading
        diameter = self._single_contact()
        if diameter is None and self.helical.load_diameter is not None:
            diameter = self._virtual(self.helical.load.diameter)
        if diameter is not None:
            ends = self.tooth.flank_diameters(loading.flank)[0], 2 * self.tooth.tip_radius
            diameter = min(max(diameter, min(ends)), max(ends))
        return evolve(loading, diameter=diameter)

    @property
    def at_tip(self) -> bool:
        return self.helical.at_tip

    @property
    def given_support(self) -> float | None:
        return self.helical.given_support and self.support_diameter

    @property
    def support_diameter(self) -> float:
        return self._virtual(self.helical.support_diameter)

    @property
    def root_findings(self) -> list[Finding]:
        """What is wrong with the real root; and a corner, if only the virtual one has it."""
        corner = None if self.helical.corner_limit else self.corner_limit
        return [*self.helical.root_findings, *([corner.finding("; ")] if corner else [])]

    @property
    def support_notes(self) -> list[Finding]:
        return self.helical.support_notes

    @property
    def load_findings(self) -> list[Finding]:
        return self.helical.load_findings

    def _virtual(self, diameter: float) -> float:
        return virtual_diameter(self.helical.design, diameter)

    def _single_contact(self) -> float | None:
        """Where a mate puts the load: a base pitch above the start of the virtual path, which ends at the tip."""
        helical, design = self.helical, self.design
        ratio, flank = helical.virtual_contact_ratio, helical.loading.flank
        if ratio is None or not helical.placed_by_mate:
            return None
        base = design.base_diameters[flank == "left"] / 2
        working = helical.gear.flanks.get(flank)
        tip = self._virtual(working.tip_form_diameter if working else helical.gear.tip_diameter) / 2
        below_tip = design.sign * max(ratio - 1, 0.0) * math.tau * base / design.teeth
        return 2 * math.hypot(base, max(math.sqrt(max(tip**2 - base**2, 0.0)) - below_tip, 0.0))


def plane_gear(gear: LoadedGear) -> LoadedGear | None:
    """The spur gear on which a gear's root stress is solved: itself, or its virtual one. None if it has none."""
    if not gear.design.helix_angle:
        return gear
    try:
        with within(""):
            virtual = virtual_gear(gear.gear)
    except SpecError:
        return None
    if virtual is None:
        return None
    return LoadedVirtualGear(gear.spec, virtual, gear.part, gear.mesh_load, gear.mate_width, helical=gear)


def plane_section_words(gear: LoadedGear) -> str:
    """What the root stress of a helical gear is and is not, for its note and for the report."""
    words = (
        "root stress is a plane figure, not the stress of the helical tooth: it is solved on the virtual spur gear of "
        f"{gear.design.virtual_teeth:.5g} teeth, and every factor and stress includes a helix factor of "
        f"{gear.helix_factor:.4g}"
    )
    if gear.ratios is not None and gear.ratios.overlap is None:
        words += ", which counts no overlap without a face width"
    if gear.spec.support != "fixed":
        words += "; the support changes it in the same ratio as that of the transverse section"
    return words
