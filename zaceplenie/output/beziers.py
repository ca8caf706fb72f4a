"""Contours and helices as Bézier curves, from which CAD builds smooth faces."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from primitives import GeometryError, Profile, tolerances
from primitives.curve import Curve
from primitives.piece import Piece
from primitives.plane import Floats, Points

_DEGREES = 1, 3, 5, 7, 9
_MOST_HALVINGS = 12
_PROBES = np.linspace(0.0, 1.0, 65)
_SLIVER = 1 / 8
"""A curve shorter than this share of the tolerance gets no face of its own."""


class BezierSpan(NamedTuple):
    """A stretch of a contour: its control points, and its turn in radians if it is an arc."""

    poles: Points
    arc_turn: float = 0.0


def spans(contour: Profile, tolerance: float) -> list[BezierSpan]:
    """A closed contour within `tolerance` mm: one span to a curve where that will do, each from the end of the last."""
    unit = [
        span for curve in contour.unit if curve.length > _SLIVER * tolerance for span in _spans(curve, tolerance / 2)
    ]
    laps = [
        span._replace(poles=turn * span.poles + shift)
        for turn, shift in zip(*contour.laps, strict=True)
        for span in unit
    ]
    return [
        span._replace(poles=np.append(span.poles[:-1], ahead.poles[0]))
        for span, ahead in zip(laps, laps[1:] + laps[:1], strict=True)
    ]


def fitted(
    path: Callable[[Floats], Points], tolerance: float, halvings: int = 0
) -> Iterator[tuple[float, float, Points]]:
    """Bézier curves that follow a path from 0 to 1 point for point: where each starts and ends, and its poles."""
    wanted = path(_PROBES)
    for degree in _DEGREES:
        nodes = (1 - np.cos(np.linspace(0, math.pi, degree + 1))) / 2
        poles = np.linalg.solve(_bernstein(degree, nodes), path(nodes))
        if np.abs(_bernstein(degree, _PROBES) @ poles - wanted).max() <= tolerance:
            yield 0.0, 1.0, poles
            return
    if halvings == _MOST_HALVINGS:
        raise GeometryError(f"no smooth curve follows the contour within {tolerance:g}; use a greater tolerance")
    for start in 0.0, 0.5:
        for low, high, poles in fitted(_half(path, start), tolerance, halvings + 1):
            yield start + low / 2, start + high / 2, poles


def _half(path: Callable[[Floats], Points], start: float) -> Callable[[Floats], Points]:
    return lambda share: path(start + share / 2)


def _spans(curve: Curve, tolerance: float) -> Iterator[BezierSpan]:
    trace = curve.trace(_PROBES)
    turn = float(np.angle(trace.tangent[1:] / trace.tangent[:-1]).sum())
    if abs(turn) > math.pi + tolerances.SMOOTH:
        yield from (span for start in (0.0, 0.5) for span in _spans(curve.between(start, start + 0.5), tolerance))
        return
    piece = Piece(curve.start, curve.end, turn if abs(turn) > tolerances.SMOOTH else 0.0)
    exact = piece.distance(trace.point).max() <= min(tolerance, tolerances.JOIN * curve.size)
    if exact and not piece.turn:
        yield BezierSpan(np.array([piece.start, piece.end]))
        return
    fits = list(fitted(lambda share: curve.trace(share).point, tolerance))
    yield from (BezierSpan(poles, _turn(curve, low, high) if exact else 0.0) for low, high, poles in fits)


def _turn(curve: Curve, low: float, high: float) -> float:
    tangent = curve.trace(np.linspace(low, high, 3)).tangent
    return float(np.angle(tangent[1:] / tangent[:-1]).sum())


def _bernstein(degree: int, shares: Floats) -> Floats:
    powers = np.arange(degree + 1)
    binomials = np.array([math.comb(degree, power) for power in range(degree + 1)])
    basis: Floats = binomials * shares[:, None] ** powers * (1 - shares[:, None]) ** (degree - powers)
    return basis
