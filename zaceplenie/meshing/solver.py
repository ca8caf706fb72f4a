"""The one solver: a part is what is left of the blank when the tools have moved past it."""

from collections.abc import Sequence

import numpy as np

from primitives import Profile, tolerances
from primitives.arrangement import Arrangement, DeadEnd, TooManyCrossings
from primitives.measures import bounds
from primitives.nearest import nearest
from primitives.plane import Mask, Points
from primitives.region import InTheWaste, UnsoundEdge, contours_round
from zaceplenie.findings import SpecError, fault
from zaceplenie.meshing.branches import Pass
from zaceplenie.meshing.envelope import Envelope
from zaceplenie.meshing.motion import Pose
from zaceplenie.meshing.period import Period


def cut(
    passes: Sequence[Pass], blank: Profile | Sequence[Profile] | None, keep: complex, inside: Sequence[Pass] = ()
) -> tuple[Profile, ...]:
    """The contours of the piece that holds the point `keep`, the one with the longest cut first.

    The `blank` is one contour or several; without one, the tools cut the whole plane. The passes `inside` leave
    no edge, but sweep what lies between the others. Contours may touch; what hangs on by points alone is left out.
    """
    blank = [blank] if isinstance(blank, Profile) else list(blank or ())
    if any(nearest(edge, keep).distance[0] >= 0 for edge in blank):
        raise _lost([*passes, *inside], blank, "the point to keep is not inside the blank")
    # An endless pass rolls past the part, and sampling its motion would cost more than cutting with it.
    if swept([each for each in (*passes, *inside) if not each.endless], np.array([keep])).any():
        raise _lost([*passes, *inside], blank, "the tool cuts away the point to keep")
    edges = [curve for edge in blank for curve in edge.segments if curve.length > 0]
    cuts = [branch for each in passes for branch in each.valid_branches]
    if not edges + cuts:
        raise fault("never_cuts", "the tool leaves no mark; give it a motion that moves it")
    try:
        contours = contours_round(Arrangement(edges + cuts), keep)
    except InTheWaste:
        raise _lost([*passes, *inside], blank, "the tool cuts away the point to keep") from None
    except DeadEnd as stop:
        raise _broken(stop) from stop
    except TooManyCrossings as stop:
        message = "the tool passes the same place too often; cut with fewer copies, or over half the range of t"
        raise fault("too_large", message) from stop
    except UnsoundEdge as stop:
        raise _unsound(stop) from stop
    contours.sort(key=lambda contour: -_cut_length(contour, blank))
    if not _cut_length(contours[0], blank):
        raise fault(
            "never_cuts", "the tool never reaches the blank; enlarge the blank or move the tool closer", "blank"
        )
    return tuple(contours)


def cut_period(passes: Sequence[Pass], blank: Profile, period: Period) -> Profile:
    """One period of a periodic part, or the first half of one if it is mirrored, from that much of the `blank`.

    The symmetry repeats each pass, so one period of a tool, or half of one, is enough.
    """
    top = max(
        max(period.height(edge.polyline.trace.point).tolist()) + edge.polyline.most_sag for edge in blank.segments
    )
    raw = [*blank.segments, *(branch for each in passes for branch in each.valid_branches)]
    curves = [image for curve in raw for image in period.copies(curve, top)]
    arrangement = Arrangement([period.middle, *curves] if period.mirrored else curves)
    start = arrangement.first_hit(period.ray)
    if start is None:
        raise fault("cut_away", "the tool cuts all of the blank away")
    try:
        edge = (
            arrangement.walk(start, fence=0)
            if period.mirrored
            else arrangement.walk(start, finish=period.step(start.point))
        )
    except DeadEnd as stop:
        raise _broken(stop) from stop
    if not edge or abs(edge[-1].end - start.point) <= tolerances.JOIN * arrangement.size:
        raise fault("cut_away", "the tool cuts the blank into pieces")
    if abs(edge[-1].end - edge[0].start) <= tolerances.JOIN * arrangement.size:
        raise _unsound(UnsoundEdge(edge[0].start))
    return Profile(edge)


