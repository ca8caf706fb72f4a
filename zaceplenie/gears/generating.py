"""Setting a cutter to roll with a blank, and handing both to the solver."""

import cmath
import math
from collections.abc import Sequence

import numpy as np
from attrs import frozen

from primitives import Arc, Curve, Profile, ToothedRing
from primitives.roles import SPANS
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.involute.meshing import flank_gap, tight_distance
from zaceplenie.gears.tools.cutter import Cutter
from zaceplenie.meshing.branches import Pass, raw_branches
from zaceplenie.meshing.envelope import Envelope, origin_of
from zaceplenie.meshing.motion import Linkage
from zaceplenie.meshing.period import Period
from zaceplenie.meshing.rolling import Rolling
from zaceplenie.meshing.solver import cut_period

_NO_PRESSURE_ANGLE = math.radians(1)
"""A drawn shaper with steeper flanks, such as a cycloidal one, is no involute, and is set by its shift alone."""
_TIGHT_HOLLOW = 5.0
"""Modules. A hollow of a tool with a smaller radius blends two stretches, and is no flank's crowning."""


@frozen(eq=False)
class Setup:
    """A cutter on the machine. At time 0 its tooth stands in the gap before the gear's tooth on +y."""

    cutter: Cutter
    rolling: Rolling
    root_radius: float

    def passes(self, whole: bool, design: GearDesign) -> list[Pass]:
        """What the solver needs: both sides of the tooth if `whole`, else the first."""
        cutter = self.cutter
        depth = design.sign * (design.blank_diameter / 2 - self.root_radius)
        sides = (cutter.side_below(side, depth) for side in (0, -1)[: 1 + whole])
        return [Pass(edge, (self.rolling,), endless=True) for edge in sides]

    def undercuts(self, design: GearDesign) -> bool:
        """Whether the envelope of a flank doubles back inside an external gear's blank.

        That of a hollow corner or a tight hollow, as at a ramp or a protuberance, always does, and is no undercut.
        """
        passes = self.passes(len(self.cutter.sides) > 1, design)
        for branch in (branch for each in passes for branch in raw_branches(each) if branch.label == "flank"):
            places, trace = branch.polyline.parameter, branch.polyline.trace
            backwards = (trace.speed < 0) & (np.abs(trace.point) < design.blank_diameter / 2)
            if backwards.any() and (origin := origin_of(branch, places[backwards])):
                tool = origin[1].tool
                if (tool.turning * _TIGHT_HOLLOW * design.normal_module < tool.speed).any():
                    return True
        return False

    def made(self, curve: Curve) -> bool:
        """Whether this cut left a stretch of an outline."""
        source = curve.between(0.0, 1.0).curve
        return isinstance(source, Envelope) and source.move is self.rolling


def rack_setup(design: GearDesign, cutter: Cutter) -> Setup:
    """A rack whose datum line lies the shift outside the reference circle, on which it rolls."""
    radius, pitch = design.reference_diameter / 2, math.pi * design.transverse_module
    height = radius + design.generating_shift * design.normal_module
    root = height + cutter.tip.imag
    travel = math.sqrt(max(design.blank_diameter**2 / 4 - root**2, 0.0)) + 1.5 * pitch
    return Setup(cutter, Rolling.line_on_circle(radius, complex(-pitch / 2, height), travel), root)


def shaper_setup(design: GearDesign, cutter: Cutter, teeth: int, shift: float) -> Setup:
    """A shaper with these `teeth` and `shift`, at the distance where it meshes with the gear without backlash."""
    distance = cutting_distance(design, teeth, shift)
    bearing = _gap_bearing(design) + _phase_error(design, teeth, shift, distance)
    facing = bearing + design.sign * math.pi / 2
    rolling = Rolling.circle_on_circle(cmath.rect(distance, bearing), -design.sign * design.teeth / teeth, facing)
    return Setup(cutter, rolling, distance - design.sign * abs(cutter.tip))


def cutting_distance(design: GearDesign, teeth: int, shift: float) -> float:
    """From the gear's centre to a shaper's; NaN where their shifts let them mesh at no distance."""
    both, shifts = design.sign * design.teeth + teeth, (design.generating_shift + shift) * design.helix_cosine
    if shifts == 0 or min(design.transverse_pressure_angles) < _NO_PRESSURE_ANGLE:
        return design.transverse_module * abs(both / 2 + shifts)
    return design.transverse_module * abs(float(tight_distance(both, design.transverse_pressure_angles, shifts)))


def generate(design: GearDesign, setups: Sequence[Setup]) -> ToothedRing:
    """The teeth that the cutters leave in the blank."""
    symmetric = all(len(setup.cutter.sides) == 1 for setup in setups)
    tip, gap = design.blank_diameter / 2, _gap_bearing(design)
    period = _period(design, setups, symmetric)
    blank = Arc.about(0j, tip, gap, math.pi / 2 if symmetric else math.pi - gap)
    passes = [each for setup in setups for each in setup.passes(not symmetric, design)]
    edge = cut_period(passes, Profile([blank.named("tip")]), period).unit
    low = SPANS["tip"][0]
    span = low, 0.5 if symmetric else 1 - low
    marked = Profile(curve.named("tip", span) if curve.between(0, 1).curve is blank else curve for curve in edge)
    return _ring(marked, design.teeth, symmetric)


def form_cut(design: GearDesign, setups: Sequence[Setup], ring: ToothedRing, edges: Sequence[Curve]) -> ToothedRing:
    """The generated `ring` after tools that stand still have cut it back to these `edges`, which run as it does."""
    passes = [Pass(Profile([edge.reversed()]), (Linkage(0.0, 1.0),)) for edge in edges]
    blank = ring.sides()[0] if ring.symmetric else ring.pitch
    return _ring(cut_period(passes, blank, _period(design, setups, ring.symmetric)), design.teeth, ring.symmetric)


def _ring(edge: Profile, teeth: int, symmetric: bool) -> ToothedRing:
    return ToothedRing.from_half(edge, teeth) if symmetric else ToothedRing(edge, teeth).from_gap_to_gap()


def _period(design: GearDesign, setups: Sequence[Setup], symmetric: bool) -> Period:
    if design.internal:
        body, waste = max(setup.root_radius for setup in setups) + design.normal_module, 0.0
    else:
        body, waste = 0.0, design.blank_diameter / 2 + design.normal_module
    return Period.of_circle(design.teeth, _gap_bearing(design), body, waste, symmetric)


def _gap_bearing(design: GearDesign) -> float:
    return math.pi / 2 + design.sign * math.pi / design.teeth


def _phase_error(design: GearDesign, teeth: int, shift: float, distance: float) -> float:
    """With unequal flanks a shaper leaves the tooth leaning, by this angle, from where a rack would put it."""
    right, left = design.transverse_pressure_angles
    if right == left or min(right, left) < _NO_PRESSURE_ANGLE:
        return 0.0
    both, shifts = design.sign * design.teeth + teeth, (design.generating_shift + shift) * design.helix_cosine
    return flank_gap(both, right, shifts, design.sign * distance / design.transverse_module) / design.teeth
