"""`kind: cycloid_drive`."""

import math
from collections.abc import Mapping
from functools import cached_property

from primitives import Profile
from zaceplenie.findings import note
from zaceplenie.kinds.common.bore import bore_holes
from zaceplenie.kinds.common.outline_figures import OutlineFigures
from zaceplenie.kinds.common.trials import Proposal
from zaceplenie.kinds.rotors.drive import scenes
from zaceplenie.kinds.rotors.drive.fittings import eccentric_parts, housing_part, plate_part
from zaceplenie.kinds.rotors.drive.holes import check_holes, round_holes
from zaceplenie.kinds.rotors.drive.loads import DriveBacklash, DriveDiagram, DriveLoads, DriveModel, PinPressureAngle
from zaceplenie.kinds.rotors.limits import PinLimits, check_fit, pin_limits, refusal
from zaceplenie.kinds.rotors.spec import CycloidDriveSpec
from zaceplenie.mechanisms.pin_ring import PinRing
from zaceplenie.results.analysis import Analysis, result
from zaceplenie.results.cutting import Generated
from zaceplenie.results.parts import Part, Scene

_MOST_SHIFT = 0.05
"""A share of the radius of the pins' circle. Beyond it the disc is another drive's, and no modified one."""


class CycloidDriveAnalysis(Generated, Analysis[CycloidDriveSpec]):
    """The discs that the pins leave, the parts round them, and the play and the loads of the set."""

    @cached_property
    def ring(self) -> PinRing:
        """The pins that cut the disc: larger by the clearance, on a circle that is larger by the shift."""
        spec, shift, path = self.spec, self.spec.pin_circle_shift, "pin_circle_shift"
        if shift > spec.clearance:
            equal = [Proposal(f"use at most {spec.clearance:g}", {path: spec.clearance})]
            cause = f"a shift beyond the clearance jams the lobes' tips by {shift - spec.clearance:.3g} mm"
            raise refusal(spec, "jam", cause, path, equal, shift, spec.clearance)
        if shift < (least := -_MOST_SHIFT * spec.pin_circle_diameter / 2):
            usual = float(f"{least / 50:.1g}")
            cause, small = "so much shift leaves a disc for another circle of pins", {path: usual}
            raise refusal(spec, "out_of_range", cause, path, [Proposal(f"{usual:g} is usual", small)], shift, least)
        sizes = spec.pin_circle_diameter / 2 + shift, spec.pin_diameter / 2 + spec.clearance, spec.eccentricity
        ring = PinRing(spec.pins, *sizes, shift)
        check_fit(spec, ring, spec.clearance, "pin_diameter")
        return ring

    @cached_property
    def model(self) -> DriveModel | None:
        """The contacts of the pins; None if their path has loops, for then they do not drive the disc steadily."""
        model = DriveModel(self.spec)
        return model if model.drive.shortening < 1 else None

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        spec, outline, pins = self.spec, self.ring.lobed(), self.spec.output_pins
        parts = {scenes.numbered("disc", index): disc for index, disc in enumerate(self._discs(outline))}
        parts["pin"] = Part(Profile.circle(spec.pin_diameter / 2), face_width=spec.stack_width)
        if pins:
            parts["output_pin"] = Part(Profile.circle(pins.diameter / 2), face_width=spec.stack_width)
            parts["output_plate"] = plate_part(spec, pins)
        if spec.housing:
            parts["housing"] = housing_part(spec, spec.housing, outline)
        eccentrics = eccentric_parts(spec, spec.eccentric) if spec.eccentric else ()
        return parts | {scenes.numbered("eccentric", index): part for index, part in enumerate(eccentrics)}

    @cached_property
    def scenes(self) -> tuple[Scene, ...]:
        whole, load = scenes.assembly(self.spec, self.parts), self.spec.load
        return (whole, scenes.loaded(self.spec, self.parts, load)) if load and self.model else (whole,)

    def check(self) -> None:
        _ = self.parts, self.limits

    @result("Lobes")
    def lobes(self) -> int:
        return self.spec.pins - 1

    @result("Ratio, shaft to disc")
    def ratio(self) -> int:
        """Negative, for the disc turns against the shaft."""
        return -self.lobes

    @result("Diameter of the output holes", "mm")
    def output_hole_diameter(self) -> float | None:
        spec, pins = self.spec, self.spec.output_pins
        return pins.diameter + 2 * (spec.eccentricity + spec.output_clearance) if pins else None

    @result("Turn of each disc's holes", "deg")
    def hole_phases(self) -> tuple[float, ...]:
        return tuple(map(math.degrees, DriveModel(self.spec).drive.hole_phases(self.spec.discs)))

    @result("One part serves for all discs")
    def identical_discs(self) -> bool:
        spec = self.spec
        if spec.discs == 1 or spec.output_pins is None:
            return True
        return DriveModel(spec).drive.has_identical_discs(spec.discs, spec.output_pins.count)

    @result("Disc")
    def geometry(self) -> OutlineFigures:
        return OutlineFigures(self.parts["disc"], self.limits.undercut)

    @result("Limits")
    def limits(self) -> PinLimits:
        limits, findings = pin_limits(self.spec, self.ring, self.spec.clearance, "pin_diameter")
        self.record(*findings)
        return limits

    @result("Backlash")
    def backlash(self) -> DriveBacklash | None:
        return self.model.backlash() if self.model else None

    @result("Pressure angle at the pins")
    def pressure_angle(self) -> PinPressureAngle | None:
        return self.model.pressure_angle() if self.model else None

    @result("Load")
    def load(self) -> DriveLoads | None:
        if (load := self.spec.load) is None:
            return None
        if self.model is None:
            self._leave_out("the pins' path has loops, so there are no forces")
            return None
        loads = self.model.loads(load, self.limits.undercut)
        if self.limits.undercut:
            self._leave_out("an undercut disc has no Hertz pressure, and its forces are those of whole lobes")
        if self.spec.output_pins and loads.output_pin_force is None:
            self._leave_out("fewer than three output pins cannot carry a torque at every angle, so they get no force")
        return loads

    @result("Through a turn of the shaft", on_request=True)
    def diagram(self) -> DriveDiagram | None:
        return DriveDiagram(self.spec) if self.model else None

    def _leave_out(self, message: str) -> None:
        self.record(note("not_applicable", message, "load"))

    def _discs(self, outline: Profile) -> list[Part]:
        spec, pins, hole = self.spec, self.spec.output_pins, self.output_hole_diameter
        bore, phases = bore_holes(spec, outline), list(map(math.radians, self.hole_phases))
        if pins is None or hole is None:
            return [Part(outline, bore, face_width=spec.face_width) for _ in phases]
        check_holes(spec, pins, hole, [outline, *bore], phases)
        return [Part(outline, bore + round_holes(pins, hole, phase), face_width=spec.face_width) for phase in phases]
