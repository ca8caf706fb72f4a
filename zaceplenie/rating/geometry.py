"""Two cut gears in mesh, with the sizes that the standards ask of them. A ring's teeth and diameters are negative."""

import math
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from attrs import evolve, field, frozen

from zaceplenie.findings import Finding, SpecError
from zaceplenie.gears.cutting import cut_gear
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.virtual import virtual_design
from zaceplenie.meshing.hertz import contact_modulus
from zaceplenie.rating.conditions import Conditions
from zaceplenie.rating.errors import OutOfRange
from zaceplenie.rating.material import RatedMaterial
from zaceplenie.stress.iso6336 import CriticalSection, critical_section, rim_factor
from zaceplenie.stress.result import Load
from zaceplenie.stress.tooth import Tooth


class Deviations(NamedTuple):
    """In µm. Each is None where it is neither given nor within the range of ISO 1328-1."""

    base_pitch: float | None
    profile_form: float | None
    helix_slope: float | None
    helix_slope_of_class_5: float | None


@frozen(eq=False, slots=False, kw_only=True)
class RatedGear:
    """One gear of the mesh. `rolls` are the radii of curvature at which its contact begins and ends, root first."""

    name: str
    cut: Gear
    side: int
    """The loaded flank: 0 for the right, 1 for the left."""
    rolls: tuple[float, float]
    face_width: float
    body_diameter: float | None
    """The bore, or a ring's outer diameter."""
    lower_allowance: float
    material: RatedMaterial
    quality: int | None
    deviations: Deviations
    flank_roughness: float
    root_roughness: float
    contacts: float
    reversed_bending: bool
    given: Mapping[str, float]
    _teeth: dict[tuple[float, float], Tooth] = field(factory=dict, init=False)
    _sections: dict[tuple[float, float], CriticalSection | Finding] = field(factory=dict, init=False)

    @property
    def design(self) -> GearDesign:
        """What it was cut from."""
        return self.cut.design

    @property
    def teeth(self) -> int:
        """The count, with its sign."""
        return self.design.sign * self.design.teeth

    @property
    def reference_diameter(self) -> float:
        """With its sign."""
        return self.design.sign * self.design.reference_diameter

    @property
    def base_diameter(self) -> float:
        """That of the loaded flank, with its sign."""
        return self.design.sign * self.design.base_diameters[self.side]

    @property
    def active_tip_diameter(self) -> float:
        """Where contact ends, with its sign."""
        return self.design.sign * math.hypot(self.base_diameter, 2 * self.rolls[1])

    @property
    def tip_slope(self) -> float:
        """The tangent of the transverse pressure angle where contact ends."""
        return abs(2 * self.rolls[1] / self.base_diameter)

    def root_diameter(self, allowance: float = 0.0) -> float:
        """With its sign, had the gear been cut with this thickness allowance."""
        infeed = evolve(self.design, allowance=allowance).infeed - self.design.infeed
        return self.design.sign * self.cut.root_diameter + 2 * self.design.normal_module * infeed

    @property
    def depth(self) -> float:
        """The tooth's depth without any allowance."""
        return (self.design.sign * self.cut.tip_diameter - self.root_diameter()) / 2

    @property
    def rim_factor(self) -> float:
        """The factor of ISO 6336-3 for the rim that the lower allowance leaves; 1 for a solid gear."""
        if self.body_diameter is None:
            return 1.0
        rim = (self.root_diameter(self.lower_allowance) - self.design.sign * self.body_diameter) / 2
        found = rim_factor(rim, self.depth, self.design.normal_module, self.design.internal)
        if isinstance(found, Finding):
            raise OutOfRange(f"the {self.name}'s rim is too thin for a rim factor", found.value, found.limit)
        return found

    def virtual_tooth(self, teeth: float, allowance: float) -> Tooth:
        """The tooth of a spur gear of so many teeth, cut by the normal profile of the same tools with an allowance."""
        if (teeth, allowance) not in self._teeth:
            self._teeth[teeth, allowance] = Tooth(self._virtual_gear(teeth, allowance).ring)
        return self._teeth[teeth, allowance]

    def virtual_radii(self, teeth: float) -> tuple[float, float]:
        """The base radius of a virtual gear, and the roll at which its contact ends; both with their sign."""
        design = self.design
        radius = design.sign * teeth * design.normal_module / 2
        base = radius * math.cos(design.normal_pressure_angles[self.side])
        tip = radius + (self.active_tip_diameter - self.reference_diameter) / 2
        return base, design.sign * math.sqrt(max(tip**2 - base**2, 0.0))

    def load_on(self, tooth: Tooth, base_radius: float, roll: float) -> Load:
        """The load on a virtual tooth, at a roll of its right flank."""
        least, most = sorted(tooth.flank_diameters("right"))
        return tooth.load(min(max(2 * math.hypot(base_radius, roll), least), most))

    def critical_section(self, allowance: float, pitches_below_tip: float) -> CriticalSection:
        """That of ISO 6336-3 on the virtual gear's real outline, loaded so many base pitches below its tip."""
        if (allowance, pitches_below_tip) not in self._sections:
            teeth = self.design.virtual_teeth
            base, tip_roll = self.virtual_radii(teeth)
            tooth = self.virtual_tooth(teeth, allowance)
            load = self.load_on(tooth, base, tip_roll - pitches_below_tip * math.tau * abs(base) / teeth)
            self._sections[allowance, pitches_below_tip] = critical_section(tooth, load)
        section = self._sections[allowance, pitches_below_tip]
        if isinstance(section, Finding):
            raise OutOfRange(f"the {self.name}'s root is not covered ({section.message})", section.value, section.limit)
        return section

    def _virtual_gear(self, teeth: float, allowance: float) -> Gear:
        design = self.design
        if not design.helix_angle and (allowance == design.allowance or design.tool is None):
            return self.cut
        virtual = virtual_design(design)
        if virtual is None:
            raise OutOfRange(f"the {self.name}'s drawn tooth or shaper has no virtual spur gear")
        tip = virtual.blank_diameter + (teeth - virtual.teeth) * design.normal_module
        try:
            return cut_gear(evolve(virtual, teeth=teeth, tip_diameter=tip, allowance=allowance))  # type: ignore[arg-type]
        except SpecError:
            raise OutOfRange(f"the {self.name}'s tool cannot cut its virtual spur gear") from None


