"""`kind: cycloid_drive`."""

import cmath
import math
from collections.abc import Iterator, Mapping
from functools import cached_property

import numpy as np

from primitives import Profile
from primitives.nearest import nearest
from zaceplenie.findings.rounding import rounded_down
from zaceplenie.kinds.common.bore import bore_holes
from zaceplenie.kinds.common.outline_figures import OutlineFigures
from zaceplenie.kinds.common.trials import Proposal
from zaceplenie.kinds.rotors.limits import PinLimits, check_fit, pin_limits, refusal
from zaceplenie.kinds.rotors.spec import CycloidDriveSpec, OutputPins
from zaceplenie.mechanisms.pin_ring import PinRing
from zaceplenie.results.analysis import Analysis, result
from zaceplenie.results.parts import Actor, Part, Scene

_FRAMES = 121
_CIRCLES = 24
"""So many circles for the output pins are compared, to advise the roomiest."""


class CycloidDriveAnalysis(Analysis[CycloidDriveSpec]):
    """The disc that the pins leave, with its holes."""

    @cached_property
    def ring(self) -> PinRing:
        """The pins, larger by the clearance."""
        spec = self.spec
        ring = PinRing(
            spec.pins, spec.pin_circle_diameter / 2, spec.pin_diameter / 2 + spec.clearance, spec.eccentricity
        )
        check_fit(spec, ring, spec.clearance, "pin_diameter")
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
        shaft = np.unwrap(np.angle(disc.position / disc.position[0]))
        actors = [Actor("disc", self.parts["disc"], disc.position, disc.angle)]
        still = np.zeros(_FRAMES)
        for centre in _centres(spec.pins, spec.pin_circle_diameter):
            actors.append(Actor("pin", self.parts["pin"], still + centre, still))
        if spec.output_pins:
            for centre in _centres(spec.output_pins.count, spec.output_pins.circle_diameter):
                place = centre * np.exp(1j * disc.angle)
                actors.append(Actor("output pin", self.parts["output_pin"], place, disc.angle))
        return (Scene("One turn of the shaft", tuple(actors), driver=("shaft", shaft)),)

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
        return OutlineFigures(self.parts["disc"], self.limits.undercut)

    @result("Limits")
    def limits(self) -> PinLimits:
        limits, findings = pin_limits(self.spec, self.ring, self.spec.clearance, "pin_diameter")
        self.record(*findings)
        return limits

    def _output_holes(self, edges: list[Profile]) -> tuple[Profile, ...]:
        pins, hole = self.spec.output_pins, self.output_hole_diameter
        if pins is None or hole is None:
            return ()
        rooms = _rooms(edges, pins.count, pins.circle_diameter)
        if hole < min(rooms):
            centres = _centres(pins.count, pins.circle_diameter)
            return tuple(Profile.circle(hole / 2, centre).reversed() for centre in centres)
        what = ("the outline", *["the bore"] * (len(edges) - 1), "each other")[int(np.argmin(rooms))]
        cause, way = f"output holes of {hole:g} mm break into {what}", self._fitting_pins(edges, pins, hole)
        raise refusal(self.spec, "holes_do_not_fit", cause, "output_pins", way, hole, min(rooms))

    def _fitting_pins(self, edges: list[Profile], pins: OutputPins, hole: float) -> Iterator[Proposal]:
        """Thinner pins where they are; or else the roomiest circle, with as many pins as will go on it."""

        def thickest(count: int, circle: float) -> float:
            fits = rounded_down(0.999 * min(_rooms(edges, count, circle)) - (hole - pins.diameter), 2)
            return min(fits, pins.diameter)

        if (diameter := thickest(pins.count, pins.circle_diameter)) > 0:
            yield Proposal(f"use pins of {diameter:g} mm", {"output_pins.diameter": diameter})
            return
        circles = [float(f"{each:.3g}") for each in np.linspace(0, 2 * self.ring.radius, _CIRCLES + 1)[1:]]
        for count in sorted({pins.count, *(min(pins.count, fewer) for fewer in (12, 8, 6, 4, 3, 2, 1))}, reverse=True):
            diameter, circle = max((thickest(count, circle), circle) for circle in circles)
            if diameter > 0:
                keys = {"count": count, "circle_diameter": circle, "diameter": diameter}
                yield Proposal(f"use {count} of {diameter:g} mm on a circle of {circle:g} mm", {"output_pins": keys})
                return
        yield Proposal("leave `output_pins` out, as none fit this disc", {"output_pins": None})


def _rooms(edges: list[Profile], count: int, circle_diameter: float) -> list[float]:
    """The largest diameter of hole that each edge allows, and that which the holes allow each other."""
    centres = _centres(count, circle_diameter)
    rooms = [-2 * float(nearest(edge, centres).distance.max()) for edge in edges]
    return [*rooms, abs(centres[1] - centres[0]) if count > 1 else math.inf]


def _centres(count: int, diameter: float) -> list[complex]:
    return [cmath.rect(diameter / 2, math.tau * index / count) for index in range(count)]
