"""The points of a point list, and whether they close."""

from typing import NamedTuple

import numpy as np

from primitives.plane import Points, cross
from zaceplenie.findings import Finding, fault, note
from zaceplenie.readers.data_file import DataFile
from zaceplenie.readers.table import NumberTable, read_table
from zaceplenie.readers.units import DEGREES, MILLIMETRES

TYPED = 40
"""So few points were chosen one by one, and are meant exactly."""


class PointList(NamedTuple):
    """Points in the file's own numbers."""

    points: Points
    rounding: float
    """How far rounding may have moved a point from the curve through the others."""
    unit: str | None


def read_points(file: DataFile, findings: list[Finding]) -> PointList:
    """The columns headed x and y, or angle and radius, or else the first two that are not a row number."""
    table = read_table(file)
    points: Points
    angle, radius = table.column("angle", "theta", "phi"), table.column("r", "radius")
    x, y = table.column("x"), table.column("y")
    if (x is None or y is None) and (angle is None or radius is None):
        # A column of angles makes the list polar, whatever it is called.
        first, second = table.function_columns()[:2]
        angle, radius = (first, second) if table.unit(first, DEGREES | MILLIMETRES) in DEGREES else (None, None)
    if (x is None or y is None) and angle is not None and radius is not None and angle != radius:
        turns = np.radians(table.rows[:, angle] * DEGREES[table.unit(angle, DEGREES) or "deg"])
        findings.append(note("derived", f"{file.name} is read as polar angles and radii, as its header says.", "file"))
        points, rounding, unit = (
            np.exp(1j * turns) * (table.rows[:, radius] + 0j),
            table.rounding[radius],
            table.unit(radius, MILLIMETRES),
        )
    else:
        if x is None or y is None or x == y:
            x, y = _unheaded(table, file, findings)
        across, up = table.unit(x, MILLIMETRES), table.unit(y, MILLIMETRES)
        unit, ratio = across or up, MILLIMETRES[up] / MILLIMETRES[across] if across and up else 1.0
        points = table.rows[:, x] + 1j * ratio * table.rows[:, y]
        # A column of round numbers, such as even steps in x, is exact.
        rounding = min((each for each in table.rounding[[x, y]] * (1, ratio) if each > 0), default=0.0)
    size = float(np.abs(points - points[0]).max())
    if size == 0:
        raise fault("bad_file", f"{file.name} has only one point. Give at least two different ones.")
    return PointList(points, min(2 * float(rounding), size / 500) if points.size > TYPED else 0.0, unit)


def scatter(points: Points) -> float:
    """The band within which many points zigzag at random about their curve; 0 if they do not."""
    points = points[np.abs(np.diff(points, prepend=np.inf)) > 0]
    if points.size <= 2 * TYPED:
        return 0.0
    chords = points[2:] - points[:-2]
    offsets = cross(chords, points[1:-1] - points[:-2]) / (np.abs(chords) + 1e-300)
    # Random offsets change sides three times in four; a curve's seldom do, and a saw's always.
    flips = np.mean(offsets[1:] * offsets[:-1] < 0)
    band = 6 * float(np.median(np.abs(offsets)))
    if not 0.55 < flips < 0.9:
        band = _fine_scatter(points)
    return band if band < np.abs(points - points[0]).max() / 100 else 0.0


def _fine_scatter(points: Points) -> float:
    """The same band where the curve's own bend hides it: from each point's miss of the cubic through four others."""
    window = np.lib.stride_tricks.sliding_window_view(points, 5)
    local = (window - window[:, 2:3]) * np.exp(-1j * np.angle(window[:, 3:4] - window[:, 1:2]))
    local = local[(np.diff(local.real) > 0).all(axis=1)][:, [0, 1, 3, 4]]
    if len(local) < TYPED:
        return 0.0
    along = local.real / local.real[:, -1:]
    weights = np.linalg.inv(along[..., None] ** np.arange(4))[:, 0]
    misses = (weights * local.imag).sum(axis=1) / np.sqrt(1 + np.square(weights).sum(axis=1))
    small, median, large = np.quantile(np.abs(misses), [0.2, 0.5, 0.6]).tolist()
    # Scatter is alike all along. The misses of exact points span orders of magnitude, with their spacing.
    random = 0.65 < np.mean(misses[1:] * misses[:-1] < 0) < 0.93 and large < 5.5 * small
    return 7.4 * median if random and median < np.median(np.abs(np.diff(points))) / 20 else 0.0


def seems_closed(points: Points, tolerance: float) -> bool:
    """Whether the step from the last point back to the first is one like the others."""
    steps, gap = np.abs(np.diff(points)), abs(points[-1] - points[0])
    steps = steps[steps > 0]
    if steps.size < 2 + (gap <= tolerance):
        return False
    loop = np.append(points, points[0])
    round_origin = abs(np.angle(loop[1:] * loop[:-1].conjugate()).sum()) > np.pi
    usual = steps.max() if round_origin else np.quantile(steps, 0.95)
    return bool(gap <= max(1.25 * usual, tolerance) and gap < 0.6 * steps.sum())


def _unheaded(table: NumberTable, file: DataFile, findings: list[Finding]) -> tuple[int, int]:
    columns = table.data_columns()
    varying = [column for column in columns if np.ptp(table.rows[:, column]) > 0]
    x, y = varying if len(columns) == 3 and len(varying) == 2 else columns[:2]
    if (x, y) != (0, 1) or len(varying) > 2:
        message = f"Of the columns of numbers in {file.name}, {x + 1} is taken as x and {y + 1} as y."
        findings.append(note("derived", f"{message} To choose others, head them `x` and `y`.", "file"))
    return x, y
