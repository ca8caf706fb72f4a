"""The involute through the points of drawn flanks, and the gears that have it.

A flank fixes only the base circle and the thickness on it. Module, pressure angle and shift trade against each other
along a family of gears with that one flank, so the standard sizes have to choose among them.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.optimize import least_squares

from primitives.plane import Floats, Mask, Points
from zaceplenie.gears.tooth_pattern import ToothPattern
from zaceplenie.identify.result import Candidate
from zaceplenie.identify.standards import RARE_ANGLES, SHIFTS, SIZES, USUAL_ANGLES, ranked

_BANDS = (0.3, 1.0), (0.3, 0.85), (0.45, 1.0), (0.45, 0.85), (0.4, 0.75)
"""The heights, in depths, that may be flank. A narrower band leaves out a fillet, a chamfer or a relief."""
_BETTER = 6
"""A narrower band is taken only if it fits so many times better."""
_LAND = 0.015
"""In depths: how far below the tip a point may lie on the land."""
_UNDERCUT = 0.07
"""In depths: how far above the base circle an undercut may reach."""
_LEAST_FLANK = 0.2
"""In depths."""
_EXACT, _ANY_FIT, _ORDINARY_FIT = 1e-4, 0.004, 0.02
"""In modules: what counts as no miss, and the most that any gear and an ordinary one may miss by."""
_DEPTHS = 1.5, 3.0
"""In modules: the depths of gear teeth. Those of pulleys are less."""
_UNSHIFTED, _ORDINARY_SHIFT = 0.003, 0.6
_ADDENDA = 0.75, 1.45
"""In modules: from that of a stub tooth to the dedendum of a ring."""
_MOST_POINTS = 3000


class DrawnFlank(NamedTuple):
    """The points of all flanks, folded onto one, and the involute that fits them."""

    radius: Floats
    half_angle: Floats
    """From the middle of the tooth."""
    base_radius: float

    def fitted(self, base_radius: float) -> tuple[float, Floats]:
        """The half angle on a base circle of its involute that fits best, and each point's distance from that."""
        roll = np.sqrt(np.maximum((self.radius / base_radius) ** 2 - 1, 0))
        starts = self.half_angle + roll - np.arctan(roll)
        return float(starts.mean()), base_radius * (starts - starts.mean())

    @property
    def miss(self) -> float:
        """The root mean square of the distances from its own involute."""
        return float(self.fitted(self.base_radius)[1].std())

    @property
    def scatter(self) -> float:
        """The part of that miss in which points of nearly one radius differ."""
        return float(np.diff(self.fitted(self.base_radius)[1][np.argsort(self.radius)]).std() / math.sqrt(2))


def drawn_flank(points: Points, pattern: ToothPattern) -> DrawnFlank | None:
    """The flanks of the pattern's whole teeth, from points that lie on the curve; None if there are too few."""
    local, depth = points - pattern.center, pattern.outer_radius - pattern.inner_radius
    phase = float(np.angle(np.exp(1j * pattern.teeth * pattern.middles).sum())) / pattern.teeth
    pitch = math.tau / pattern.teeth
    place = (np.angle(local) - phase) / pitch
    whole = np.isin(np.round(place) % pattern.teeth, np.round((pattern.middles - phase) / pitch) % pattern.teeth)
    radius, angle = np.abs(local), (place - np.round(place)) * pitch
    height = (radius - pattern.inner_radius) / depth
    below = height < 1 - _LAND
    # Of few facets, the corner of the tip is one of the few points of the flank.
    steep = np.abs(np.diff(height)) > 4 * _LAND
    corner = np.append(below[1:] & steep, False) | np.append(False, below[:-1] & steep)
    usable = whole & (below | corner)
    fits = []
    for low, high in _BANDS:
        band = usable & (height > low) & (height < high + _LAND)
        if fit := _fitted(radius[band], angle[band], pattern.inner_radius, depth):
            fits.append(fit)
    least = min((fit.miss for fit in fits), default=0.0)
    return next((fit for fit in fits if fit.miss <= _BETTER * least + _EXACT * depth / 10), None)


