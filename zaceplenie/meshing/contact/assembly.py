"""Putting two links together: the seat in which the driven one starts."""

import math
from typing import NamedTuple

import numpy as np

from primitives import tolerances
from primitives.nearest import nearest
from primitives.plane import Floats
from zaceplenie.meshing.contact.cells import cells_at, charted_chords
from zaceplenie.meshing.contact.link import Link
from zaceplenie.meshing.contact.touching import ContactPoints, touch

_SEATS_TRIED = 6
_CROSSED = 1e-3
"""In one gap the rear seat lies behind the front one; without backlash it may lie this far ahead (radians or mm)."""


class Seat(NamedTuple):
    """One contact, the way in which the driver pushes there, and how deep the bodies overlap elsewhere."""

    touch: ContactPoints
    push: int
    overlap: float


def allowed_overlap(driver: Link, driven: Link) -> float:
    """The depth up to which two bodies count as merely touching."""
    return tolerances.GAP * max(driver.profile.size, driven.profile.size) + driver.tolerance + driven.tolerance


def overlap(driver: Link, driven: Link, driver_position: float, position: float) -> float:
    """How deep the ends of either link's chords lie in the other's body. An open profile has none past its ends."""
    poses = driver.guide.pose(np.array([driver_position])), driven.guide.pose(np.array([position]))
    deepest = 0.0
    for guest, host, pose in (
        (driver, driven, poses[0].seen_from(poses[1])),
        (driven, driver, poses[1].seen_from(poses[0])),
    ):
        foot = nearest(host.profile, pose.place(guest.chords.point[0]))
        ends = np.array([[host.profile.start], [host.profile.end]])
        beside = host.profile.closed | (np.abs(foot.trace.point - ends).min(axis=0) > allowed_overlap(driver, driven))
        deepest = max(deepest, float(-foot.distance.min(where=beside, initial=0.0)))
    return deepest


def shortfall(driver: Link, driven: Link, driver_position: float) -> float:
    """By how much the driver lies beside all that the driven link sweeps."""
    sides = (driver, driver_position), (driven, 0.0)
    lanes = [charted_chords(link, np.arange(link.chords.curve.size), np.array([at]), driven).real for link, at in sides]
    mine, theirs = map(np.exp, lanes) if driven.guide.spin else lanes
    return float(max(mine.min() - theirs.max(), theirs.min() - mine.max(), 0.0))


def assemble(driver: Link, driven: Link, driver_position: float, forwards: bool, push: int | None) -> Seat | None:
    """The contact nearest to the driven link's position 0 at which nothing overlaps, or else that which overlaps least.

    Without a given `push`, and where the driver sits in a gap of the driven link, it takes the side that it drives.
    """
    seats = [seat for way in ([push] if push else [1, -1]) if (seat := _seat(driver, driven, driver_position, way))]
    allowed = allowed_overlap(driver, driven)
    if len(seats) == 2 and max(seat.overlap for seat in seats) <= allowed:
        rear, front = (float(seat.touch.position[0]) for seat in seats)
        in_one_gap = overlap(driver, driven, driver_position, (rear + front) / 2) <= allowed and rear - front < _CROSSED
        driving = [seat for seat in seats if (seat.touch.driver_arm[0] > 0) == forwards]
        if (in_one_gap or driven.period < math.tau) and len(driving) == 1:
            return driving[0]
    return min(seats, key=lambda seat: (max(seat.overlap, allowed), abs(seat.touch.position[0])), default=None)


def _seat(driver: Link, driven: Link, driver_position: float, push: int) -> Seat | None:
    starts = push * _edges(driver, driven, driver_position, push)
    best = None
    for start in starts.tolist():
        found = touch(driver, driven, [driver_position], push, [start])
        if math.isnan(found.position[0]):
            continue
        seat = Seat(found, push, overlap(driver, driven, driver_position, float(found.position[0])))
        if seat.overlap <= allowed_overlap(driver, driven):
            return seat
        best = seat if best is None or seat.overlap < best.overlap else best
    return best


def _edges(driver: Link, driven: Link, driver_position: float, push: int) -> Floats:
    """The far edges of the barred ranges of positions, those nearest to 0 first."""
    cells = next(cells_at(driver, driven, np.array([driver_position]), push))
    shift = driven.period * np.rint(cells.high / driven.period) if driven.period < math.inf else 0.0
    low, high = cells.low - shift, cells.high - shift
    order = np.argsort(low)
    reached = np.maximum.accumulate(high[order])
    edges: Floats = reached[reached < np.append(low[order], np.inf)[1:]]
    return edges[np.argsort(np.abs(edges))[:_SEATS_TRIED]]
