"""`kind: mate`."""

import math
from collections.abc import Mapping
from functools import cached_property

import numpy as np
from attrs import evolve

from primitives.measures import bounds, radial_range
from primitives.stretching import stretched
from zaceplenie.findings import Remedy, SpecError, fault, note, within
from zaceplenie.gears import mate
from zaceplenie.gears.gear import Gear
from zaceplenie.kinds.common.outline_figures import OutlineFigures
from zaceplenie.kinds.common.recut import Recut, recut
from zaceplenie.kinds.gear.analysis import GearAnalysis
from zaceplenie.kinds.mate.spec import MateSpec, RackMate
from zaceplenie.meshing.envelope import Envelope
from zaceplenie.meshing.motion import Pose
from zaceplenie.results.analysis import Analysis, result
from zaceplenie.results.cutting import Generated, Generation
from zaceplenie.results.parts import Actor, Part, Scene, Skew, Twist

_RACK_TEETH = 8
_FRAMES = 73


class MateAnalysis(Generated, Analysis[MateSpec]):
    """The tool that a gear leaves, and the gear that this tool leaves."""

    @cached_property
    def given(self) -> GearAnalysis:
        """The gear whose mate is wanted."""
        analysis = self.adopt(GearAnalysis(self.spec.part), "part")
        with within("part"):
            _ = analysis.part
        return analysis

    @cached_property
    def mate(self) -> mate.Mate:
        """The mate, and how it rolls."""
        tool, ring = self.spec.tool, self._gear.ring
        name = "pitch_diameter" if isinstance(tool, RackMate) else "center_distance"
        usual = self._usual(1.0)
        message = f"the part leaves no mate when it rolls like this; use {usual:g}"
        unfit = fault("no_mate", message, f"tool.{name}", remedies=(Remedy.of(f"tool.{name}", usual),))
        if not 0.2 < self.pitch_diameter / self._gear.design.reference_diameter < 5:
            raise unfit
        try:
            if isinstance(tool, RackMate):
                return mate.rack_mate(ring, self.pitch_diameter / 2, _RACK_TEETH)
            return mate.gear_mate(ring, tool.teeth, tool.internal, tool.center_distance or usual)
        except SpecError as error:
            if getattr(tool, name) not in (None, usual):
                raise unfit from error
            message = f"the part cuts this mate away; use {2 * ring.teeth} teeth"
            remedies = () if isinstance(tool, RackMate) else (Remedy.of("tool.teeth", 2 * ring.teeth),)
            raise fault("no_mate", message, "tool", remedies=remedies) from error

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        part, tool = self.given.part, self.spec.tool
        mate, twist = Part(self.mate.outline, face_width=self.spec.part.face_width), part.twist
        if not isinstance(twist, Twist):
            return {"tool": mate, "part": part}
        if isinstance(tool, RackMate):
            # The rack lies on top of the part, which runs towards −x there as it turns counter-clockwise.
            slope = -self.pitch_diameter / 2 * float(twist.turn(np.ones(1), math.inf)[0])
            normal = stretched(mate.outline, self._gear.design.helix_cosine_at(self.pitch_diameter))
            return {
                "tool": evolve(mate, twist=Skew(slope, twist.herringbone)),
                "part": part,
                "normal_section": Part(normal),
            }
        twist = evolve(twist, lead=twist.lead * tool.teeth / self.spec.part.teeth)
        if not (tool.internal or self.spec.part.internal):
            twist = evolve(twist, hand="left" if twist.hand == "right" else "right")
        return {"tool": evolve(mate, twist=twist), "part": part}

    @cached_property
    def scenes(self) -> tuple[Scene, ...]:
        time = np.linspace(-2, 2, _FRAMES) * math.tau / self.spec.part.teeth
        part = Pose.steady(time, spin=-1.0)
        tool = part.carrying(self.mate.rolling.pose(time))
        actors = (
            Actor("part", self.parts["part"], part.position, part.angle),
            Actor("tool", self.parts["tool"], tool.position, tool.angle),
        )
        focus = tool.placement(_FRAMES // 2)(self.mate.rolling.pole), 2 * self.tooth_depth
        return (Scene("The mesh", actors, focus=focus, rest=_FRAMES // 2),)

    @property
    def generation(self) -> Generation:
        outline, tooth = self.mate.outline, self._gear.ring.pitch
        sources = (curve.between(0.0, 1.0).curve for curve in outline.unit)
        return Generation(outline, "°", {each.move: [tooth] for each in sources if isinstance(each, Envelope)})

    def check(self) -> None:
        _ = self.recut
        with within("part"):
            _ = self.given.limits
        for name in filter(self.spec.part.gave, ("load", "stress", "material", "measure", "quality", "cuts_per_pitch")):
            self.record(
                note("no_effect", "a mate depends on the part's outline alone, and not on this", f"part.{name}")
            )

    @result("The part's pitch diameter", "mm")
    def pitch_diameter(self) -> float:
        tool, reference = self.spec.tool, self._gear.design.reference_diameter
        given = tool.pitch_diameter if isinstance(tool, RackMate) else tool.center_distance
        return reference if given is None else given / self._usual(1 / reference)

    @result("Pitch", "mm")
    def pitch(self) -> float:
        return math.pi * self.pitch_diameter / self.spec.part.teeth

    @result("Depth of the mate's teeth", "mm")
    def tooth_depth(self) -> float:
        outline = self.mate.outline
        low, high = radial_range(outline) if outline.closed else bounds(outline)[1::2]
        return high - low

    @result("The mate's outline")
    def geometry(self) -> OutlineFigures:
        return OutlineFigures(self.parts["tool"])

    @result("The part, cut again with its mate")
    def recut(self) -> Recut:
        comparison = recut(self._gear.ring.outline, mate.recut(self._gear.ring, self.mate))
        self.record(*comparison.findings())
        return comparison

    @property
    def _gear(self) -> Gear:
        return self.given.gear

    def _usual(self, share: float) -> float:
        """The pitch diameter or the centre distance at which that share of the part's reference circle rolls."""
        tool, part = self.spec.tool, self.spec.part
        if isinstance(tool, RackMate):
            return share * self._gear.design.reference_diameter
        teeth = abs(part.teeth - tool.teeth) if part.internal or tool.internal else part.teeth + tool.teeth
        return share * self._gear.design.transverse_module * teeth / 2