def _fitted(radius: Floats, angle: Floats, root: float, depth: float) -> DrawnFlank | None:
    if radius.size > _MOST_POINTS:
        chosen = np.random.default_rng(0).choice(radius.size, _MOST_POINTS, replace=False)
        radius, angle = radius[chosen], angle[chosen]
    if radius.size < 3:
        return None

    def above(base: float, undercut: float) -> Mask | None:
        """The points that this base circle's involute can hold, if they are enough to put it to the test."""
        kept: Mask = radius >= base + undercut * depth
        heights = np.unique(np.round((radius[kept] - root) / depth / 0.03))
        return kept if heights.size > 2 and np.ptp(radius[kept]) > _LEAST_FLANK * depth else None

    def flank(base: float, kept: Mask, turn: float = 0.0) -> DrawnFlank:
        return DrawnFlank(radius[kept], np.abs(angle[kept] - turn), base)

    def misses(guess: Floats, kept: Mask) -> Floats:
        return flank(guess[0] * root, kept, guess[1]).fitted(guess[0] * root)[1] / depth

    bases = (root + depth) * np.cos(np.radians(np.arange(8, 56, 1.5)))
    for undercut in _UNDERCUT, -_UNDERCUT / 2:
        if trials := [(base, kept) for base in bases.tolist() if (kept := above(base, undercut)) is not None]:
            base, kept = min(trials, key=lambda trial: flank(*trial).miss)
            for _ in range(2):
                solved = least_squares(misses, [base / root, 0.0], method="lm", args=(kept,)).x
                base = float(solved[0] * root)
                fit, again = flank(base, kept, float(solved[1])), above(base, undercut)
                if again is None or base <= 0:
                    break
                kept = again
            else:
                return fit
    return None


def candidates(flank: DrawnFlank, pattern: ToothPattern, millimetres: float) -> tuple[Candidate, ...]:
    """The gears that have this flank, from the best down, if one of the file's numbers is so many millimetres."""
    teeth, depth = pattern.teeth, (pattern.outer_radius - pattern.inner_radius) * millimetres
    miss, scatter = flank.miss * millimetres, flank.scatter * millimetres
    # Scatter averages out over many points; an error of shape, as of arcs in the place of involutes, does not.
    equal = miss**2 + scatter**2 * (0.02 + 10 / flank.radius.size) + 6 * max(miss**2 - 1.2 * scatter**2, 0)
    found = []
    for module, angle in _sizes(2 * flank.base_radius * millimetres / teeth):
        radians = math.radians(angle)
        start, distances = flank.fitted(module * teeth * math.cos(radians) / 2 / millimetres)
        shift = (teeth * (start - math.tan(radians) + radians) - math.pi / 2) / (2 * math.tan(radians))
        if angle not in USUAL_ANGLES + RARE_ANGLES and abs(shift) > _UNSHIFTED:
            continue
        rounded = round(shift, 3) + 0.0
        distances = distances * millimetres + (shift - rounded) * module * math.sin(radians)
        deviation, addendum = float(np.abs(distances).max()), pattern.outer_radius * millimetres / module - teeth / 2
        # A sprocket's arcs come near to some involute too, but not to that of an ordinary gear.
        is_ordinary = module in SIZES and abs(shift) < _ORDINARY_SHIFT and _ADDENDA[0] < addendum - shift < _ADDENDA[1]
        allowed = _ORDINARY_FIT if is_ordinary else _ANY_FIT
        is_gear = SHIFTS[0] <= shift <= SHIFTS[1] and _DEPTHS[0] <= depth / module <= _DEPTHS[1]
        if is_gear and deviation <= allowed * module + 5 * scatter:
            fits = float(distances.var()) <= equal + (_EXACT * module) ** 2
            found.append((Candidate(module, SIZES.get(module), angle, rounded, round(deviation, 6)), fits))
    is_standard = any(fits and each.module in SIZES and each.pressure_angle in USUAL_ANGLES for each, fits in found)
    return ranked((each, fits) for each, fits in found if each.module in SIZES or not is_standard)


def _sizes(base_module: float) -> Iterator[tuple[float, float]]:
    """The modules and pressure angles worth trying, for a base diameter of so much for each tooth."""
    for angle in np.arange(10, 35.5, 0.5).tolist():
        exact = base_module / math.cos(math.radians(angle))
        yield from ((module, angle) for module in SIZES if abs(module / exact - 1) < 0.02)
        if angle in USUAL_ANGLES and (own := float(f"{exact:.5g}")) not in SIZES:
            yield own, angle
