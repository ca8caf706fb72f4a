"""From what a designer decides about a pair to both shifts, both tips and the centre distance."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from attrs import evolve, frozen

from primitives.plane import Floats
from zaceplenie.findings import SpecError, within
from zaceplenie.gears.cutting import cut_gear, with_fitted_tools
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.limits.gear import standard_cutting
from zaceplenie.gears.limits.limit import USUAL, Thresholds
from zaceplenie.gears.limits.measured import MeasuredCutting
from zaceplenie.gears.limits.rolling import shift_sum
from zaceplenie.gears.pairs import reach, splits
from zaceplenie.gears.pairs.mesh import GEARS, Mesh
from zaceplenie.gears.pairs.optimum import Index
from zaceplenie.gears.pairs.plan import Member, Plan

_MOST_ROUNDS = 4
_MOST_SHIFT = 10.0


@frozen(eq=False)
class Wish:
    """One gear of a pair as it is asked for. A shift that is not `shift_given` is only a default."""

    design: GearDesign
    shift_given: bool = True
    thresholds: Thresholds = USUAL
    drawn: Gear | None = None
    """The gear itself, if its tooth was given outright."""


class Layout(NamedTuple):
    """The designs with their shifts and tips, the centre distance in millimetres, and the plan that they follow."""

    designs: tuple[GearDesign, GearDesign]
    center_distance: float
    plan: Plan


@frozen(eq=False)
class PairDesign:
    """A pair as it is asked for, in millimetres."""

    wishes: tuple[Wish, Wish]
    center_distance: float | None = None
    split: str | None = None
    keep_clearance: bool = False
    thresholds: Thresholds = USUAL
    loaded: int = 0

    @property
    def derives_shifts(self) -> bool:
        """Whether a shift follows from the centre distance, or from a split at the reference distance."""
        given = [wish.shift_given for wish in self.wishes]
        return not all(given) if self.center_distance else self.split is not None and not any(given)

    def lay_out(self, stresses: Callable[[Plan], Index]) -> Layout:
        """Settle the pair. `stresses` is asked only for a split by equal stress.

        Default tools give way to shifts and tips, which in turn may depend on the tools, so this goes round until
        they agree.
        """
        plan = self.first_plan()
        for _ in range(_MOST_ROUNDS):
            mesh = self._mesh(plan, self._shifts(plan, stresses))
            designs = self._designs(mesh)
            if (following := self._plan(designs)).tools == plan.tools:
                break
            plan = following
        return Layout(designs, self.center_distance or self._module * abs(float(mesh.distance)), plan)

    def first_plan(self) -> Plan:
        """The plan whose tools suit the shifts as far as they can be told without the tools."""
        return self._plan(self._first_guess())

    def plan_at(self, mesh: Mesh) -> Plan:
        """The plan whose tools suit the shifts and tips of a mesh."""
        return self._plan(self._designs(mesh))

    def unreachable(self) -> SpecError:
        """The fault to raise if the shifts that the centre distance needs leave no gears."""
        plan = self._plan((self.wishes[0].design, self.wishes[1].design))
        caveat = "" if self.split in (None, *splits.BY_RULE) else f", which holds without `split: {self.split}`"
        return reach.out_of_reach(plan, self._module, self.center_distance or 0.0, self._simple_share, caveat)

    @property
    def _module(self) -> float:
        return self.wishes[0].design.module

    @property
    def _counts(self) -> tuple[int, int]:
        return self.wishes[0].design.teeth, self.wishes[1].design.sign * self.wishes[1].design.teeth

    @property
    def _distance(self) -> float | None:
        """In modules, and negative for a ring."""
        return self.center_distance and self.wishes[1].design.sign * self.center_distance / self._module

    def _simple_share(self, shifts: Floats) -> Floats:
        """The pinion's part of a sum of shifts, as far as it can be told without the tools."""
        pinion, wheel = self.wishes
        if pinion.shift_given or wheel.shift_given:
            return np.full(shifts.shape, pinion.design.shift) if pinion.shift_given else shifts - wheel.design.shift
        return np.asarray(splits.BY_RULE.get(self.split or "", splits.usual_share)(self._counts, shifts))

    def _first_guess(self) -> tuple[GearDesign, GearDesign]:
        pinion, wheel = (wish.design for wish in self.wishes)
        if not self.derives_shifts or self._distance is None:
            return pinion, wheel
        shifts = shift_sum(sum(self._counts), pinion.pressure_angles, self._distance)
        share = float(self._simple_share(shifts))
        if max(abs(share), abs(float(shifts) - share)) > _MOST_SHIFT:
            raise self.unreachable()
        return evolve(pinion, shift=share), evolve(wheel, shift=float(shifts) - share)

    def _plan(self, designs: tuple[GearDesign, GearDesign]) -> Plan:
        members = []
        for name, wish, design in zip(GEARS, self.wishes, designs, strict=True):
            try:
                with within(name):
                    members.append(_member(wish, design))
            except SpecError:
                if design.shift == wish.design.shift or self.center_distance is None:
                    raise
                raise self.unreachable() from None
        return Plan((members[0], members[1]), self.thresholds, self.keep_clearance, self.loaded)

    def _shifts(self, plan: Plan, stresses: Callable[[Plan], Index]) -> tuple[float, float]:
        if not self.derives_shifts:
            return self.wishes[0].design.shift, self.wishes[1].design.shift
        if self._distance is not None and self._distance / plan.base_distance <= 1:
            raise self.unreachable()
        shifts = round(float(plan.shift_sum(self._distance)), 12) + 0.0 if self._distance else 0.0
        split = None if any(wish.shift_given for wish in self.wishes) else self.split
        if split == "no_undercut":
            share = splits.without_undercut(plan, shifts, self._module)
        elif split == "equal_sliding":
            share = splits.equal_sliding(plan, shifts)
        elif split == "equal_stress":
            share = splits.equal_stress(plan, shifts, stresses(plan))
        else:
            share = float(self._simple_share(np.asarray(shifts)))
        return share + 0.0, self.wishes[1].design.shift if self.wishes[1].shift_given else shifts - share

    def _mesh(self, plan: Plan, shifts: tuple[float, float]) -> Mesh:
        for name, member, shift in zip(GEARS, plan.members, shifts, strict=True):
            with within(name):
                member.cutting.at(shift)
        mesh = plan.at(*shifts, self._distance)
        if self.center_distance is None:
            if not reach.meshes(mesh):
                raise self._cut_fault(shifts) or reach.wrong_shifts(plan, shifts)
        elif self.derives_shifts:
            if not reach.meshes(mesh) or reach.is_absurd(mesh):
                raise self.unreachable()
        elif not (reach.meshes(mesh) and mesh.backlash >= -reach.OVERLAP and mesh.distance / plan.base_distance > 1):
            raise self._cut_fault(shifts) or reach.wrong_distance(plan, self._module, self.center_distance, shifts)
        return mesh

    def _cut_fault(self, shifts: tuple[float, float]) -> SpecError | None:
        """What is wrong with one of the gears by itself, if anything."""
        try:
            for name, wish, shift in zip(GEARS, self.wishes, shifts, strict=True):
                with within(name):
                    _ = wish.drawn or cut_gear(evolve(wish.design, shift=shift))
        except SpecError as error:
            return error
        return None

    def _designs(self, mesh: Mesh) -> tuple[GearDesign, GearDesign]:
        designs = []
        for wish, teeth, tip in zip(self.wishes, mesh.teeth, mesh.tips, strict=True):
            follows = self.keep_clearance and wish.design.tip_diameter is None and wish.drawn is None
            diameter = 2 * self._module * abs(float(tip)) if follows else wish.design.tip_diameter
            designs.append(evolve(wish.design, shift=float(teeth.shift), tip_diameter=diameter))
        return designs[0], designs[1]


def _member(wish: Wish, design: GearDesign) -> Member:
    settled = wish.drawn.design if wish.drawn else with_fitted_tools(design)[0]
    cutting = standard_cutting(settled) or MeasuredCutting(wish.drawn or cut_gear(settled))
    given = wish.drawn.tip_diameter if wish.drawn else wish.design.tip_diameter
    return Member(cutting, settled, wish.thresholds, given and design.sign * given / design.module / 2)
