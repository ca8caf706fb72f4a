"""Teeth on a pitch curve: the tool of a round gear of the same length, rolled along the curve instead."""

import cmath
import math

import numpy as np
from attrs import asdict, evolve, field, frozen

from primitives import Profile
from primitives.offset import offset
from primitives.plane import Floats
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.noncircular.pitch_curves import PitchCurve
from zaceplenie.meshing.branches import Pass
from zaceplenie.meshing.motion import Pose
from zaceplenie.meshing.rolling import Rolling
from zaceplenie.meshing.solver import cut


@frozen(eq=False, slots=False)
class Rerouted(Rolling):
    """A rolling on a circle, carried over to a curve. The tool sees the same pitch point at the same time."""

    track: PitchCurve = field(kw_only=True)
    radius: float = field(kw_only=True)
    bearing: float = field(kw_only=True)
    """The polar angle of the pitch point on the circle at time 0."""
    lead: float = field(kw_only=True)
    """The time at which the pitch point passes the curve's start."""

    def pose(self, time: Floats) -> Pose:
        arm = Pose.steady(time, position=cmath.rect(self.radius, self.bearing), angle=self.bearing - math.pi / 2)
        on_circle = Pose.steady(time, spin=1.0).carrying(arm)
        return self.track.frame(time - self.lead).carrying(super().pose(time).seen_from(on_circle))


def toothed(track: PitchCurve, round_gear: Gear, gap_at_start: bool) -> Profile:
    """The outline with the teeth of `round_gear`, which has no shift, and a tooth or a gap at the curve's start."""
    design, setup = round_gear.design, round_gear.setups[0]
    rolling, pitch = setup.rolling, math.tau / design.teeth
    bearing = math.pi / 2 if rolling.slide else cmath.phase(rolling.centre)
    # The tool's tooth is deepest when the pitch point is half a pitch past the tooth on +y.
    deepest = math.pi / 2 + pitch / 2 - bearing
    tooth = Profile([curve for each in setup.passes(True, design) for curve in each.tool.unit])
    # A flatter pitch curve keeps the tooth in the blank for longer, but a shaper leaves it within half a turn.
    reach = rolling.end if rolling.slide else rolling.end / 2
    moves = (
        Rerouted(
            **asdict(evolve(rolling, start=-reach, end=reach), recurse=False),
            track=track,
            radius=design.reference_diameter / 2,
            bearing=bearing,
            lead=deepest - pitch * (index + (0 if gap_at_start else 0.5)),
        )
        for index in range(design.teeth)
    )
    blank = offset(Profile([track]), design.normal_module)
    return cut([Pass(tooth, (move,), endless=True) for move in moves], blank, 0j)[0]


def tightest_radii(track: PitchCurve) -> tuple[float, float]:
    """The least convex and the least concave radius of curvature; the latter is infinite on a convex curve."""
    curvature = track.trace(np.linspace(0, 1, 4097)).curvature
    return 1 / float(curvature.max()), -1 / float(curvature.min()) if curvature.min() < 0 else math.inf
