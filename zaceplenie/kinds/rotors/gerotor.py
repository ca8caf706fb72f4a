"""`kind: gerotor`."""

import cmath
import math
from collections.abc import Mapping
from functools import cached_property
from itertools import chain

import numpy as np
from attrs import evolve

from primitives import Arc, Placement, Profile
from zaceplenie.findings import note
from zaceplenie.findings.rounding import rounded_up
from zaceplenie.kinds.common.bore import bore_holes
from zaceplenie.kinds.common.outline_figures import OutlineFigures
from zaceplenie.kinds.common.trials import proposals
from zaceplenie.kinds.rotors.limits import PinLimits, afresh, check_fit, pin_limits, refusal, rim_round
from zaceplenie.kinds.rotors.spec import GerotorSpec
from zaceplenie.mechanisms.pin_ring import PinRing
from zaceplenie.results.analysis import Analysis, result
from zaceplenie.results.cutting import Generated
from zaceplenie.results.parts import Actor, Part, Scene

_FRAMES = 121


class GerotorAnalysis(Generated, Analysis[GerotorSpec]):
    """The inner rotor that the outer one's lobes leave."""

    @cached_property
    def ring(self) -> PinRing:
        """The outer rotor's lobes, larger by the clearance."""
        spec = self.spec
        lobe = spec.lobe_diameter / 2 + spec.clearance
        ring = PinRing(spec.outer_lobes, spec.lobe_circle_diameter / 2, lobe, spec.eccentricity)
        check_fit(spec, ring, spec.clearance, "lobe_diameter")
        return ring

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        spec, inner, outer = self.spec, self.ring.lobed(), self._outer_outline()
        return {
            "inner": Part(inner, bore_holes(spec, inner), face_width=spec.face_width),
            "outer": Part(outer, rim=rim_round(outer, spec.outer_diameter), face_width=spec.face_width),
        }

    @cached_property
    def scenes(self) -> tuple[Scene, ...]:
        turn, still = np.linspace(0, math.tau, _FRAMES), np.zeros(_FRAMES, complex)
        inner = Actor("inner", self.parts["inner"], still, turn)
        outer = Actor(
            "outer", self.parts["outer"], np.full(_FRAMES, -self.spec.eccentricity, complex), turn / self.ratio
        )
        return (Scene("One turn of the inner rotor", (inner, outer)),)

    def check(self) -> None:
        _ = self.parts, self.limits

    @result("Ratio, inner to outer rotor")
    def ratio(self) -> float:
        return self.spec.outer_lobes / (self.spec.outer_lobes - 1)

    @result("Displacement per turn of the inner rotor", "cm³")
    def displacement(self) -> float | None:
        if self.limits.undercut:
            self.record(note("no_seal", "undercut lobes do not seal the chambers, so no displacement is given"))
            return None
        swing = evolve(self.ring, pin_radius=self.spec.lobe_diameter / 2).chamber_growth().max()
        return float(swing) * (self.spec.outer_lobes - 1) * self.spec.face_width / 1000

    @result("Inner rotor")
    def geometry(self) -> OutlineFigures:
        return OutlineFigures(self.parts["inner"], self.limits.undercut)

    @result("Limits")
    def limits(self) -> PinLimits:
        limits, findings = pin_limits(self.spec, self.ring, self.spec.clearance, "lobe_diameter")
        self.record(*findings)
        return limits

    def _outer_outline(self) -> Profile:
        """The tool itself: round lobes on a circle that clears the inner rotor's tips."""
        spec = self.spec
        centre, lobe = spec.lobe_circle_diameter / 2, spec.lobe_diameter / 2
        root = centre - lobe + 2 * spec.eccentricity + spec.root_clearance
        if root >= centre + lobe:
            larger = proposals(
                "use {:g}", "lobe_diameter", [rounded_up(2.2 * spec.eccentricity + spec.root_clearance, 2)]
            )
            way, least = chain(larger, afresh(self.ring, "lobe_diameter")), root - centre + lobe
            cause = "the lobes do not reach the bottom of the pockets"
            raise refusal(spec, "lobes_too_small", cause, "lobe_diameter", way, 2 * lobe, least)
        foot = cmath.rect(root, math.acos((root**2 + centre**2 - lobe**2) / (2 * root * centre)))
        at_lobe, at_root, pitch = cmath.phase(foot - centre), cmath.phase(foot), math.tau / spec.outer_lobes
        unit = [Arc.about(centre, lobe, math.tau - at_lobe, at_lobe), Arc.about(0j, root, at_root, pitch - at_root)]
        return Profile(unit).repeated(Placement.rotation(pitch), spec.outer_lobes)
