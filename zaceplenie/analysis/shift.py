"""`zaceplenie shift`: the admissible shifts of a pair, and the best of them."""

from __future__ import annotations

from functools import cached_property, partial
from typing import Literal

import numpy as np
from attrs import evolve, frozen

from primitives.measures import radial_range
from zaceplenie.analysis.base import Analysis, figure, result
from zaceplenie.analysis.pair import PairAnalysis
from zaceplenie.findings import SpecError, fault, note, warning
from zaceplenie.gears.cutting import with_fitted_tools
from zaceplenie.gears.limits.limit import SLACK
from zaceplenie.gears.pairs import true_stress
from zaceplenie.gears.pairs.diagram import ShiftDiagram
from zaceplenie.gears.pairs.field import SEARCHED, Field
from zaceplenie.gears.pairs.form_factor import form_factors, why_no_form_factor
from zaceplenie.gears.pairs.mesh import GEARS, Mesh
from zaceplenie.gears.pairs.optimum import Index
from zaceplenie.gears.pairs.plan import Plan
from zaceplenie.spec.kinds.pair import PairSpec

Measure = Literal["stress", "form_factor"]

_CURED_BY_SHIFTS = frozenset({"no_mesh", "no_split", "teeth_cut_off", "no_flank", "rim_too_thin"})


@frozen
class Shifts:
    """A design in the diagram. A value is root stress · face width · module / tangential force."""

    pinion_shift: float = figure("Pinion's shift", "module")
    wheel_shift: float = figure("Wheel's shift", "module")
    value: float | None = figure("Larger value")
    pinion_value: float | None = figure("Pinion's value")
    wheel_value: float | None = figure("Wheel's value")
    center_distance: float = figure("Centre distance", "mm")
    contact_ratio: float = figure("Contact ratio")


@frozen
class Best(Shifts):
    """The optimum."""

    binding: tuple[str, ...] = figure("Limits that bind")


@frozen
class Present(Shifts):
    """The design as the spec has it."""

    broken: tuple[str, ...] = figure("Limits broken")


