"""A pair with its shifts left open: the tools, the rule for the tips, and the thresholds."""

import math

import numpy as np
from attrs import frozen

from primitives.plane import Floats
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.involute.cutting import InvoluteCutting
from zaceplenie.gears.involute.meshing import shift_sum, tight_distance
from zaceplenie.gears.involute.teeth import Cutting, Values
from zaceplenie.gears.limits.limit import SLACK, USUAL, Thresholds
from zaceplenie.gears.limits.margins import gear_margins, least
from zaceplenie.gears.pairs.interference import interference_margins
from zaceplenie.gears.pairs.mesh import GEARS, LimitName, Mesh
from zaceplenie.gears.pairs.relief import ends_in_relief
from zaceplenie.gears.tools.design import Tool
from zaceplenie.stress.support import least_rim

CLEARANCE = 0.25
"""In modules, between a tip and the mate's root, where the tips follow the roots."""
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


@frozen
class PairPlan:
    """Gives the mesh, and the margin of every limit, at any shifts."""

    members: tuple[Member, Member]
    thresholds: Thresholds = USUAL
    keep_clearance: bool = False
    loaded: int = 0
    widths: tuple[float, float] = (1.0, 1.0)
    """The width over which each gear's root is bent, over the width on which the teeth touch."""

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
        """The shift that teeth left too thick, as with grinding stock, amount to."""
        thinning = sum(member.cutting.thinning for member in self.members)
        return max(-thinning, 0.0) / sum(map(math.tan, self.members[0].cutting.angles))

    def distance(self, shifts: Values) -> Floats:
        """The centre distance for a sum of shifts, with no backlash beyond the gears' own; NaN if there is none."""
        return tight_distance(sum(self.counts), self.members[0].cutting.angles, shifts + self._surplus)

    def shift_sum(self, distance: Values) -> Floats:
        """The inverse of `distance`."""
        return shift_sum(sum(self.counts), self.members[0].cutting.angles, distance) - self._surplus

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
        for member, own, mate in (first, pinion, wheel), (second, wheel, pinion):
            ruled = apart - mate.root_radius - CLEARANCE if self.keep_clearance else own.standard_tip
            tips.append(np.minimum(ruled if member.tip is None else member.tip, own.highest))
        return Mesh((pinion, wheel), (tips[0], tips[1]), apart, self.loaded)

    def margins(self, mesh: Mesh) -> dict[LimitName, Floats]:
        """The margin of every limit, in the mesh's shape; NaN where the pair does not exist."""
        margins: dict[LimitName, Floats] = {}
        for name, member, teeth, tip in zip(GEARS, self.members, mesh.teeth, mesh.tips, strict=True):
            own = gear_margins(member.cutting, teeth, tip, member.thresholds)
            if member.rim is not None:
                needed = least_rim(tip - teeth.root_radius, 1.0, teeth.count < 0)  # type: ignore[arg-type]
                own["thin_rim"] = teeth.root_radius - member.rim - needed
            margins |= {LimitName(code, name): margin for code, margin in own.items()}
        exists = mesh.exists
        return {name: margin + exists for name, margin in (margins | self.mesh_margins(mesh)).items()}

    def mesh_margins(self, mesh: Mesh) -> dict[LimitName, Floats]:
        """The margins of the limits that take two gears to break."""
        margins = {LimitName("low_contact_ratio"): mesh.contact.ratio - self.thresholds.contact_ratio}
        for name, clearance in zip(GEARS, mesh.clearances, strict=True):
            margin = clearance - self.thresholds.clearance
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
