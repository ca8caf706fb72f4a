"""A profile through measured or imported points: smooth where they are, with their corners kept."""

import cmath
import math
from collections.abc import Callable
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from primitives import tolerances
from primitives.apex import with_true_corners
from primitives.corners import find_breaks, quiet_place, with_corners_restored
from primitives.curve import Curve
from primitives.errors import GeometryError
from primitives.line import Line
from primitives.plane import Points, chord_distance
from primitives.profile import Profile
from primitives.spline import Spline

CORNER_ANGLE = math.radians(31)
"""Points that turn by more than this at once make a corner. Twelve points still make a circle."""
_MOST_DOUBT = math.radians(12)

Level = Callable[[complex], complex | None]


def profile_through(
    points: ArrayLike,
    closed: bool = False,
    tolerance: float = 0.0,
    corner_angle: float = CORNER_ANGLE,
    level: Level | None = None,
) -> Profile:
    """Lines and splines that pass within `tolerance` of each point, in the points' order.

    The direction of a free end is in doubt. `level` gives, for a point, a unit vector along which the profile ends
    there if the points allow it, so that it can go on smoothly into its next repeat; or None for no such end.

    >>> half_disc = profile_through(np.exp(-1j * np.linspace(0, math.pi, 30)), closed=True)
    >>> [type(curve).__name__ for curve in half_disc.segments], round(half_disc.length, 4)
    (['Spline', 'Line'], 5.1416)
    """
    chain = np.asarray(points, dtype=complex).ravel()
    if not chain.size or not np.isfinite(chain).all():
        raise GeometryError("a profile needs points, all of them finite", "points")
    noise = tolerances.NOISE * float(np.abs(chain).max())
    tolerance = max(tolerance, noise)
    chain = chain[np.abs(np.diff(chain, prepend=np.inf)) > noise]
    if closed:
        chain = np.append(chain[: -1 if abs(chain[-1] - chain[0]) <= noise else None], chain[0])
    if chain.size < (4 if closed else 2) or np.abs(chain - chain[0]).max() <= 4 * tolerance:
        raise GeometryError(f"a profile needs {3 if closed else 2} points further apart than the tolerance", "points")
    opening, given = chain[0], chain
    chain = with_corners_restored(
        _rolled(chain, quiet_place(chain, tolerance)) if closed else chain, tolerance, corner_angle
    )
    chain, corners, joints = with_true_corners(chain, *find_breaks(chain, closed, tolerance, corner_angle), tolerance)
    breaks = np.union1d(corners, joints)
    if closed and not breaks.size:
        return Profile([Spline.through(given, closed=True, tolerance=tolerance)])
    if closed:
        count = chain.size - 1
        first = breaks[np.argmin((breaks - np.argmax(chain == opening)) % count)]
        chain, breaks, joints = _rolled(chain, first), (breaks - first) % count, (joints - first) % count
    bounds = np.union1d(breaks, [0, chain.size - 1]).tolist()
    runs = [chain[first : last + 1] for first, last in pairwise(bounds)]
    curves = [_curve(run, tolerance) for run in runs]
    tangents = [
        _shared_tangent(runs[index - 1], curves[index - 1], runs[index], curves[index], tolerance)
        if bound in joints
        else None
        for index, bound in enumerate(bounds[:-1])
    ]
    tangents.append(tangents[0])
    if level and not closed:
        tangents[0] = _levelled(runs[0], curves[0].start_tangent, level, tolerance)
        tangents[-1] = _levelled(runs[-1][::-1], curves[-1].end_tangent, level, tolerance)
    for index, ends in enumerate(pairwise(tangents)):
        own = curves[index].start_tangent, curves[index].end_tangent
        if any(end is not None and abs(end - old) > tolerances.SMOOTH for end, old in zip(ends, own, strict=True)):
            curves[index] = Spline.through(runs[index], tolerance=tolerance, tangents=ends)
    return Profile(curves)


def _rolled(loop: Points, first: int) -> Points:
    return np.concatenate([loop[first:-1], loop[: first + 1]])


def _curve(run: Points, tolerance: float) -> Curve:
    if run[0] != run[-1] and chord_distance(run, run[:1], run[-1:]).max() <= tolerance:
        return Line(complex(run[0]), complex(run[-1]))
    return Spline.through(run, tolerance=tolerance)


def _first_turn(run: Points) -> float:
    chords = np.diff(run[:3])
    return abs(cmath.phase(chords[-1] / chords[0]))


def _unevenness(run: Points) -> float:
    """By how much a run's second turn differs from its first."""
    first, second, third = np.diff(run[:4]).tolist()
    return abs(cmath.phase(third / second) - cmath.phase(second / first))


def _levelled(run: Points, tangent: complex, level: Level, tolerance: float) -> complex | None:
    """The level direction in place of the `tangent` at a run's first point, if the two differ within the doubt."""
    along = level(complex(run[0]))
    if along is None:
        return None
    along = along if (tangent / along).real > 0 else -along
    doubt = _first_turn(run) + 8 * tolerance / abs(run[1] - run[0]) + 0.005
    return along if abs(cmath.phase(tangent / along)) <= min(doubt, _MOST_DOUBT) else None


def _shared_tangent(before: Points, arriving: Curve, after: Points, leaving: Curve, tolerance: float) -> complex | None:
    """The tangent of the side with the longer chord, unless the other side differs by more than it can be in doubt."""
    if abs(before[-1] - before[-2]) > abs(after[1] - after[0]):
        tangent, other, close, far = arriving.end_tangent, leaving.start_tangent, after, before[::-1]
    else:
        tangent, other, close, far = leaving.start_tangent, arriving.end_tangent, before[::-1], after
    mismatch = abs(cmath.phase(other / tangent))
    # A spline's end swings where the bend changes fast, and an evenly bent side then knows better.
    if min(close.size, far.size) > 3 and _unevenness(far) > max(mismatch, 4 * _unevenness(close)):
        return other
    # A lone short chord shows no bend of its own, and may bend as its neighbour does.
    bend = 0.75 * _first_turn(close) if close.size > 2 else max(_first_turn(far), _first_turn(far[far.size > 2 :]))
    doubt = bend + 4 * tolerance / abs(close[1] - close[0]) + 0.005
    return tangent if mismatch <= doubt else None
