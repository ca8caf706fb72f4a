"""`kind: cycloid_drive`."""

import cmath
import math
from collections.abc import Mapping
from functools import cached_property

import numpy as np

from primitives import Profile
from primitives.nearest import nearest
from zaceplenie.findings import Remedy, fault
from zaceplenie.findings.rounding import rounded_down
from zaceplenie.kinds.common.bore import bore_holes
from zaceplenie.kinds.common.outline_figures import OutlineFigures
from zaceplenie.kinds.rotors.limits import PinLimits, check_fit, pin_limits
from zaceplenie.kinds.rotors.spec import CycloidDriveSpec
from zaceplenie.mechanisms.pin_ring import PinRing
from zaceplenie.results.analysis import Analysis, result
from zaceplenie.results.parts import Actor, Part, Scene

_FRAMES = 121


class CycloidDriveAnalysis(Analysis[CycloidDriveSpec]):
    """The disc that the pins leave, with its holes."""

    @cached_property
    def ring(self) -> PinRing:
        """The pins, larger by the clearance."""
        spec = self.spec
        ring = PinRing(
            spec.pins, spec.pin_circle_diameter / 2, spec.pin_diameter / 2 + spec.clearance, spec.eccentricity
        )
        check_fit(ring, spec.clearance, "pin_diameter")
        return ring

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        spec, outline = self.spec, self.ring.lobed()
        bore = bore_holes(spec, outline)
        parts = {
            "disc": Part(outline, bore + self._output_holes([outline, *bore]), face_width=spec.face_width),
            "pin": Part(Profile.circle(spec.pin_diameter / 2), face_width=spec.face_width),
        }
        if spec.output_pins:
            parts["output_pin"] = Part(Profile.circle(spec.output_pins.diameter / 2), face_width=spec.face_width)
        return parts

    @cached_property
    def scenes(self) -> tuple[Scene, ...]:
        spec, disc = self.spec, self.ring.orbit(np.linspace(0, math.tau, _FRAMES))
        actors = [Actor("disc", self.parts["disc"], disc.position, disc.angle)]
        still = np.zeros(_FRAMES)
        for centre in _centres(spec.pins, spec.pin_circle_diameter):
            actors.append(Actor("pin", self.parts["pin"], still + centre, still))
        if spec.output_pins:
            for centre in _centres(spec.output_pins.count, spec.output_pins.circle_diameter):
                place = centre * np.exp(1j * disc.angle)
                actors.append(Actor("output pin", self.parts["output_pin"], place, disc.angle))
        return (Scene("One turn of the shaft", tuple(actors)),)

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
        spec = self.spec
        return spec.output_pins.diameter + 2 * (spec.eccentricity + spec.clearance) if spec.output_pins else None

    @result("Disc")
    def geometry(self) -> OutlineFigures:
        return OutlineFigures(self.parts["disc"])

    @result("Limits")
    def limits(self) -> PinLimits:
        limits, findings = pin_limits(self.ring, self.spec.clearance, "pin_diameter")
        self.record(*findings)
        return limits

    def _output_holes(self, edges: list[Profile]) -> tuple[Profile, ...]:
        pins, hole = self.spec.output_pins, self.output_hole_diameter
        if pins is None or hole is None:
            return ()
        centres = _centres(pins.count, pins.circle_diameter)
        rooms = [-2 * float(nearest(edge, centres).distance.max()) for edge in edges]
        rooms.append(abs(centres[1] - centres[0]) if pins.count > 1 else math.inf)
        if hole < min(rooms):
            return tuple(Profile.circle(hole / 2, centre).reversed() for centre in centres)
        what = ("the outline", *["the bore"] * (len(edges) - 1), "each other")[int(np.argmin(rooms))]
        largest = rounded_down(0.999 * min(rooms) - (hole - pins.diameter), 2)
        between = self.ring.radius - self.ring.pin_radius - self.ring.eccentricity + (self.spec.bore_diameter or 0) / 2
        advice = f"use pins of {largest:g} mm" if largest > 0 else f"use fewer, or a circle of about {between:.3g} mm"
        message = f"output holes of {hole:g} mm break into {what}; {advice}"
        remedies = (Remedy.of("output_pins.diameter", largest),) if largest > 0 else ()
        raise fault("holes_do_not_fit", message, "output_pins", value=hole, limit=min(rooms), remedies=remedies)


def _centres(count: int, diameter: float) -> list[complex]:
    return [cmath.rect(diameter / 2, math.tau * index / count) for index in range(count)]
