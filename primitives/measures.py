"""Exact measures of a profile."""

from collections.abc import Callable, Iterator

import numpy as np

from primitives import tolerances
from primitives.crossings import crossings
from primitives.curve import GAUSS_NODES, GAUSS_WEIGHTS, Curve, Stretch
from primitives.errors import GeometryError
from primitives.plane import Floats, Indices, Mask, Points, cross, dot
from primitives.profile import Profile
from primitives.roots import sign_changes
from primitives.slicing import simple_slices
from primitives.trace import Trace


def area(shape: Curve | Profile) -> float:
    """The area of a closed profile: positive for a disc, negative for a hole.

    >>> round(area(Profile.circle(2, centre=5j)) / np.pi, 9)
    4.0
    """
    profile = Profile.of(shape)
    if not profile.closed:
        raise GeometryError(f"an open profile has no area: its ends are {abs(profile.end - profile.start):.4g} apart")
    pivot = profile.step.offset / (1 - profile.step.factor) if profile.repeats > 1 else profile.start
    swept = 0.0
    for curve in profile.unit:
        stations = curve.polyline.parameter
        steps = np.diff(stations)
        trace = curve.trace((stations[:-1, None] + steps[:, None] * GAUSS_NODES).ravel())
        swept += (
            steps @ (cross(trace.tangent, trace.point - pivot) * trace.speed).reshape(steps.size, -1) @ GAUSS_WEIGHTS
        )
    return float(swept) * profile.repeats / 2


def bounds(shape: Curve | Profile) -> tuple[float, float, float, float]:
    """The least x and y, then the greatest x and y.

    >>> np.round(bounds(Profile.circle(2, centre=5j)), 9).tolist()
    [-2.0, 3.0, 2.0, 7.0]
    """
    left, bottom, right, top = (_furthest(Profile.of(shape), direction) for direction in (-1, -1j, 1, 1j))
    return -left, -bottom, right, top


def radial_range(profile: Profile) -> tuple[float, float]:
    """The least and the greatest distance from the origin."""
    curves = profile.unit if profile.step.offset == 0 else profile.segments
    radii = np.abs(np.concatenate([extremes(curve, lambda at: dot(at.tangent, at.point))[1] for curve in curves]))
    return float(radii.min()), float(radii.max())


def circle_crossings(profile: Profile, radius: float) -> list[tuple[int, float]]:
    """The index into `segments`, and that curve's parameter, wherever the profile crosses a circle about the origin."""
    found = []
    for index, curve in enumerate(profile.segments):
        beyond = np.abs(curve.polyline.trace.point) - radius
        if np.abs(beyond).max() > tolerances.JOIN * radius:
            roots = roots_along(curve, lambda at: np.abs(at.point) - radius)
            found += [(index, root) for root in roots.tolist()]
    return found


def self_crossings(shape: Curve | Profile) -> list[complex]:
    """The points at which a profile crosses itself; of a repeated profile, those on its first unit."""
    profile = Profile.of(shape)
    own = [piece for curve in profile.unit if curve.length > 0 for piece in simple_slices(curve)]
    pieces = own + [piece.placed(profile.step.times(lap)) for lap in range(1, profile.repeats) for piece in own]
    boxes = np.array([piece.polyline.box for piece in pieces])
    margin = 4 * tolerances.GAP * profile.size
    found = []
    pairs = np.array(sorted(_overlapping(boxes, margin)), dtype=int).reshape(-1, 2)
    for index, other in pairs[~_lines_apart(pieces, pairs, margin)].tolist():
        if index < len(own):
            piece = own[index]
            joints = [piece.end] if other == index + 1 else []
            joints += [piece.start] if profile.closed and index == 0 and other == len(pieces) - 1 else []
            points = [each.point for each in crossings(piece, pieces[other])]
            found += [point for point in points if all(abs(point - joint) > margin for joint in joints)]
    return found


