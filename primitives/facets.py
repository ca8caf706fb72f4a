"""The poly-tangent: the chain of facets that a grinder leaves in place of a curve."""

import math

import numpy as np

from primitives.curve import Curve
from primitives.errors import GeometryError
from primitives.line import Line
from primitives.plane import Floats, cross
from primitives.profile import Profile
from primitives.roots import rising_root


def turned(curve: Curve) -> Floats:
    """How far the tangent has turned, counter-clockwise, at each station of the curve's polyline."""
    tangent = curve.polyline.trace.tangent
    return np.concatenate([[0.0], np.cumsum(np.angle(tangent[1:] / tangent[:-1]))])


def parameter_at_turn(curve: Curve, turn: Floats) -> Floats:
    """The parameters at which a curve that bends one way only has turned by each positive angle."""
    stations, angles = curve.polyline.parameter, turned(curve)
    sense = math.copysign(1.0, angles[-1])
    before = np.clip(np.searchsorted(sense * angles, turn) - 1, 0, stations.size - 2)
    wanted = curve.start_tangent * np.exp(1j * sense * turn)

    def miss(parameter: Floats) -> tuple[Floats, Floats]:
        trace = curve.trace(parameter)
        return sense * np.angle(trace.tangent / wanted), sense * trace.turning

    return rising_root(miss, stations[before], stations[before + 1], np.interp(turn, sense * angles, stations))


def polytangent(curve: Curve, count: int) -> Profile:
    """`count` lines that touch the `curve` at even steps of its turn, the first and the last at its ends.

    >>> from primitives import Arc
    >>> polytangent(Arc(0, heading=0, radius=1, turn=math.pi / 2), 2).points().round(9).tolist()
    [[0.0, 0.0], [1.0, 0.0], [1.0, -1.0]]
    """
    steps = np.diff(turned(curve))
    if not ((steps > 0).all() or (steps < 0).all()):
        raise GeometryError("facets need a curve that bends one way all along; split it where it does not", "curve")
    total = abs(float(steps.sum()))
    least = math.floor(total / math.pi + 1e-6) + 2
    if count < least:
        raise GeometryError(f"so few tangents do not meet beside the curve; use {least} or more", "count")
    inner = parameter_at_turn(curve, np.linspace(0, total, count)[1:-1])
    point, tangent, _, _ = curve.trace(np.concatenate([[0.0], inner, [1.0]]))
    corners = point[:-1] + tangent[:-1] * cross(np.diff(point), tangent[1:]) / cross(tangent[:-1], tangent[1:])
    chain = [curve.start, *corners.tolist(), curve.end]
    return Profile(map(Line, chain[:-1], chain[1:]))
