"""The cam that makes a follower obey a law."""

import math
from functools import cached_property

import numpy as np
from attrs import frozen

from primitives import Profile, tolerances
from primitives.plane import Floats
from zaceplenie.findings import Remedy, SpecError, fault
from zaceplenie.mechanisms.cams.diagram import Cam, Diagram, Jump, Peak, peak_of
from zaceplenie.mechanisms.cams.follower import Follower
from zaceplenie.mechanisms.cams.working_point import envelope_rates, working_point
from zaceplenie.meshing.branches import Pass
from zaceplenie.meshing.contact.guides import Pivot
from zaceplenie.meshing.contact.link import Link
from zaceplenie.meshing.contact.touching import touch
from zaceplenie.meshing.law import Law, LawPiece, State
from zaceplenie.meshing.motion import Linkage, Pose
from zaceplenie.meshing.solver import cut

_STEP = math.radians(0.5)
_LEAST_STEPS = 32
_MOST_PROBES = 1440
"""The lost lift is sought at so many angles at most, as each search costs in step with a table's rows."""
_INSIDE = 1e-12
"""Radians. A piece is looked at this far within its ends, so that both sides of a break are seen."""


def sampled_angles(law: Law, radian: float = 1.0) -> Floats:
    """Rising angles, close enough to show every peak of a law, and on both sides of each break.

    `radian` is how much of the law's time counts as one radian.
    """
    step, inside = _STEP * radian, _INSIDE * radian

    def within(piece: LawPiece) -> Floats:
        steps = max(_LEAST_STEPS, math.ceil((piece.end - piece.start) / step))
        return np.union1d(np.linspace(piece.start + inside, piece.end - inside, steps + 1), piece.knots)

    return np.concatenate([within(piece) for piece in law.pieces])


def off_follower(angle: float, advice: str = "", remedies: tuple[Remedy, ...] = ()) -> SpecError:
    """The error for a contact that leaves the follower. Its `value` is the cam's angle there, in degrees."""
    message = f"at {angle:.4g}° the contact runs off the follower{advice and '; '}{advice}"
    return fault("follower_too_short", message, "follower", value=angle, remedies=remedies)


