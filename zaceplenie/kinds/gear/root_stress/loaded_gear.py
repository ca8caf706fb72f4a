"""A gear as root stress sees it: its tooth, its support and its load."""

import math
from functools import cached_property

from attrs import evolve, field, frozen

from primitives.measures import radial_range
from zaceplenie.findings import Finding, Remedy, SpecError, note, warning, within
from zaceplenie.findings.rounding import rounded_down, rounded_up
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.limits.limit import Limit
from zaceplenie.gears.pairs.virtual_mesh import mesh_factor, virtual_ratio
from zaceplenie.kinds.common.bore import bore_holes
from zaceplenie.kinds.gear.root_stress.mesh_context import ContactRatios, MeshOfGear
from zaceplenie.kinds.gear.spec import GearSpec
from zaceplenie.kinds.gear.stress_spec import GearLoad
from zaceplenie.results.parts import Part
from zaceplenie.stress import fillets, support
from zaceplenie.stress.boundary import BoundaryModel
from zaceplenie.stress.result import Load
from zaceplenie.stress.tooth import Tooth
from zaceplenie.stress.width import carrying_width
from zaceplenie.stress.worst_place import eases_at_tip, worst_load

_ROUND_OFF = 1e-9
"""Relative. A size that was typed to lie on a limit, or at the tip, counts as there."""
_ON_FILLET, _SHORT_OF_TIP = 1e-4, 1e-3
"""In tooth depths: how far below the flank a load, and how far below the blank a flank's end, earns a finding."""


