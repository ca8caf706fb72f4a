"""A pinion under the force of its rack."""

import math
from functools import cached_property

from zaceplenie.gears.involute.teeth import roll_at
from zaceplenie.kinds.gear.analysis import GearAnalysis
from zaceplenie.kinds.gear.root_stress.loaded_gear import LoadedGear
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
        if flank := gear.flanks.get("left"):
            lowest = max(lowest, float(roll_at(flank.form_diameter / 2, base)))
        diameter = 2 * math.hypot(lowest + math.tau * base / design.teeth, base)
        force = self._force / (math.cos(design.normal_pressure_angles[1]) * design.helix_cosine)
        load = GearLoad(force=force, diameter=diameter, flank="left")
        return LoadedGear(self.spec, gear, self.part, load)
