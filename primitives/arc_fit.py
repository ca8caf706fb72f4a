"""True arcs and lines fitted to any profile.

Split the profile into smooth runs, cover each run with pairs of tangent arcs, then merge what lies on one circle.
Stretches that are lines or arcs already are kept exactly.
"""

import cmath
import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise

import numpy as np

from primitives import tolerances
from primitives.curve import Curve
from primitives.errors import GeometryError
from primitives.piece import Piece
from primitives.plane import Points
from primitives.profile import Profile
from primitives.trace import Trace

_STATIONS_A_CHORD = 12
_ACCEPTED_SHARE = 0.95
"""Of the tolerance, at the stations. The rest is for what lies between them, and for slivers."""
_SLIVER = 0.01
"""In multiples of the tolerance. A shorter curve is stepped over."""
_WORTH_KEEPING = 20
"""In multiples of the tolerance. A shorter line or arc is fitted together with the curves that it continues."""
_WIDEST_TURN = math.pi + 1e-9
_SAME_RADIUS = 0.05
_WIDEST_UNEQUAL_PAIR = 0.35
"""Radians. Stress follows curvature, which two arcs round a whole small fillet would lose, however close they lie."""


def fit_arcs(profile: Profile, tolerance: float = tolerances.CHORD) -> tuple[Piece, ...]:
    """Lines and arcs within `tolerance` of the profile: tangent where it is smooth, and sharp at its corners.

    Each piece starts exactly where the last ended, and the last piece of a closed profile ends at the first.

    >>> [round(piece.radius, 9) for piece in fit_arcs(Profile.circle(5))]
    [5.0, 5.0]
    """
    least = 10 * tolerances.JOIN * profile.size
    if not tolerance >= least:
        raise GeometryError(f"arcs cannot meet a tolerance of {tolerance:g}; use {2 * least:.0e} or more", "tolerance")
    tolerance = min(tolerance, profile.size / 100)
    slack = tolerances.JOIN * profile.size / 10
    unit = [piece for run in _runs(profile.unit, tolerance, slack) for piece in _fit_run(run, tolerance, slack)]
    if not unit:
        raise GeometryError("the profile has no length")
    steps = [profile.step.times(count) for count in range(profile.repeats)]
    corners = [step(piece.start) for step in steps for piece in unit]
    corners.append(corners[0] if profile.closed else profile.end)
    turns = [piece.turn if abs(piece.turn) > tolerances.SMOOTH else 0.0 for piece in unit] * profile.repeats
    return _merged([Piece(*ends, turn) for ends, turn in zip(pairwise(corners), turns, strict=True)], slack)


def _runs(curves: Sequence[Curve], tolerance: float, slack: float) -> Iterator[list[Curve]]:
    """The curves in groups that hold no corner. A line or an arc of some length is a group of its own.

    A group also ends where the bend reverses, as from a fillet to a flank: arcs across that would distort the fillet.
    """
    run: list[Curve] = []
    kept = long = False
    for curve in curves:
        length = np.abs(curve.polyline.chords).sum()
        if length <= _SLIVER * tolerance:
            continue
        after_long, long = long, length > _WORTH_KEEPING * tolerance
        after_kept, kept = kept, long and bool(_as_one_circle(curve, slack))
        reverses = long and after_long and run[-1].polyline.trace.turning[-1] * curve.polyline.trace.turning[0] < 0
        corner = run and abs(curve.start_tangent - run[-1].end_tangent) > tolerances.SMOOTH
        if run and (kept or after_kept or reverses or corner):
            yield run
            run = []
        run.append(curve)
    if run:
        yield run


def _as_one_circle(curve: Curve, slack: float) -> list[Piece]:
    """The curve as pieces of one circle or line, or nothing if it is neither."""
    point, tangent, speed, turning = curve.polyline.trace
    if not speed.min() > 0 or np.ptp(turning / speed) * np.abs(curve.polyline.chords).sum() ** 2 > 8 * slack:
        return []
    turn = float(np.angle(tangent[1:] / tangent[:-1]).sum())
    count = max(1, math.ceil(abs(turn) / _WIDEST_TURN))
    joints = curve.point(np.arange(1, count) * (curve.length / count)).tolist() if count > 1 else []
    return [Piece(*ends, turn / count) for ends in pairwise([complex(point[0]), *joints, complex(point[-1])])]


