"""A pinion under the force of its rack."""

import math
from functools import cached_property

from zaceplenie.gears.involute.teeth import roll_at
from zaceplenie.kinds.gear.analysis import GearAnalysis
from zaceplenie.kinds.gear.mates import overlap_ratio
from zaceplenie.kinds.gear.root_stress.loaded_gear import LoadedGear
from zaceplenie.kinds.gear.root_stress.mesh_context import ContactRatios
from zaceplenie.kinds.gear.spec import GearSpec
from zaceplenie.kinds.gear.stress_spec import GearLoad


class DrivingPinion(GearAnalysis):
    """A pinion that pushes a rack of an `addendum` in modules with a `force` in N, turning counter-clockwise."""

    def __init__(self, spec: GearSpec, force: float, addendum: float) -> None:
        super().__init__(spec)
        self._force, self._addendum = force, addendum

    @cached_property
    def loaded(self) -> LoadedGear:
        """The pinion with the whole force on its left flank, one base pitch above its lowest contact."""
        gear, design = self.gear, self.gear.design
        angle, radius = design.transverse_pressure_angles[1], design.reference_diameter / 2
        base = radius * math.cos(angle)
        lowest = radius * math.sin(angle) - (self._addendum - gear.shift) * design.normal_module / math.sin(angle)
        end, pitch = gear.tip_diameter, math.tau * base / design.teeth
        if flank := gear.flanks.get("left"):
            lowest, end = max(lowest, float(roll_at(flank.form_diameter / 2, base))), flank.tip_form_diameter
        ratios = ContactRatios(max(float(roll_at(end / 2, base)) - lowest, 0.0) / pitch, overlap_ratio(self.spec))
        diameter = 2 * math.hypot(lowest + pitch, base)
        force = self._force / (math.cos(design.normal_pressure_angles[1]) * design.helix_cosine)
        load = GearLoad(force=force, diameter=diameter, flank="left")
        return LoadedGear(self.spec, gear, self.part, load, ratios=ratios)