@frozen(eq=False, slots=False)
class LoadedGear:
    """A cut gear, in its transverse section, with the keys of its spec that bear on root stress."""

    spec: GearSpec
    gear: Gear
    part: Part
    mesh_load: GearLoad | None = None
    """The load that its mate puts on it, if it is in mesh."""
    mate_width: float | None = None
    """The face width of that mate, which limits the width that carries load."""
    ratios: ContactRatios | None = field(default=None, kw_only=True)
    """The contact ratios of that mesh."""
    other_mesh: MeshOfGear | None = field(default=None, kw_only=True)
    """Of a planet, its mesh on the other side."""
    planets: int | None = field(default=None, kw_only=True)
    """In a planetary set, the number of planets, which is that of the ring's meshes."""

    @property
    def design(self) -> GearDesign:
        """The design of the gear as cut."""
        return self.gear.design

    @property
    def module(self) -> float:
        """The normal module, in millimetres."""
        return self.design.normal_module

    @property
    def virtual_contact_ratio(self) -> float | None:
        """The contact ratio of the virtual spur gears, if it is in mesh and the teeth touch."""
        if self.ratios is None or self.ratios.transverse <= 0:
            return None
        return float(virtual_ratio(self.design, self.ratios.transverse))

    @property
    def helix_factor(self) -> float:
        """The root stress over that of the virtual spur gear under the same normal force; 1 for a spur gear."""
        if self.ratios is None or self.virtual_contact_ratio is None:
            return self.design.helix_cosine
        return self.design.helix_cosine * float(mesh_factor(self.design, *self.ratios))

    def real_diameter(self, diameter: float) -> float:
        """The diameter of the real gear that one of this section stands for."""
        return diameter

    @cached_property
    def tooth(self) -> Tooth:
        """The tooth on +y."""
        drawn = self.spec.tooth
        return Tooth(self.gear.ring, exact=drawn is not None and not drawn.profile.is_imported)

    @cached_property
    def loading(self) -> GearLoad:
        """The load of the mesh; or the gear's own, if it has one and there is no force in the mesh."""
        own, meshed = self.spec.load, self.mesh_load
        if meshed is None:
            return own or GearLoad()
        if meshed.diameter is not None:
            least, most = sorted(self.tooth.flank_diameters(meshed.flank))
            meshed = evolve(meshed, diameter=min(max(meshed.diameter, least), most))
        if own is None:
            return meshed
        if meshed.force is not None:
            return evolve(meshed, friction=own.friction)
        flank = own.flank if own.gave("flank") else meshed.flank
        return evolve(own, diameter=own.diameter or meshed.diameter, flank=flank)

    @cached_property
    def load(self) -> Load:
        """The load, placed on the tooth. On a tooth without a tip corner, its default place takes a solution."""
        loading = self.loading
        if self._seeks_worst_place:
            return worst_load(self.model, loading.flank, loading.friction)
        with within("load"):
            return self.tooth.load(self.load_diameter, loading.flank, loading.friction)

    @property
    def placed_by_mate(self) -> bool:
        """Whether a mesh decides where the load acts."""
        own = self.spec.load
        return self.mesh_load is not None and not (own and self.loading.diameter == own.diameter)

    @property
    def at_tip(self) -> bool:
        """Whether the load acts at the top of the flank, and no mate has put it there."""
        if self.placed_by_mate:
            return False
        corner = self.tooth.flank_diameters(self.loading.flank)[1]
        return self.load_diameter is None or math.isclose(self.load_diameter, corner)

    @property
    def load_diameter(self) -> float | None:
        """The diameter that the load was given; None if it is left to its default place."""
        # "At the tip" may be written as the blank's diameter, which a pointed or chamfered flank does not reach.
        diameter = self.loading.diameter
        at_blank = diameter is not None and math.isclose(diameter, self.design.blank_diameter, rel_tol=_ROUND_OFF)
        return None if at_blank else diameter

    @cached_property
    def _seeks_worst_place(self) -> bool:
        return self.load_diameter is None and eases_at_tip(self.tooth, self.loading.flank)

    @property
    def shaping_key(self) -> str:
        """The key that gives the root its shape."""
        return "tool" if self.gear.setups else "tooth"

    @property
    def carrying_width(self) -> float | None:
        """The width over which every method takes the root stress, in mm."""
        width = self.spec.face_width
        return None if width is None else carrying_width(width, self.mate_width, self.module)

    @property
    def width_notes(self) -> list[Finding]:
        """That a narrower mate leaves part of the face idle, if it does."""
        width, carrying = self.spec.face_width, self.carrying_width
        if width is None or carrying is None or carrying >= width * (1 - _ROUND_OFF):
            return []
        message = (
            f"root stress is taken over {carrying:g} of the {width:g} mm: the mate's {self.mate_width:g} mm and one "
            "module a side, as in ISO 6336-3"
        )
        return [note("width_limited", message, "face_width", value=width, limit=carrying)]

    @property
    def force_per_width(self) -> float | None:
        """The force per carrying width in N/mm, if both are known."""
        force, width = self.loading.force, self.carrying_width
        return None if force is None or width is None else force / width

    def in_megapascals(self, stress: float) -> float | None:
        """A stress per unit force and width under the real load, if there is one."""
        return None if self.force_per_width is None else stress * self.force_per_width

    @property
    def support_key(self) -> str:
        """The key of the circle on which the gear is held."""
        return "outer_diameter" if self.design.internal else "bore_diameter"

    @property
    def given_support(self) -> float | None:
        """The bore, or a ring's outer diameter."""
        return (self.spec.outer_diameter if self.design.internal else self.spec.bore_diameter) or self._drawn_support

    @cached_property
    def _drawn_support(self) -> float | None:
        if not (self.spec.tooth and self.part.contours[1:]):
            return None
        from zaceplenie.kinds.gear.drawn.holes import held_diameter  # Deferred, as it loads shapely.

        return held_diameter(self.part)

    @property
    def support_diameter(self) -> float:
        """Where the gear is held."""
        return self.given_support or support.default_support(self.tooth, self.module)

    @cached_property
    def model(self) -> BoundaryModel:
        """The boundary elements; they are laid when first used."""
        return BoundaryModel(
            self.tooth, self.support_diameter, self.spec.material.constants.poisson_ratio, self.spec.stress.tolerance
        )

    @cached_property
    def sharp_corner(self) -> complex | None:
        """A re-entrant corner in the root, if there is one."""
        return fillets.sharp_corner(self.tooth)

    @property
    def root_findings(self) -> list[Finding]:
        """What is wrong with the root under any load."""
        return [limit.finding("; ") for limit in (self.rim_limit, self.corner_limit) if limit and not limit.met]

    @property
    def corner_limit(self) -> Limit | None:
        """The broken limit of a root that has a sharp corner."""
        if self.sharp_corner is None:
            return None
        fault = (
            f"the root has a sharp corner at a diameter of {self.real_diameter(2 * abs(self.sharp_corner)):.6g} mm, "
            "where the stress has no finite peak, so no root stress is given"
        )
        advice = "give the tool a tip radius, or change the shift" if self.gear.setups else "give `tooth.root_radius`"
        return Limit("sharp_root", 0.0, "mm", fault=fault, path=self.shaping_key, advice=advice)

    @property
    def support_notes(self) -> list[Finding]:
        """What the boundary elements assume."""
        notes = []
        if self.given_support is None:
            key = self.support_key
            where = "ten modules outside its root diameter" if self.design.internal else "half its root diameter"
            message = f"without `{key}`, root stress holds the gear at {where}, {self.support_diameter:.6g} mm"
            notes.append(note("support_assumed", message, key))
        for key in ("keyway", "flat"):
            if getattr(self.spec, key):
                message = f"root stress holds the gear in a plain bore; the {key} and its own stress are left out"
                notes.append(note("support_assumed", message, key))
        if self.tooth.faceted:
            message = "the tooth is drawn in short lines; root stress is that of a smooth curve through their vertices"
            notes.append(note("facets_smoothed", message, "tooth"))
        return notes

    @property
    def place_notes(self) -> list[Finding]:
        """That the load has been put at its worst place, if it has."""
        if not self._seeks_worst_place:
            return []
        diameter = self.real_diameter(self.load.diameter)
        message = (
            "the flank turns away towards the tip, so the load acts where it stresses the root most, at a diameter "
            f"of {diameter:.4g} mm"
        )
        return [note("derived", message, "load", value=diameter)]

    @property
    def load_findings(self) -> list[Finding]:
        """What is unusual about the place of the load, as far as that shows without a solution."""
        if self._seeks_worst_place:
            return []
        tooth, load = self.tooth, self.load
        fillet_top = tooth.radii[fillets.fillet(tooth, load.flank)[-1]]
        if self.design.sign * (load.diameter / 2 - fillet_top) < -_ON_FILLET * tooth.depth:
            message = (
                f"the load is on the fillet, which ends at a diameter of {2 * fillet_top:.6g} mm; "
                "the stress just under it is contact stress, and is left out of the peak"
            )
            return [warning("load_on_fillet", message, "load.diameter", value=load.diameter, limit=2 * fillet_top)]
        corner = tooth.flank_diameters(load.flank)[1]
        if (
            math.isclose(load.diameter, corner)
            and abs(corner - self.design.blank_diameter) > _SHORT_OF_TIP * tooth.depth
        ):
            return [note("derived", f"the load acts where the flank ends, at a diameter of {corner:.6g} mm", "load")]
        return []

    @cached_property
    def rim_limit(self) -> Limit | None:
        """The limit of a thin rim, if a bore or an outer diameter is given."""
        held, tooth, internal = self.given_support, self.tooth, self.design.internal
        if held is None:
            return None
        reach = (
            2 * radial_range(self.part.holes[0])[1] if self.spec.keyway or (self.spec.tooth and not internal) else held
        )
        rim, least = support.rim_thickness(tooth, reach), support.least_rim(tooth.depth, self.module, internal)
        limit = Limit("thin_rim", rim - least, "mm")
        if rim >= least * (1 - _ROUND_OFF):
            return limit
        # A rim that is held all round must not be left slender, or one warning would give way to another.
        not_slender = support.least_rim_not_slender(tooth, self.module) if self.spec.support == "fixed" else 0.0
        if internal:
            key, size = "outer_diameter", rounded_up(held + 2 * (max(least, not_slender) - rim), 2)
            rule, advice = f"{support.THIN_RING_RIM:g} modules", f"an outer diameter of {size:g} is enough"
        else:
            key, size = (
                "bore_diameter",
                self._bore_within(reach - 2 * (least - rim), 2 * (tooth.root_radius - not_slender)),
            )
            rule = f"{support.THIN_RIM:g} tooth depths"
            advice = f"a bore of {size:g} leaves enough" if size > 0 else "cut the teeth on the shaft"
        who = "root stress holds" if self.spec.support == "fixed" else "all but `root_stress.boundary` hold"
        fault = (
            f"the rim is {rim:.3g} mm thick{' over the keyway' if self.spec.keyway else ''}, less than {rule} "
            f"({least:.3g} mm); {who} it rigidly all round, which flatters it"
        )
        return evolve(limit.broken(fault, key, least), advice=advice, remedies=(Remedy.of(key, size),) * (size > 0))

    def _bore_within(self, diameter: float, widest: float) -> float:
        """The bore, `widest` at most, whose keyway stays within a diameter; 0 if none can have that keyway and flat."""
        keyway = self.spec.keyway
        if keyway and diameter > 0:
            diameter = math.sqrt(max(diameter**2 - keyway.width**2, 0)) - 2 * keyway.depth
        bore = max(rounded_down(min(diameter, widest), 2), 0)
        try:
            bore_holes(evolve(self.spec, bore_diameter=bore), self.gear.ring.outline)
        except SpecError:
            return 0
        return bore
