"""`kind: noncircular`."""

import math
from collections.abc import Mapping
from functools import cached_property

import numpy as np
from attrs import evolve, frozen

from primitives import Profile
from primitives.measures import radial_range
from primitives.plane import Floats, Points
from zaceplenie.findings import Remedy, SpecError, fault, note, warning, within
from zaceplenie.gears.cutting import cut_gear
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.gear import is_trimmed
from zaceplenie.gears.noncircular.pitch_curves import PitchCurve, PitchPair
from zaceplenie.gears.noncircular.teeth import tightest_radii, toothed
from zaceplenie.gears.tools.design import DEFAULT_SHAPER, ProfileShaper, Shaper
from zaceplenie.kinds.common.bore import bore_holes
from zaceplenie.kinds.gear.design import gear_design
from zaceplenie.kinds.gear.spec import GearSpec
from zaceplenie.kinds.noncircular.spec import NoncircularSpec
from zaceplenie.meshing.motion import Pose
from zaceplenie.meshing.overlap import deepest_overlap
from zaceplenie.results.analysis import Analysis, figure, result
from zaceplenie.results.parts import Actor, Part, Scene

NAMES = ("driver", "driven")
_LEAST_SHAPER = 10
_STEPS_PER_TOOTH = 12
_USUAL_LEAST_TEETH = 18
_TOUCH = 1e-6
"""Modules. A tip corner that enters the other gear by less only touches it."""


@frozen
class Wheel:
    """One of the two gears."""

    teeth: int = figure("Teeth")
    least_pitch_radius: float = figure("Least pitch radius", "mm")
    greatest_pitch_radius: float = figure("Greatest pitch radius", "mm")
    equivalent_teeth: float = figure("Teeth of a round gear as tight as its tightest bend")
    undercut: bool = figure("Undercut")


class NoncircularAnalysis(Analysis[NoncircularSpec]):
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
                raise self._too_tight(name, track) from error
            if sum(curve.label == "flank" for curve in outline.unit) < 2 * gear.design.teeth:
                raise self._too_tight(name, track)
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

    def check(self) -> None:
        _ = self.driver, self.driven, self.overlap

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

    @result("Deepest overlap of a tip corner", "mm")
    def overlap(self) -> float:
        turns = math.lcm(*self._teeth) // self._teeth[0] if self.spec.teeth % self.spec.lobes[0] else 1
        angles = np.linspace(0, math.tau * turns, _STEPS_PER_TOOTH * self.spec.teeth * turns)
        poses, outlines = self._poses(angles), [self.parts[name].outline for name in NAMES]
        depth, frame = max(
            deepest_overlap(outlines[one], _tip_corners(outlines[other]), poses[other].seen_from(poses[one]))
            for one, other in ((0, 1), (1, 0))
        )
        if depth <= _TOUCH * self.module:
            return 0.0
        advice = "use more teeth, more backlash, or a tool with a smaller tip radius"
        message = f"a tip runs {depth:.3g} mm into the other gear at t = {math.degrees(angles[frame]):.1f}; {advice}"
        self.record(warning("fillet_interference", message, "teeth", value=depth, limit=0.0))
        return depth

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
            teeth = math.ceil(spec.teeth * (_LEAST_SHAPER + 3) / (1.6 * hollow / self.module) / spec.lobes[0])
            message = f"no shaper fits a hollow of radius {hollow:.4g} mm; use {teeth * spec.lobes[0]} teeth or more"
            raise fault("tool_does_not_fit", message, "teeth", remedies=(Remedy.of("teeth", teeth * spec.lobes[0]),))
        if hollow < math.inf and tool is None:
            tool = evolve(DEFAULT_SHAPER, teeth=min(DEFAULT_SHAPER.teeth, largest))
            self.record(
                note("default", f"a pitch curve is concave, so a shaper of {tool.teeth} teeth cuts both", "tool")
            )
        if hollow < math.inf and not (isinstance(tool, Shaper | ProfileShaper) and tool.teeth <= largest):
            message = f"the tool does not fit a concave pitch curve; use {{type: shaper, teeth: {min(largest, 25)}}}"
            remedy = Remedy.of("tool", {"type": "shaper", "teeth": min(largest, 25)})
            raise fault("tool_does_not_fit", message, "tool", remedies=(remedy,))
        if isinstance(tool, Shaper | ProfileShaper) and tool.shift:
            message = "the shaper must roll on its reference circle; use 0"
            raise fault("tool_does_not_fit", message, "tool.shift", remedies=(Remedy.of("tool.shift", 0),))
        if isinstance(tool, Shaper):
            tool = evolve(tool, adjustable=tool.adjustable - {"teeth", "shift"})
        return evolve(design, tool=tool)

    def _wheel(self, index: int) -> Wheel:
        track, name = self.tracks[index], NAMES[index]
        curves = self.parts[name].outline.unit
        undercut = any(
            (before.label, after.label) == ("fillet", "flank") and is_trimmed(after)
            for first, second in zip(curves, curves[1:] + curves[:1], strict=True)
            for before, after in ((first, second), (second.reversed(), first.reversed()))
        )
        if undercut:
            teeth = self._enough_teeth(track)
            message = f"the {name} is undercut where it bends most; use {teeth} teeth or more"
            self.record(warning("undercut", message, "teeth", remedies=(Remedy.of("teeth", teeth),)))
        equivalent = 2 * tightest_radii(track)[0] / self.module
        return Wheel(self._teeth[index], *radial_range(Profile([track])), equivalent, undercut)

    def _enough_teeth(self, track: PitchCurve) -> int:
        needed = max(_USUAL_LEAST_TEETH, 2.1 / math.sin(min(self._design.transverse_pressure_angles)) ** 2)
        teeth = max(self.spec.teeth + 1, self.spec.teeth * needed * self.module / (2 * tightest_radii(track)[0]))
        return math.ceil(teeth / self.spec.lobes[0]) * self.spec.lobes[0]

    def _too_tight(self, name: str, track: PitchCurve) -> SpecError:
        teeth = self._enough_teeth(track)
        message = f"the tool cuts teeth right off where the {name} bends most; use {teeth} teeth"
        return fault("teeth_cut_off", message, "teeth", remedies=(Remedy.of("teeth", teeth),))

    def _poses(self, angles: Floats) -> tuple[Pose, Pose]:
        driven = Pose.steady(angles, position=self.center_distance)._replace(angle=-self.law.driven_angle(angles))
        return Pose.steady(angles, spin=1.0), driven


def _tip_corners(outline: Profile) -> Points:
    return np.array([end for curve in outline.unit if curve.label == "flank" for end in (curve.start, curve.end)])
