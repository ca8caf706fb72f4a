"""`kind: noncircular`."""

import math
from collections.abc import Iterable, Mapping
from functools import cached_property

import numpy as np
from attrs import evolve, field, frozen

from primitives import Profile
from primitives.measures import radial_range
from primitives.plane import Floats
from zaceplenie.findings import Remedy, SpecError, fault, note, warning, within
from zaceplenie.gears.cutting import cut_gear
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.gear import is_trimmed
from zaceplenie.gears.limits.limit import USUAL
from zaceplenie.gears.limits.tips import tip_limits
from zaceplenie.gears.noncircular.pitch_curves import PitchCurve, PitchPair
from zaceplenie.gears.noncircular.teeth import tightest_radii, toothed
from zaceplenie.gears.noncircular.tips import Tips, measure_tips
from zaceplenie.gears.tools.design import DEFAULT_SHAPER, ProfileShaper, Shaper
from zaceplenie.kinds.common.bore import bore_holes
from zaceplenie.kinds.common.trials import Proposal, tried
from zaceplenie.kinds.gear.design import gear_design
from zaceplenie.kinds.gear.spec import GearSpec
from zaceplenie.kinds.noncircular.advice import clearer_fillets, deeper_gaps, more_teeth, thicker_tips
from zaceplenie.kinds.noncircular.cutting import TurningGeneration
from zaceplenie.kinds.noncircular.spec import NoncircularSpec
from zaceplenie.meshing.motion import Pose
from zaceplenie.meshing.overlap import deepest_overlap
from zaceplenie.results.analysis import Analysis, figure, result
from zaceplenie.results.cutting import Generated, Generation
from zaceplenie.results.parts import Actor, Part, Scene

NAMES = ("driver", "driven")
_LEAST_SHAPER = 10
_STEPS_PER_TOOTH = 12
_CLOSER_STEPS = 33
_USUAL_LEAST_TEETH = 18
_TOUCH = 1e-6
"""Modules. A tip that enters the other gear by less only touches it."""


@frozen
class Wheel(Generated):
    """One of the two gears."""

    teeth: int = figure("Teeth")
    least_pitch_radius: float = figure("Least pitch radius", "mm")
    greatest_pitch_radius: float = figure("Greatest pitch radius", "mm")
    equivalent_teeth: float = figure("Teeth of a round gear as tight as its tightest bend")
    undercut: bool = figure("Undercut")
    cut: Generation = field(kw_only=True, eq=False, repr=False)

    @property
    def generation(self) -> Generation:
        return self.cut


