"""The measured points of `ConformalOptions`, checked against the tooth and put in order."""

import numpy as np

from primitives import nearest
from primitives.plane import Points
from zaceplenie.findings import SpecError, fault, within
from zaceplenie.kinds.gear.conformal_spec import MOST_POINTS, POINT_COUNTS, ConformalOptions
from zaceplenie.spec.fields import DataFile
from zaceplenie.stress.conformal.fits import FEWEST_POINTS
from zaceplenie.stress.tooth import Tooth

_STRAY = 0.15
"""Tooth depths by which a measured point may miss the cut tooth."""
_TIP_LAND = 0.004
"""Tooth depths. Points this close to the highest one lie on the tip."""


def measured_points(options: ConformalOptions, tooth: Tooth) -> Points | None:
    """The points, mirrored to the right side if need be, from the tip corner downwards."""
    if options.points is None:
        return None
    given = _read(options.points)
    _check_near(given, tooth)
    if (given.real < -_STRAY * tooth.depth).any() and (given.real > _STRAY * tooth.depth).any():
        raise _bad("The points lie on both sides of the tooth; give those of one side.")
    points: Points = np.abs(given.real) + 1j * given.imag
    points = points[np.abs(np.diff(points, prepend=np.inf)) > 0]
    if points.size and abs(points[0]) < abs(points[-1]):
        points = points[::-1]
    radii = np.abs(points)
    if (radii - np.minimum.accumulate(radii) > _STRAY / 3 * tooth.depth).any():
        raise _bad("The points go down the tooth and up again; list them in order along one side.")
    if options.fit in POINT_COUNTS:
        if points.size != (count := POINT_COUNTS[options.fit]):
            raise _bad(f"The {options.fit} fit takes {count} points, not {points.size}.", points.size, count)
        return points
    corner = np.flatnonzero(radii >= radii.max(initial=0) - _TIP_LAND * tooth.depth).max(initial=0)
    if points.size - corner < FEWEST_POINTS:
        message = (
            f"The automatic fit takes {FEWEST_POINTS} points or more from tip to root, not {points.size - corner}. "
            "For four to seven, name the fit, as in `fit: six_point`."
        )
        raise _bad(message, int(points.size - corner), FEWEST_POINTS)
    return points[corner:]


def _read(points: tuple[tuple[float, float], ...] | DataFile) -> Points:
    if not isinstance(points, DataFile):
        return np.array([complex(*point) for point in points], dtype=complex)
    from zaceplenie.readers.table import read_table

    with within("points"):
        table = read_table(points)
    if len(table.rows) > MOST_POINTS:
        raise _bad(
            f"{points.name} has {len(table.rows)} points. Keep at most {MOST_POINTS}.", len(table.rows), MOST_POINTS
        )
    x, y = table.column("x"), table.column("y")
    if x is None or y is None:
        x, y = table.data_columns()[:2]
    read: Points = table.rows[:, x] + 1j * table.rows[:, y]
    return read


def _check_near(points: Points, tooth: Tooth) -> None:
    if not points.size:
        return
    distance = np.abs(nearest(tooth.ring.pitch, points).distance)
    if distance.max() > _STRAY * tooth.depth:
        worst = points[distance.argmax()]
        message = (
            f"The point ({worst.real:g}, {worst.imag:g}) is {distance.max():.3g} mm from the tooth. Measure in "
            f"millimetres from the gear's centre, with the tooth on +y: its tip is at (0, {tooth.tip_radius:g})."
        )
        raise _bad(message, float(distance.max()), _STRAY * tooth.depth)


def _bad(message: str, value: float | None = None, limit: float | None = None) -> SpecError:
    return fault("measured_points", message, "points", value=value, limit=limit)
