"""A gear as root stress sees it: its tooth, its support and its load. Nothing here is costly."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property

from attrs import frozen

from primitives.measures import radial_range
from zaceplenie.findings import Finding, note, warning, within
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.rounding import rounded_down, rounded_up
from zaceplenie.kinds.gear.root_stress.spec import GearLoad
from zaceplenie.kinds.gear.spec import GearSpec
from zaceplenie.results.parts import Part
from zaceplenie.stress import fillets, support
from zaceplenie.stress.boundary import BoundaryModel
from zaceplenie.stress.result import Load
from zaceplenie.stress.tooth import Tooth


@frozen(eq=False, slots=False)
class LoadedGear:
    """A cut gear with the keys of its spec that bear on root stress."""

    spec: GearSpec
    gear: Gear
    part: Part
    find_loading: Callable[[], GearLoad]
    """Called late, as a pair knows the load only when both gears are cut."""

    @property
    def design(self) -> GearDesign:
        """Of the gear as cut."""
        return self.gear.design

    @property
    def module(self) -> float:
        """In millimetres."""
        return self.design.module

    @cached_property
    def tooth(self) -> Tooth:
        """The tooth on +y."""
        return Tooth(self.gear.ring)

    @cached_property
    def loading(self) -> GearLoad:
        """The load as it was asked for."""
        return self.find_loading()

    @cached_property
    def load(self) -> Load:
        """The load, placed on the tooth."""
        loading, diameter = self.loading, self.loading.diameter
        # "At the tip" may be written as the blank's diameter, which a pointed or chamfered flank does not reach.
        if diameter is not None and math.isclose(diameter, self.design.blank_diameter, rel_tol=1e-9):
            diameter = None
        with within("load"):
            return self.tooth.load(diameter, loading.flank, loading.friction)

    @property
    def force_per_width(self) -> float | None:
        """In N/mm, if both are known."""
        force, width = self.loading.force, self.spec.face_width
        return None if force is None or width is None else force / width

    def in_megapascals(self, stress: float) -> float | None:
        """A stress per unit force and width under the real load, if there is one."""
        return None if self.force_per_width is None else stress * self.force_per_width

    @property
    def given_support(self) -> float | None:
        """The bore, or a ring's outer diameter."""
        return self.spec.outer_diameter if self.design.internal else self.spec.bore_diameter

    @property
    def support_diameter(self) -> float:
        """Where the gear is held."""
        return self.given_support or support.default_support(self.tooth, self.module)

    @cached_property
    def model(self) -> BoundaryModel:
        """The boundary elements; they are laid when first used."""
        return BoundaryModel(
            self.tooth, self.support_diameter, self.spec.material.poisson_ratio, self.spec.stress.tolerance
        )

    @cached_property
    def sharp_corner(self) -> complex | None:
        """A re-entrant corner in the root, if there is one."""
        return fillets.sharp_corner(self.tooth)

    @cached_property
    def root_findings(self) -> list[Finding]:
        """What is wrong with the root under any load."""
        findings = self._thin_rim()
        if self.sharp_corner is not None:
            cure = "give the tool a tip radius, or change the shift" if self.gear.setups else "round it with an arc"
            message = (
                f"the root has a sharp corner at a diameter of {2 * abs(self.sharp_corner):.6g} mm, where the stress "
                f"has no finite peak, so no root stress is given; {cure}"
            )
            findings.append(warning("sharp_root", message, "tool" if self.gear.setups else "tooth"))
        return findings

    @property
    def support_notes(self) -> list[Finding]:
        """What the boundary elements assume."""
        notes = []
        if self.given_support is None:
            key, where = (
                ("outer_diameter", "ten modules outside its root diameter")
                if self.design.internal
                else ("bore_diameter", "half its root diameter")
            )
            message = f"without `{key}`, root stress holds the gear at {where}, {self.support_diameter:.6g} mm"
            notes.append(note("support_assumed", message, key))
        for key in ("keyway", "flat"):
            if getattr(self.spec, key):
                message = (
                    f"root stress holds the gear all round a plain bore; the {key} and its own stress are left out"
                )
                notes.append(note("support_assumed", message, key))
        if self.tooth.faceted:
            message = "the tooth is drawn in short lines; root stress is that of a smooth curve through their vertices"
            notes.append(note("facets_smoothed", message, "tooth"))
        return notes

    @property
    def load_findings(self) -> list[Finding]:
        """What is unusual about the place of the load."""
        tooth, load = self.tooth, self.load
        fillet_top = tooth.radii[fillets.fillet(tooth, load.flank)[-1]]
        if self.design.sign * (load.diameter / 2 - fillet_top) < -1e-4 * tooth.depth:
            message = (
                f"the load is on the fillet, which ends at a diameter of {2 * fillet_top:.6g} mm; "
                "the stress just under it is contact stress, and is left out of the peak"
            )
            return [warning("load_on_fillet", message, "load.diameter")]
        corner = tooth.flank_diameters(load.flank)[1]
        if math.isclose(load.diameter, corner) and abs(corner - self.design.blank_diameter) > 1e-3 * tooth.depth:
            return [note("derived", f"the load acts where the flank ends, at a diameter of {corner:.6g} mm", "load")]
        return []

    def _thin_rim(self) -> list[Finding]:
        held, tooth, internal = self.given_support, self.tooth, self.design.internal
        if held is None:
            return []
        reach = 2 * radial_range(self.part.holes[0])[1] if self.spec.keyway else held
        rim, least = support.rim_thickness(tooth, reach), support.least_rim(tooth.depth, self.module, internal)
        if rim >= least * (1 - 1e-9):
            return []
        if internal:
            rule = f"{support.THIN_RING_RIM:g} modules"
            cure = f"an outer diameter of {rounded_up(held + 2 * (least - rim), 2):g} is enough"
        else:
            rule, bore = f"{support.THIN_RIM:g} tooth depths", rounded_down(held - 2 * (least - rim), 2)
            cure = f"a bore of {bore:g} leaves enough" if bore > 0 else "cut the teeth on the shaft"
        message = (
            f"the rim is {rim:.3g} mm thick{' over the keyway' if self.spec.keyway else ''}, less than {rule} "
            f"({least:.3g} mm); root stress holds it rigidly all round, which flatters it; {cure}"
        )
        return [warning("thin_rim", message, "outer_diameter" if internal else "bore_diameter")]
