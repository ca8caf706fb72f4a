"""Where two profiles just touch."""

import math

import numpy as np
from numpy.typing import ArrayLike

from primitives import tolerances
from primitives.plane import Floats
from zaceplenie.meshing.contact.cells import Cells, cells_at, resting
from zaceplenie.meshing.contact.link import Link
from zaceplenie.meshing.contact.meeting import Meeting
from zaceplenie.meshing.contact.points import ContactPoints

__all__ = ["ContactPoints", "contacts", "contacts_from", "touch"]


def touch(
    driver: Link, driven: Link, positions: ArrayLike, push: int = 1, near: ArrayLike | None = None
) -> ContactPoints:
    """The contact at each position of the driver, which pushes the driven link towards + or − as `push` says.

    The driven link starts at `near` (by default 0). It falls back until it touches or, if it overlaps the driver,
    is pushed clear. If there is nothing behind it, it takes the first contact ahead.

    >>> from primitives import Line, Profile
    >>> from zaceplenie.meshing.contact.guides import Pivot, Slide
    >>> eccentric, plate = Link(Profile.circle(10, centre=3), Pivot()), Link(Profile([Line(20, -20)]), Slide())
    >>> touch(eccentric, plate, [0, math.pi / 2]).position.round(9).tolist()
    [10.0, 13.0]
    """
    positions = np.atleast_1d(np.asarray(positions, dtype=float))
    starts = push * np.broadcast_to(np.asarray(0.0 if near is None else near, dtype=float), positions.shape)
    holding = []
    for cells, start in zip(cells_at(driver, driven, positions, push), starts.tolist(), strict=True):
        rest, chosen = resting(cells, start, driven.period)
        if math.isnan(rest) and cells.low.size:
            ahead = start + float(np.mod(cells.low - start, driven.period).min())
            chosen = resting(cells, ahead, driven.period)[1]
        holding.append(chosen)
    return contacts(driver, driven, positions, Cells.joined(holding), push).leading(positions)


def contacts_from(driver: Link, driven: Link, positions: Floats, starts: Floats, push: int) -> ContactPoints:
    """Every point of contact when the driven link comes to rest from `starts`."""
    each = zip(cells_at(driver, driven, positions, push), (push * starts).tolist(), strict=True)
    holding = Cells.joined(resting(cells, start, driven.period)[1] for cells, start in each)
    return contacts(driver, driven, positions, holding, push)


def contacts(driver: Link, driven: Link, positions: Floats, cells: Cells, push: int) -> ContactPoints:
    """Every point of contact among `cells`: at each step those that push the driven link furthest, each once."""
    meeting = Meeting(driver, driven, positions[cells.step], cells, push)
    meeting.settle()
    found = meeting.touch()
    reached = np.nan_to_num(push * found.position, nan=-np.inf)
    furthest = np.full(positions.size, -np.finfo(float).max)
    np.maximum.at(furthest, cells.step, reached)
    size = max(driver.profile.size, driven.profile.size)
    tied = np.flatnonzero(reached >= furthest[cells.step] - tolerances.JOIN * size / np.abs(found.arm))
    step, chord = cells.step[tied], cells.driver_chord[tied]
    # Ties on neighbouring chords are one contact, also across the seam of a closed profile.
    chord[(chord == driver.chords.curve.size - 1) & np.isin(step, step[chord == 0])] = -1
    along = np.lexsort((chord, step))
    tied, step, chord = tied[along], step[along], chord[along]
    group = np.cumsum((np.diff(step, prepend=-1) != 0) | (np.diff(chord, prepend=0) > 1))
    order = np.lexsort((-reached[tied], group))
    best = tied[order[np.diff(group[order], prepend=0) != 0]]
    return found.take(best)._replace(position=push * furthest[cells.step[best]])
