"""Where two profiles just touch, on their exact curves."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from primitives import Trace, tolerances
from primitives.plane import Floats, Indices, Mask, Points, cross, dot
from zaceplenie.meshing.contact.cells import Cells, cells_at, charted_chords, resting
from zaceplenie.meshing.contact.guides import charted, placed
from zaceplenie.meshing.contact.link import Link

# After the free steps the lane of contact is held, so that surfaces of equal curvature settle too.
_FREE_STEPS, _MOST_STEPS = 10, 40


class Touch(NamedTuple):
    """Points of contact in the fixed frame. Rates are per unit of the driver's position; NaN means no contact."""

    driver_position: Floats
    position: Floats
    """Of the driven link."""
    point: Points
    normal: Points
    """Out of the driver."""
    driver_arm: Floats
    arm: Floats
    """How far the driven surface moves along the normal, per unit of its link's position."""
    pressure_angle: Floats
    """Between the normal and the way in which the driven link's point moves."""
    sliding: Floats
    """The speed of the driver's surface over the driven one, to the left of the normal."""
    driver_curvature: Floats
    driven_curvature: Floats
    """Positive where convex; infinite on a corner."""

    @property
    def ratio(self) -> Floats:
        """The driven link's speed over the driver's."""
        return self.driver_arm / self.arm

    @property
    def curvature(self) -> Floats:
        """The relative curvature, which sets the Hertz pressure."""
        return self.driver_curvature + self.driven_curvature

    @property
    def corner(self) -> Mask:
        """Whether a corner of either profile bears."""
        return np.isinf(self.curvature)

    def take(self, which: Indices | Mask | slice) -> Touch:
        """The chosen points only."""
        return Touch(*(column[which] for column in self))  # type: ignore[arg-type]

    @staticmethod
    def joined(several: Iterable[Touch]) -> Touch:
        """Several sets of points as one."""
        return Touch(*(np.concatenate(column) for column in zip(*several, strict=True)))

    def leading(self, positions: Floats) -> Touch:
        """One point for each position of the driver: no corner if it can be helped, and the rearmost on the normal."""
        order = np.lexsort((dot(self.point, self.normal), self.corner, self.driver_position))
        sorted_positions = np.append(self.driver_position[order], np.inf)
        first = np.searchsorted(sorted_positions, positions)
        chosen = np.where(sorted_positions[first] == positions, np.append(order, -1)[first], -1)
        padded = Touch(*(np.append(column, np.nan) for column in self))
        return padded.take(chosen)._replace(driver_position=positions)


def touch(driver: Link, driven: Link, positions: ArrayLike, push: int = 1, near: ArrayLike | None = None) -> Touch:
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


def contacts_from(driver: Link, driven: Link, positions: Floats, starts: Floats, push: int) -> Touch:
    """Every point of contact when the driven link comes to rest from `starts`."""
    each = zip(cells_at(driver, driven, positions, push), (push * starts).tolist(), strict=True)
    holding = Cells.joined(resting(cells, start, driven.period)[1] for cells, start in each)
    return contacts(driver, driven, positions, holding, push)


def contacts(driver: Link, driven: Link, positions: Floats, cells: Cells, push: int) -> Touch:
    """Every point of contact among `cells`: at each step those that push the driven link furthest, each once."""
    cells = cells.take(np.lexsort((cells.driver_chord, cells.step)))
    meeting = _Meeting(driver, driven, positions[cells.step], cells, push)
    meeting.settle()
    found = meeting.touch()
    reached = np.nan_to_num(push * found.position, nan=-np.inf)
    furthest = np.full(positions.size, -np.finfo(float).max)
    np.maximum.at(furthest, cells.step, reached)
    size = max(driver.profile.size, driven.profile.size)
    tied = np.flatnonzero(reached >= furthest[cells.step] - tolerances.JOIN * size / np.abs(found.arm))
    step, chord = cells.step[tied], cells.driver_chord[tied]
    group = np.cumsum((np.diff(step, prepend=-1) != 0) | (np.diff(chord, prepend=0) > 1))
    order = np.lexsort((-reached[tied], group))
    best = tied[order[np.diff(group[order], prepend=0) != 0]]
    return found.take(best)._replace(position=push * furthest[cells.step[best]])


