"""`kind: rack_and_pinion`."""

import math
from collections.abc import Iterator, Mapping
from functools import cached_property

from attrs import evolve

from primitives import Placement, Profile
from primitives.measures import bounds
from zaceplenie.findings import Finding, fault, note, warning, within
from zaceplenie.gears import mating_rack
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.pairs.trial import untried
from zaceplenie.gears.tools.design import ProfileRack
from zaceplenie.kinds.common.mesh_trials import Complaint, Mending, Trials, complaints
from zaceplenie.kinds.contact import figures
from zaceplenie.kinds.contact.running import RunningContact
from zaceplenie.kinds.gear.analysis import GearAnalysis
from zaceplenie.kinds.gear.drawn.rack import own_rack
from zaceplenie.kinds.gear.mates import OTHER_HAND, overlap_ratio
from zaceplenie.kinds.gear.tolerances import SizeLimits
from zaceplenie.kinds.rack_and_pinion import limits
from zaceplenie.kinds.rack_and_pinion.figures import RackLoad, RackMesh, RackSizes, RackTolerances
from zaceplenie.kinds.rack_and_pinion.pinion import DrivingPinion
from zaceplenie.kinds.rack_and_pinion.spec import RackAndPinionSpec
from zaceplenie.meshing.contact.assembly import assemble
from zaceplenie.meshing.contact.guides import Pivot, Slide
from zaceplenie.meshing.contact.link import Link
from zaceplenie.meshing.contact.transmission import Transmission, transmit
from zaceplenie.results.analysis import result
from zaceplenie.results.parts import Part, Skew

_USUAL_HEIGHT = 5
"""The height of a rack that gives none, in normal modules."""


