"""Changes of shift or of tip that should mend a broken limit of a pair, the most promising first.

They come from the closed forms, which know nothing of default tools that are adjusted, or of tips that a cutter has
trimmed. So each is only a proposal, to be tried on the real gears.
"""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Literal, NamedTuple

import numpy as np
from attrs import evolve, frozen

from primitives.plane import Floats
from zaceplenie.findings.rounding import rounded_down, rounded_up
from zaceplenie.gears.involute.cutting import InvoluteCutting
from zaceplenie.gears.limits.limit import SLACK, Limit, nearest_remedy, overshooting
from zaceplenie.gears.limits.margins import least
from zaceplenie.gears.pairs.mesh import GEARS, OVERLAP, LimitName, Mesh
from zaceplenie.gears.pairs.pair import Pair
from zaceplenie.gears.pairs.plan import PairPlan
from zaceplenie.gears.pairs.request import PairRequest

_SHIFT_SEARCH, _TIP_SEARCH = 2.0, 1.6
"""In modules: how far a shift, and a tip diameter, may move."""
_SOME_CLEARANCE = 0.1
"""In modules: the least that a remedy of `low_clearance` aims at, as a hair would meet the limit and help nobody."""


class Adjustment(NamedTuple):
    """A new value for a key of the pinion (0) or of the wheel (1)."""

    gear: int
    key: Literal["shift", "tip_diameter"]
    present: float
    value: float


Proposal = tuple[Adjustment, ...]


@frozen
class RemedyProposals:
    """The proposals for one broken `limit`."""

    limit: Limit
    pair: Pair
    request: PairRequest
    plan: PairPlan

    def by_shift(self) -> Iterator[Proposal]:
        """One shift alone where the centre distance allows that, and otherwise both, keeping their sum."""
        request = self.request
        if not request.derives_shifts:
            yield from _least_first([self._shift(gear, 0.0) for gear in self._gears])
        own = int(self.limit.gear == "wheel")
        for (moved,) in self._shift(own, -1.0):
            present = self.pair.gears[1 - own].shift
            # Rounding down thins the mate's teeth, so the gears cannot jam.
            mate = Adjustment(1 - own, "shift", present, rounded_down(present + moved.present - moved.value + SLACK, 3))
            if request.derives_shifts and request.center_distance:
                yield (mate,) if self._given[1 - own] else (moved,)
            else:
                yield moved, mate

    def by_tip(self) -> Iterator[Proposal]:
        """The tip diameter of one gear."""
        if self.limit.code != "undercut":
            tips = _least_first([self._tip(gear) for gear in self._gears if self.pair.gears[gear].tool])
            yield from (proposal + self._held_shifts for proposal in tips)

    @property
    def _held_shifts(self) -> Proposal:
        """A split that strikes a balance would move the shifts with the tips, so they are written out."""
        if self.request.split not in ("equal_sliding", "equal_stress") or any(self._given):
            return ()
        gears = self.pair.gears[: 1 if self.request.center_distance else 2]
        shifts = (round(gear.shift, 3) for gear in gears)
        return tuple(Adjustment(gear, "shift", shift, shift) for gear, shift in enumerate(shifts))

    @property
    def _given(self) -> list[bool]:
        return [gear.shift_given for gear in self.request.gears]

    @property
    def _gears(self) -> tuple[int, ...]:
        """The gears whose keys can mend the limit."""
        return (0, 1) if self._of_the_mesh else (GEARS.index(self.limit.gear),)

    @property
    def _of_the_mesh(self) -> bool:
        return self._name in self.plan.mesh_margins(self.pair.mesh)

    @property
    def _name(self) -> LimitName:
        return LimitName(self.limit.code, self.limit.gear)

    def _shift(self, gear: int, mate_share: float) -> list[Proposal]:
        """Changes of one shift, of which the mate's shift follows by a share."""
        present, mate = self.pair.gears[gear].shift, self.pair.gears[1 - gear].shift

        def moved(trials: Floats) -> Mesh:
            shifts = trials, mate + mate_share * (trials - present)
            distance = self.pair.mesh.distance if self.request.center_distance else None
            mesh = self.plan.at(shifts[gear], shifts[1 - gear], distance)
            return evolve(mesh, distance=np.where(mesh.backlash >= -OVERLAP, mesh.distance, np.nan))

        if self.limit.code == "undercut":
            values = [rounded_up(present - self.limit.margin - SLACK, 3)]
        elif all(isinstance(member.cutting, InvoluteCutting) for member in self.plan.members):
            values = self._values(moved, present, _SHIFT_SEARCH)
        else:
            values = []
        return [(Adjustment(gear, "shift", present, value),) for value in values]

    def _tip(self, index: int) -> list[Proposal]:
        gear, mesh = self.pair.gears[index], self.pair.mesh
        # The involute of a taller tooth goes on as far as the tool can generate it.
        teeth = self.plan.members[index].cutting.at(gear.shift)

        def turned(trials: Floats) -> Mesh:
            tip = np.minimum(gear.design.sign * trials / self.pair.transverse_module / 2, teeth.highest)
            if index == 0:
                return evolve(mesh, teeth=(teeth, mesh.teeth[1]), tips=(tip, mesh.tips[1]))
            return evolve(mesh, teeth=(mesh.teeth[0], teeth), tips=(mesh.tips[0], tip))

        present = gear.design.blank_diameter
        values = self._values(turned, present, _TIP_SEARCH * self.pair.transverse_module)
        return [(Adjustment(index, "tip_diameter", present, value),) for value in values]

    def _values(self, varied: Callable[[Floats], Mesh], present: float, reach: float) -> list[float]:
        """The nearest value that meets the limit, and some beyond it."""
        worst = partial(self._worst_margin, varied, self._kept())
        trials = np.array(overshooting(present, nearest_remedy(worst, present, present - reach, present + reach)))
        return list(dict.fromkeys(trials[worst(trials) >= -SLACK].tolist())) if trials.size else []

    def _kept(self) -> list[LimitName]:
        """The limits that a proposal must meet: for a limit of the mesh, also all that are met now."""
        if not self._of_the_mesh:
            return [self._name]
        now = self.plan.margins(self.pair.mesh)
        kept = [name for name, margin in now.items() if margin >= 0 and name.code != "radial_assembly"]
        # The closed forms would count on the part of a tooth beyond its point.
        whole = [LimitName("pointed_tooth", gear) for gear in GEARS if self.limit.code == "low_contact_ratio"]
        return [self._name, *kept, *whole]

    def _worst_margin(self, varied: Callable[[Floats], Mesh], kept: list[LimitName], trials: Floats) -> Floats:
        mesh = varied(trials)
        margins = self.plan.margins(mesh)
        if self.limit.code == "low_clearance":
            spare = max(_SOME_CLEARANCE - self.plan.thresholds.clearance, 0.0) * self.plan.helix_cosine
            margins[self._name] = margins[self._name] - spare
        return least([mesh.contact.nominal_ratio, *(margins[name] for name in kept if name in margins)])


def _least_first(options: list[list[Proposal]]) -> Iterator[Proposal]:
    proposals = [proposal for each in options for proposal in each]
    return iter(sorted(proposals, key=lambda proposal: abs(proposal[0].value - proposal[0].present)))