class _Side:
    """One link's chord in each cell, and a point that moves over the exact curve beneath it."""

    def __init__(self, link: Link, chord: Indices, position: Floats, driven: Link) -> None:
        self.link, self.chord, self.position, self.guide = link, chord, position, driven.guide
        self.lanes = charted_chords(link, chord, position, driven).real
        self.limits = link.chords.parameter[:, chord]
        self.parameter = self.limits[0].copy()

    def trace(self, which: Indices | slice) -> Trace:
        return placed(self.link.trace(self.chord[which], self.parameter[which]), self.link.guide, self.position[which])

    def start_on(self, lane: Floats) -> None:
        share = (lane - self.lanes[0]) / (self.lanes[1] - self.lanes[0])
        self.parameter = self.limits[0] + share * (self.limits[1] - self.limits[0])

    def step_to(self, lane: Floats, here: Trace, which: Indices) -> Floats:
        """Take one Newton step towards each lane, and return its length in the chart."""
        (first, last), old = self.limits[:, which], self.parameter[which]
        new = np.clip(old + (lane - here.point.real) / _nonzero(here.speed * here.tangent.real), first, last)
        new = np.where(lane == self.lanes[0, which], first, np.where(lane == self.lanes[1, which], last, new))
        self.parameter[which] = new
        moved: Floats = np.abs((new - old) / (last - first) * (self.lanes[1, which] - self.lanes[0, which]))
        return moved

    def on_corner(self) -> Mask:
        corner: Mask = (self.link.chords.corner[:, self.chord] & (self.parameter == self.limits)).any(axis=0)
        return corner


class _Meeting:
    """In each cell, the lane on which the driver pushes the driven link furthest."""

    def __init__(self, driver: Link, driven: Link, positions: Floats, cells: Cells, push: int) -> None:
        self.guide, self.period, self.push, self.coarse = driven.guide, driven.period, push, push * cells.high
        self.pushing = _Side(driver, cells.driver_chord, positions, driven)
        self.pushed = _Side(driven, cells.driven_chord, np.zeros(positions.shape), driven)
        self.unit = 1.0 if driven.guide.spin else driven.profile.size

    def settle(self) -> None:
        sides = self.pushing, self.pushed
        low = np.maximum(*(side.lanes.min(axis=0) for side in sides))
        high = np.minimum(*(side.lanes.max(axis=0) for side in sides))
        lane, active = (low + high) / 2, np.arange(low.size)
        for side in sides:
            side.start_on(lane)
        for count in range(_MOST_STEPS):
            traces = [charted(side.trace(active), self.guide) for side in sides]
            if count < _FREE_STEPS:
                slope, bend = self.push * (_shape(traces[0], lane[active]) - _shape(traces[1], lane[active]))
                summit = lane[active] + slope / np.maximum(-bend, 1e-100)
                lane[active] = np.clip(summit, low[active], high[active])
            moved = [side.step_to(lane[active], trace, active) for side, trace in zip(sides, traces, strict=True)]
            active = active[np.maximum(*moved) > tolerances.JOIN * self.unit]
            if not active.size:
                return

    def touch(self) -> Touch:
        mine, theirs = self.pushing.trace(slice(None)), self.pushed.trace(slice(None))
        my_corner, their_corner = self.pushing.on_corner(), self.pushed.on_corner()
        first, second = charted(mine, self.guide), charted(theirs, self.guide)
        # A corner takes the normal of the surface that it bears on.
        flatter = np.abs(second.tangent.real) > np.abs(first.tangent.real)
        tangent = np.where(np.where(my_corner == their_corner, flatter, my_corner), -second.tangent, first.tangent)
        across, apart = _nonzero(tangent.real), first.point - second.point
        position = apart.imag - apart.real * tangent.imag / across
        if self.period < math.inf:
            position += self.period * np.rint((self.coarse - position) / self.period)
        velocity, driver_velocity = self.guide.velocity(mine.point), self.pushing.link.guide.velocity(mine.point)
        normal = tangent * velocity / _nonzero(np.abs(velocity))
        arm, driver_arm = _nonzero(dot(normal, velocity)), dot(normal, driver_velocity)
        return Touch(
            self.pushing.position,
            np.where(np.abs(apart.real) <= tolerances.GAP * self.unit, position, np.nan),
            mine.point,
            normal,
            driver_arm,
            arm,
            np.arctan2(np.abs(tangent.imag), np.abs(across)),
            cross(normal, driver_velocity - velocity * (driver_arm / arm)),
            np.where(my_corner, np.inf, np.maximum(mine.curvature, -1e100)),
            np.where(their_corner, np.inf, np.maximum(theirs.curvature, -1e100)),
        )


def _shape(trace: Trace, lane: Floats) -> Floats:
    """The slope of a charted curve on a lane close by, and the rate of that slope."""
    across = _nonzero(trace.tangent.real)
    bend = trace.turning / (_nonzero(trace.speed) * across**3)
    return np.array([trace.tangent.imag / across + bend * (lane - trace.point.real), bend])


def _nonzero(values: Floats) -> Floats:
    return np.where(np.abs(values) < 1e-30, 1e-30, values)
