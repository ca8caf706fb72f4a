"""The nearest point of a curve or a profile."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from primitives import tolerances
from primitives.curve import Curve
from primitives.errors import GeometryError
from primitives.plane import Floats, Indices, Mask, Points, chord_distance, cross, dot
from primitives.profile import Profile, corner_between
from primitives.roots import rising_root
from primitives.sampling import Polyline
from primitives.trace import Trace

_MOST_PAIRS = 400_000


class Foot(NamedTuple):
    """For each point, the nearest place of a profile: the index into its segments and that curve's parameter."""

    segment: Indices
    parameter: Floats
    trace: Trace
    distance: Floats
    """The distance to the nearest place, positive outside the body."""

    @property
    def point(self) -> Points:
        """The nearest points themselves."""
        return self.trace.point


def nearest(shape: Curve | Profile, points: ArrayLike) -> Foot:
    """The nearest place of `shape` to each of the complex `points`.

    >>> nearest(Profile.circle(2), [3j, 0.5]).distance.round(9).tolist()
    [1.0, -1.5]
    """
    profile = Profile.of(shape)
    targets = np.asarray(points, dtype=complex).ravel()
    if not np.isfinite(targets).all():
        raise GeometryError("only a finite point has a nearest one", "points")
    owner, segment = _within_reach(profile, targets)
    lap, index = np.divmod(segment, len(profile.unit))
    turn, offset = profile.laps
    local = (targets[owner] - offset[lap]) / turn[lap]
    if owner.size > targets.size:
        likely = _likely(profile, index, owner, local)
        owner, segment, index, local = owner[likely], segment[likely], index[likely], local[likely]
    parameter = np.empty(owner.size)
    for each in np.unique(index):
        parameter[index == each] = _feet(profile.unit[each], local[index == each])
    trace = profile.trace(segment, parameter)
    away = targets[owner] - trace.point
    height = cross(trace.tangent, away)
    # In a corner two curves are equally near, and the one that faces the point knows the side.
    best = _least_of_each(owner, np.abs(away) - _facing(np.abs(height), away, profile.size))
    least = np.full(targets.size, np.inf)
    np.minimum.at(least, owner, np.abs(away))
    foot = Foot(segment[best], parameter[best], trace.take(best), np.copysign(least, height[best]))
    return _sided_at_cusps(profile, foot)


def project(curve: Curve, points: Points, stations: slice = slice(None)) -> Floats:
    """The parameter of the nearest place to each point, between some `stations` of the curve's polyline."""
    polyline = curve.polyline
    parameter, nodes, tangents = (
        polyline.parameter[stations],
        polyline.trace.point[stations],
        polyline.trace.tangent[stations],
    )
    if points.size > 1 and points.size * nodes.size > _MOST_PAIRS:
        halves = np.array_split(points, 2)
        return np.concatenate([project(curve, half, _narrowed(polyline, stations, half)) for half in halves])
    ahead = dot(tangents, nodes - points[:, None])
    holds_foot = (ahead[:, :-1] <= 0) & (ahead[:, 1:] >= 0)
    holds_foot[:, 0] |= ahead[:, 0] > 0
    holds_foot[:, -1] |= ahead[:, -1] < 0
    ambiguous = np.count_nonzero(holds_foot) > points.size
    if ambiguous:
        distance = np.where(holds_foot, chord_distance(points[:, None], nodes[:-1], nodes[1:]), np.inf)
        holds_foot &= distance <= distance.min(axis=1, keepdims=True) + 2 * polyline.sag.max()
    owner, chord = np.nonzero(holds_foot)
    first, last, targets = ahead[owner, chord], ahead[owner, chord + 1], points[owner]
    low, high = parameter[chord + ((last < 0) & (first <= 0))], parameter[chord + (first <= 0)]

    def overshoot(place: Floats) -> tuple[Floats, Floats]:
        trace = curve.trace(place)
        away = (trace.point - targets) * trace.tangent.conjugate()
        # At the centre of an arc all of it is equally near, and Newton would chase the rounding.
        return away.real * (np.abs(away.real) > 1e-15 * polyline.size), trace.speed + trace.turning * away.imag

    share = np.abs(first) / (np.abs(first) + np.abs(last) + 1e-300)
    found = rising_root(overshoot, low, high, low + (high - low) * share)
    if not ambiguous:
        return found
    # All of a kink is equally near, and the part of its fan that faces the point knows the side.
    trace = curve.trace(found)
    away = targets - trace.point
    facing = _facing(-np.sign(trace.turning) * cross(trace.tangent, away), away, polyline.size)
    return found[_least_of_each(owner, np.abs(away) - facing * (trace.speed == 0))]


