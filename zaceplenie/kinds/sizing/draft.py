"""The design that is to be sized: what its spec has settled, and the whole spec that a candidate makes of it."""

import math
from collections.abc import Mapping
from functools import cached_property
from typing import Any

from attrs import evolve, fields

from zaceplenie.findings import SpecError, within
from zaceplenie.gears.cutting import with_fitted_tools
from zaceplenie.gears.design import GearDesign
from zaceplenie.kinds.gear.design import gear_design
from zaceplenie.kinds.pair.spec import GearingSpec
from zaceplenie.kinds.sizing.spec import SizingSpec
from zaceplenie.spec.editing import changed
from zaceplenie.spec.fields import spec_class

_STAND_IN_TEETH, _STAND_IN_WIDTH = 40, 10


class Draft:
    """Its gears form a chain in which each meshes with the next: pinion and wheel, or sun, planet and ring."""

    def __init__(self, sizing: SizingSpec) -> None:
        self.sizing, self.spec = sizing, sizing.spec
        self.names, self.gears = tuple(self.spec.gears), tuple(self.spec.gears.values())
        self.planets: int | None = getattr(self.spec, "planets", None)
        self.shifted = [place for place, gear in enumerate(self.gears) if gear.gave("shift")]
        """The places of the gears that give their shift."""
        kind = spec_class(self.spec.kind)
        self._unfinished = kind(**{each.name: getattr(self.spec, each.name) for each in fields(kind) if each.init})

    @cached_property
    def stand_ins(self) -> dict[float, GearingSpec]:
        """For each module that the spec can have, a whole spec with any teeth. If there is none, the spec is faulty."""
        fixed, found, faults = self.sizing.fixed("module"), {}, []
        ring = self.gears[-1].teeth if self.gears[-1].internal else None
        teeth = [gear.teeth or (3 if ring else _STAND_IN_TEETH) for gear in self.gears]
        teeth[-1] = self.gears[-1].teeth or teeth[-2] + 1
        helix, widths = self.sizing.ends("helix_angle") or (0, 0), self.sizing.ends("face_width")
        for module in [fixed] if fixed else sorted(set(self.sizing.modules)):
            try:
                with within("spec"):
                    whole = self.completed(module, helix[1], widths[1] if widths else _STAND_IN_WIDTH * module, teeth)
                    _refuse_warnings(whole)
                    self._designs(whole)
                found[module] = whole
            except SpecError as fault:
                faults.append(fault)
        if not found:
            raise faults[len(faults) // 2]
        return found

    def designs(self, module: float, helix_angle: float) -> list[GearDesign]:
        """The gears, but for their teeth and shifts, with their racks settled. The angle is in degrees."""
        helix = math.radians(helix_angle)
        return [evolve(each, helix_angle=helix) for each in self._designs(self.stand_ins[module])]

    def completed(
        self, module: float, helix_angle: float, width: float, teeth: list[int], others: Mapping[str, Any] = {}
    ) -> GearingSpec:
        """The whole spec, checked. Of the values, it takes those that it does not give itself."""
        sizes = {"module": module, "helix_angle": helix_angle, "face_width": width}
        if self.sizing.helix_angle is None:
            del sizes["helix_angle"]
        changes: dict[str, Any] = {name: value for name, value in sizes.items() if self.sizing.fixed(name) is None}
        for name, gear, count in zip(self.names, self.gears, teeth, strict=True):
            changes |= {} if gear.teeth else {f"{name}.teeth": count}
        whole = changed(self._unfinished, {**changes, **others})
        assert isinstance(whole, GearingSpec)
        return whole

    def _designs(self, whole: GearingSpec) -> list[GearDesign]:
        designs = []
        for name in self.names:
            with within(name):
                design = gear_design(whole.gear(name))[0]
                by_rack = not design.internal and not hasattr(design.tool, "teeth")
                designs.append(with_fitted_tools(design)[0] if by_rack else design)
        return designs


def _refuse_warnings(whole: GearingSpec) -> None:
    """Raise for the warnings of loading, which every design would have."""
    warnings = [each for each in (whole.source.findings if whole.source else ()) if each.severity == "warning"]
    if warnings:
        raise SpecError(*(evolve(each, severity="error", code="conflict") for each in warnings))
