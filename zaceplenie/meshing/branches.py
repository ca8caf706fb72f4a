"""Every branch of a moving tool's envelope: the raw curves from which trimming picks the part's edge."""

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np
from attrs import frozen

from primitives import Curve, Kink, Profile, tolerances
from primitives.plane import Floats, Points
from primitives.slicing import forward_slices, positive_ranges, simple_slices
from zaceplenie.meshing.envelope import Imprint, ToolPoints
from zaceplenie.meshing.intervals import SmoothInterval, smooth_intervals, twist
from zaceplenie.meshing.motion import Move, Pose
from zaceplenie.meshing.rolling import Rolling
from zaceplenie.meshing.round_tool import round_envelopes
from zaceplenie.meshing.tracing import trace_envelopes

_SAME_DIRECTION = 1e-9
"""Radians. A motion whose direction changes by less turns no corner, and so leaves no imprint."""


@frozen(eq=False, slots=False)
class Pass:
    """A tool, and the moves that it makes one after another.

    The tool's first and last positions cut too, unless they are the same or the pass is `endless`: then the
    symmetry of a periodic part supplies what comes before and after.
    """

    tool: Profile
    moves: tuple[Move, ...]
    endless: bool = False

    @cached_property
    def edges(self) -> list[tuple[int, Curve]]:
        """The curves that can cut, corners included, each with the index of its segment in the tool."""
        segments, edges, index = self.tool.segments, [], 0
        for curve in Profile(segments).with_kinks().segments:
            # A corner counts with the segment before it.
            if index + 1 < len(segments) and curve is segments[index + 1]:
                index += 1
            if not (isinstance(curve, Kink) and curve.angle < 0):
                edges.append((index, curve))
        return edges

    @cached_property
    def intervals(self) -> list[SmoothInterval]:
        """The smooth intervals of all the moves, in order."""
        return [interval for move in self.moves for interval in smooth_intervals(move, self.tool.size)]

    @cached_property
    def valid_branches(self) -> list[Curve]:
        """The stretches of the branches that the tool approaches and then leaves; the rest lie in the waste."""
        return [piece for branch in raw_branches(self) for piece in forward_slices(branch, self.tool.size)]


def raw_branches(cut: Pass) -> list[Curve]:
    """The untrimmed branches of a pass, with the imprints of the tool where it starts, stops or turns a corner."""
    rolling = cut.moves[0] if cut.endless and len(cut.moves) == 1 else None
    if isinstance(rolling, Rolling):
        return [branch for index, edge in cut.edges for branch in _rolled(cut, rolling, edge, index)]
    if not cut.intervals:
        return [Imprint(edge, cut.moves[0], index, cut.moves[0].start) for index, edge in cut.edges]
    found: list[Curve] = [
        branch
        for index, edge in cut.edges
        for interval in cut.intervals
        for branch in round_envelopes(edge, index, interval) or trace_envelopes(edge, index, interval)
    ]
    for before, after in _turning_points(cut):
        found += [
            branch for index, edge in cut.edges for branch in _imprints(edge, index, before, after, cut.tool.size)
        ]
    return found


def _rolled(cut: Pass, rolling: Rolling, edge: Curve, index: int) -> Iterator[Curve]:
    # The sweep is asked first, which spares a gear's tool the polyline of its motion.
    if edge.sweep > math.pi and (branches := round_envelopes(edge, index, cut.intervals[0])):
        yield from branches
        return
    for piece in simple_slices(edge):
        yield from rolling.envelopes(piece, index) or trace_envelopes(piece, index, cut.intervals[0])


def _turning_points(cut: Pass) -> Iterator[tuple[SmoothInterval | None, SmoothInterval | None]]:
    """The interval before and the interval after each place where the tool does not go smoothly on."""
    reach, count = cut.tool.size, len(cut.intervals)
    for index in range(count - cut.endless):
        before, after = cut.intervals[index], cut.intervals[(index + 1) % count]
        arriving, leaving = before.last.placement(), after.first.placement()
        jump = abs(arriving.offset - leaving.offset) + abs(arriving.factor - leaving.factor) * reach
        if jump > 10 * tolerances.JOIN * (reach + abs(arriving.offset)):
            yield before, None
            yield None, after
        elif np.abs(_direction(before.last, reach) - _direction(after.first, reach)).max() > _SAME_DIRECTION:
            yield before, after


def _direction(pose: Pose, reach: float) -> Points:
    motion = twist(pose, reach)
    return motion / np.linalg.norm(motion)


def _imprints(
    edge: Curve, index: int, before: SmoothInterval | None, after: SmoothInterval | None, reach: float
) -> list[Curve]:
    """The stretches of an edge that were advancing into the part before a turning point, and draw back after it."""
    interval, at = (before, -1) if before else (after, 0)
    if interval is None or edge.length == 0:
        return []
    imprint = Imprint(edge, interval.move, index, float(interval.times[at]))
    ranges = [(0.0, 1.0)]
    for side, sense in ((before, 1.0), (after, -1.0)):
        if side is not None:
            pose = side.last if sense > 0 else side.first
            scale = sense / float(np.linalg.norm(twist(pose, reach)))
            ranges = [
                (max(low, other_low), min(high, other_high))
                for other_low, other_high in _advancing(edge, pose, scale)
                for low, high in ranges
                if max(low, other_low) < min(high, other_high)
            ]
    return [imprint.between(1 - high, 1 - low) for low, high in ranges]


def _advancing(edge: Curve, pose: Pose, scale: float) -> list[tuple[float, float]]:
    def normal_speed(place: Floats) -> Floats:
        # An edge that slides along itself counts as advancing.
        return ToolPoints.of(place, place, edge.trace(place), pose).normal_speed * scale + tolerances.NOISE

    places = edge.polyline.parameter
    return positive_ranges(normal_speed, places, normal_speed(places))
