"""A cam's lift against its angle, from a table."""

from typing import NamedTuple

import numpy as np

from primitives.plane import Floats
from zaceplenie.findings import fault
from zaceplenie.readers.data_file import DataFile, bad_line
from zaceplenie.readers.table import read_table
from zaceplenie.readers.units import DEGREES, MILLIMETRES


class LiftTable(NamedTuple):
    """Rising angles in degrees, none twice, and the lift at each."""

    angles: Floats
    lifts: Floats
    rounding: float
    """Half the last digit of the lifts."""
    unit: str | None
    """The unit of the lifts, if the file names one, as a key of `MILLIMETRES` or `DEGREES`. They are not converted."""
    by_crank: bool
    """Whether the heading of the angles speaks of a crank."""


def read_lift_table(file: DataFile) -> LiftTable:
    r"""The columns headed angle and lift, or else the first two that are not a row number.

    The rows may run either way, and repeat.

    >>> read_lift_table(DataFile("lift.txt", b"90 2.50\n45 1.25\n45 1.25\n0 0\n")).angles.tolist()
    [0.0, 45.0, 90.0]
    """
    table = read_table(file)
    angle, lift = table.column("angle", "theta", "phi"), table.column("lift", "displacement")
    if angle is None or lift is None or angle == lift:
        angle, lift = table.function_columns()[:2] if lift != 0 or angle == 0 else (1, 0)
    angles, lifts, lines = table.rows[:, angle], table.rows[:, lift], table.lines
    if angles[-1] < angles[0]:
        angles, lifts, lines = angles[::-1], lifts[::-1], lines[::-1]
    steps = np.diff(angles)
    for row in np.flatnonzero((steps < 0) | ((steps == 0) & (np.diff(lifts) != 0))):
        cause = "turns back from" if steps[row] else "has another lift than at"
        message = f"the angle {angles[row + 1]:g} {cause} {angles[row]:g} on line {lines[row]}"
        raise bad_line(file, lines[row + 1], message, "Give each angle once, in order.")
    kept = np.append(True, steps > 0)
    if kept.sum() < 2:
        raise fault("bad_file", f"{file.name} has only one angle. Give at least two rows.")
    angles = angles * DEGREES[table.unit(angle, DEGREES) or "deg"]
    unit, by_crank = table.unit(lift, MILLIMETRES | DEGREES), table.column("crank", "crankshaft") == angle
    return LiftTable(angles[kept], lifts[kept], float(table.rounding[lift]), unit, by_crank)
