"""Where two curves cross: found on their polylines, then refined on the exact curves."""

from bisect import bisect_right
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from primitives import tolerances
from primitives.curve import Curve
from primitives.nearest import project
from primitives.neighbours import overlapping_discs
from primitives.plane import Floats, Points, cross, dot
from primitives.roots import rising_root, sign_changes
from primitives.sampling import Polyline

_LAST_STEP = 1e-6
"""After a Newton step this small, the parameters are right to about its square."""
_AT_STATION = 1e-12
"""A parameter this close to the end of a stretch is on it, but for rounding."""
_MOST_PAIRS = 20_000
"""Up to this many pairs of stations are all compared, which is then quicker than to search among them."""
_FLAT = 1e-3
"""Radians. Curves that meet at a smaller angle may cross more than once, so Newton's method is not trusted."""


class Crossing(NamedTuple):
    """A common point, with each curve's parameter there."""

    first: float
    second: float
    point: complex
    entering: bool
    """Whether the second curve passes into the first one's body."""


def crossings(first: Curve, second: Curve) -> list[Crossing]:
    """Every point at which `second` crosses `first` or branches off it, in order along `first`.

    Curves that only touch, run together or continue one another smoothly do not cross.

    >>> from primitives import Arc, Line
    >>> [round(each.point.real, 9) for each in crossings(Line(-9 + 3j, 9 + 3j), Arc.about(0, 5, 0, 3))]
    [-4.0, 4.0]
    """
    return sorted(_common_points(first, second, False, lambda: None), key=lambda each: each.first)


def entries(first: Curve, second: Curve, on_graze: Callable[[], None]) -> list[Crossing]:
    """Every point from which `second` passes into the body of `first`: across it, or after touching it from within.

    `on_graze` is called before each close look at curves that are nearly parallel, which is slow.
    """
    return [each for each in _common_points(first, second, True, on_graze) if each.entering]


def _common_points(first: Curve, second: Curve, entering: bool, on_graze: Callable[[], None]) -> list[Crossing]:
    one, other = first.polyline, second.polyline
    size = max(one.size, other.size)
    if _simple_chain(first, second, size) or _simple_chain(second, first, size):
        return []
    found: list[Crossing] = []
    for near, far in _encounters(one, other, tolerances.JOIN * size):
        least, most, alike = _angles(one.trace.tangent[near], other.trace.tangent[far])
        if (entering and least > _FLAT) or (alike > 0.5 and _continue(one, near, other, far, size)):
            continue
        # While the curves are nowhere parallel they cross once at most.
        single = _steep(first, near, second, far, size) if least > _FLAT or most < -_FLAT else None
        if single is None:
            on_graze()
        found += [single] if single else _shallow(first, near, second, far, size, entering)
    return found


def _angles(tangents: Points, others: Points) -> tuple[float, float, float]:
    """The least and the greatest sine, and the least cosine, of the angles from some tangents to others."""
    if tangents.size * others.size > _MOST_PAIRS:
        tangents, others = _fan(tangents), _fan(others)
    angles = (tangents[:, None].conjugate() * others).ravel()
    sines = angles.imag.tolist()
    return min(sines), max(sines), min(angles.real.tolist())


def _fan(tangents: Points) -> Points:
    """A few directions that span the same angles as the many tangents of a curve."""
    angles = np.unwrap(np.angle(tangents))
    return np.exp(1j * np.linspace(angles.min(), angles.max(), 64))


def _simple_chain(before: Curve, after: Curve, size: float) -> bool:
    """Whether one curve smoothly continues the other, and the two turn too little to meet again."""
    return (
        abs(before.end - after.start) <= tolerances.JOIN * size
        and abs(before.end_tangent - after.start_tangent) <= tolerances.SMOOTH
        and before.sweep + after.sweep < 3
    )