def _narrowed(polyline: Polyline, stations: slice, points: Points) -> slice:
    """Those of the `stations` that may lie beside a foot of the points. They are few if the points are neighbours."""
    first, stop, _ = stations.indices(polyline.parameter.size)
    centre = points.mean()
    distance = np.abs(polyline.middles[first : stop - 1] - centre)
    bound = distance.min() + polyline.most_sag + 2 * np.abs(points - centre).max() + tolerances.JOIN * polyline.size
    near = first + np.flatnonzero(distance - polyline.reach[first : stop - 1] <= bound)
    return slice(max(first, near[0] - 1), min(stop, near[-1] + 3))


def _facing(height: Floats, away: Points, size: float) -> Floats:
    """A bonus for the foot whose normal points at the target, enough to outweigh the slack in a joint."""
    return height * np.minimum(0.1, 100 * tolerances.JOIN * size / (np.abs(away) + 1e-100))


def _feet(curve: Curve, points: Points) -> Floats:
    """As `project`, with a closer look at an end whose centre of curvature lies between it and the point."""
    found, stations = project(curve, points), curve.polyline
    for end, beside in (0, 1), (-1, -2):
        if (chosen := np.flatnonzero(np.abs(found - stations.parameter[end]) < tolerances.GAP)).size:
            point, tangent, speed, turning = stations.trace.take(np.array([end, beside]))
            slope = speed + turning * cross(tangent, point - points[chosen, None])
            # The distance may dip between the two stations, though it rises at both.
            if (chosen := chosen[(slope[:, 0] < 0) & (slope[:, 1] > 0)]).size and curve.length > 0:
                first, last = stations.parameter[[end, beside]].tolist()
                found[chosen] = first + (last - first) * project(curve.between(first, last), points[chosen])
    return found


def _sided_at_cusps(profile: Profile, foot: Foot) -> Foot:
    """Beyond a cusp neither curve faces a point: it is outside a spike, and inside the body at the end of a crack."""
    past_an_end = np.abs(foot.parameter - 0.5) >= 0.5 - tolerances.GAP
    if not past_an_end.any():
        return foot
    count, joints = len(profile.unit), foot.segment + (foot.parameter > 0.5)
    if not profile.closed:
        past_an_end &= (joints > 0) & (joints < count * profile.repeats)
    for joint in np.unique(joints[past_an_end] % count).tolist():
        before, after = profile.unit[joint - 1], profile.unit[joint] if joint else profile.unit[0].placed(profile.step)
        folds = abs(before.end_tangent + after.start_tangent) <= tolerances.SMOOTH
        if folds and abs(before.end - after.start) <= tolerances.GAP * profile.size:
            chosen = past_an_end & (joints % count == joint)
            foot.distance[chosen] = np.copysign(foot.distance[chosen], corner_between(before, after))
    return foot


def _within_reach(profile: Profile, points: Points) -> tuple[Indices, Indices]:
    """Pairs of a point and a segment that may hold its foot."""
    boxes = np.array([curve.polyline.box for curve in profile.unit])
    turn, offset = profile.laps
    centres = (turn[:, None] * (boxes @ np.array([0.5, 0.5j, 0.5, 0.5j])) + offset[:, None]).ravel()
    radii = np.tile(np.abs(boxes @ np.array([-0.5, -0.5j, 0.5, 0.5j])), profile.repeats)
    owners, segments = [np.zeros(0, int)], [np.zeros(0, int)]
    batch = max(1, _MOST_PAIRS // centres.size)
    for first in range(0, points.size, batch):
        distance = np.abs(points[first : first + batch, None] - centres)
        owner, segment = np.nonzero(distance - radii <= (distance + radii).min(axis=1, keepdims=True) * (1 + 1e-9))
        owners.append(owner + first)
        segments.append(segment)
    return np.concatenate(owners), np.concatenate(segments)


def _likely(profile: Profile, index: Indices, owner: Indices, local: Points) -> Mask:
    """Which of those pairs remain when the curves' polylines are looked at."""
    least, most = np.empty((2, owner.size))
    for each in np.unique(index):
        polyline, pairs = profile.unit[each].polyline, np.flatnonzero(index == each)
        if pairs.size * polyline.chords.size > _MOST_PAIRS:
            curve = profile.unit[each]
            least[pairs] = most[pairs] = np.abs(curve.trace(_feet(curve, local[pairs])).point - local[pairs])
        else:
            distance = np.abs(local[pairs, None] - polyline.middles)
            least[pairs] = (distance - polyline.reach).min(axis=1)
            most[pairs] = distance.min(axis=1) + polyline.most_sag
    bound = np.full(owner[-1] + 1, np.inf)
    np.minimum.at(bound, owner, most)
    return least <= bound[owner] + tolerances.JOIN * profile.size


def _least_of_each(owner: Indices, cost: Floats) -> Indices:
    order = np.lexsort((cost, owner))
    return order[np.unique(owner[order], return_index=True)[1]]
