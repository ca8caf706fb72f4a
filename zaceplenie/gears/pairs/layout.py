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
from zaceplenie.gears.involute.meshing import shift_sum
from zaceplenie.gears.limits.gear import involute_cutting
from zaceplenie.gears.limits.limit import USUAL, Thresholds
from zaceplenie.gears.limits.measured import MeasuredCutting
from zaceplenie.gears.pairs import reach
from zaceplenie.gears.pairs.mesh import GEARS, Mesh
from zaceplenie.gears.pairs.plan import Member, PairPlan
from zaceplenie.gears.shift import splits
from zaceplenie.gears.shift.optimum import Index

_MOST_ROUNDS = 4
_MOST_SHIFT = 10.0


@frozen(eq=False)
class GearRequest:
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
    plan: PairPlan


@frozen(eq=False)
class PairRequest:
    """A pair as it is asked for, in millimetres."""

    requests: tuple[GearRequest, GearRequest]
    center_distance: float | None = None
    split: str | None = None
    keep_clearance: bool = False
    thresholds: Thresholds = USUAL
    loaded: int = 0

    @property
    def derives_shifts(self) -> bool:
        """Whether a shift follows from the centre distance, or from a split at the reference distance."""
        given = [request.shift_given for request in self.requests]
        return not all(given) if self.center_distance else self.split is not None and not any(given)

    def lay_out(self, stresses: Callable[[PairPlan], Index]) -> Layout:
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

    def first_plan(self) -> PairPlan:
        """The plan whose tools suit the shifts as far as they can be told without the tools."""
        return self._plan(self._first_guess())

    def plan_at(self, mesh: Mesh) -> PairPlan:
        """The plan whose tools suit the shifts and tips of a mesh."""
        return self._plan(self._designs(mesh))

    def unreachable(self) -> SpecError:
        """The fault to raise if the shifts that the centre distance needs leave no gears."""
        plan = self._plan((self.requests[0].design, self.requests[1].design))
        caveat = "" if self.split in (None, *splits.BY_RULE) else f", which holds without `split: {self.split}`"
        return reach.out_of_reach(plan, self._module, self.center_distance or 0.0, self._simple_share, caveat)

    @property
    def _module(self) -> float:
        return self.requests[0].design.module

    @property
    def _counts(self) -> tuple[int, int]:
        return self.requests[0].design.teeth, self.requests[1].design.sign * self.requests[1].design.teeth

    @property
    def _distance(self) -> float | None:
        """In modules, and negative for a ring."""
        return self.center_distance and self.requests[1].design.sign * self.center_distance / self._module

    def _simple_share(self, shifts: Floats) -> Floats:
        """The pinion's part of a sum of shifts, as far as it can be told without the tools."""
        pinion, wheel = self.requests
        if pinion.shift_given or wheel.shift_given:
            return np.full(shifts.shape, pinion.design.shift) if pinion.shift_given else shifts - wheel.design.shift
        return np.asarray(splits.BY_RULE.get(self.split or "", splits.usual_share)(self._counts, shifts))

    def _first_guess(self) -> tuple[GearDesign, GearDesign]:
        pinion, wheel = (request.design for request in self.requests)
        if not self.derives_shifts or self._distance is None:
            return pinion, wheel
        shifts = shift_sum(sum(self._counts), pinion.pressure_angles, self._distance)
        share = float(self._simple_share(shifts))
        if max(abs(share), abs(float(shifts) - share)) > _MOST_SHIFT:
            raise self.unreachable()
        return evolve(pinion, shift=share), evolve(wheel, shift=float(shifts) - share)

    def _plan(self, designs: tuple[GearDesign, GearDesign]) -> PairPlan:
        members = []
        for name, request, design in zip(GEARS, self.requests, designs, strict=True):
            try:
                with within(name):
                    members.append(_member(request, design))
            except SpecError:
                if design.shift == request.design.shift or self.center_distance is None:
                    raise
                raise self.unreachable() from None
        return PairPlan((members[0], members[1]), self.thresholds, self.keep_clearance, self.loaded)

    def _shifts(self, plan: PairPlan, stresses: Callable[[PairPlan], Index]) -> tuple[float, float]:
        if not self.derives_shifts:
            return self.requests[0].design.shift, self.requests[1].design.shift
        if self._distance is not None and self._distance / plan.base_distance <= 1:
            raise self.unreachable()
        shifts = round(float(plan.shift_sum(self._distance)), 12) + 0.0 if self._distance else 0.0
        split = None if any(request.shift_given for request in self.requests) else self.split
        if split == "no_undercut":
            share = splits.without_undercut(plan, shifts, self._module)
        elif split == "equal_sliding":
            share = splits.equal_sliding(plan, shifts)
        elif split == "equal_stress":
            share = splits.equal_stress(plan, shifts, stresses(plan))
        else:
            share = float(self._simple_share(np.asarray(shifts)))
        return share + 0.0, self.requests[1].design.shift if self.requests[1].shift_given else shifts - share

    def _mesh(self, plan: PairPlan, shifts: tuple[float, float]) -> Mesh:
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
            for name, request, shift in zip(GEARS, self.requests, shifts, strict=True):
                with within(name):
                    _ = request.drawn or cut_gear(evolve(request.design, shift=shift))
        except SpecError as error:
            return error
        return None

    def _designs(self, mesh: Mesh) -> tuple[GearDesign, GearDesign]:
        designs = []
        for request, teeth, tip in zip(self.requests, mesh.teeth, mesh.tips, strict=True):
            follows = self.keep_clearance and request.design.tip_diameter is None and request.drawn is None
            diameter = 2 * self._module * abs(float(tip)) if follows else request.design.tip_diameter
            designs.append(evolve(request.design, shift=float(teeth.shift), tip_diameter=diameter))
        return designs[0], designs[1]


def _member(request: GearRequest, design: GearDesign) -> Member:
    settled = request.drawn.design if request.drawn else with_fitted_tools(design)[0]
    cutting = involute_cutting(settled) or MeasuredCutting(request.drawn or cut_gear(settled))
    given = request.drawn.tip_diameter if request.drawn else request.design.tip_diameter
    return Member(cutting, settled, request.thresholds, given and design.sign * given / design.module / 2)