def _encounters(one: Polyline, other: Polyline, margin: float) -> Iterator[tuple[slice, slice]]:
    """The stations of both curves around each place where they come closer than their chords can tell apart."""
    if one.chords.size * other.chords.size > _MOST_PAIRS:
        rows, columns = overlapping_discs(one.middles, one.reach + margin, other.middles, other.reach)
    else:
        apart = np.abs(one.middles[:, None] - other.middles)
        rows, columns = np.nonzero(apart <= (one.reach + margin)[:, None] + other.reach)
    if not rows.size:
        return
    margins = one.sag[rows] + other.sag[columns] + margin
    chords, other_chords = one.chords[rows], other.chords[columns]
    between = (other.middles[columns] - one.middles[rows]).conjugate()
    # Each chord must reach the other's line.
    slant = np.abs((chords.conjugate() * other_chords).imag) * 0.5
    close = np.abs((between * chords).imag) <= slant + margins * np.abs(chords)
    close &= np.abs((between * other_chords).imag) <= slant + margins * np.abs(other_chords)
    groups: list[list[int]] = []
    growing: list[list[int]] = []
    for row, column in zip(rows[close].tolist(), columns[close].tolist(), strict=True):
        for group in reversed(growing):
            if row <= group[1] + 1 and group[2] - 1 <= column <= group[3] + 1:
                group[1:] = row, min(group[2], column), max(group[3], column)
                break
        else:
            groups.append([row, row, column, column])
            growing = [group for group in (*growing, groups[-1]) if row <= group[1] + 1]
    for low, high, other_low, other_high in groups:
        yield slice(low, high + 2), slice(other_low, other_high + 2)


def _continue(one: Polyline, near: slice, other: Polyline, far: slice, size: float) -> bool:
    """Whether one of the two stretches begins where the other ends."""
    here, there = one.trace.point[near], other.trace.point[far]
    return bool(min(abs(here[-1] - there[0]), abs(here[0] - there[-1])) <= tolerances.JOIN * size)


def _steep(first: Curve, near: slice, second: Curve, far: slice, size: float) -> Crossing | None:
    """The one crossing of two stretches by Newton's method, or None if that does not find it."""
    one, other = _Stretch(first, near), _Stretch(second, far)
    place, other_place, exact = one.middle, other.middle, False
    for _ in range(16):
        (point, velocity), (other_point, other_velocity) = one.at(place, exact), other.at(other_place, exact)
        sense = (velocity.conjugate() * other_velocity).imag
        if sense == 0:
            return None
        gap = (other_point - point).conjugate()
        step, other_step = (gap * other_velocity).imag / sense, (gap * velocity).imag / sense
        reached, other_reached = one.clipped(place + step), other.clipped(other_place + other_step)
        if exact and max(abs(step), abs(other_step)) < _LAST_STEP:
            miss = point + (reached - place) * velocity - other_point - (other_reached - other_place) * other_velocity
            if abs(miss) > tolerances.JOIN * size:
                return None
            return Crossing(reached, other_reached, point + (reached - place) * velocity, sense < 0)
        exact = exact or max(abs(reached - place), abs(other_reached - other_place)) < _LAST_STEP
        place, other_place = reached, other_reached
    return None


class _Stretch:
    """A few stations of a curve, as plain numbers. Cubics through them steer the search until it is close."""

    def __init__(self, curve: Curve, stations: slice) -> None:
        trace = curve.polyline.trace
        self.curve = curve
        self.places: list[float] = curve.polyline.parameter[stations].tolist()
        self.points: list[complex] = trace.point[stations].tolist()
        self.velocities: list[complex] = (trace.tangent[stations] * trace.speed[stations]).tolist()
        self.middle = (self.places[0] + self.places[-1]) / 2

    def clipped(self, place: float) -> float:
        low, high = self.places[0], self.places[-1]
        return low if place < low + _AT_STATION else high if place > high - _AT_STATION else place

    def at(self, place: float, exact: bool) -> tuple[complex, complex]:
        """The point and its velocity."""
        index = min(bisect_right(self.places, place), len(self.places) - 1) - 1
        if exact and place not in self.places:
            trace = self.curve.trace(np.array([place]))
            return trace.point.item(), trace.tangent.item() * trace.speed.item()
        width, rise = self.places[index + 1] - self.places[index], self.points[index + 1] - self.points[index]
        leaving, arriving = self.velocities[index] * width, self.velocities[index + 1] * width
        share, square, cube = (
            (place - self.places[index]) / width,
            3 * rise - 2 * leaving - arriving,
            leaving + arriving - 2 * rise,
        )
        point = self.points[index] + share * (leaving + share * (square + share * cube))
        return point, (leaving + share * (2 * square + 3 * share * cube)) / width


class _Height(NamedTuple):
    """Points of the second curve as seen from the first."""

    foot: Floats
    point: Points
    height: Floats
    slope: Floats
    overhang: Floats


