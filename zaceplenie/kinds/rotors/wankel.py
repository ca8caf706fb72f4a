"""`kind: wankel`."""

import math
from collections.abc import Mapping
from functools import cached_property

import numpy as np

from primitives.measures import area
from zaceplenie.findings.rounding import rounded_down
from zaceplenie.kinds.common.outline_figures import OutlineFigures
from zaceplenie.kinds.common.trials import proposals
from zaceplenie.kinds.rotors.limits import below, check_depth, refusal, rim_round
from zaceplenie.kinds.rotors.spec import WankelSpec
from zaceplenie.mechanisms.pin_ring import PinRing
from zaceplenie.results.analysis import Analysis, result
from zaceplenie.results.cutting import Generated
from zaceplenie.results.parts import Actor, Part, Scene

_APEXES = 3
_FRAMES = 181


class WankelAnalysis(Generated, Analysis[WankelSpec]):
    """The housing that the apex seals leave, and the rotor that this housing leaves."""

    @cached_property
    def ring(self) -> PinRing:
        """The apex seals."""
        radius, throw, seal = self.spec.generating_radius, self.spec.eccentricity, self.spec.seal_radius
        ring = PinRing(_APEXES, radius, seal, throw)
        if _APEXES * throw >= radius:
            usual = proposals("{:g} is usual", "eccentricity", [rounded_down(radius / 7, 2)])
            cause = f"the seals' path has cusps or loops from {radius / _APEXES:.5g} mm up"
            raise refusal(self.spec, "undercut", cause, "eccentricity", usual, throw, radius / _APEXES)
        waist = (radius - _APEXES * throw) ** 2 / (9 * throw - radius) if 9 * throw > radius else math.inf
        if seal >= (largest := min(waist, radius / 2)):
            smaller = proposals("use {:g}", "seal_radius", below(0.99 * largest))
            cause = f"seals of {largest:.4g} mm or more leave the housing at its waist"
            raise refusal(self.spec, "undercut", cause, "seal_radius", smaller, seal, largest)
        check_depth(self.spec, ring)
        return ring

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        housing, width = self.ring.lobed(outside=True), self.spec.face_width
        return {
            "housing": Part(housing, rim=rim_round(housing, self.spec.outer_diameter), face_width=width),
            "rotor": Part(self.ring.mate_of(housing), face_width=width),
        }

    @cached_property
    def scenes(self) -> tuple[Scene, ...]:
        pose, still = self.ring.rolling.pose(np.linspace(0, _APEXES * math.tau, _FRAMES)), np.zeros(_FRAMES)
        housing = Actor("housing", self.parts["housing"], still + 0j, still)
        rotor = Actor("rotor", self.parts["rotor"], pose.position, pose.angle)
        shaft = np.unwrap(np.angle(pose.position / pose.position[0]))
        return (Scene("One turn of the rotor", (housing, rotor), driver=("shaft", shaft)),)

    @result("Ratio, shaft to rotor")
    def ratio(self) -> int:
        return _APEXES

    @result("Displacement per turn of the shaft", "cm³")
    def displacement(self) -> float:
        """The volume that one chamber sweeps."""
        return float(self.ring.chamber_growth(outside=True).max()) * self.spec.face_width / 1000

    @result("Compression ratio, without a recess")
    def compression_ratio(self) -> float:
        growth = self.ring.chamber_growth(outside=True)
        mean_chamber = (-area(self.parts["housing"].outline) - area(self.parts["rotor"].outline)) / _APEXES
        return float(1 + growth.max() / (mean_chamber - growth.mean()))

    @result("Housing")
    def geometry(self) -> OutlineFigures:
        return OutlineFigures(self.parts["housing"])
