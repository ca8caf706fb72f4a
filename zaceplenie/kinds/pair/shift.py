"""`zaceplenie shift`: the admissible shifts of a pair, and the best of them."""

from collections.abc import Iterator
from functools import cached_property, partial
from typing import Literal

import numpy as np
from attrs import evolve, frozen

from primitives.measures import radial_range
from zaceplenie.findings import Finding, SpecError, fault, note, warning
from zaceplenie.gears.limits.limit import SLACK
from zaceplenie.gears.pairs.layout import first_plan, plan_at
from zaceplenie.gears.pairs.mesh import GEARS, Mesh
from zaceplenie.gears.pairs.plan import PairPlan
from zaceplenie.gears.pairs.splits import SEARCHED
from zaceplenie.gears.shift.diagram import ShiftDiagram
from zaceplenie.gears.shift.field import ShiftField
from zaceplenie.gears.shift.form_factor import form_factors, why_no_form_factor
from zaceplenie.gears.shift.optimum import Index
from zaceplenie.gears.shift.stress_table import TOLERANCE, StressTable
from zaceplenie.gears.shift.true_stress import TrueStress
from zaceplenie.gears.tools.design import Shaper
from zaceplenie.kinds.pair.analysis import PairAnalysis
from zaceplenie.kinds.pair.request import holdings
from zaceplenie.kinds.pair.spec import PairSpec
from zaceplenie.results.analysis import Analysis, figure, result

Measure = Literal["stress", "form_factor"]