def _shallow(first: Curve, near: slice, second: Curve, far: slice, size: float, touches: bool) -> list[Crossing]:
    """Crossings at any angle, as the roots of the second curve's height above the first.

    With `touches`, also the points at which the second rises to the first from within its body.
    """

    def look(places: Floats) -> _Height:
        above = second.trace(places)
        foot = project(first, above.point, near)
        below = first.trace(foot)
        away = above.point - below.point
        slope = above.speed * cross(below.tangent, above.tangent)
        return _Height(foot, below.point, cross(below.tangent, away), slope, np.abs(dot(below.tangent, away)))

    places, seen = _overlap(first.polyline.trace.point[near][[0, -1]], second, far, look, size)
    side = np.sign(seen.height) * (np.abs(seen.height) > tolerances.NOISE * size)
    branches_off = places.size > 1 and abs(seen.height[0]) <= tolerances.JOIN * size
    side[:1] *= not branches_off
    clear = np.flatnonzero(side)
    found = []
    if branches_off and clear.size:
        found.append(Crossing(float(seen.foot[0]), float(places[0]), complex(seen.point[0]), bool(side[clear[0]] < 0)))
    changes = side[clear[:-1]] != side[clear[1:]]
    if changes.any():
        low, high, sense = places[clear[:-1][changes]], places[clear[1:][changes]], side[clear[1:][changes]]
        roots = rising_root(lambda at: _signed(look(at), sense), low, high, (low + high) / 2)
        at_roots = look(roots)
        rows = zip(at_roots.foot.tolist(), roots.tolist(), at_roots.point.tolist(), (sense < 0).tolist(), strict=True)
        real = np.hypot(at_roots.height, at_roots.overhang) <= tolerances.JOIN * size
        found += [Crossing(*row) for row, is_real in zip(rows, real, strict=True) if is_real]
    if touches and (seen.height < -tolerances.JOIN * size).any():
        found += [Crossing(seen.foot.item(at), places.item(at), seen.point.item(at), True) for at in _tops(seen, size)]
    return found


def _tops(seen: _Height, size: float) -> list[int]:
    """The stations at which the height comes up to zero and falls again, without rising clear of it."""
    before, here, after = (seen.height[part] / size for part in (slice(-2), slice(1, -1), slice(2, None)))
    tops = (before <= here) & (here > after) & (here >= -tolerances.JOIN) & (here <= tolerances.NOISE)
    return [index + 1 for index in np.flatnonzero(tops).tolist()]


def _signed(seen: _Height, sense: Floats) -> tuple[Floats, Floats]:
    return seen.height * sense, seen.slope * sense


def _overlap(
    ends: Points, second: Curve, far: slice, look: Callable[[Floats], _Height], size: float
) -> tuple[Floats, _Height]:
    """Stations of the second curve where it runs beside the first: evenly spread, and at its highs and lows."""
    stations = np.unique(np.concatenate([second.polyline.parameter[far], project(second, ends, far)]))
    places = np.interp(np.arange(4 * stations.size - 3) / 4, np.arange(stations.size), stations)
    seen = look(places)
    turns = np.flatnonzero(seen.slope[:-1] * seen.slope[1:] < 0)
    if turns.size and np.abs(seen.height).max() > tolerances.NOISE * size:
        share = seen.slope[turns] / (seen.slope[turns] - seen.slope[turns + 1])
        steps = places[turns + 1] - places[turns]
        extremes = places[turns] + share * steps
        # One that may reach the first curve is found exactly, or each curve might judge the other differently.
        # Where the curves run together, the turns are rounding and there is nothing to find.
        rise = np.maximum(np.abs(seen.slope[turns]), np.abs(seen.slope[turns + 1])) * steps
        reaching = (rise > tolerances.NOISE * size) & (np.abs(seen.height[turns]) <= rise + tolerances.JOIN * size)
        for index in np.flatnonzero(reaching).tolist():
            pair = slice(turns[index], turns[index] + 2)
            extremes[index] = sign_changes(lambda at: look(at).slope, places[pair], seen.slope[pair]).item()
        places = np.union1d(places, extremes)
        seen = look(places)
    # The foot of an end lies a little beyond that end, by its height times the angle between the curves.
    beside = seen.overhang <= tolerances.JOIN * size + 4 * np.abs(seen.height)
    return places[beside], _Height(*(column[beside] for column in seen))