def _lines_apart(pieces: list[Curve], pairs: Indices, margin: float) -> Mask:
    """Which pairs are lines that cannot cross: one lies to one side of the other, or leaves it at their joint."""
    straight = np.array([piece.steady and piece.sweep == 0 for piece in map(_basis, pieces)])
    ends = np.array([(piece.start, piece.end) for piece in pieces])
    apart = np.zeros(len(pairs), bool)
    for one, other in pairs.T, pairs.T[::-1]:
        chord = ends[one, 1:] - ends[one, :1]
        side, clear = cross(chord, ends[other] - ends[one, :1]), margin * np.abs(chord)
        apart |= (side > clear).all(axis=1) | (side < -clear).all(axis=1)
        apart |= (other == one + 1) & (np.abs(side[:, 1]) > clear[:, 0])
    both: Mask = apart & straight[pairs].all(axis=1)
    return both


def _basis(curve: Curve) -> Curve:
    return curve.curve if isinstance(curve, Stretch) else curve


def _overlapping(boxes: Floats, margin: float) -> Iterator[tuple[int, int]]:
    """The pairs of boxes that come within a margin, the lower index first, by a sweep along their longer extent."""
    along = int(np.ptp(boxes[:, 1]) > np.ptp(boxes[:, 0]))
    order = boxes[:, along].argsort()
    low, high = boxes[order, 1 - along], boxes[order, 3 - along] + margin
    ends = np.searchsorted(boxes[order, along], boxes[order, 2 + along] + margin, "right")
    for first, end in enumerate(ends.tolist()):
        later = slice(first + 1, end)
        one = int(order[first])
        for other in order[later][(low[later] <= high[first]) & (high[later] >= low[first])].tolist():
            yield min(one, other), max(one, other)


def highest_place(profile: Profile, height: Callable[[Points], Floats]) -> tuple[int, float]:
    """The index and the parameter of the profile's highest place; on a level top, of its middle."""
    nudge = 1e-4 * max(float(curve.polyline.reach.sum()) for curve in profile.segments)

    def climb(at: Trace) -> Floats:
        rise = height(at.point + nudge * at.tangent) - height(at.point - nudge * at.tangent)
        return np.where(np.abs(rise) > tolerances.NOISE * profile.size, rise, 0.0)

    places = [
        (level, index, parameter)
        for index, curve in enumerate(profile.segments)
        for parameters, points in [extremes(curve, climb)]
        for level, parameter in zip(height(points).tolist(), parameters.tolist(), strict=True)
    ]
    highest = max(places)[0] - tolerances.JOIN * profile.size
    top = [place[1:] for place in places if place[0] >= highest]
    level = [index for index, parameter in top if parameter == 0 and (index, 1.0) in top]
    land = [profile.segments[index] for index in level]
    if not any(curve.length for curve in land):
        return top[(len(top) - 1) // 2]
    middle, parameter = Profile(land).locate(np.array([Profile(land).length / 2]))
    return level[middle.item()], parameter.item()


def roots_along(curve: Curve, quantity: Callable[[Trace], Floats]) -> Floats:
    """The parameters at which a `quantity` changes sign along a curve."""
    stations, trace = curve.polyline.parameter, curve.polyline.trace
    if stations.size == 2:
        # Even along a line, a quantity may pass through zero twice.
        stations = np.linspace(0.0, 1.0, 9)
        trace = curve.trace(stations)
    return sign_changes(lambda at: quantity(curve.trace(at)), stations, quantity(trace))


def extremes(curve: Curve, rate: Callable[[Trace], Floats]) -> tuple[Floats, Points]:
    """The parameters and points at which a quantity with the given `rate` may be least or greatest."""
    if np.abs(rate(curve.polyline.trace)).max() <= tolerances.NOISE * max(curve.polyline.size, 1.0):
        return np.array([0.0, 1.0]), np.array([curve.start, curve.end])
    parameters = np.concatenate([[0.0], roots_along(curve, rate), [1.0]])
    return parameters, curve.trace(parameters).point


def _furthest(profile: Profile, direction: complex) -> float:
    """How far the profile reaches in a direction."""
    turn, offset = profile.laps
    local, base = direction / turn, dot(direction, offset)
    rough = np.array([dot(local[:, None], curve.polyline.trace.point).max(axis=1) + base for curve in profile.unit])
    slack = np.array([[curve.polyline.sag.max()] for curve in profile.unit])
    return max(
        float(_reach(profile.unit[index], local[lap]) + base[lap])
        for index, lap in zip(*np.nonzero(rough + slack >= rough.max()), strict=True)
    )


def _reach(curve: Curve, direction: complex) -> float:
    return float(dot(direction, extremes(curve, lambda at: dot(direction, at.tangent))[1]).max())
