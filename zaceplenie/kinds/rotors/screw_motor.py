"""`kind: screw_motor`."""

import math
from collections.abc import Iterator, Mapping
from functools import cached_property

import numpy as np

from primitives import tolerances
from primitives.measures import area
from primitives.roots import bisect
from zaceplenie.findings import note, warning
from zaceplenie.kinds.common.outline_figures import OutlineFigures
from zaceplenie.kinds.common.trials import Proposal, proposals, tried
from zaceplenie.kinds.rotors.limits import afresh, below, check_depth, check_fit, refusal, rim_round
from zaceplenie.kinds.rotors.spec import ScrewMotorSpec
from zaceplenie.mechanisms.pin_ring import PinRing
from zaceplenie.results.analysis import Analysis, result
from zaceplenie.results.cutting import Generated
from zaceplenie.results.parts import Actor, Part, Scene

_FRAMES = 121


class ScrewMotorAnalysis(Generated, Analysis[ScrewMotorSpec]):
    """The rotor that the stator's lobes leave, and the stator that this rotor leaves."""

    @cached_property
    def ring(self) -> PinRing:
        """The stator's lobes."""
        ring = self._ring(self.spec.eccentricity)
        if ring.radius <= ring.eccentricity + ring.pin_radius / 0.99:
            cause, largest = "the lobes reach the axis and leave no rotor", self.largest_eccentricity
            raise refusal(
                self.spec, "cut_away", cause, "eccentricity", self._lower("use {:g}"), ring.eccentricity, largest
            )
        check_fit(self.spec, ring, 0.0, "lobe_diameter")
        check_depth(self.spec, ring)
        return ring

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        rotor = self.ring.lobed()
        stator = self.ring.mate_of(rotor)
        return {"rotor": Part(rotor), "stator": Part(stator, rim=rim_round(stator, self.spec.outer_diameter))}

    @cached_property
    def scenes(self) -> tuple[Scene, ...]:
        pose, still = self.ring.orbit(np.linspace(0, math.tau, _FRAMES)), np.zeros(_FRAMES)
        rotor = Actor("rotor", self.parts["rotor"], pose.position, pose.angle)
        stator = Actor("stator", self.parts["stator"], still + 0j, still)
        orbit = np.unwrap(np.angle(pose.position / pose.position[0]))
        return (Scene("One orbit of the rotor", (rotor, stator), driver=("orbit", orbit)),)

    def check(self) -> None:
        _ = self.parts, self.undercut

    @result("Ratio, orbits to turns of the rotor")
    def ratio(self) -> int:
        return -self.spec.lobes

    @result("Undercut")
    def undercut(self) -> bool:
        undercut = self.ring.pin_radius > self.ring.largest_pin_radius
        if undercut:
            lower = self._lower("lower the eccentricity to {:g} mm")
            words, remedies = tried(self.spec, "undercut", lower, otherwise="use smaller lobes")
            message = f"the rotor's lobes are undercut and lose contact; {words}"
            value, limit = self.spec.eccentricity, self.largest_eccentricity
            self.record(warning("undercut", message, "eccentricity", value=value, limit=limit, remedies=remedies))
        return undercut

    @result("Largest eccentricity", "mm")
    def largest_eccentricity(self) -> float:
        def fits(eccentricity: float) -> bool:
            # The lobes move inwards as the eccentricity grows, for the major diameter stays.
            return self.spec.lobe_diameter / 2 <= self._ring(eccentricity).largest_pin_radius

        return bisect(fits, 0.0, self.spec.major_diameter / 6, tolerances.NOISE * self.spec.major_diameter)

    @result("Flow area", "mm²")
    def flow_area(self) -> float:
        return -area(self.parts["stator"].outline) - area(self.parts["rotor"].outline)

    @result("Displacement per turn of the rotor", "cm³")
    def displacement(self) -> float | None:
        """The chambers advance by one stator lead in each orbit."""
        if self.undercut:
            self.record(note("no_seal", "undercut lobes do not seal the chambers, so no displacement is given"))
            return None
        return self.flow_area * self.spec.stator_lead * self.spec.lobes / 1000

    @result("Rotor")
    def geometry(self) -> OutlineFigures:
        return OutlineFigures(self.parts["rotor"], self.undercut)

    def _lower(self, words: str) -> Iterator[Proposal]:
        yield from proposals(words, "eccentricity", below(self.largest_eccentricity))
        yield from afresh(PinRing(self.spec.lobes + 1, self.spec.major_diameter / 2, 0.0, 0.0), "lobe_diameter")

    def _ring(self, eccentricity: float) -> PinRing:
        lobe = self.spec.lobe_diameter / 2
        return PinRing(self.spec.lobes + 1, self.spec.major_diameter / 2 + lobe - 2 * eccentricity, lobe, eccentricity)
