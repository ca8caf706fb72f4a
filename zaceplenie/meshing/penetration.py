"""When and how fast a tool reaches each point of the outline that it leaves."""

import cmath
import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from primitives import Curve, Placement, Profile, tolerances
from primitives.nearest import nearest
from primitives.plane import Floats, Points
from primitives.ring import TOOTH_AXIS
from primitives.sampling import divided
from zaceplenie.meshing.envelope import Envelope, Imprint, ToolPoints
from zaceplenie.meshing.family import FamilyMove
from zaceplenie.meshing.motion import Move
from zaceplenie.meshing.rolling import Rolling

_LEAST_POINTS = 400
"""Along a whole outline. Each stretch gets an equal share of them, within these bounds."""
_POINTS_A_STRETCH = 4, 60
_CLOSEST = 1e-4
"""A short stretch gets no more points than fit this share of the outline's length apart."""


class CutStretch(NamedTuple):
    """Points of one stretch of an outline. Rates are in mm for each unit of the motion's own time."""

    label: str
    move: Move
    distance: Floats
    """The arc length from the start of the outline."""
    point: Points
    time: Floats
    segment: int
    sliding_speed: Floats
    acceleration: Floats
    """The second derivative of the point's distance from the tool; NaN where it has none."""


def cut_stretches(outline: Profile, tools: Mapping[Move, Sequence[Profile]] | None = None) -> Iterator[CutStretch]:
    """The stretches of one unit of an outline that a tool has left, within the usual chord tolerance.

    No point lies on a joint, where the figures jump. With `tools`, only those moves count, and segments are those of
    the move's tool or of its copies, on the y axis if the solver cut half of it. Without, they are the solver's own.
    """
    least = int(np.clip(_LEAST_POINTS // len(outline.unit), *_POINTS_A_STRETCH))
    starts = np.cumsum([0.0] + [curve.length for curve in outline.unit])
    closest = _CLOSEST * starts[-1]
    before: float | None = None

    @cache
    def segment(move: Move, edge: Curve, mirrored: bool) -> int:
        assert tools is not None
        return _segment_at(tools[move], edge.placed(TOOTH_AXIS) if mirrored else edge)

    for curve, start in zip(outline.unit, starts, strict=False):
        whole = curve.between(0.0, 1.0)
        envelope = whole.curve
        if not isinstance(envelope, Envelope) or curve.length == 0 or not (tools is None or envelope.move in tools):
            continue
        places = _stations(curve, min(least, math.ceil(curve.length / closest)))
        touch, grazes = _in_own_time(envelope, envelope.follow(whole.inner(places))[0])
        time = _time_of_copy(envelope.move, whole.placement, touch.time, before)
        before = time.item(-1)
        yield CutStretch(
            curve.label,
            envelope.move,
            start + curve.distance_at(places),
            curve.trace(places).point,
            time,
            envelope.segment if tools is None else segment(envelope.move, envelope.tool, whole.placement.mirror),
            np.abs(touch.velocity),
            touch.penetration_acceleration if grazes else np.full(places.size, np.nan),
        )


def _stations(curve: Curve, least: int) -> Floats:
    ends = curve.sample()[0]
    ends = divided(ends, np.ceil(np.diff(ends) * least - tolerances.PARAMETER).clip(1).astype(int))
    return (ends[:-1] + ends[1:]) / 2


def _in_own_time(envelope: Envelope, touch: ToolPoints) -> tuple[ToolPoints, bool]:
    """The contacts with t as their time, and whether the tool moves smoothly past them as t alone runs on."""
    move, grazes = envelope.move, not isinstance(envelope, Imprint)
    if not isinstance(move, FamilyMove):
        return touch, grazes
    course = move.path(touch.time)
    pose = move.family.pose(course._replace(rate=1 + 0j, bend=0j))
    return ToolPoints.of(touch.place, course.value.real, touch.tool, pose), grazes and move.stationary


def _time_of_copy(move: Move, placement: Placement, time: Floats, near: float | None) -> Floats:
    """When a rolling tool cuts the copy or the mirror image of a stretch: when the pitch point is at its own image."""
    if not isinstance(move, Rolling):
        return time
    pose = move.pose(np.zeros(1))
    pole = (pose.position + 1j * pose.velocity / pose.spin).item()
    time = -time if placement.mirror else time
    if not move.orbit:
        return time + ((placement(pole) - pole) / move.slide).real
    if placement.mirror or placement.factor != 1:
        time, turn = time + cmath.phase(placement(pole) / pole) / move.orbit, math.tau / move.orbit
        # After a whole turn the tool stands as it did, so the time may run on from the stretch before.
        return time if near is None else time + turn * round((near - time.item(0)) / turn)
    return time


def _segment_at(copies: Sequence[Profile], edge: Curve) -> int:
    """The segment of a tool that lies nearest to the middle of an edge. A corner counts with the segment before it."""
    middle = edge.trace(np.array([0.5])).point
    foot, tool = min(((nearest(each, middle), each) for each in copies), key=lambda both: abs(both[0].distance.item()))
    index, point, curves = int(foot.segment.item()), foot.trace.point.item(), tool.segments
    for after in range(index, index + 3):
        curve = curves[after % len(curves)]
        if curve.length > 0 and len(curves) > 1 and abs(curve.start - point) <= tolerances.GAP * tool.size:
            return (after - 1) % len(curves) if tool.closed else max(after - 1, 0)
    return index
