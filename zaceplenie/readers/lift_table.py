"""A cam's lift against its angle, from a table."""

from typing import NamedTuple

import numpy as np

from primitives.plane import Floats
from zaceplenie.findings import fault
from zaceplenie.readers.data_file import DataFile
from zaceplenie.readers.table import bad_line, read_table


class LiftTable(NamedTuple):
    """Rising angles in degrees, none twice, and the lift at each."""

    angles: Floats
    lifts: Floats
    rounding: float
    """Half the last digit of the lifts."""
    unit: str | None
    """The unit of the lifts, if their heading names one: mm, cm, m, um, in, deg or rad. They are not converted."""


def read_lift_table(file: DataFile) -> LiftTable:
    r"""The columns headed angle and lift, or else the first two. The rows may run either way, and repeat.

    >>> read_lift_table(DataFile("lift.txt", b"90 2.50\n45 1.25\n45 1.25\n0 0\n")).angles.tolist()
    [0.0, 45.0, 90.0]
    """
    table = read_table(file)
    angle, lift = table.column("angle", "theta", "phi"), table.column("lift", "displacement")
    if angle is None or lift is None or angle == lift:
        angle, lift = 0, 1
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
    angles = np.degrees(angles) if table.unit(angle) == "rad" else angles
    return LiftTable(angles[kept], lifts[kept], float(table.rounding[lift]), table.unit(lift))
