"""Runs of short lines or arcs in a drawing, which stand for a smooth curve, made smooth again."""

from collections.abc import Iterator, Sequence
from itertools import groupby

import numpy as np

from primitives import Arc, Curve, Line, Spline, profile_through
from primitives.nearest import nearest
from primitives.plane import Points

_FEWEST_LINES = 6
_FEWEST_ARCS = 4
_JUMP = 4
"""Neighbouring arcs of one curve differ in radius by less than this factor."""
_TANGENT = 1e-4
"""Radians. Drawn curves that meet at a smaller angle are tangent."""


def without_facets(
    curves: Sequence[Curve], closed: bool, sag: float, tolerance: float, corner_angle: float
) -> list[Curve]:
    """The chain with splines for every run of lines that are, for the most part, chords of less than this `sag`."""
    chain: list[Curve] = []
    for straight, group in groupby(curves, key=lambda curve: isinstance(_basis(curve), Line)):
        run = list(group)
        if straight and len(run) >= _FEWEST_LINES:
            starts = [line.origin if isinstance(line, Line) else line.start for line in run]
            points = np.array([*starts, run[-1].end])
            if _are_chords(points, sag, corner_angle):
                run = list(profile_through(points, closed and len(run) == len(curves), tolerance, corner_angle).unit)
        chain += run
    return chain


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
    return curve.between(0, 1).curve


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


def _are_chords(points: Points, sag: float, corner_angle: float) -> bool:
    chords = np.diff(points)
    turn = np.abs(np.angle(chords[1:] / chords[:-1]))
    slight = turn <= corner_angle
    sags = (np.minimum(np.abs(chords[1:]), np.abs(chords[:-1])) * turn / 8)[slight]
    return bool(2 * sags.size > turn.size and np.quantile(sags, 0.75) <= sag)
