"""How far a profile lies from the nominal part."""

import cmath
import math

import numpy as np
from attrs import frozen

from primitives import Placement, Profile
from primitives.measures import area
from primitives.nearest import nearest
from primitives.peaks import peak
from primitives.plane import Floats, Points, as_xy, dot
from zaceplenie.kinds.profile.edge import between_sides
from zaceplenie.results.analysis import figure

_STATIONS = 4000
_MOST_STATIONS = 40_000
_MOST_STEPS, _ALIGNED = 12, 1e-8
"""The best turn is found to within this many radians: 0.01 µm on a radius of a metre."""
_WHOLE = 0.9
"""A profile with this share of the nominal part's area, or of a turn, is all of that part."""
_SIDE = 1e-3
"""In radians, or as a share of a bar's length. The side of a sector or a bar strays by less."""


@frozen(eq=False)
class Deviation:
    """Distances along the nominal part's normal: positive where the profile has more material."""

    distance: Floats
    """The arc length of each station along the walk."""
    foot: Points
    normal: Points
    values: Floats
    greatest: float = figure("Greatest deviation", "mm")
    least: float = figure("Least deviation", "mm")
    largest: float = figure("Largest deviation either way", "mm")
    rms: float = figure("Root mean square", "mm")
    turn: float = figure("Turn that aligned the profile", "°")


def working_edge(walk: Profile, nominal: Profile) -> Profile | None:
    """The toothed edge alone, if the walk is a closed sector of a nominal wheel or a closed bar of a nominal rack."""
    if not walk.closed:
        return None
    points = walk.point(np.linspace(0, walk.length, 997))
    if nominal.closed:
        # A whole part is no sector, even if it has straight sides that point at the origin.
        if abs(area(walk)) > _WHOLE * abs(area(nominal)) and area(nominal) > 0:
            return None
        middle, sign = complex(points.mean()) or 1, math.copysign(1.0, area(nominal))
        if np.ptp(np.angle(points / middle)) > _WHOLE * math.tau:
            return None
        return between_sides(walk, lambda at: np.angle(at / middle), lambda at: sign * np.abs(at), _SIDE)
    along = nominal.end - nominal.start

    def nearness(at: Points) -> Floats:
        return -np.abs(nearest(nominal, at.ravel()).distance).reshape(at.shape)

    return between_sides(walk, lambda at: (at / along).real, nearness, _SIDE * float(np.ptp((points / along).real)))


def deviation(walk: Profile, nominal: Profile, align: bool) -> Deviation:
    """The deviation all along `walk`; with `align`, after the turn about the origin that makes it least."""
    turn = _best_turn(walk, nominal) if align else 0.0
    walk = walk.placed(Placement.rotation(turn)) if align else walk
    even = np.linspace(0, walk.length, min(max(_STATIONS, 40 * len(walk.unit)), _MOST_STATIONS))
    rough = nearest(nominal, walk.point(even)).distance
    # An extreme lies on a corner, or beside one of the most extreme stations.
    ranked = even[np.argsort(rough)[[0, 1, 2, -3, -2, -1]]]
    closer = (ranked[:, None] + np.linspace(-even[1], even[1], 41)).ravel()
    corners = np.cumsum([curve.length for curve in walk.unit])
    distance = np.unique(np.clip(np.concatenate([even, closer, corners]), 0, walk.length))
    foot = nearest(nominal, walk.point(distance))
    greatest, least = float(foot.distance.max()), float(foot.distance.min())
    rms = math.sqrt(np.trapezoid(rough**2, even) / walk.length)
    figures = greatest, least, max(greatest, -least), rms, math.degrees(turn)
    return Deviation(distance, foot.trace.point, foot.trace.normal, foot.distance, *figures)


def _best_turn(walk: Profile, nominal: Profile) -> float:
    from scipy.spatial import KDTree

    points = walk.point(np.linspace(0, walk.length, 997))
    period = abs(cmath.phase(nominal.step.factor)) or math.tau
    turns = np.linspace(-period / 2, period / 2, 181)
    tree = KDTree(as_xy(nominal.point(np.linspace(0, nominal.length, _MOST_STATIONS // 2))))
    misses = tree.query(as_xy(np.exp(1j * turns)[:, None] * points[::5]))[0]
    turn = float(turns[np.argmin(np.square(misses).sum(axis=1))])
    for _ in range(_MOST_STEPS):
        turned = points * cmath.rect(1.0, turn)
        foot = nearest(nominal, turned)
        leverage = dot(foot.trace.normal, 1j * turned)
        # The floor keeps a round part, which no turn changes, where it is.
        step = float(leverage @ foot.distance / (leverage @ leverage + 1e-6 * walk.size**2))
        turn -= step
        if abs(step) <= _ALIGNED:
            return turn

    def fit(trials: Floats) -> Floats:
        return np.array([-np.square(nearest(nominal, points[::5] * np.exp(1j * at)).distance).sum() for at in trials])

    # Gauss-Newton steps need not settle on a profile that is unlike the nominal part.
    return peak(fit, turns, fit(turns), _ALIGNED)[1]
