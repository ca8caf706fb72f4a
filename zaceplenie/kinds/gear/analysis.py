"""`kind: gear`."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import cache, cached_property, partial
from typing import Any, cast

from attrs import evolve

from primitives import Profile
from primitives.measures import area
from zaceplenie.findings import Finding, Remedy, SpecError, error, warning, within
from zaceplenie.findings.rounding import rounded_up
from zaceplenie.gears.cutting import cut_gear, drawn_gear
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.limits.causes import notch_advice
from zaceplenie.gears.limits.gear import Judge, relief_notes
from zaceplenie.gears.limits.limit import Advice, Limit
from zaceplenie.gears.limits.remedies import Changes, Outcome, RemedySearch
from zaceplenie.gears.surface import scallop_height
from zaceplenie.kinds.common.bore import bore_holes
from zaceplenie.kinds.gear.cutting import (
    Finishing,
    Scallops,
    ToolUsed,
    cutting_scene,
    finishing,
    generation_of,
    tool_part,
    tool_used,
)
from zaceplenie.kinds.gear.design import gear_design
from zaceplenie.kinds.gear.drawn.keys import OwnTooth, own_tooth
from zaceplenie.kinds.gear.margins import GearMargins, root_limits, thresholds
from zaceplenie.kinds.gear.root_stress.analysis import RootStress
from zaceplenie.kinds.gear.root_stress.loaded_gear import LoadedGear
from zaceplenie.kinds.gear.sizes import Geometry, Measured
from zaceplenie.kinds.gear.spec import GearSpec
from zaceplenie.kinds.gear.tolerances import GearTolerances, class_tolerances, with_size_limits
from zaceplenie.results.analysis import Analysis, result
from zaceplenie.results.cutting import Generated, Generation
from zaceplenie.results.parts import Part, Scene, Twist
from zaceplenie.spec.editing import changed

_USUAL_RIM = 4
"""Modules of rim to suggest for a ring."""


class GearAnalysis(Generated, Analysis[GearSpec]):
    """A gear: its outline, its sizes and its root stress."""

    @cached_property
    def design(self) -> GearDesign:
        """What the spec decides, before the tool's defaults are settled."""
        design, findings = gear_design(self.spec)
        self.record(*findings)
        return self.gear.design if self.spec.tooth else design

    @cached_property
    def gear(self) -> Gear:
        """The gear as cut."""
        if self.spec.tooth:
            design, ring, findings, _ = self._own_tooth
            self.record(*findings)
            return drawn_gear(design, ring)
        design = self.design
        try:
            gear = cut_gear(design)
        except SpecError as cause:
            raise SpecError(*map(self._with_what_it_brings, cause.findings)) from cause
        self.record(*gear.findings)
        return gear

    @cached_property
    def extremes(self) -> tuple[Gear, ...]:
        """The gear as cut to the upper thickness allowance and to the lower; nothing if it has none."""
        gear = self.gear
        designs = (evolve(gear.design, allowance=each) for each in self.spec.allowances or ())
        return tuple(gear if each.allowance == gear.design.allowance else cut_gear(each) for each in designs)

    @cached_property
    def judge(self) -> Judge:
        """What measures the gear against the spec's thresholds."""
        return Judge(self.gear, thresholds(self.spec.limits))

    @cached_property
    def limits(self) -> tuple[Limit, ...]:
        """The limits of the gear and its tool."""
        search = RemedySearch(self.judge, self._outcome)
        limits = tuple(limit if limit.met else search.advised(limit) for limit in self.judge.limits)
        self.record(*(limit.finding() for limit in limits if not limit.met))
        return limits

    @cached_property
    def part(self) -> Part:
        """The gear as a body."""
        design = self.gear.design
        circles = ("reference", design.reference_diameter), ("base", design.base_diameters[0])
        outline = self.gear.ring.outline
        twist = Twist(design.lead, design.hand, design.herringbone) if design.lead else None
        bare = Part(outline, (), self._rim(), circles, self.spec.face_width, twist=twist)
        if self.spec.tooth and self.spec.tooth.profile.is_imported and self._own_tooth.contours:
            from zaceplenie.kinds.gear.drawn.holes import with_drawn_holes  # Deferred, as it loads shapely.

            part, findings = with_drawn_holes(bare, self.spec, self.gear, self._own_tooth.contours)
            self.record(*findings)
            return part
        return evolve(bare, holes=bore_holes(self.spec, outline))

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        cutters = zip(("tool", "finishing_tool"), self.gear.setups, strict=False)
        return {"gear": self.part} | {name: tool_part(self.gear, each) for name, each in cutters}

    @cached_property
    def scenes(self) -> tuple[Scene, ...]:
        setups = zip(self.gear.setups, ("The cut", "The finishing cut"), strict=False)
        return tuple(cutting_scene(self.gear, self.part, setup, title) for setup, title in setups)

    @cached_property
    def loaded(self) -> LoadedGear:
        """The gear with its support and its load."""
        return LoadedGear(self.spec, self.gear, self.part)

    @property
    def generation(self) -> Generation | None:
        return generation_of(self.gear)

    def check(self) -> None:
        _ = self.part, self.limits, self.finish
        self.geometry.check()
        self.record(*class_tolerances(self.spec, self.design)[1])
        self.record(*relief_notes(self.gear, self.limits))
        if self.spec.material.gave("density") and self.mass is None:
            needs = "a `face_width`" + " and an `outer_diameter`" * self.design.internal
            self.record(warning("no_effect", f"the density gives a mass only with {needs}", "material.density"))
        self.record(*self.loaded.root_findings, *(self.loaded.load_findings if self.spec.load else ()))
        self.root_stress.check()

    @result("Profile shift", "module")
    def shift(self) -> float:
        return self.design.shift

    @result("Sizes")
    def geometry(self) -> Geometry:
        return Geometry(Measured(self.gear, self.spec.measure, self.spec.helix_width, self.extremes))

    @result("Tolerances")
    def tolerances(self) -> GearTolerances | None:
        of_class, findings = class_tolerances(self.spec, self.design)
        self.record(*findings)
        return with_size_limits(of_class, self.geometry)

    @result("Margins of the limits")
    def margins(self) -> GearMargins:
        return GearMargins(**{limit.code: limit.margin for limit in (*self.limits, *root_limits(self.loaded))})

    @result("Tool")
    def tool(self) -> ToolUsed | None:
        return tool_used(self.gear)

    @result("Finishing")
    def finish(self) -> Finishing | None:
        figures = finishing(self.gear)
        if figures and figures.notch:
            cause = f"the finishing tool's tip cuts a notch {figures.notch.depth:.3g} mm deep"
            message = f"{cause} {notch_advice(self.gear, figures.rough, figures.notch.diameter)}"
            self.record(warning("grinding_notch", message, "finish", value=figures.notch.depth, limit=0.0))
        return figures

    @result("Scallop heights")
    def scallops(self) -> Scallops | None:
        cuts = self.spec.cuts_per_pitch
        return Scallops(*(scallop_height(self.gear, label, cuts) for label in ("flank", "fillet"))) if cuts else None

    @result("Mass", "kg")
    def mass(self) -> float | None:
        part, width = self.part, self.spec.face_width
        if width is None or (self.design.internal and part.rim is None):
            return None
        return sum(map(area, part.contours)) * width * self.spec.material.constants.density * 1e-9

    @result("Root stress")
    def root_stress(self) -> RootStress:
        return RootStress(self.loaded)

    @cached_property
    def _own_tooth(self) -> OwnTooth:
        assert self.spec.tooth is not None
        return own_tooth(self.spec, self.spec.tooth, gear_design(self.spec)[0])

    def _with_what_it_brings(self, fault: Finding) -> Finding:
        """An error whose one remedy has been tried, with the warnings that the mended spec has."""
        after = self._tried(fault.remedies[0].changes) if len(fault.remedies) == 1 else None
        if after is None:
            return fault
        words, remedy = Advice(fault.message, fault.remedies[0]).bringing(after.warnings)
        return evolve(fault, message=words, remedies=(remedy,))

    def _outcome(self, changes: Changes) -> Outcome | None:
        after = self._tried(tuple(changes.items()))
        if after is None:
            return None
        before = self._tried(()) if after.warnings else None
        return Outcome(after.judge, after.warnings - (before.warnings if before else frozenset()))

    @cached_property
    def _tried(self) -> Callable[[tuple[tuple[str, Any], ...]], _Trial | None]:
        return cache(partial(_Trial.of, self.spec))

    def _rim(self) -> Profile | None:
        outside = self.spec.outer_diameter
        if outside is None:
            return None
        root = self.gear.root_diameter
        if outside <= root:
            works = rounded_up(root + 2 * _USUAL_RIM * self.design.normal_module, 1)
            message = f"the gaps reach a diameter of {root:.6g} mm and break through the rim; use {works:g}"
            remedies = (Remedy.of("outer_diameter", works),)
            thin = error("rim_too_thin", message, "outer_diameter", value=outside, limit=root, remedies=remedies)
            raise SpecError(self._with_what_it_brings(thin))
        return Profile.circle(outside / 2)


class _Trial(GearAnalysis):
    """A spec with a remedy written into it. It is checked like any other, but seeks no remedies of its own."""

    @classmethod
    def of(cls, spec: GearSpec, changes: Iterable[tuple[str, Any]]) -> _Trial | None:
        """The checked analysis; None if the changes bring an error."""
        try:
            with within(""):
                trial = cls(cast(GearSpec, changed(spec, dict(changes))))
                trial.check()
        except SpecError:
            return None
        return trial

    @cached_property
    def limits(self) -> tuple[Limit, ...]:
        return tuple(self.judge.limits)

    def _with_what_it_brings(self, fault: Finding) -> Finding:
        return fault

    @property
    def warnings(self) -> frozenset[str]:
        """The codes of its warnings."""
        broken = (limit.code for limit in self.limits if not limit.met)
        return frozenset((*broken, *(each.code for each in self.findings if each.severity == "warning")))
