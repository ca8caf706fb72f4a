"""From the request for a pair to both shifts, both tips and the centre distance."""

from typing import NamedTuple

import numpy as np
from attrs import evolve

from primitives.plane import Floats
from zaceplenie.findings import SpecError, within
from zaceplenie.gears.cutting import cut_gear, with_fitted_tools
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.involute.meshing import shift_sum
from zaceplenie.gears.involute.plain import involute_cutting
from zaceplenie.gears.measured import SIDES, MeasuredCutting
from zaceplenie.gears.pairs import reach, splits
from zaceplenie.gears.pairs.mesh import GEARS, OVERLAP, Mesh
from zaceplenie.gears.pairs.pair import Pair
from zaceplenie.gears.pairs.plan import Member, PairPlan
from zaceplenie.gears.pairs.request import GearRequest, PairRequest

MOST_ROUNDS = 4
"""How often default tools and shifts are adjusted to each other."""

_MOST_SHIFT = 10.0
_NO_TEETH_LEFT = frozenset({"teeth_cut_off", "never_cuts", "no_flank"})

Designs = tuple[GearDesign, GearDesign]


class Layout(NamedTuple):
    """The designs with their shifts and tips, the centre distance in millimetres, and the plan that they follow."""

    designs: Designs
    center_distance: float
    plan: PairPlan
    settled: bool = True
    """False if the default tools still changed in the last round."""


def lay_out(request: PairRequest, start: PairPlan | None = None) -> Layout:
    """Settle the pair. A split by equal stress must have been turned into the request's `pinion_share`.

    Default tools are adjusted to the shifts and tips, which in turn may depend on the tools, so this goes round until
    they agree.
    """
    plan = start or first_plan(request)
    for _ in range(MOST_ROUNDS):
        mesh = _mesh(request, plan, _shifts(request, plan))
        designs = _designs(request, mesh)
        following = _plan(request, designs)
        if settled := following.tools == plan.tools:
            break
        plan = following
    distance = request.center_distance or request.transverse_module * abs(float(mesh.distance))
    return Layout(designs, distance, plan, settled)


def cut_pair(request: PairRequest, layout: Layout) -> Pair:
    """Cut both gears of a layout, and put them in mesh."""
    gears = []
    try:
        for name, gear, design in zip(GEARS, request.gears, layout.designs, strict=True):
            with within(name):
                gears.append(gear.drawn or cut_gear(design))
        pair = Pair(gears[0], gears[1], layout.center_distance, SIDES[request.loaded])
        _ = pair.mesh
    except SpecError as error:
        if request.derives_shifts and request.center_distance and error.findings[0].code in _NO_TEETH_LEFT:
            raise _unreachable(request) from None
        raise
    return pair


def first_plan(request: PairRequest) -> PairPlan:
    """The plan whose tools suit the shifts as far as they can be told without the tools."""
    pinion, wheel = (gear.design for gear in request.gears)
    if not request.derives_shifts or request.signed_distance is None:
        return _plan(request, (pinion, wheel))
    shifts = shift_sum(sum(request.counts), pinion.transverse_pressure_angles, request.signed_distance)
    shifts = shifts / pinion.helix_cosine
    share = float(_simple_share(request, shifts))
    if max(abs(share), abs(float(shifts) - share)) > _MOST_SHIFT:
        raise _unreachable(request)
    return _plan(request, (evolve(pinion, shift=share), evolve(wheel, shift=float(shifts) - share)))


def plan_at(request: PairRequest, mesh: Mesh) -> PairPlan:
    """The plan whose tools suit the shifts and tips of a mesh."""
    return _plan(request, _designs(request, mesh))


def needed_shift_sum(request: PairRequest, plan: PairPlan) -> float:
    """The sum of shifts that the centre distance needs; 0 if there is none."""
    distance = request.signed_distance
    if distance is not None and distance / plan.base_distance <= 1:
        raise _unreachable(request)
    return round(float(plan.shift_sum(distance)), 12) + 0.0 if distance else 0.0