@frozen(eq=False, slots=False)
class DesignedCam(Cam):
    """The cam that the follower cuts as it moves by `law` over one turn. Its lift is 0 at `base_height`."""

    follower: Follower
    law: Law
    base_height: float
    turning: int = 1
    internal: bool = False
    """Whether the cam lies outside the follower's path, as what is beyond a groove does."""

    @property
    def rest(self) -> float:
        return self.base_height

    @cached_property
    def cutting(self) -> Pass:
        """The follower as a tool."""
        heights = self._whole_law.mapped(0.0, 1.0, self.base_height, 1.0)
        return Pass(self.follower.shape, tuple(map(self._move, heights.pieces)))

    @cached_property
    def outline(self) -> Profile:
        if not self.internal:
            return cut([self.cutting], None, 0j)[0]
        reach = float(np.abs(self.diagram.point).max()) + 2 * self.follower.tip.size
        return cut([self.cutting], Profile.circle(2 * reach), complex(1.5 * reach))[0]

    @cached_property
    def angles(self) -> Floats:
        return sampled_angles(self.law)

    @cached_property
    def jumps(self) -> tuple[Jump, ...]:
        pieces, least = self._whole_law.pieces, tolerances.SMOOTH * np.abs(self.law.at(self.angles).velocity).max()
        changes = (
            Jump(
                after.start,
                self.follower.push
                * (after.at(np.array([after.start])).velocity - before.at(np.array([before.end])).velocity).item(),
            )
            for before, after in zip(pieces[-1:] + pieces[:-1], pieces, strict=True)
        )
        return tuple(jump for jump in changes if abs(jump.change) > least)

    @cached_property
    def concave_radius(self) -> float:
        # Where the velocity leaps up, the cam has the shape of the tip.
        tips = [self.at(np.array([jump.angle])).tip_curvature.item() for jump in self.jumps if jump.change > 0]
        return min([-self.peak(lambda at: -at.concave_radius).value, *(1 / tip for tip in tips if tip > 0)])

    @cached_property
    def undercut_by_jump(self) -> bool:
        """Whether the velocity drops at once under a tip that is no edge, which no size of cam can follow."""
        angles = np.array([jump.angle for jump in self.jumps if jump.change < 0])
        return angles.size > 0 and bool(np.isfinite(self.at(angles).tip_curvature).any())

    @cached_property
    def stroke(self) -> float:
        """The greatest lift that the law asks for."""
        return float(self.law.at(self.angles).value.max())

    def at(self, angles: Floats) -> Diagram:
        """The diagram that the law asks for, even where undercut keeps the follower from obeying it."""
        height = self._height(angles)
        cam = self.pose(angles)
        contact = working_point(self.follower, angles, self.follower.pose(height).seen_from(cam))
        if (missed := np.isnan(contact.place)).any():
            where = round(math.degrees(angles[missed][0]), 1) % 360
            raise off_follower(where)
        way = -self.turning if self.internal else self.turning
        length, turn = (way * rate for rate in envelope_rates(contact))
        radius = length / np.where(np.abs(turn) < 1e-30, 1e-30, turn)
        normal = -1j * contact.tangent * np.exp(1j * cam.angle)
        return Diagram(angles, *height, cam.place(contact.point), normal, radius, turn > 0, contact.tool.curvature)

    def reached(self, angles: Floats) -> Floats:
        asked, follower = self._height(angles).value, self.follower
        if self._obeyed:
            return asked
        found = touch(*self._links, self.turning * angles, follower.sense * follower.push, follower.sense * asked)
        # On a wall too steep to drive it, the follower is where the law has it.
        return np.where(np.isnan(found.position), asked, follower.sense * found.position)

    @cached_property
    def losses(self) -> Floats:
        """By how much the follower falls short of the law at each of the `angles`.

        Of a long table, they are measured at even steps and where the cam is sharpest, and interpolated between.
        """
        angles = self.angles
        if angles.size <= _MOST_PROBES:
            return self._loss(angles)
        even = np.searchsorted(angles, np.linspace(angles[0], angles[-1], _MOST_PROBES // 2))
        breaks = np.searchsorted(angles, self.law.breaks)
        probes = angles[np.unique([*even, *breaks, *np.argsort(self.diagram.convex_radius)[: _MOST_PROBES // 4]])]
        return np.interp(angles, probes, self._loss(probes))

    @cached_property
    def lost_lift(self) -> Peak | None:
        """The most by which the follower falls short of the law; None if the cam is not undercut."""
        allowed = tolerances.GAP * self.outline.size / np.abs(self.velocity_per_lift(self.diagram)).max()
        if self.losses.max() > allowed / 10:
            return peak_of(self._loss, self.angles, self.losses)
        # Just past the limit the loss is too small to measure, but the envelope already doubles back.
        sharpest = self._sharpest
        return Peak(max(float(self.losses.max()), 0.0), sharpest.angle) if sharpest.value > 0 else None

    @cached_property
    def _sharpest(self) -> Peak:
        return self.peak(lambda diagram: -diagram.convex_radius)

    @cached_property
    def _obeyed(self) -> bool:
        """Whether it is plain that no lift is lost: two convex bodies meet in one point only, and so does a roller
        with a wall that is hollow all round."""
        if self.internal:
            return not self.jumps and not self.diagram.convex.any()
        return self.follower.convex and not self.jumps and bool(self.diagram.convex.all()) and self._sharpest.value < 0

    @cached_property
    def _links(self) -> tuple[Link, Link]:
        return Link(self.outline, Pivot()), Link(self.follower.shape, self.follower.guide)

    @property
    def _whole_law(self) -> Law:
        """The law over all the time in which the follower cuts."""
        return self.law

    def _loss(self, angles: Floats) -> Floats:
        return self.follower.push * (self._height(angles).value - self.reached(angles))

    def _height(self, angles: Floats) -> State:
        lift = self.law.at(self.law.start + (angles - self.law.start) % math.tau)
        return lift._replace(value=lift.value + self.base_height)

    def _move(self, piece: LawPiece) -> Linkage:
        def follower(angles: Floats) -> Pose:
            return self.follower.pose(piece.at(angles))

        return Linkage(piece.start, piece.end, follower, self.pose, knots=piece.knots)
