"""Two involute gears in mesh, whether mates or a gear and its shaper.

Lengths are in transverse modules, and angles are transverse. A ring's teeth and radii are negative.
"""

import math

import numpy as np

from primitives import tolerances
from primitives.errors import NotConverged
from primitives.plane import Floats
from zaceplenie.gears.involute.function import inverse_involute, involute
from zaceplenie.gears.involute.teeth import Values, roll_at, unwound
from zaceplenie.gears.tools.design import Angles

_MOST_STEPS = 40


def shift_sum(teeth: int, angles: Angles, distance: Values) -> Floats:
    """The sum of shifts with which gears of `teeth` in all mesh without backlash at a centre distance."""
    gain = sum(unwound(distance, teeth * math.cos(angle) / 2) - involute(angle) for angle in angles)
    return np.asarray(teeth * gain / (2 * sum(map(math.tan, angles))))


def tight_distance(teeth: int, angles: Angles, shifts: Values) -> Floats:
    """The inverse of `shift_sum`; NaN where the base circles would have to overlap.

    >>> round(2.5 * float(tight_distance(15 + 18, (math.radians(20),) * 2, 0.07)), 4)
    41.4223
    """
    flat, steep = sorted(angles)
    target = np.asarray(involute(flat) + involute(steep) + 2 * shifts * (math.tan(flat) + math.tan(steep)) / teeth)
    bases = [teeth * math.cos(angle) / 2 for angle in (flat, steep)]
    if flat == steep:
        return np.asarray(bases[0] / np.cos(inverse_involute(target / 2)))
    target = np.where(target > unwound(bases[0], bases[1]), target, np.nan)
    # The sum of the two involute functions is convex, and this start lies beyond its root.
    distance: Floats = bases[0] / np.cos(inverse_involute(target / 2))
    for _ in range(_MOST_STEPS):
        excess = sum(unwound(distance, base) for base in bases) - target
        step = excess / sum(roll_at(distance, base) / base for base in bases)
        distance = distance * (1 - step)
        if not (abs(step) > tolerances.PARAMETER).any():
            return np.asarray(distance)
    raise NotConverged("the centre distance of unequal flanks could not be found")


def flank_gap(teeth: int, angle: float, shifts: float, distance: float) -> float:
    """The gap between the flanks of one `angle`, as the turn of either gear that closes it, times its teeth."""
    working = math.acos(min(1.0, teeth * math.cos(angle) / 2 / distance))
    return teeth * (involute(working) - involute(angle)) - 2 * shifts * math.tan(angle)


def corner_lag(base: float, mate_base: float, distance: Values, angle: Values, mate_angle: Values) -> Floats:
    """The angle from the start of a gear's involute to a point that is carried by its mate.

    The point lies `angle` from the line of centres, and the start of the mate's involute `mate_angle` from it.
    """
    working = unwound(distance, base + mate_base)
    lag: Floats = angle - working + mate_base / base * (mate_angle - working)
    return lag


@np.errstate(divide="ignore", invalid="ignore")
def crossing_angles(radius: Values, mate_radius: Values, distance: Values) -> tuple[Floats, Floats]:
    """The cosines of the angles from the line of centres at which two circles cross, seen from each centre."""
    excess, square = np.square(radius) - np.square(mate_radius), np.square(distance)
    return (square + excess) / (2 * distance * radius), (square - excess) / (2 * distance * mate_radius)


def tip_gap(base: float, tip: Values, ring_base: float, ring_tip: Values, distance: Values) -> Floats:
    """By how much a pinion's tip corner misses a ring's as it leaves the mesh, along the ring's tip circle."""
    ring_cosine, cosine = crossing_angles(ring_tip, tip, distance)
    angles = np.arccos(np.clip(ring_cosine, -1, 1)), np.arccos(np.clip(cosine, -1, 1))
    gap = _corners_apart(base, tip, ring_base, ring_tip, distance, *angles)
    # A pinion that reaches into the ring's teeth on the far side too clashes whatever the phase.
    return np.where(cosine < -1, np.minimum(gap, -ring_tip - tip - distance), gap)


@np.errstate(divide="ignore", invalid="ignore")
def radial_gap(base: float, tip: Values, ring_base: float, ring_tip: Values, distance: Values) -> Floats:
    """The `tip_gap` of a pinion that is pushed into mesh along the line of centres, at its worst phase."""
    ratio, size = -base / ring_base, np.abs(tip / ring_tip)
    sine = np.sqrt(np.clip((1 - (ratio / size) ** 2) / (1 - ratio**2), 0, 1))
    angles = np.arcsin(np.minimum(size * sine, 1)), np.arcsin(sine)
    gap = _corners_apart(base, tip, ring_base, ring_tip, distance, *angles)
    return np.where(size >= 1, np.minimum(gap, -ring_tip - tip), gap)


def _corners_apart(
    base: float, tip: Values, ring_base: float, ring_tip: Values, distance: Values, ring_angle: Floats, angle: Floats
) -> Floats:
    lag = corner_lag(ring_base, base, distance, ring_angle, angle + unwound(tip, base))
    return ring_tip * (lag + unwound(ring_tip, ring_base))