def _unreachable(request: PairRequest) -> SpecError:
    """The fault to raise if the shifts that the centre distance needs leave no gears."""
    plan = _plan(request, (request.gears[0].design, request.gears[1].design))
    return reach.out_of_reach(request, plan, _simple_share(request, reach.SUMS))


def _simple_share(request: PairRequest, shifts: Floats) -> Floats:
    """The pinion's part of a sum of shifts, as far as it can be told without the tools."""
    pinion, wheel = request.gears
    if request.any_shift_given:
        return np.full(shifts.shape, pinion.design.shift) if pinion.shift_given else shifts - wheel.design.shift
    return np.asarray(splits.BY_RULE.get(request.split or "", splits.usual_share)(request.counts, shifts))


def _plan(request: PairRequest, designs: Designs) -> PairPlan:
    members = []
    for name, gear, design in zip(GEARS, request.gears, designs, strict=True):
        try:
            with within(name):
                members.append(_member(gear, design))
        except SpecError:
            if design.shift == gear.design.shift or request.center_distance is None:
                raise
            raise _unreachable(request) from None
    both = members[0], members[1]
    return PairPlan(
        both, request.thresholds, request.keep_clearance, request.loaded, request.widths, request.overlap_ratio
    )


def _member(gear: GearRequest, design: GearDesign) -> Member:
    settled = gear.drawn.design if gear.drawn else with_fitted_tools(design)[0]
    cutting = involute_cutting(settled) or MeasuredCutting(gear.drawn or cut_gear(settled))
    given = gear.drawn.tip_diameter if gear.drawn else gear.design.tip_diameter
    tip = given and design.sign * given / design.transverse_module / 2
    return Member(cutting, settled, gear.thresholds, tip, addendum_given=gear.addendum_given)


def _shifts(request: PairRequest, plan: PairPlan) -> tuple[float, float]:
    pinion, wheel = request.gears
    if not request.derives_shifts:
        return pinion.design.shift, wheel.design.shift
    shifts, split = needed_shift_sum(request, plan), None if request.any_shift_given else request.split
    if request.pinion_share is not None:
        share = request.pinion_share
    elif split == "no_undercut":
        share = splits.without_undercut(plan, shifts, request.transverse_module, request.trial)
    elif split == "equal_sliding":
        share = splits.equal_sliding(plan, shifts, request.trial)
    else:
        assert split != "equal_stress"
        share = float(_simple_share(request, np.asarray(shifts)))
    return share + 0.0, wheel.design.shift if wheel.shift_given else shifts - share


def _mesh(request: PairRequest, plan: PairPlan, shifts: tuple[float, float]) -> Mesh:
    for name, member, shift in zip(GEARS, plan.members, shifts, strict=True):
        with within(name):
            member.cutting.at(shift)
    mesh = plan.at(*shifts, request.signed_distance)
    if request.center_distance is None:
        if not reach.meshes(mesh):
            raise _cut_fault(request, shifts) or reach.wrong_shifts(plan, shifts, request.trial)
    elif request.derives_shifts:
        if not reach.meshes(mesh) or reach.is_absurd(mesh):
            raise _unreachable(request)
    elif not (reach.meshes(mesh) and mesh.backlash >= -OVERLAP and mesh.distance / plan.base_distance > 1):
        raise _cut_fault(request, shifts) or reach.wrong_distance(request, plan, shifts)
    return mesh


def _cut_fault(request: PairRequest, shifts: tuple[float, float]) -> SpecError | None:
    """What is wrong with one of the gears by itself, if anything."""
    try:
        for name, gear, shift in zip(GEARS, request.gears, shifts, strict=True):
            with within(name):
                _ = gear.drawn or cut_gear(evolve(gear.design, shift=shift))
    except SpecError as error:
        return error
    return None


def _designs(request: PairRequest, mesh: Mesh) -> Designs:
    designs = []
    for gear, teeth, tip in zip(request.gears, mesh.teeth, mesh.tips, strict=True):
        follows = request.keep_clearance and gear.tip_is_free
        diameter = 2 * request.transverse_module * abs(float(tip)) if follows else gear.design.tip_diameter
        designs.append(evolve(gear.design, shift=float(teeth.shift), tip_diameter=diameter))
    return designs[0], designs[1]
