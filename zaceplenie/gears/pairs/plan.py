"""A pair with its shifts left open: the tools, the rule for the tips, and the thresholds."""

import math

import numpy as np
from attrs import frozen

from primitives.plane import Floats
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.involute.cutting import InvoluteCutting
from zaceplenie.gears.involute.meshing import shift_sum, tight_distance
from zaceplenie.gears.involute.teeth import Cutting, Teeth, Values
from zaceplenie.gears.limits.limit import SLACK, USUAL, Thresholds
from zaceplenie.gears.limits.margins import gear_margins, least
from zaceplenie.gears.pairs.interference import interference_margins
from zaceplenie.gears.pairs.mesh import GEARS, LimitName, Mesh
from zaceplenie.gears.pairs.relief import ends_in_relief
from zaceplenie.gears.tools.design import Tool
from zaceplenie.stress.support import least_rim

CLEARANCE = 0.25
"""In normal modules, between a tip and the mate's root, where the tips follow the roots."""
NO_RELIEF = 10.0
"""The margin of `short_flank` where a flank has no relief. It is finite, as the search takes differences."""


@frozen
class Member:
    """One gear of the plan. Lengths are in transverse modules, and negative on a ring."""

    cutting: Cutting
    design: GearDesign
    """The gear at some shift, with the tools that `cutting` stands for."""
    thresholds: Thresholds = USUAL
    tip: float | None = None
    """A tip radius that stays as it is whatever the shifts."""
    rim: float | None = None
    """The radius that a given bore reaches, or a ring's given outside."""
    addendum_given: bool = False
    """Its tip follows its own shift, even where the pair's tips keep the clearance."""

    def nominal_root(self, teeth: Teeth) -> Floats:
        """The root radius that the teeth would have without their thickness allowance."""
        infeed = self.design.infeed
        return (self.cutting.at(teeth.shift - infeed) if infeed else teeth).root_radius


@frozen
class PairPlan:
    """Gives the mesh, and the margin of every limit, at any shifts."""

    members: tuple[Member, Member]
    thresholds: Thresholds = USUAL
    keep_clearance: bool = False
    loaded: int = 0
    widths: tuple[float, float] = (1.0, 1.0)
    """The width over which each gear's root is bent, over the width on which the teeth touch."""
    overlap_ratio: float | None = 0.0
    """Of one helix, over the narrower face; None for helical teeth whose width is not known."""

    @property
    def helix_cosine(self) -> float:
        """The normal module in transverse modules. Shifts and thresholds are in the one, the mesh is in the other."""
        return self.members[0].cutting.helix_cosine

    @property
    def counts(self) -> tuple[int, int]:
        """The numbers of teeth; a ring's is negative."""
        return self.members[0].cutting.count, self.members[1].cutting.count

    @property
    def tools(self) -> list[Tool | None]:
        """The settled tool of each gear."""
        return [member.design.tool for member in self.members]

    @property
    def _surplus(self) -> float:
        """The shift that teeth left too thick, as with grinding stock, amount to. An allowance does not count."""
        thinning = sum(
            each.cutting.thinning + each.design.allowance / each.design.normal_module for each in self.members
        )
        # Measured teeth are known to nine decimals.
        return max(-round(thinning, 8), 0.0) / sum(map(math.tan, self.members[0].design.normal_pressure_angles))

    def total_ratio(self, mesh: Mesh) -> Floats:
        """The transverse contact ratio, with the overlap ratio wherever the flanks touch at all."""
        ratio = mesh.contact.ratio
        return ratio + self.overlap_ratio * (ratio > 0) if self.overlap_ratio else ratio

    def distance(self, shifts: Values) -> Floats:
        """The centre distance for a sum of shifts, with no backlash beyond the gears' own; NaN if there is none."""
        angles = self.members[0].cutting.angles
        return tight_distance(sum(self.counts), angles, (shifts + self._surplus) * self.helix_cosine)

    def shift_sum(self, distance: Values) -> Floats:
        """The inverse of `distance`."""
        return shift_sum(sum(self.counts), self.members[0].cutting.angles, distance) / self.helix_cosine - self._surplus

    @property
    def base_distance(self) -> float:
        """The centre distance at which the working pressure angle falls to zero."""
        return sum(self.counts) * math.cos(min(self.members[0].cutting.angles)) / 2

    def at(self, pinion_shift: Values, wheel_shift: Values, distance: Values | None = None) -> Mesh:
        """The mesh at shifts that broadcast together. What depends on one shift alone is worked out once for it."""
        first, second = self.members
        pinion, wheel = first.cutting.at(pinion_shift), second.cutting.at(wheel_shift)
        apart = self.distance(pinion.shift + wheel.shift) if distance is None else np.asarray(distance)
        tips = []
        for member, own, other, mate in (first, pinion, second, wheel), (second, wheel, first, pinion):
            ruled = own.standard_tip
            if self.keep_clearance and not member.addendum_given:
                ruled = apart - other.nominal_root(mate) - CLEARANCE * self.helix_cosine
            tips.append(np.minimum(ruled if member.tip is None else member.tip, own.highest))
        return Mesh((pinion, wheel), (tips[0], tips[1]), apart, self.loaded)

    def margins(self, mesh: Mesh) -> dict[LimitName, Floats]:
        """The margin of every limit, in the mesh's shape; NaN where the pair does not exist."""
        margins: dict[LimitName, Floats] = {}
        for name, member, teeth, tip in zip(GEARS, self.members, mesh.teeth, mesh.tips, strict=True):
            own = gear_margins(member.cutting, teeth, tip, member.thresholds)
            if member.rim is not None:
                needed = least_rim(tip - teeth.root_radius, self.helix_cosine, teeth.count < 0)  # type: ignore[arg-type]
                own["thin_rim"] = teeth.root_radius - member.rim - needed
            margins |= {LimitName(code, name): margin for code, margin in own.items()}
        exists = mesh.exists
        return {name: margin + exists for name, margin in (margins | self.mesh_margins(mesh)).items()}

    def mesh_margins(self, mesh: Mesh) -> dict[LimitName, Floats]:
        """The margins of the limits that take two gears to break."""
        margins = {LimitName("low_contact_ratio"): self.total_ratio(mesh) - self.thresholds.contact_ratio}
        for name, clearance in zip(GEARS, mesh.clearances, strict=True):
            margin = clearance - self.thresholds.clearance * self.helix_cosine
            # A tip that touches the root breaks the limit, though its threshold be zero.
            touches = np.abs(clearance) <= SLACK
            margins[LimitName("low_clearance", name)] = np.where(touches, np.minimum(margin, -2 * SLACK), margin)
        for gear, member in enumerate(self.members):
            if not isinstance(member.cutting, InvoluteCutting):
                margins[LimitName("short_flank", GEARS[gear])] = self._above_relief(mesh, gear)
        return margins | interference_margins(mesh)

    def _above_relief(self, mesh: Mesh, gear: int) -> Floats:
        member, margins = self.members[gear], []
        for contact in mesh.contacts:
            relieved = ends_in_relief(contact.flanks[gear], member.design, member.cutting, mesh.teeth[gear].shift)
            margins.append(np.where(relieved, contact.spare_rolls[gear], NO_RELIEF))
        return least(margins)