def swept(passes: Sequence[Pass], points: Points) -> Mask:
    """Which of some points of the part a tool is seen to cover, at the times at which its motion is sampled."""
    covered = np.zeros(points.size, bool)
    for each in passes:
        poses = [interval.move.pose(interval.times) for interval in each.intervals]
        poses = poses or [each.moves[0].pose(np.array([each.moves[0].start]))]
        if each.tool.closed and each.tool.length > 0:
            covered |= _inside(each.tool, _seen_by_tool(points, Pose.joined(poses))).any(axis=1)
        else:
            for pose in poses:
                covered |= _pass_through(each.tool, _seen_by_tool(points, pose)).any(axis=1)
    return covered


def _seen_by_tool(points: Points, pose: Pose) -> Points:
    """The path of each point in the tool's frame, a row each."""
    paths: Points = (points[:, None] - pose.position) * np.exp(-1j * pose.angle)
    return paths


def _pass_through(tool: Profile, paths: Points) -> Mask:
    """Which steps of the paths cross an open tool's edge. There is no other telling where its body ends."""
    foot = nearest(tool, paths)
    ends = np.minimum(abs(foot.trace.point - tool.start), abs(foot.trace.point - tool.end))
    distance = np.where(ends > tolerances.GAP * tool.size, foot.distance, np.nan).reshape(paths.shape)
    passing: Mask = np.abs(np.diff(distance)) <= np.abs(np.diff(paths))
    return passing & (distance[:, :-1] * distance[:, 1:] < 0)


def _inside(tool: Profile, points: Points) -> Mask:
    """Which points lie in a closed tool's body. All those beyond its edge lie on one side, so one stands for them."""
    reach = 1.5 * max(curve.size for curve in tool.segments)
    near = np.abs(points) <= reach
    sides = nearest(tool, np.append(points[near], reach)).distance < 0
    inside = np.full(points.shape, sides[-1])
    inside[near] = sides[:-1]
    return inside


def _cut_length(contour: Profile, blank: list[Profile]) -> float:
    uncut = {curve.between(0.0, 1.0).curve for edge in blank for curve in edge.unit}
    sources = ((curve.between(0.0, 1.0).curve, curve.polyline) for curve in contour.segments)
    return sum(
        polyline.reach.sum() for source, polyline in sources if isinstance(source, Envelope) and source not in uncut
    )


def _broken(stop: DeadEnd) -> SpecError:
    remedy = "close the tool's profile, prolong it or its motion, or give a smaller blank"
    return fault("open_outline", f"{stop}, where the tool or its travel ends inside the part; {remedy}")


def _unsound(stop: UnsoundEdge) -> SpecError:
    return fault("not_trimmed", f"{stop}; where edges nearly coincide, moving one by 0.001 mm may help")


def _lost(passes: Sequence[Pass], blank: list[Profile], cause: str) -> SpecError:
    """The fault for a point to keep that is cut away. It suggests a point that stays, if there is one."""
    if not blank:
        return fault("cut_away", f"{cause}; choose a point that the tool never covers", "keep")
    left, bottom, right, top = bounds(blank[0])
    trials = (np.linspace(left, right, 13)[:, None] + 1j * np.linspace(bottom, top, 13)).ravel()
    for edge in blank:
        trials = trials[nearest(edge, trials).distance < -1e-3 * (right - left)]
    trials = trials[~swept(passes, trials)]
    if not trials.size:
        return fault(
            "cut_away", "the tool cuts all of the blank away; enlarge the blank or shorten the motion", "blank"
        )
    best = trials[np.argmin(np.abs(trials - trials.mean()))].round(4) + 0
    return fault("cut_away", f"{cause}; [{best.real:g}, {best.imag:g}] stays", "keep")
