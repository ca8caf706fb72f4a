"""Runs of short lines or arcs in a drawing, which stand for a smooth curve, made smooth again."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from primitives import Arc, Curve, Line, Profile, Spline, profile_through
from primitives.curve import Stretch
from primitives.nearest import nearest
from primitives.plane import Points, chord_distance
from zaceplenie.readers.point_list import TYPED

_FEWEST_LINES = 6
_FEWEST_ARCS = 4
_SAG_PROBES = 100
_JUMP = 4
"""Neighbouring arcs of one curve differ in radius by less than this factor."""
_TANGENT = 1e-4
"""Radians. Drawn curves that meet at a smaller angle are tangent."""
_STRAIGHTER = 10
"""A vertex on a straight run turns this many times less than some vertex on either side of it."""
_REACHES = 1, 4, 32
"""How many vertices to either side are compared, in turn."""
_ON_FACET = 2e-5
"""The share of a contour's size by which rounding may have moved such a vertex off its facet."""


def without_facets(
    curves: Sequence[Curve],
    closed: bool,
    sag: float,
    tolerance: float,
    corner_angle: float,
    level: Callable[[complex], complex] | None = None,
) -> list[Curve]:
    """The chain with splines for every run of lines that are, for the most part, chords of less than this `sag`.

    The splines pass within `tolerance` of the vertices, or within their last digit. At the ends of an open chain,
    `level` is that of `profile_through`.
    """
    free_ends = () if closed or level is None else (_ends(curves[0])[0], _ends(curves[-1])[1])

    def level_at(point: complex) -> complex | None:
        return level(point) if level and point in free_ends else None

    chain: list[Curve] = []
    for straight, group in groupby(curves, key=lambda curve: isinstance(_basis(curve), Line)):
        run = list(group)
        if straight and len(run) >= _FEWEST_LINES:
            whole = closed and len(run) == len(curves)
            points = facet_vertices(np.array([*(_ends(line)[0] for line in run), _ends(run[-1])[1]]), whole)
            if points.size > _FEWEST_LINES and are_chords(points, sag, corner_angle):
                within = max(tolerance, _last_digit(points))
                run = list(profile_through(points, whole, within, corner_angle, level_at).unit)
        chain += run
    return chain


def facet_sag(drawn: Sequence[Curve], smooth: Sequence[Curve]) -> float:
    """About the most by which the lines that `without_facets` has replaced stray from their curve."""
    kept = set(smooth)
    ends = np.array([_ends(each) for each in drawn if each not in kept and isinstance(_basis(each), Line)])
    if not ends.size:
        return 0.0
    return float(np.abs(nearest(Profile(smooth), ends[:_SAG_PROBES].mean(axis=1)).distance).max())


def facet_vertices(points: Points, closed: bool) -> Points:
    """The points without those on straight runs, which lie on a facet and not on the curve that it stands for.

    A section through an STL file has one in each facet. A closed list ends with its first point, and still does.

    >>> facet_vertices(np.array([0, 1, 2, 3 + 0.1j, 4 + 0.2j, 5 + 0.4j]), closed=False).real.tolist()
    [0.0, 2.0, 4.0, 5.0]
    """
    tolerance = _ON_FACET * float(np.abs(points - points[0]).max())
    if closed:
        # The list is opened at its sharpest vertex, which stays in any case.
        chords = np.diff(points)
        sharpest = int(np.abs(np.angle(chords / np.roll(chords, 1))).argmax())
        opened = np.concatenate([points[sharpest:-1], points[: sharpest + 1]])
        loop = facet_vertices(opened, closed=False)[:-1]
        loop = np.roll(loop, -int(np.abs(loop - points[0]).argmin()))
        return points if loop.size == chords.size else np.append(loop, loop[0])
    for reach in _REACHES:
        chords = np.diff(points)
        turn = np.pad(np.abs(np.angle(chords[1:] / chords[:-1])), 1, constant_values=np.pi)
        greatest = sliding_window_view(np.pad(turn, reach), reach).max(axis=1)
        straight = _STRAIGHTER * turn < np.minimum(greatest[: turn.size], greatest[reach + 1 :])
        kept = np.flatnonzero(~straight)
        facet = np.minimum(np.cumsum(~straight) - 1, kept.size - 2)
        stray = chord_distance(points, points[kept[facet]], points[kept[facet + 1]])
        points = points[~straight | (np.maximum.reduceat(stray, kept[:-1]) > tolerance)[facet]]
    return points


def _last_digit(points: Points) -> float:
    """The step to which many points were rounded; 0 if there is none, or one so coarse that it was meant."""
    coordinates, size = np.concatenate([points.real, points.imag]), float(np.abs(points - points[0]).max())
    steps = (10.0**-digits for digits in range(9) if points.size > TYPED)
    step = next((each for each in steps if np.abs((coordinates / each + 0.5) % 1 - 0.5).max() < 1e-3), 0.0)
    return step if step < size / 2000 else 0.0


def _ends(curve: Curve) -> tuple[complex, complex]:
    return (curve.origin, curve.target) if isinstance(curve, Line) else (curve.start, curve.end)


def without_steps(curves: Sequence[Curve], tolerance: float) -> list[Curve]:
    """The chain with a spline for every run of tangent arcs that one follows within `tolerance`.

    The radius of fitted arcs goes in steps about the true one, which would put errors into stress and acceleration.
    """
    chain: list[Curve] = []
    for run in _runs_of_arcs(curves):
        if len(run) >= _FEWEST_ARCS and np.ptp([_curvature(arc) for arc in run]) > _TANGENT * abs(_curvature(run[0])):
            joints = [run[0].start, *(arc.end for arc in run)]
            spline = Spline.through(joints, tangents=(run[0].start_tangent, run[-1].end_tangent))
            probes = np.concatenate([arc.trace(np.array([0.25, 0.5, 0.75])).point for arc in run])
            run = [spline] if np.abs(nearest(spline, probes).distance).max() <= tolerance else run
        chain += run
    return chain


def _basis(curve: Curve) -> Curve:
    return curve.curve if isinstance(curve, Stretch) else curve


def _curvature(arc: Curve) -> float:
    return float(arc.polyline.trace.curvature[0])


def _runs_of_arcs(curves: Sequence[Curve]) -> Iterator[list[Curve]]:
    """The curves in groups: tangent arcs of like curvature together, and all else alone."""
    run = list(curves[:1])
    for curve in curves[1:]:
        if not (
            isinstance(_basis(curve), Arc)
            and isinstance(_basis(run[-1]), Arc)
            and abs(curve.start_tangent - run[-1].end_tangent) <= _TANGENT
            and 1 / _JUMP < _curvature(curve) / _curvature(run[-1]) < _JUMP
        ):
            yield run
            run = []
        run.append(curve)
    yield run


def are_chords(points: Points, sag: float, corner_angle: float) -> bool:
    """Whether most of the lines between these points stray less than `sag` from a smooth curve through them."""
    chords = np.diff(points)
    turn = np.abs(np.angle(chords[1:] / chords[:-1]))
    slight = turn <= corner_angle
    sags = (np.minimum(np.abs(chords[1:]), np.abs(chords[:-1])) * turn / 8)[slight]
    return bool(2 * sags.size > turn.size and np.quantile(sags, 0.75) <= sag)
