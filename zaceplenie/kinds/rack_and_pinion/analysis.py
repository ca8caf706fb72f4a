"""`kind: rack_and_pinion`."""

import math
from collections.abc import Iterator, Mapping
from functools import cached_property

from attrs import frozen

from primitives import Placement, Profile
from primitives.measures import bounds
from zaceplenie.findings import Finding, fault, warning, within
from zaceplenie.gears import mating_rack
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.pairs.trial import untried
from zaceplenie.kinds.common.mesh_trials import Complaint, Mending, Trials, complaints
from zaceplenie.kinds.contact.running import RunningContact
from zaceplenie.kinds.gear.analysis import GearAnalysis
from zaceplenie.kinds.rack_and_pinion import limits
from zaceplenie.kinds.rack_and_pinion.pinion import DrivingPinion
from zaceplenie.kinds.rack_and_pinion.spec import RackAndPinionSpec
from zaceplenie.meshing.contact.assembly import assemble
from zaceplenie.meshing.contact.guides import Pivot, Slide
from zaceplenie.meshing.contact.link import Link
from zaceplenie.meshing.contact.transmission import Transmission, transmit
from zaceplenie.results.analysis import figure, result
from zaceplenie.results.parts import Part

_USUAL_HEIGHT = 5
"""The height of a rack that gives none, in normal modules."""


@frozen
class RackSizes:
    """The rack, and where the pinion sits on it."""

    length: float = figure("Length", "mm")
    height: float = figure("Height", "mm")
    pitch: float = figure("Pitch", "mm")
    tooth_depth: float = figure("Tooth depth", "mm")
    travel_per_turn: float = figure("Travel for a turn of the pinion", "mm")
    axis_height: float = figure("From the datum line to the pinion's axis", "mm")
    mounting_distance: float = figure("From the back to the pinion's axis", "mm")


class RackAndPinionAnalysis(RunningContact[RackAndPinionSpec]):
    """A pinion that turns counter-clockwise above the rack, through one pitch."""

    @cached_property
    def gear(self) -> Gear:
        """The pinion as cut."""
        with within("pinion"):
            return self.pinion.gear

    @cached_property
    def rack_pitch(self) -> Profile:
        """One tooth of the rack."""
        gear, bar = self.gear, self.spec.rack
        with within("rack"):
            pitch, findings = mating_rack.rack_pitch(
                gear, mating_rack.RackDesign(bar.addendum, bar.clearance, bar.root_radius)
            )
        self.record(*(each.under("rack") for each in findings))
        return pitch

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        pitch, height = self.rack_pitch, self.rack.height
        with within("pinion"):
            pinion = self.pinion.part
        with within("rack"):
            outline = mating_rack.rack_outline(pitch, self.spec.rack.teeth, height)
        return {"pinion": pinion, "rack": Part(outline, face_width=self.spec.face_width)}

    @cached_property
    def motion(self) -> Transmission:
        gear, sizes = self.gear, self.rack
        # However short the rack is, the mesh is that of one which reaches past the pinion on both sides.
        each_side = math.ceil(math.sqrt(gear.tip_diameter * sizes.tooth_depth) / sizes.pitch) + 2
        middle = self.spec.rack.teeth // 2 * sizes.pitch
        row = mating_rack.rack_row(
            self.rack_pitch.placed(Placement.shift(middle - each_side * sizes.pitch)), 2 * each_side
        )
        driver = Link(gear.ring.outline, Pivot(complex(middle, sizes.axis_height), math.pi))
        driven = Link(row, Slide(0j, 1 + 0j))
        seat = assemble(driver, driven, 0.0, forwards=True, push=1)
        if seat is None:
            raise fault(
                "no_contact", "the pinion's teeth do not reach the rack's; use a greater addendum", "rack.addendum"
            )
        return transmit(driver, driven, seat, driver.period)

    def check(self) -> None:
        self._check(Trials(self.spec, _survey))

    def _check(self, trial: Mending) -> None:
        with within("pinion"):
            self.pinion.check()
        _ = self.parts
        self.record(*self._limits(trial))

    @result("Rack")
    def rack(self) -> RackSizes:
        design, (_, root, _, tip) = self.gear.design, bounds(self.rack_pitch)
        pitch, axis = math.pi * design.transverse_module, mating_rack.axis_height(self.gear)
        height = self.spec.rack.height or _USUAL_HEIGHT * design.normal_module
        return RackSizes(
            self.spec.rack.teeth * pitch, height, pitch, tip - root, design.teeth * pitch, axis, axis + height - tip
        )

    @result("Pinion")
    def pinion(self) -> GearAnalysis:
        pinion, load = self.spec.pinion, self.spec.load
        if load and load.force and pinion.stress.permissible is not None and not (pinion.load and pinion.load.force):
            return DrivingPinion(pinion, load.force, self.spec.rack.addendum)
        return GearAnalysis(pinion)

    def _limits(self, trial: Mending) -> Iterator[Finding]:
        addendum, (_, root, _, tip) = self.spec.rack.addendum, bounds(self.rack_pitch)
        interference = list(limits.fillet_interference(self.gear, addendum, trial))
        yield from interference
        yield from limits.short_flank(self.gear, addendum, trial)
        yield from limits.touching_tips(self.gear, root, tip, trial)
        least = self.spec.least_contact_ratio
        if self.contact and (ratio := self.contact.contact_ratio) < least:
            message = f"the contact ratio is {ratio:.3f}, under {least:g}; use more teeth or higher ones"
            yield warning("low_contact_ratio", message, "pinion", value=ratio, limit=least)
        if interference:
            return  # A jam, or a corner that bears, is that same fault.
        if self.motion.jam is not None:
            yield warning("jam", f"the mesh jams with the pinion at {self.where(self.motion.jam)}; give it backlash")
        else:
            yield from self.corner_findings()


def _survey(spec: RackAndPinionSpec) -> set[Complaint]:
    analysis = RackAndPinionAnalysis(spec)
    analysis._check(untried)
    return complaints(analysis.findings)
