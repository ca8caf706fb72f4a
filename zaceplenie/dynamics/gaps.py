"""Gap functions given by a few numbers or by a table."""

import math

import numpy as np

from primitives.plane import Floats
from zaceplenie.dynamics.model import ToothPair, constant
from zaceplenie.findings import Remedy, fault

_DEPTH = 20
"""An endless gap is followed until it is this many times the static approach, which no vibration reaches."""
_MOST_PITCHES = 1000


def maag_pair(pitch: float, stiffness: float, entry_slope: float, flank_slope: float, approach: float) -> ToothPair:
    """A gap that closes at `entry_slope`, then for one pitch at `flank_slope`, and opens at `entry_slope` again.

    `approach` is about how far the load and the pitch errors bring the gears together.
    """
    step = pitch * flank_slope
    depth = _DEPTH * (approach + abs(step))
    reach = depth / entry_slope
    if reach > _MOST_PITCHES * pitch:
        least = depth / (_MOST_PITCHES * pitch)
        usable = float(f"{1.1 * least:.2g}")
        message = (
            f"A slope of {entry_slope:g} is so flat that dozens of pairs could touch at once. Use {usable:.2g} or more."
        )
        remedy = Remedy.of("entry_slope", usable)
        raise fault("gap_too_flat", message, "entry_slope", value=entry_slope, limit=least, remedies=(remedy,))
    reach = math.ceil(reach / pitch) * pitch
    rise = reach * entry_slope
    return table_pair(np.array([-reach, 0, pitch, pitch + reach]), np.array([step + rise, step, 0, rise]), stiffness)


def sine_pair(pitch: float, stiffness: float, amplitude: float) -> ToothPair:
    """One pair at a time, with one wave of error in each pitch."""
    return ToothPair(
        np.array([0.0, pitch]), lambda position: amplitude * np.sin(math.tau * position / pitch), constant(stiffness)
    )


def table_pair(positions: Floats, gaps: Floats, stiffness: float) -> ToothPair:
    """A gap that is straight between the rows of a table. The pair does not exist beyond them."""
    return ToothPair(positions, lambda position: np.interp(position, positions, gaps), constant(stiffness))