class RackAndPinionAnalysis(RunningContact[RackAndPinionSpec]):
    """A pinion that turns counter-clockwise above the rack, through one pitch of the transverse section."""

    @cached_property
    def gear(self) -> Gear:
        """The pinion as cut."""
        with within("pinion"):
            return self.pinion.gear

    @cached_property
    def rack_pitch(self) -> Profile:
        """One tooth of the rack."""
        gear, bar, drawn = self.gear, self.spec.rack, self._drawn
        with within("rack"):
            if drawn:
                return mating_rack.drawn_pitch(gear, drawn)
            design = mating_rack.RackDesign(bar.addendum, bar.clearance, bar.root_radius)
            pitch, findings = mating_rack.rack_pitch(gear, design)
        self.record(*(each.under("rack") for each in findings))
        return pitch

    @cached_property
    def _drawn(self) -> ProfileRack | None:
        bar = self.spec.rack
        if bar.profile is None:
            return None
        with within("rack"):
            drawn, findings = own_rack(bar.profile, self.spec.pinion.module_mm, bar.mirror)
        self.record(*(each.under("rack") for each in findings))
        return drawn

    @property
    def _addendum(self) -> float:
        """From the rack's datum line to its tips, in normal modules."""
        return -bounds(self._drawn.pitch)[1] / self.spec.pinion.module_mm if self._drawn else self.spec.rack.addendum

    @property
    def carrying_width(self) -> float | None:
        """The length of a line of contact; None for helical flanks that are no involutes, whose line is not straight.

        The slant raises the force by as much as it flattens the flanks, so that only this length changes the pressure.
        """
        width, design = super().carrying_width, self.gear.design
        if width is None or not design.helix_angle:
            return width
        flank = self.gear.flanks.get("left")
        return width / self._slant(math.cos(design.transverse_pressure_angles[1])) if flank and flank.involute else None

    def _slant(self, pressure_cosine: float) -> float:
        """The part of the flank's unit normal that lies in the transverse section."""
        return 1 / math.hypot(1, math.tan(self.gear.design.helix_angle) * pressure_cosine)

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        pitch, height = self.rack_pitch, self.rack.height
        with within("pinion"):
            pinion = self.pinion.part
        with within("rack"):
            outline = mating_rack.rack_outline(pitch, self.spec.rack.teeth, height)
        design = self.gear.design
        slope = math.tan(design.helix_angle) * (1 if design.hand == "right" else -1)
        skew = Skew(slope, design.herringbone) if slope else None
        return {"pinion": pinion, "rack": Part(outline, face_width=self.spec.face_width, twist=skew)}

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
            advice, key = (
                ("draw higher teeth", "profile") if self.spec.rack.profile else ("use a greater addendum", "addendum")
            )
            raise fault("no_contact", f"the pinion's teeth do not reach the rack's; {advice}", f"rack.{key}")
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
        sizes = self.spec.rack.teeth * pitch, height, pitch, tip - root, design.teeth * pitch, axis, axis + height - tip
        return RackSizes(*sizes, self.spec.pinion.helix_angle, OTHER_HAND[design.hand] if design.helix_angle else None)

    @result("Mesh")
    def mesh(self) -> RackMesh | None:
        if self.contact is None:
            return None
        ratio, overlap = self.contact.contact_ratio, overlap_ratio(self.spec.pinion)
        return RackMesh(ratio, overlap, None if overlap is None else ratio + overlap * (ratio > 0))

    @result("Backlash")
    def backlash(self) -> figures.Backlash | None:
        plane = RunningContact.backlash.compute(self)
        if plane is None or plane.least <= 0:
            return plane
        return evolve(plane, normal=plane.normal * self._slant(plane.normal / plane.least))

    @result("Tolerances")
    def tolerances(self) -> RackTolerances | None:
        allowances, design = self.spec.pinion.allowances, self.gear.design
        if not allowances or self._drawn or self.backlash is None:
            return None
        if not all(flank.involute for flank in self.gear.flanks.values()):
            return None
        spread = (allowances[0] - allowances[1]) / 2 / design.helix_cosine
        least, greatest = (round(self.backlash.least + each, 9) + 0.0 for each in (-spread, spread))
        cosine = math.cos(design.transverse_pressure_angles[1])
        normal = cosine * self._slant(cosine)
        return RackTolerances(SizeLimits(least, greatest), SizeLimits(least * normal, greatest * normal))

    @result("Under load")
    def load(self) -> RackLoad | None:
        load, design = self.spec.load, self.gear.design
        if load is None or load.force is None or not self.moves:
            return None
        thrust = load.force * math.tan(design.helix_angle)
        plane = RunningContact.load.compute(self)
        if plane is None:
            message = "helical flanks that are no involutes touch along a curved line, so there is no Hertz pressure"
            self.record(note("not_applicable", message, "load"))
            plane = figures.Pressure(load.force / float(abs(self.motion.longest_arms).min()), None, None)
        normal = math.hypot(plane.normal_force, thrust)
        return RackLoad(normal, plane.hertz_pressure, plane.at, 0.0 if design.herringbone else thrust)

    @result("Pinion")
    def pinion(self) -> GearAnalysis:
        pinion, load = self.spec.pinion, self.spec.load
        if load and load.force and pinion.stress.permissible is not None and not (pinion.load and pinion.load.force):
            return DrivingPinion(pinion, load.force, self._addendum)
        return GearAnalysis(pinion)

    def _limits(self, trial: Mending) -> Iterator[Finding]:
        addendum, drawn, (_, root, _, tip) = self._addendum, self._drawn is not None, bounds(self.rack_pitch)
        # The closed forms are for straight flanks with sharp tips. A drawn rack is judged by running it.
        interference = [] if drawn else list(limits.fillet_interference(self.gear, addendum, trial))
        yield from interference
        if not drawn:
            yield from limits.short_flank(self.gear, addendum, trial)
        yield from limits.touching_tips(self.gear, root, tip, drawn, trial)
        least = self.spec.least_contact_ratio
        if self.mesh and (ratio := self.mesh.total_contact_ratio or self.mesh.contact_ratio) < least:
            total = "total " * bool(self.mesh.overlap_ratio)
            message = f"the {total}contact ratio is {ratio:.3f}, under {least:g}; use more teeth or higher ones"
            yield warning("low_contact_ratio", message, "pinion", value=ratio, limit=least)
        if self.tolerances and (play := self.tolerances.backlash.min) < 0:
            message = f"the thickest teeth overlap the rack's by {-play:.3g} mm; give an upper allowance of 0 or less"
            yield warning("jam", message, "pinion.thickness_allowance", value=play, limit=0.0)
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
