"""The transmission function: the driven link followed through a range of the driver's positions."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np
from attrs import evolve, frozen

from primitives.nearest import nearest
from primitives.plane import Floats, Indices, Mask
from primitives.roots import bisect
from zaceplenie.meshing.contact.assembly import Seat, allowed_overlap, overlap
from zaceplenie.meshing.contact.cells import Cells, cells_at, resting
from zaceplenie.meshing.contact.link import Link
from zaceplenie.meshing.contact.touching import ContactPoints, contacts, contacts_from, touch

STEPS = 360
# A step that holds an event is cut into eight, five times over.
_CUTS, _ROUNDS = np.arange(1, 8) / 8, 5
_MOST_EVENTS = 400
_STEP_SHARE = 1e-4
"""An obstruction is placed to within this share of a step, as finely as the other events."""


@frozen(eq=False, slots=False)
class Transmission:
    """Two links in contact, with a load that holds the driven one against the driver.

    The driver's `positions` are in the order of its motion, and lie closer together round each event.
    """

    driver: Link
    driven: Link
    push: int
    positions: Floats
    contacts: ContactPoints
    """Every point that bears, in no order; there may be several at one position."""
    opposite: ContactPoints
    """The points that would bear if the load were reversed."""
    obstruction: float | None = None
    """The position at which the bodies meet in a way that no cell shows, if they do."""

    @cached_property
    def leading(self) -> ContactPoints:
        """One point of contact at each position."""
        return self.contacts.leading(self.positions)

    @cached_property
    def backlash(self) -> Floats:
        """How far the driven link could run ahead of the driver; NaN if nothing would stop it."""
        return self.push * (self._behind.position - self.leading.position)

    @cached_property
    def good_steps(self) -> int:
        """How many of the positions come before the links jam or part."""
        stopped = self._wedged | np.isnan(self.leading.position) | np.append(False, self._leaps > 0)
        stopped[self._falls_through] = True
        if self.obstruction is not None:
            stopped |= np.abs(self.positions - self.positions[0]) >= abs(self.obstruction - self.positions[0])
        return int(np.argmax(stopped)) if stopped.any() else stopped.size

    @cached_property
    def jam(self) -> float | None:
        """The position of the driver at which it can go no further."""
        if self.obstruction is not None:
            return self.obstruction
        stop = self.good_steps
        if stop == self.positions.size or (math.isnan(self.leading.position[stop]) and not self._blocked(stop)):
            return None
        return float(self.positions[stop])

    @property
    def parting(self) -> float | None:
        """The position of the driver at which it lets go of the driven link for good."""
        stop = self.good_steps
        return None if stop == self.positions.size or self.jam is not None else float(self.positions[stop])

    @property
    def drops(self) -> Indices:
        """The steps at which the driven link has just fallen off an edge."""
        return np.flatnonzero(self._leaps[: max(self.good_steps - 1, 0)] < 0) + 1

    @property
    def hand_overs(self) -> Indices:
        """The steps at which the contact has just passed to another place on the profiles."""
        return np.flatnonzero((self._skips & self._narrow)[: max(self.good_steps - 1, 0)]) + 1

    @property
    def contact_ratio(self) -> float:
        """The mean number of points at which smooth surfaces bear at once."""
        counts, widths = self._counts[: self.good_steps], self._widths[: self.good_steps - 1]
        return float((counts[1:] + counts[:-1]) @ widths / (2 * widths.sum()))

    @cached_property
    def bearing(self) -> ContactPoints:
        """The contacts before any stop, without the corners that only graze while a smooth surface bears."""
        step = self._steps
        return self.contacts.take((step < self.good_steps) & (self.leading.corner[step] | ~self.contacts.corner))

    @cached_property
    def longest_arms(self) -> Floats:
        """For each point that is `bearing`, the longest arm at its position.

        Points that are equally stiff share a load so that none takes more than the one with that arm would alone.
        """
        every = self.bearing
        _, step = np.unique(every.driver_position, return_inverse=True)
        longest = np.zeros(step.size)
        np.maximum.at(longest, step, np.abs(every.arm))
        return longest[step]

    @cached_property
    def _steps(self) -> Indices:
        """The step of each of the `contacts`."""
        order = np.argsort(self.positions)
        return order[np.searchsorted(self.positions, self.contacts.driver_position, sorter=order)]

    @cached_property
    def _counts(self) -> Indices:
        return np.bincount(self._steps[~self.contacts.corner], minlength=self.positions.size)

    @cached_property
    def _behind(self) -> ContactPoints:
        return self.opposite.leading(self.positions)

    @cached_property
    def _wedged(self) -> Mask:
        depth = -self.backlash * np.minimum(np.abs(self.leading.arm), np.abs(self._behind.arm))
        allowed = allowed_overlap(self.driver, self.driven)
        wedged: Mask = depth > allowed
        if wedged.any():
            # The far side of a tip that merely grazes is no obstacle: the point must lie in the driven body.
            pose = self.driven.guide.pose(self.leading.position[wedged])
            points = (self._behind.point[wedged] - pose.position) * np.exp(-1j * pose.angle)
            wedged[wedged] = nearest(self.driven.profile, points).distance < -allowed / 2
        return wedged

    @cached_property
    def _widths(self) -> Floats:
        return np.abs(np.diff(self.positions))

    @cached_property
    def _narrow(self) -> Mask:
        narrow: Mask = self._widths < self._widths.max() * 2 / (_CUTS.size + 1) ** _ROUNDS
        return narrow

    @cached_property
    def _unexplained(self) -> Floats:
        """In each step, the motion along the push if the ratios at its two ends do not account for it, else 0."""
        leading = self.leading
        moved, ratio = self.push * np.diff(leading.position), np.abs(leading.ratio)
        slack = allowed_overlap(self.driver, self.driven) / np.abs(leading.arm[1:])
        return np.where(np.abs(moved) > 2 * np.maximum(ratio[1:], ratio[:-1]) * self._widths + slack, moved, 0.0)

    @property
    def _leaps(self) -> Floats:
        return np.where(self._narrow, self._unexplained, 0.0)

    @cached_property
    def _skips(self) -> Mask:
        """The steps in which the point of contact moves much faster than in those on either side."""
        moved = np.abs(np.diff(self.leading.point))
        speed = np.pad(np.nan_to_num(moved / self._widths), 1)
        skips: Mask = (speed[1:-1] > 3 * np.maximum(speed[2:], speed[:-2])) & (moved > 5 * self.driver.sag)
        return skips

    @cached_property
    def _falls_through(self) -> list[int]:
        """The first step at which what looks like a fall is a wall that the driver has run into."""
        falls, position = np.flatnonzero(self._leaps < 0) + 1, self.leading.position
        # A slip that the driver makes up for at once is no fall through a wall.
        made_up = np.abs(self.leading.ratio[falls] * self._probe) > np.abs(position[falls] - position[falls - 1])
        return next(([step] for step in falls[~made_up].tolist() if self._blocked(step)), [])

    @property
    def _probe(self) -> float:
        return float(self.positions[-1] - self.positions[0]) / STEPS / 4

    def _blocked(self, step: int) -> bool:
        further = self.positions[step] + self._probe
        depth = overlap(self.driver, self.driven, float(further), float(self.leading.position[max(step - 1, 0)]))
        return depth > allowed_overlap(self.driver, self.driven)

    def _changes(self) -> Mask:
        """The steps in which a contact begins or ends.

        Where two contacts all but tie, their count flickers, so of each full step only the first and last is taken.
        """
        steps = np.flatnonzero(np.diff(self._counts))
        full_step = np.abs(self.positions[steps] - self.positions[0]) / self._widths.max() + 1e-9
        new = np.diff(full_step.astype(int), prepend=-1, append=-1) != 0
        return np.isin(np.arange(self._widths.size), steps[new[:-1] | new[1:]])

    def _sharpest(self) -> Floats:
        """The greatest relative curvature at each position, off the corners."""
        sharpest, smooth = np.zeros(self.positions.size), ~self.contacts.corner
        np.maximum.at(sharpest, self._steps[smooth], self.contacts.curvature[smooth])
        return sharpest

    def _refined(self) -> Transmission:
        """The same with more positions in each step that holds an event or an extreme."""
        leading = self.leading
        stopped = self._wedged | np.isnan(leading.position)
        eventful = (self._unexplained != 0) | self._skips | stopped[1:] | self._changes()
        eventful[int(np.argmax(stopped)) if stopped.any() else eventful.size :] = False
        for values in -self.backlash, leading.position, -leading.position, leading.pressure_angle, self._sharpest():
            peak = int(np.argmax(np.where(np.isfinite(values) & ~stopped, values, -np.inf)))
            eventful[max(peak - 1, 0) : peak + 1] |= ~stopped[max(peak - 1, 0)]
        before = np.flatnonzero(eventful & ~self._narrow)[:_MOST_EVENTS]
        if not before.size:
            return self
        onward = np.diff(self.positions)[before, None] * _CUTS
        left, right = (self.push * leading.position[before + end, None] for end in (0, 1))
        starts = np.minimum(left + self.push * leading.ratio[before, None] * onward, np.fmax(left, right))
        added = (self.positions[before, None] + onward).ravel()
        found = contacts_from(self.driver, self.driven, added, self.push * starts.ravel(), self.push)
        return Transmission(
            self.driver,
            self.driven,
            self.push,
            np.insert(self.positions, np.repeat(before + 1, _CUTS.size), added),
            ContactPoints.joined([self.contacts, found]),
            ContactPoints.joined([self.opposite, _opposite(self.driver, self.driven, found, self.push)]),
        )


def transmit(driver: Link, driven: Link, seat: Seat, end: float, steps: int = STEPS) -> Transmission:
    """Follow the driven link from its `seat` while the driver moves to `end`."""
    push, first = seat.push, seat.touch
    positions = np.linspace(first.driver_position[0], end, steps + 1)
    advance = last_advance = float(push * first.ratio[0] * (positions[1] - positions[0]))
    rest, holding = push * float(first.position[0]) - advance, []
    for cells in cells_at(driver, driven, positions, push):
        # The lesser of the last two advances is a safe guess even after a fall.
        previous = rest
        rest, chosen = resting(cells, rest + min(advance, last_advance, key=abs), driven.period)
        advance, last_advance = rest - previous, advance
        holding.append(chosen)
        if math.isnan(rest):
            break
    found = contacts(driver, driven, positions, Cells.joined(holding), push)
    result = Transmission(
        driver, driven, push, positions[: len(holding)], found, _opposite(driver, driven, found, push)
    )
    if seat.overlap > allowed_overlap(driver, driven):
        return evolve(result, obstruction=float(positions[0]))
    for _ in range(_ROUNDS):
        result = result._refined()
    return evolve(result, obstruction=_obstruction(result)) if 0 < result.good_steps < result.positions.size else result


def _obstruction(motion: Transmission) -> float | None:
    """Where the bodies began to overlap, if that was before the stop: cells do not see faces that meet side on."""
    driver, driven, good = motion.driver, motion.driven, motion.good_steps
    positions, reached = motion.positions[:good], motion.leading.position[:good]

    def overlaps(step: float, margin: float = 1.0) -> bool:
        position, near = (float(np.interp(step, np.arange(good), values)) for values in (positions, reached))
        rest = float(touch(driver, driven, [position], motion.push, [near]).position[0])
        return overlap(driver, driven, position, rest) > margin * allowed_overlap(driver, driven)

    if not overlaps(good - 1.0, margin=3.0):
        return None
    return float(np.interp(bisect(overlaps, good - 1.0, 0.0, _STEP_SHARE), np.arange(good), positions))


def _opposite(driver: Link, driven: Link, found: ContactPoints, push: int) -> ContactPoints:
    positions, first = np.unique(found.driver_position, return_index=True)
    return contacts_from(driver, driven, positions, found.position[first], -push) if positions.size else found