_TOOL_CHANGES = 2
_MENDED_BY_SHIFTS = frozenset({"no_mesh", "no_split", "teeth_cut_off", "no_flank", "rim_too_thin"})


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
            if error.findings[0].code not in _MENDED_BY_SHIFTS:
                raise
            self.record(*(evolve(finding, severity="warning") for finding in error.findings))
            return False
        return True

    @cached_property
    def plan(self) -> PairPlan:
        """The plan of the present design."""
        for key, gear in self.spec.gears.items():
            if gear.is_conjugate:
                raise fault("no_tool", "a conjugate wheel has no tool to shift; give it a `tool`", f"{key}.tooth")
            if gear.tooth:
                raise fault("no_tool", "a drawn tooth has no tool to shift; give the gear a `tool`", f"{key}.tooth")
        request = self.pair.request
        with self.pair.placing_faults():
            plan = self.pair.layout.plan if self.exists else first_plan(request)
        if self.measure == "form_factor" and (reason := why_no_form_factor(plan)):
            raise fault("not_applicable", f"{reason}; use `--by stress`")
        return self._with_rims(plan)

    @cached_property
    def diagram(self) -> ShiftDiagram:
        """The field, and the stress over it. A default shaper depends on the shifts; the optimum's is used."""
        plan, distance = self.plan, self.spec.center_distance
        shift_sum = distance and float(plan.shift_sum(np.sign(plan.counts[1]) * distance / self.transverse_module))
        shown = (self.pair.pair.pinion.shift, self.pair.pair.wheel.shift) if self.exists else None
        diagram = ShiftDiagram(plan, self._index, shift_sum, shown)
        for remaining in range(_TOOL_CHANGES, -1, -1):
            if diagram.optimum is None:
                break
            there = plan_at(self.pair.request, diagram.plan.at(*diagram.optimum.shifts))
            following = evolve(diagram, plan=self._with_rims(there))
            if there.tools == diagram.plan.tools or not remaining or following.optimum is None:
                self.record(*_tool_findings(diagram.plan, self.plan, there))
                break
            diagram = following
        return diagram

    @property
    def transverse_module(self) -> float:
        """The unit of length of the plan, in millimetres."""
        return self.plan.members[0].design.transverse_module

    def true_stress(self, plan: PairPlan) -> TrueStress:
        """The boundary elements of both gears, for other shifts."""
        return TrueStress(plan, holdings(self.spec))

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
        plan = self.diagram.plan
        edges = [
            f"searched range ({name})"
            for name, shift, ends in zip(GEARS, best.shifts, SEARCHED, strict=True)
            if shift in ends
        ]
        return Best(*self._figures(plan, plan.at(*best.shifts)), binding=(*map(str, best.binding), *edges))

    @result("Present design")
    def design(self) -> Present | None:
        if not self.exists:
            return None
        mesh = self.pair.pair.mesh
        margins = self.plan.margins(self.plan.at(mesh.teeth[0].shift, mesh.teeth[1].shift, mesh.distance))
        return Present(
            *self._figures(self.plan, mesh), broken=tuple(str(name) for name, each in margins.items() if each < -SLACK)
        )

    @result("Limits that close the field")
    def closed_by(self) -> tuple[str, ...]:
        return tuple(map(str, self.diagram.closing_limits))

    def _index(self, field: ShiftField) -> Index:
        if field.plan.helix_cosine < 1:
            message = "the values are plane figures of the virtual spur gears, for teeth that are not plane"
            self.record(note("plane_section", message))
        if self.measure == "form_factor":
            return partial(form_factors, field.plan)
        with self.pair.placing_faults():
            table = StressTable(self.true_stress(field.plan), field, partial(self.progress, "Root stress"))
        if table.error > TOLERANCE:
            message = (
                f"between the solved shifts the diagram's stress may be {100 * table.error:.2g} % off, for it climbs "
                "steeply towards a sharp root; the values of the optimum and of the present design are solved directly"
            )
            self.record(note("tolerance_not_met", message, value=100 * table.error, limit=100 * TOLERANCE))
        return table

    def _figures(
        self, plan: PairPlan, mesh: Mesh
    ) -> tuple[float, float, float | None, float | None, float | None, float, float]:
        ratio = max(float(mesh.contact.ratio), 0.0)
        if self.measure == "stress":
            with self.pair.placing_faults():
                values = self.true_stress(plan)(mesh)
        else:
            values = form_factors(plan, mesh) if mesh.contact.nominal_ratio >= 1 else (np.asarray(np.nan),) * 2
        pinion, wheel = (float(value) if np.isfinite(value) else None for value in values)
        shifts = float(mesh.teeth[0].shift), float(mesh.teeth[1].shift)
        return (
            *shifts,
            pinion and wheel and max(pinion, wheel),
            pinion,
            wheel,
            round(self.transverse_module * abs(float(mesh.distance)), 10),
            ratio,
        )

    def _record_empty(self) -> None:
        distance = self.spec.center_distance
        where = f" at a centre distance of {distance:g} mm" if distance else ""
        names = [str(name) for name in self.diagram.closing_limits]
        cause = f"{names[-1]} cannot be met" if names else "the gears do not mesh"
        if len(names) > 1:
            cause = f"{', '.join(names[:-1])} and {cause} together"
        advice = "change the centre distance" if distance and self.diagram.index else "change the teeth or the tool"
        message = f"no shifts are admissible{where}: {cause}; {advice}, or ease `limits`"
        self.record(warning("empty_field", message, "center_distance" if distance else ""))

    def _with_rims(self, plan: PairPlan) -> PairPlan:
        members = []
        for member, key, holding in zip(plan.members, GEARS, holdings(self.spec), strict=True):
            rim = holding.support_diameter
            if self.spec.gears[key].keyway and self.exists:
                rim = 2 * radial_range(self.pair.parts[key].holes[0])[1]
            members.append(evolve(member, rim=rim and member.design.sign * rim / member.design.transverse_module / 2))
        return evolve(plan, members=(members[0], members[1]))


def _tool_findings(drawn: PairPlan, present: PairPlan, at_optimum: PairPlan) -> Iterator[Finding]:
    """Which shaper the diagram is for, where the default one is not the same all over it."""
    for key, tool, now, there in zip(GEARS, drawn.tools, present.tools, at_optimum.tools, strict=True):
        if isinstance(tool, Shaper) and not tool == now == there:
            keys = ", ".join(
                f"{each}: {getattr(tool, each):g}" for each in ("teeth", "shift", "addendum", "tip_radius")
            )
            message = f"the default shaper changes with the shifts; the diagram is for `tool: {{type: shaper, {keys}}}`"
            if tool == there:
                yield note("default_adjusted", message, key)
            else:
                yield warning("default_adjusted", f"{message}, which the {key} needs at the optimum", key)