class NoncircularAnalysis(Generated, Analysis[NoncircularSpec]):
    """Two gears that the same tool cuts along their pitch curves."""

    @cached_property
    def law(self) -> PitchPair:
        """The ratio through the turn."""
        ratio = self.spec.ratio
        with within("eccentricity" if ratio is None else "ratio"):
            if ratio is None:
                return PitchPair.elliptical(self.spec.eccentricity or 0.0, self.spec.lobes)
            return PitchPair.of(lambda angle: ratio(t=np.degrees(angle)), self.spec.lobes)

    @cached_property
    def tracks(self) -> tuple[PitchCurve, PitchCurve]:
        """The pitch curves."""
        distance = self.center_distance
        with within("eccentricity" if self.spec.ratio is None else "ratio"):
            return self.law.curves(distance)

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        parts = {}
        for index, (name, track) in enumerate(zip(NAMES, self.tracks, strict=True)):
            gear = cut_gear(evolve(self._design, teeth=self._teeth[index]))
            self.record(*gear.findings)
            try:
                outline = toothed(track, gear, gap_at_start=bool(index))
            except SpecError as error:
                raise self._too_tight(name) from error
            if sum(curve.label == "flank" for curve in outline.unit) < 2 * gear.design.teeth:
                raise self._too_tight(name)
            parts[name] = Part(outline, bore_holes(self.spec, outline), face_width=self.spec.face_width)
        return parts

    @cached_property
    def scenes(self) -> tuple[Scene, ...]:
        poses = self._poses(np.linspace(0, math.tau, 181))
        actors = (
            Actor(name, self.parts[name], each.position, each.angle) for name, each in zip(NAMES, poses, strict=True)
        )
        least, most = radial_range(Profile([self.tracks[0]]))
        focus = complex(least + most) / 2, (most - least) / 2 + 3 * self.module
        return (Scene("One turn of the driver", tuple(actors), focus=focus),)

    @property
    def generation(self) -> Generation:
        return self.driver.generation

    def check(self) -> None:
        _ = self.driver, self.driven, self.overlap
        self._judge_tips()

    @result("Module", "mm")
    def module(self) -> float:
        return self.spec.module or self.center_distance * self.law.length / math.pi / self.spec.teeth

    @result("Centre distance", "mm")
    def center_distance(self) -> float:
        return self.spec.center_distance or math.pi * self.module * self.spec.teeth / self.law.length

    @result("Least ratio, driven to driver")
    def least_ratio(self) -> float:
        return self.driver.least_pitch_radius / self.driven.greatest_pitch_radius

    @result("Greatest ratio, driven to driver")
    def greatest_ratio(self) -> float:
        return self.driver.greatest_pitch_radius / self.driven.least_pitch_radius

    @result("Driver")
    def driver(self) -> Wheel:
        return self._wheel(0)

    @result("Driven gear")
    def driven(self) -> Wheel:
        return self._wheel(1)

    @result("Deepest overlap of a tip", "mm")
    def overlap(self) -> float:
        turns = math.lcm(*self._teeth) // self._teeth[0] if self.spec.teeth % self.spec.lobes[0] else 1
        angles = np.linspace(0, math.tau * turns, _STEPS_PER_TOOTH * self.spec.teeth * turns)
        depth, angle = self._deepest(angles)
        touch = _TOUCH * self.module
        if depth > touch:
            depth, angle = self._deepest(angle + np.linspace(-angles[1], angles[1], _CLOSER_STEPS))
        driver, driven = self._tips
        clearance = min(driver.dedendum - driven.addendum, driven.dedendum - driver.addendum)
        if clearance <= touch:
            reach = f"reach {-clearance:.3g} mm into" if clearance < -touch else "touch"
            cause = f"the gaps are too shallow: the tips {reach} the other gear's roots"
            deeper = deeper_gaps(self.spec, -clearance / self.module)
            self._warn("low_clearance", cause, "tool", deeper, "use a tool that cuts deeper", clearance, 0.0)
        # Beside a root land the fillets rise, so a tip that is too deep for the one enters the other a little further.
        if depth > max(-2 * clearance, touch):
            cause = f"a tip runs {depth:.3g} mm into the other gear at t = {math.degrees(angle) % 360:.1f}"
            clearer, advice = clearer_fillets(self.spec, self._design.tool), "use a tool that cuts deeper"
            self._warn("fillet_interference", cause, "teeth", clearer, advice, depth, 0.0)
        return depth if depth > touch else 0.0

    @cached_property
    def _tips(self) -> list[Tips]:
        return [measure_tips(self.parts[name].outline, track) for name, track in zip(NAMES, self.tracks, strict=True)]

    def _deepest(self, angles: Floats) -> tuple[float, float]:
        """How deep any tip gets into the other gear, and at which of these angles of the driver."""
        poses = self._poses(angles)
        depth, frame = max(
            deepest_overlap(
                self.parts[NAMES[one]].outline, self._tips[other].points, poses[other].seen_from(poses[one])
            )
            for one, other in ((0, 1), (1, 0))
        )
        return depth, float(angles[frame])

    def _judge_tips(self) -> None:
        lands = [
            (tips.thickness, name) for name, tips in zip(NAMES, self._tips, strict=True) if tips.thickness is not None
        ]
        if not lands:
            return
        (land, name), path = min(lands), "backlash" if self.spec.backlash else "teeth"
        pointed, thin = tip_limits(land, self.module, USUAL, name, path)
        if thin.met:
            return
        lowest = min((tips.lowest_point for tips in self._tips if tips.lowest_point is not None), default=self.module)
        # Near the tips, two flanks draw together by a little more than they rise.
        thicker = thicker_tips(self.spec, 1.3 * (self.module - lowest) - thin.margin)
        words, remedies = tried(self.spec, "thin_tip", thicker, otherwise="use a tool with a lower pressure angle")
        for limit in (evolve(pointed, value=lowest, limit=self.module), thin):
            if not limit.met:
                self.record(evolve(limit, advice=words, remedies=remedies).finding())

    def _warn(
        self, code: str, cause: str, path: str, way: Iterable[Proposal], otherwise: str, value: float, limit: float
    ) -> None:
        words, remedies = tried(self.spec, code, way, otherwise=otherwise)
        self.record(warning(code, f"{cause}; {words}", path, value=value, limit=limit, remedies=remedies))

    @property
    def _teeth(self) -> tuple[int, int]:
        return self.spec.teeth, self.spec.teeth * self.spec.lobes[1] // self.spec.lobes[0]

    @cached_property
    def _design(self) -> GearDesign:
        """The round gear whose tool cuts both."""
        spec = self.spec
        keys = {name: getattr(spec, name) for name in ("teeth", "pressure_angle", "backlash", "tool")}
        design, findings = gear_design(GearSpec(module=self.module, written=spec.written & set(keys), **keys))
        self.record(*findings)
        hollow = min(tightest_radii(track)[1] for track in self.tracks)
        largest = math.floor(min(1e9, 1.6 * hollow / self.module - 2.5))
        tool = design.tool
        if hollow < math.inf and largest < _LEAST_SHAPER:
            more = more_teeth(spec, spec.teeth * (_LEAST_SHAPER + 3) / (1.6 * hollow / self.module))
            raise self._misfit(f"no shaper fits a hollow of radius {hollow:.4g} mm", "teeth", more, "use more teeth")
        if hollow < math.inf and tool is None:
            tool = evolve(DEFAULT_SHAPER, teeth=min(DEFAULT_SHAPER.teeth, largest))
            self.record(
                note("default", f"a pitch curve is concave, so a shaper of {tool.teeth} teeth cuts both", "tool")
            )
        if hollow < math.inf and not (isinstance(tool, Shaper | ProfileShaper) and tool.teeth <= largest):
            fitting = min(largest, DEFAULT_SHAPER.teeth)
            shaper = Proposal(f"use {{type: shaper, teeth: {fitting}}}", {"tool": {"type": "shaper", "teeth": fitting}})
            raise self._misfit("the tool does not fit a concave pitch curve", "tool", [shaper], "use a small shaper")
        if isinstance(tool, Shaper | ProfileShaper) and tool.shift:
            unshifted = [Proposal("use 0", {"tool.shift": 0})]
            raise self._misfit(
                "the shaper must roll on its reference circle", "tool.shift", unshifted, "leave this out"
            )
        if isinstance(tool, Shaper):
            tool = evolve(tool, adjustable=tool.adjustable - {"teeth", "shift"})
        return evolve(design, tool=tool)

    def _misfit(self, cause: str, path: str, way: Iterable[Proposal], otherwise: str) -> SpecError:
        words, remedies = tried(self.spec, "tool_does_not_fit", way, otherwise=otherwise)
        return fault("tool_does_not_fit", f"{cause}; {words}", path, remedies=remedies)

    def _wheel(self, index: int) -> Wheel:
        track, name = self.tracks[index], NAMES[index]
        curves = self.parts[name].outline.unit
        undercut = any(
            (before.label, after.label) == ("fillet", "flank") and is_trimmed(after)
            for first, second in zip(curves, curves[1:] + curves[:1], strict=True)
            for before, after in ((first, second), (second.reversed(), first.reversed()))
        )
        if undercut:
            words, remedies = self._against_undercut
            message = f"the {name} is undercut where it bends most; {words}"
            self.record(warning("undercut", message, "teeth", remedies=remedies))
        cut = TurningGeneration(self.parts[name].outline, driven=bool(index))
        equivalent = 2 * tightest_radii(track)[0] / self.module
        return Wheel(self._teeth[index], *radial_range(Profile([track])), equivalent, undercut, cut=cut)

    @property
    def _enough_teeth(self) -> float:
        needed = max(_USUAL_LEAST_TEETH, 2.1 / math.sin(min(self._design.transverse_pressure_angles)) ** 2)
        tightest = min(tightest_radii(track)[0] for track in self.tracks)
        return max(self.spec.teeth + 1, self.spec.teeth * needed * self.module / (2 * tightest))

    @cached_property
    def _against_undercut(self) -> tuple[str, tuple[Remedy, ...]]:
        return tried(self.spec, "undercut", more_teeth(self.spec, self._enough_teeth), otherwise="use more teeth")

    def _too_tight(self, name: str) -> SpecError:
        more = more_teeth(self.spec, self._enough_teeth, "use {} teeth")
        words, remedies = tried(self.spec, "teeth_cut_off", more, otherwise="use more teeth, or less backlash")
        message = f"the tool cuts teeth right off where the {name} bends most; {words}"
        return fault("teeth_cut_off", message, "teeth", remedies=remedies)

    def _poses(self, angles: Floats) -> tuple[Pose, Pose]:
        driven = Pose.steady(angles, position=self.center_distance)._replace(angle=-self.law.driven_angle(angles))
        return Pose.steady(angles, spin=1.0), driven