class ShiftAnalysis(Analysis[PairSpec]):
    """The shift diagram of a pair. The pair's `require` is about its present shifts, and has no say here."""

    def __init__(self, pair: PairAnalysis, by: Measure = "stress") -> None:
        gears = {key: evolve(gear, require=()) for key, gear in pair.spec.gears.items()}
        super().__init__(evolve(pair.spec, require=(), pinion=gears["pinion"], wheel=gears["wheel"]))
        self.pair, self.measure = pair, by

    @cached_property
    def exists(self) -> bool:
        """Whether the spec's own shifts give a pair. If they do not, others may."""
        try:
            _ = self.pair.parts
        except SpecError as error:
            if error.findings[0].code not in _CURED_BY_SHIFTS:
                raise
            self.record(*(evolve(finding, severity="warning") for finding in error.findings))
            return False
        return True

    @cached_property
    def plan(self) -> Plan:
        """The pair's plan, with the rims that given bores leave."""
        plan = self.pair.layout.plan if self.exists else self.pair.design.first_plan()
        members = []
        for member, (key, gear) in zip(plan.members, self.pair.gears.items(), strict=True):
            if gear.wish.drawn:
                raise fault("no_tool", "a drawn tooth has no tool to shift; give the gear a `tool`", f"{key}.tooth")
            rim = gear.holding.support_diameter
            if gear.spec.keyway and self.exists:
                rim = 2 * radial_range(gear.part.holes[0])[1]
            members.append(evolve(member, rim=rim and member.design.sign * rim / member.design.module / 2))
        if self.measure == "form_factor" and (reason := why_no_form_factor(plan)):
            raise fault("not_applicable", f"{reason}; use `--by stress`")
        return evolve(plan, members=(members[0], members[1]))

    @cached_property
    def diagram(self) -> ShiftDiagram:
        """The field, and the stress over it."""
        plan, distance = self.plan, self.spec.center_distance
        shift_sum = distance and round(float(plan.shift_sum(np.sign(plan.counts[1]) * distance / self.module)), 12)
        shown = (self.pair.pair.pinion.shift, self.pair.pair.wheel.shift) if self.exists else None
        return ShiftDiagram(plan, self._index, shift_sum, shown)

    @property
    def module(self) -> float:
        """In millimetres."""
        return self.plan.members[0].design.module

    def check(self) -> None:
        _ = self.plan

    @result("Judged by")
    def by(self) -> str:
        return self.measure

    @result("Optimum")
    def optimum(self) -> Best | None:
        best = self.diagram.optimum
        if best is None:
            self._record_empty()
            return None
        mesh = self.plan.at(*best.shifts)
        self._record_other_tools(mesh)
        edges = [
            f"searched range ({name})"
            for name, shift, ends in zip(GEARS, best.shifts, SEARCHED, strict=True)
            if shift in ends
        ]
        return Best(*self._figures(mesh), binding=(*map(str, best.binding), *edges))

    @result("Present design")
    def design(self) -> Present | None:
        if not self.exists:
            return None
        mesh = self.pair.pair.mesh
        margins = self.plan.margins(self.plan.at(mesh.teeth[0].shift, mesh.teeth[1].shift, mesh.distance))
        return Present(*self._figures(mesh), broken=tuple(str(name) for name, each in margins.items() if each < -SLACK))

    @result("Limits that close the field")
    def closed_by(self) -> tuple[str, ...]:
        return tuple(map(str, self.diagram.closing_limits))

    def _index(self, field: Field) -> Index:
        if self.measure == "form_factor":
            return partial(form_factors, self.plan)
        with self.pair.placing_faults():
            table = true_stress.StressTable(
                self.pair.true_stress(self.plan), field, partial(self.progress, "Root stress")
            )
        if table.error > true_stress.TOLERANCE:
            message = (
                f"between the solved shifts the diagram's stress may be {100 * table.error:.2g} % off, for it climbs "
                "steeply towards a sharp root; the values of the optimum and of the present design are solved directly"
            )
            self.record(note("tolerance_not_met", message))
        return table

    def _figures(self, mesh: Mesh) -> tuple[float, float, float | None, float | None, float | None, float, float]:
        ratio = max(float(mesh.contact.ratio), 0.0)
        if self.measure == "stress":
            values = self.pair.true_stress(self.plan)(mesh)
        else:
            values = form_factors(self.plan, mesh) if mesh.contact.nominal_ratio >= 1 else (np.asarray(np.nan),) * 2
        pinion, wheel = (float(value) if np.isfinite(value) else None for value in values)
        shifts = float(mesh.teeth[0].shift), float(mesh.teeth[1].shift)
        return (
            *shifts,
            pinion and wheel and max(pinion, wheel),
            pinion,
            wheel,
            self.module * abs(float(mesh.distance)),
            ratio,
        )

    def _record_empty(self) -> None:
        distance = self.spec.center_distance
        where = f" at a centre distance of {distance:g} mm" if distance else ""
        names = [str(name) for name in self.diagram.closing_limits]
        cause = (
            f"{' and '.join(names)} cannot be met{' together' * (len(names) > 1)}" if names else "the gears do not mesh"
        )
        cure = "change the centre distance" if distance and self.diagram.index else "change the teeth or the tool"
        message = f"no shifts are admissible{where}: {cause}; {cure}, or ease `limits`"
        self.record(warning("empty_field", message, "center_distance" if distance else ""))

    def _record_other_tools(self, mesh: Mesh) -> None:
        """Defaults that gave way to the present shifts may settle otherwise at the optimum."""
        for key, member, wish, teeth, tip in zip(
            GEARS, self.plan.members, self.pair.design.wishes, mesh.teeth, mesh.tips, strict=True
        ):
            there = evolve(wish.design, shift=float(teeth.shift), tip_diameter=2 * self.module * abs(float(tip)))
            if (tool := member.design.tool) != with_fitted_tools(there)[0].tool:
                keys = ", ".join(
                    f"{each}: {getattr(tool, each):g}" for each in ("teeth", "shift", "addendum", "tip_radius")
                )
                message = (
                    f"the diagram is for the shaper that suits the present shifts; with the optimum's, give the {key} "
                    f"`tool: {{type: shaper, {keys}}}`, or the default will settle on another"
                )
                self.record(warning("default_adjusted", message, key))
