"""A gear whose shift, tip and load are set by the mesh that it is in."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property

from attrs import evolve, frozen

from zaceplenie.findings import fault
from zaceplenie.gears.cutting import automatic_shift
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.limits.limit import Limit
from zaceplenie.gears.pairs.layout import GearRequest
from zaceplenie.gears.shift.true_stress import Holding
from zaceplenie.kinds.gear.analysis import GearAnalysis
from zaceplenie.kinds.gear.margins import thresholds
from zaceplenie.kinds.gear.root_stress.spec import GearLoad
from zaceplenie.kinds.gear.spec import GearSpec

_SAME_ANGLE = math.radians(0.01)


@frozen
class Role:
    """What a gear gets from its pair. All is asked for late, when the pair has been laid out."""

    name: str
    design: Callable[[], GearDesign]
    load: Callable[[], GearLoad]
    limits: Callable[[], tuple[Limit, ...]]


class PairedGear(GearAnalysis):
    """It has every key of a gear."""

    def __init__(self, spec: GearSpec, role: Role) -> None:
        super().__init__(spec)
        self.role = role

    @cached_property
    def request(self) -> GearRequest:
        """The gear as it is asked for."""
        alone = self.adopt(GearAnalysis(self.spec))
        drawn = alone.gear if self.spec.tooth else None
        return GearRequest(
            alone.design, self.spec.gave("shift") or drawn is not None, thresholds(self.spec.limits), drawn
        )

    @property
    def holding(self) -> Holding:
        """How root stress models it."""
        support = self.spec.outer_diameter or self.spec.bore_diameter
        return Holding(support, self.spec.material.poisson_ratio, self.spec.stress.tolerance)

    @cached_property
    def design(self) -> GearDesign:
        """With the shift and the tip that the pair has settled."""
        return self.role.design()

    def loading(self) -> GearLoad:
        """The pair's load; or the gear's own, if it has one and the pair has none."""
        meshed, own = self.role.load(), self.spec.load
        if own is None:
            return meshed
        if meshed.force is not None:
            return evolve(meshed, friction=own.friction)
        flank = own.flank if own.gave("flank") else meshed.flank
        return evolve(own, diameter=own.diameter or meshed.diameter, flank=flank)

    def _judged(self) -> tuple[Limit, ...]:
        return self.role.limits()


def matched(pinion: PairedGear, wheel: PairedGear) -> tuple[GearRequest, GearRequest]:
    """Both requests with the same pressure angles on the flanks that meet. A gear that names none takes its mate's."""
    requests, way = [pinion.request, wheel.request], -1 if wheel.spec.internal else 1
    angles = [request.design.pressure_angles for request in requests]
    leader = 1 if _is_free(pinion) and not _is_free(wheel) else 0
    follower, needed = (pinion, wheel)[1 - leader], (angles[leader][::way][0], angles[leader][::way][1])
    if not _is_free(follower) and any(
        abs(a - b) > _SAME_ANGLE for a, b in zip(angles[1 - leader], needed, strict=True)
    ):
        right, left = (f"{math.degrees(angle):.5g}" for angle in needed)
        written = right if right == left else f"{{right: {right}, left: {left}}}"
        why = ", for its left flank meets the other's right" if way < 0 and right != left else ""
        message = f"flanks in mesh have one pressure angle: the {follower.role.name} needs {written}{why}"
        raise fault("conflict", message, "wheel.pressure_angle")
    design = evolve(requests[1 - leader].design, normal_pressure_angles=needed)
    if follower.spec.shift == "auto" and needed != angles[1 - leader]:
        design = evolve(design, shift=automatic_shift(design))
    requests[1 - leader] = evolve(requests[1 - leader], design=design)
    return requests[0], requests[1]


def _is_free(gear: PairedGear) -> bool:
    """Whether nothing in a gear's spec sets its pressure angle."""
    tools = gear.spec.tool, gear.spec.finish and gear.spec.finish.tool
    insists = any(getattr(tool, "pressure_angle", None) or getattr(tool, "profile", None) for tool in tools)
    return not (insists or gear.spec.gave("pressure_angle") or gear.request.drawn)
