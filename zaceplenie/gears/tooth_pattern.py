"""Finding the centre and the teeth of a drawn contour, which may be a sector, scatter, or lack some teeth."""

import math
from collections.abc import Iterable
from itertools import combinations
from typing import NamedTuple

import numpy as np
from scipy.spatial import ConvexHull, KDTree, QhullError

from primitives.corners import thinned
from primitives.plane import Floats, Points, as_xy, cross

_LEVELS = 0.5 * 0.7 ** np.arange(14)
"""The circles on which teeth are sought, as shares of the radial extent from either end."""
_SAME_PITCH = 0.08
"""The share by which pitches may differ about a centre that is still rough."""
_ALIKE = 0.02
"""In depths. Most points of a tooth lie this near to the next tooth, turned back by a pitch."""
_SHALLOWEST = 0.02
"""In pitches: the least depth of a tooth."""
_HOLLOW = 1.002
"""A contour with teeth is longer than its convex hull by this factor."""
_ON_CIRCLE = 2e-3
"""As a share of the contour's size, how near its tips lie to their circle."""
_STEPS_IN_PITCH, _MOST_STEPS, _PROBES, _ROUNDS = 400, 200_000, 1500, 12
_BRIDGES, _CENTERS = 6, 5


class ToothPattern(NamedTuple):
    """Lobes that stand out from a centre at equal angles: the teeth of a wheel, or the gaps of a ring."""

    center: complex
    teeth: int
    """The count of a whole turn."""
    middles: Floats
    """The polar angles of the lobes that are there whole."""
    inner_radius: float
    outer_radius: float


class _Lobes(NamedTuple):
    pitch: float
    middles: Floats
    inner: float
    outer: float
    stretch: Points
    """The contour from the first lobe to the last."""


def tooth_pattern(points: Points, likely_centers: Iterable[complex] = ()) -> ToothPattern | None:
    """The pattern of two teeth or more along a polyline, which ends with its first point if it is closed.

    The centre is the point about which the contour best turns into itself. It is sought from the centroid, from the
    circle through the tips, and from any `likely_centers`. A convex contour has no teeth.
    """
    try:
        hull = points[ConvexHull(as_xy(points)).vertices]
    except (QhullError, ValueError):
        return None
    if np.abs(np.diff(points, append=points[0])).sum() < _HOLLOW * np.abs(hull - np.roll(hull, 1)).sum():
        return None
    starts = _centroid(points), *_tip_centers(hull), *likely_centers
    tried = [(lobes, start) for start in starts if (lobes := _lobes(points - start))]
    for lobes, start in sorted(tried, key=lambda each: -each[0].middles.size):
        if pattern := _settled(points, start, lobes):
            return pattern
    return None


def _centroid(points: Points) -> complex:
    local = points - points[0]
    areas = cross(local[:-1], local[1:])
    return complex(points[0] + (areas @ (local[:-1] + local[1:])) / (3 * areas.sum() or 1))


def _tip_centers(hull: Points) -> list[complex]:
    """The centres of the circles round the hull that touch most of its long edges, which bridge the gaps."""
    size = float(np.abs(hull - hull[0]).max())
    corners = hull[thinned(np.append(hull, hull[0]), _ON_CIRCLE * size / 10)[:-1]]
    edges = np.abs(np.roll(corners, -1) - corners)
    longest = np.argsort(-edges)[:_BRIDGES]
    ends = np.unique((longest[:, None] + np.arange(-1, 3)) % corners.size)
    first, second, third = corners[np.array(list(combinations(ends, 3)), int).reshape(-1, 3).T]
    one, other = second - first, third - first
    with np.errstate(all="ignore"):
        centers = first + 1j * (one * abs(other) ** 2 - other * abs(one) ** 2) / (2 * cross(one, other))
        outside = (np.abs(corners - centers[:, None]) - np.abs(first - centers)[:, None]) / (_ON_CIRCLE * size)
        touches = np.maximum(1 - np.abs(outside), 0) * (outside.max(axis=1) < 5)[:, None]
    scores = np.nan_to_num(touches * np.roll(touches, -1, axis=1)) @ np.sqrt(edges)
    found: list[complex] = []
    for center in centers[np.argsort(-scores)[: np.count_nonzero(scores)]].tolist():
        if len(found) < _CENTERS and all(abs(center - each) > size / 10 for each in found):
            found.append(center)
    # Two long edges that meet may be the sides of a sector.
    return [*found, *corners[np.intersect1d(longest[:2], (longest[:2] + 1) % corners.size)].tolist()]