@frozen(eq=False, slots=False, kw_only=True)
class RatedMesh:
    """The `pinion` is the smaller gear, whichever drives. `defect` is what bars any rating, if something does."""

    pinion: RatedGear
    wheel: RatedGear
    center_distance: float
    working_pressure_angle: float
    contact_ratio: float
    conditions: Conditions
    defect: str = ""

    @property
    def gears(self) -> tuple[RatedGear, RatedGear]:
        """The pinion and the wheel."""
        return self.pinion, self.wheel

    def mate_of(self, gear: RatedGear) -> RatedGear:
        """The other gear."""
        return self.wheel if gear is self.pinion else self.pinion

    @property
    def module(self) -> float:
        """The normal module."""
        return self.pinion.design.normal_module

    @property
    def helix_angle(self) -> float:
        """On the reference cylinder."""
        return self.pinion.design.helix_angle

    @property
    def normal_pressure_angle(self) -> float:
        """That of the loaded flanks."""
        return self.pinion.design.normal_pressure_angles[self.pinion.side]

    @property
    def transverse_pressure_angle(self) -> float:
        """That of the loaded flanks."""
        return self.pinion.design.transverse_pressure_angles[self.pinion.side]

    @property
    def base_helix_angle(self) -> float:
        """That of the loaded flanks."""
        return math.asin(math.sin(self.helix_angle) * math.cos(self.normal_pressure_angle))

    @property
    def base_pitch(self) -> float:
        """In the transverse section."""
        return math.pi * self.pinion.base_diameter / self.pinion.teeth

    @property
    def ratio(self) -> float:
        """The wheel's teeth for each of the pinion's; negative for a ring."""
        return self.wheel.teeth / self.pinion.teeth

    @property
    def helices(self) -> int:
        """2 for a herringbone, and else 1."""
        return 2 if self.pinion.design.herringbone else 1

    @property
    def face_width(self) -> float:
        """The narrower gear's, over both helices of a herringbone."""
        return min(self.pinion.face_width, self.wheel.face_width)

    @property
    def overlap_ratio(self) -> float:
        """That of one helix."""
        return self.face_width / self.helices * math.sin(self.helix_angle) / (math.pi * self.module)

    @property
    def total_contact_ratio(self) -> float:
        """The transverse contact ratio and the overlap ratio together."""
        return self.contact_ratio + self.overlap_ratio

    @property
    def virtual_contact_ratio(self) -> float:
        """The contact ratio of the virtual spur gears."""
        return self.contact_ratio / math.cos(self.base_helix_angle) ** 2

    @property
    def quality(self) -> int:
        """The worse of the two classes."""
        return max(gear.quality or 0 for gear in self.gears)

    @cached_property
    def elasticity(self) -> float:
        """The elasticity factor of all three standards, in √MPa."""
        return math.sqrt(contact_modulus(*(gear.material.constants for gear in self.gears)) / math.pi)

    def check_equal_flanks(self) -> None:
        """Raise for asymmetric teeth, whose stresses no standard gives."""
        for gear in self.gears:
            if not Tooth(gear.cut.ring).symmetric:
                raise OutOfRange(f"the {gear.name}'s two flanks differ, and the standard's stresses are for equal ones")