def _fit_run(run: list[Curve], tolerance: float, slack: float) -> list[Piece]:
    if len(run) == 1 and (exact := _as_one_circle(run[0], slack)):
        return exact
    traces = [_stations(curve, tolerance) for curve in run]
    stations = Trace.joined([*(trace.take(slice(-1)) for trace in traces), traces[-1].take(slice(-1, None))])
    first, last = np.abs(stations.curvature[[0, -1]])
    # Working from the sharper end gives a mirror image the mirrored arcs.
    if first >= last:
        return _cover(stations.point, stations.tangent, tolerance)
    return [piece.reversed() for piece in _cover(stations.point[::-1], -stations.tangent[::-1], tolerance)[::-1]]


def _stations(curve: Curve, tolerance: float) -> Trace:
    coarse = np.union1d(curve.sample(tolerance)[0].round(12), curve.polyline.parameter.round(12))
    places = np.arange((coarse.size - 1) * _STATIONS_A_CHORD + 1) / _STATIONS_A_CHORD
    return curve.trace(np.interp(places, np.arange(coarse.size), coarse))


def _cover(point: Points, tangent: Points, tolerance: float) -> list[Piece]:
    """Pairs of arcs from station to station, each as long as the tolerance allows."""

    def pair(first: int, last: int) -> tuple[Piece, Piece]:
        return _biarc(complex(point[first]), complex(tangent[first]), complex(point[last]), complex(tangent[last]))

    def fits(first: int, last: int) -> bool:
        if abs(point[last] - point[first]) <= _SLIVER * tolerance:
            return bool(np.abs(point[first:last] - point[first]).max() <= tolerance)
        one, other = pair(first, last)
        between = point[first : last + 1]
        unequal = abs(one.bending - other.bending) > _SAME_RADIUS * abs(one.bending + other.bending)
        if abs(one.turn) + abs(other.turn) > (_WIDEST_UNEQUAL_PAIR if unequal else math.pi):
            return False
        return bool(np.minimum(one.distance(between), other.distance(between)).max() <= _ACCEPTED_SHARE * tolerance)

    knots, end, stride = [0], point.size - 1, 2 * _STATIONS_A_CHORD
    while (first := knots[-1]) < end:
        good, bad = first + 1, min(first + stride, end)
        while good < end and fits(first, bad):
            good, bad = bad, min(2 * bad - first, end)
        good = max(good, bad - 1 - bisect_left(range(bad - 1, good, -1), True, key=partial(fits, first)))
        knots.append(good)
        stride = 2 * (good - first)
    if len(knots) > 2:
        # The last pair gets what is left over, which may be next to nothing.
        before = knots[-3]
        walked = np.cumsum(np.abs(np.diff(point[before:])))
        halfway = before + int(np.searchsorted(walked, walked[-1] / 2))
        if before < halfway < knots[-2] and fits(before, halfway) and fits(halfway, end):
            knots[-2] = halfway
    return [piece for ends in pairwise(knots) if point[ends[0]] != point[ends[1]] for piece in pair(*ends)]


def _biarc(start: complex, leaving: complex, end: complex, arriving: complex) -> tuple[Piece, Piece]:
    """The two tangent arcs with equal chords that join two points and their tangents."""
    chord = end - start
    first, last = cmath.phase(leaving / chord), cmath.phase(arriving / chord)
    rise = (first - last) / 4
    joint = start + chord * (1 + 1j * math.tan(rise)) / 2
    return Piece(start, joint, 2 * (rise - first)), Piece(joint, end, 2 * (last + rise))


def _merged(pieces: list[Piece], slack: float) -> tuple[Piece, ...]:
    chain = pieces[:1]
    for piece in pieces[1:]:
        both = _joined(chain[-1], piece, slack)
        chain[-1:] = [both] if both else [chain[-1], piece]
    if len(chain) > 2 and chain[0].start == chain[-1].end and (both := _joined(chain[-1], chain[0], slack)):
        return (*chain[1:-1], both)
    return tuple(chain)


def _joined(first: Piece, second: Piece, slack: float) -> Piece | None:
    """The one piece that does the work of two, if there is one."""
    turn = first.turn + second.turn
    if abs(turn) > _WIDEST_TURN or abs(first.end_tangent - second.start_tangent) > tolerances.SMOOTH:
        return None
    if abs(first.bending - second.bending) * abs(second.end - first.start) ** 2 > 80 * slack:
        return None
    return Piece(first.start, second.end, turn)