def _lobes(points: Points) -> _Lobes | None:
    """The evenly spaced lobes about the origin, on the circle that shows most of them."""
    radii = np.abs(points)
    if points[0] == points[-1]:
        # A closed sector is opened at its chord or its hub, so that its teeth stay in their order.
        edge = int(np.abs(points[1:] + points[:-1]).argmin())
        lowest = edge + int(radii[edge + 1] < radii[edge])
        points, radii = (np.concatenate([each[lowest:-1], each[: lowest + 1]]) for each in (points, radii))
    low, extent = radii.min(), np.ptp(radii)
    shares = np.concatenate([_LEVELS[::-1], 1 - _LEVELS[1:]])
    found = [_lobes_at(points, radii, low + share * extent, 0.15 * min(share, 1 - share) * extent) for share in shares]
    most = max((each.middles.size for each in found if each), default=0)
    best = [each for each in found if each and each.middles.size == most]
    if not best:
        return None
    rough = best[len(best) // 2]
    return _lobes_at(points, radii, (rough.inner + rough.outer) / 2, (rough.outer - rough.inner) / 10) or rough


def _lobes_at(points: Points, radii: Floats, level: float, margin: float) -> _Lobes | None:
    # Only a passage from well inside the circle to well outside counts, so that scatter makes no lobes.
    clear = np.flatnonzero(np.abs(radii - level) > margin)
    outside = radii[clear] > level
    turns = np.flatnonzero(outside[1:] != outside[:-1])
    turns = turns[int(turns.size > 0 and outside[0]) :]
    if turns.size < 4:
        return None
    passages = np.flatnonzero((radii[1:] > level) != (radii[:-1] > level))
    before = passages[np.searchsorted(passages, clear[turns[: turns.size // 2 * 2]])]
    share = (level - radii[before]) / (radii[before + 1] - radii[before])
    crossings = points[before] + share * (points[before + 1] - points[before])
    widths = np.angle(crossings[1::2] / crossings[::2])
    middles = np.angle(crossings[::2]) + widths / 2
    tops, bottoms = np.maximum.reduceat(radii, before)[::2], np.minimum.reduceat(radii, before)[1:-1:2]
    steps = np.abs(np.angle(np.exp(1j * np.diff(middles))))
    pitch = float(np.quantile(steps, 0.5, method="lower"))
    outer, inner = float(np.quantile(tops, 0.5, method="higher")), float(np.median(bottoms))
    regular = np.abs(steps - pitch) < _SAME_PITCH * pitch
    whole = (np.abs(widths - np.median(widths)) < _SAME_PITCH * pitch) & (np.abs(tops - outer) < (outer - inner) / 6)
    if 2 * regular.sum() <= regular.size or whole.sum() < 2 or outer - inner < _SHALLOWEST * pitch * outer:
        return None
    return _Lobes(float(steps[regular].mean()), middles[whole], inner, outer, points[before[0] : before[-1] + 2])


def _settled(points: Points, center: complex, lobes: _Lobes) -> ToothPattern | None:
    """The pattern about the true centre, which is near this one; None if the lobes are not alike about any."""
    path = _Path(lobes.stretch + center, lobes.pitch * lobes.outer / _STEPS_IN_PITCH)
    depth, pitch, counts = lobes.outer - lobes.inner, lobes.pitch, sorted({1, lobes.middles.size // 2})
    center, pitch, _ = path.turned_into_itself(center, pitch, counts, free_pitch=True)
    if not 0 < pitch < 1.1 * math.pi:
        return None
    teeth = round(math.tau / pitch)
    center, _, miss = path.turned_into_itself(center, math.tau / teeth, counts, free_pitch=False)
    found = _lobes(points - center)
    if found is None or miss > _ALIKE * depth or abs(found.pitch * teeth / math.tau - 1) > _SAME_PITCH:
        return None
    return ToothPattern(center, teeth, found.middles, found.inner, found.outer)


class _Path:
    """A polyline in even steps, to which distances are quickly found."""

    def __init__(self, points: Points, step: float) -> None:
        lengths = np.append(0, np.cumsum(np.abs(np.diff(points))))
        places = np.linspace(0, lengths[-1], min(int(lengths[-1] / step) + 3, _MOST_STEPS))
        self.points = np.interp(places, lengths, points)
        self.tangents = np.exp(1j * np.angle(np.gradient(self.points)))
        self.tree = KDTree(as_xy(self.points))

    def turned_into_itself(
        self, center: complex, pitch: float, counts: list[int], free_pitch: bool
    ) -> tuple[complex, float, float]:
        """The centre and the pitch by whose multiples the path best turns into itself, and the usual miss."""
        chosen = self.points[np.random.default_rng(0).integers(self.points.size, size=_PROBES)]
        probes, multiples = chosen, np.resize([*counts, *(-count for count in counts)], _PROBES)
        miss = math.inf
        for _ in range(_ROUNDS):
            turns = np.exp(1j * pitch * multiples)
            arms = (probes - center) * turns
            reach = abs(pitch) * float(np.abs(arms).max()) / 5
            apart, foot = map(np.asarray, self.tree.query(as_xy(center + arms), distance_upper_bound=reach))
            # A point that is turned beyond a sector's end, or into the place of a missing tooth, has no partner.
            near = (foot > 0) & (foot < self.points.size - 1)
            if near.sum() < _PROBES / 10:
                return center, pitch, math.inf
            miss = float(np.median(apart[near]))
            near &= apart <= 4 * miss
            tangent, turn, arm = self.tangents[foot[near]], turns[near], arms[near]
            slopes = [cross(tangent, way) for way in (1 - turn, 1j * (1 - turn), 1j * arm * multiples[near])]
            across = cross(tangent, center + arm - self.points[foot[near]])
            weight = 1 / np.hypot(1, across / (3 * np.median(np.abs(across)) or 1))
            step = np.linalg.lstsq((np.array(slopes[: 2 + free_pitch]) * weight).T, -across * weight)[0]
            center, pitch = center + complex(*step[:2]), pitch + float(step[2:].sum())
        return center, pitch, miss
