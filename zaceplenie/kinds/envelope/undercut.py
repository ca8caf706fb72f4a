"""Undercut on any generated outline: an envelope doubles back in a cusp, and the loop is trimmed off."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from primitives import Curve, Profile, tolerances
from primitives.nearest import nearest
from primitives.roles import CORNER
from zaceplenie.meshing.branches import Pass
from zaceplenie.meshing.envelope import Envelope, Imprint, origin_of
from zaceplenie.meshing.intervals import twist


def undercut_edges(contour: Profile, cut: Pass) -> Iterator[tuple[complex, float]]:
    """The sharp edges that undercut by this pass leaves on a closed contour, each with the time at which it is cut.

    Other corners are none: those where the path turns a corner or crosses itself, those between indexes, and
    those with the blank.
    """
    curves, gap = [curve for curve in contour.unit if curve.length > 0], tolerances.GAP * contour.size
    for before, after in pairwise([*curves, curves[0].placed(contour.step)]):
        if abs(before.end_tangent - after.start_tangent) <= CORNER:
            continue
        origins = [origin_of(before, np.ones(1)), origin_of(after, np.zeros(1))]
        own = [each for each in origins if each and each[0].move in cut.moves]
        # The contacts are those of the first index, and lie apart where the cuts of two indexes meet.
        if len(own) == 2 and abs((corner := complex(own[0][1].point[0])) - own[1][1].point[0]) <= 2 * gap:
            for (envelope, touch), end in zip(own, (1.0, 0.0), strict=True):
                if _runs_into_cusp(cut, envelope, corner, end, gap):
                    yield before.end, float(touch.time[0])
                    break


def _runs_into_cusp(cut: Pass, envelope: Envelope, corner: complex, end: float, gap: float) -> bool:
    """Whether the envelope of one edge of the tool, followed past a corner towards its `end`, comes to a cusp."""
    branches = {each: source for each in cut.valid_branches if (source := _source(each)).tool is envelope.tool}
    held = (each for each, source in branches.items() if source is envelope and each.length > 0)
    branch = next((each for each in held if abs(nearest(each, corner).trace.point[0] - corner) <= gap), None)
    while branch is not None:
        del branches[branch]
        if _ends_in_cusp(cut, branch, end):
            return True
        tip = branch.end if end else branch.start
        branch = next((each for each in branches if abs((each.start if end else each.end) - tip) <= gap), None)
    return False


def _ends_in_cusp(cut: Pass, branch: Curve, end: float) -> bool:
    """Whether the envelope turns back at that end of a valid branch, or does so at once in the next smooth move."""
    whole, source = branch.between(0.0, 1.0), _source(branch)
    if isinstance(source, Imprint):
        return False
    parameter = whole.inner(np.array([end]))
    if tolerances.GAP < parameter[0] < 1 - tolerances.GAP:
        return True
    touch, move = source.follow(parameter)[0], source.move
    at_start, at_end = np.abs(touch.time[0] - np.array([move.start, move.end])) <= tolerances.GAP * (
        move.end - move.start
    )
    if not (at_start or at_end):
        return False
    other = cut.moves[(cut.moves.index(move) + (1 if at_end else -1)) % len(cut.moves)]
    pose = other.pose(np.array([other.start if at_end else other.end]))
    here, there = twist(touch.pose, cut.tool.size), twist(pose, cut.tool.size)
    point, gap = touch.point[0], tolerances.GAP * (cut.tool.size + abs(touch.point[0]))
    joined = abs(pose.place(touch.tool.point)[0] - point) <= gap
    goes_on = any(abs((each.start if end else each.end) - point) <= gap for each in cut.valid_branches)
    return bool(joined and not goes_on and np.abs(here - there).max() <= tolerances.GAP * np.abs(here).max())


def _source(branch: Curve) -> Envelope:
    source = branch.between(0.0, 1.0).curve
    assert isinstance(source, Envelope)
    return source
