"""The coarse search. Two facing chords that share some lanes make a cell, which bars a range of driven positions."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from primitives.plane import Floats, Indices, Mask, Points
from zaceplenie.meshing.contact.link import Link

LEAST_FACING = 0.02
"""Surfaces that both run within about a degree of the driven link's way graze each other, but cannot drive."""
_ALONG_LANE = 1e-9
"""Radians. A chord this close to the direction of travel faces neither way, but for rounding."""
_GRAZING = 0.15
_STEPS_AT_ONCE = 64


class Cells(NamedTuple):
    """Pairs of chords at which the driver can push. Positions count in the direction of that push."""

    step: Indices
    """Which of the driver's positions."""
    driver_chord: Indices
    driven_chord: Indices
    low: Floats
    high: Floats
    """The curves may cross from `low` on, and the chords do so up to `high`."""
    doubt: Floats
    """How far the exact curves may move `high`."""

    def take(self, which: Indices | Mask | slice) -> Cells:
        """The chosen cells only."""
        return Cells(*(column[which] for column in self))  # type: ignore[arg-type]

    @staticmethod
    def joined(several: Iterable[Cells]) -> Cells:
        """Several sets of cells as one."""
        return Cells(*(np.concatenate(column) for column in zip(*several, strict=True)))


def charted_chords(link: Link, chord: Indices, position: Floats, driven: Link) -> Points:
    """Both ends of some chords of a link at some positions, in the driven link's chart."""
    ends = driven.guide.chart(link.guide.pose(position).place(link.chords.point[:, chord]))
    ends[1] = ends[1].real + 1j * (ends[0].imag + driven.guide.wrapped(ends[1].imag - ends[0].imag))
    return ends


def cells_at(driver: Link, driven: Link, positions: Floats, push: int) -> Iterator[Cells]:
    """The cells at each position of the driver, in turn."""
    own = np.arange(driven.distinct_chords)
    ends = charted_chords(driven, own, np.zeros(1), driven)
    # With the body on the right, a chord that runs towards higher lanes faces the way of travel.
    own = own[push * (ends[1] - ends[0]).real < -_ALONG_LANE * np.abs(ends[1] - ends[0])]
    for first in range(0, positions.size, _STEPS_AT_ONCE):
        some = positions[first : first + _STEPS_AT_ONCE]
        cells = _cells(driver, driven, some, own, ends[:, own], push)
        order = np.argsort(cells.step, kind="stable")
        cells = cells._replace(step=cells.step + first).take(order)
        edges = np.searchsorted(cells.step, first + np.arange(some.size + 1))
        yield from (cells.take(slice(*edges[each : each + 2])) for each in range(some.size))


def _cells(driver: Link, driven: Link, positions: Floats, own: Indices, own_ends: Points, push: int) -> Cells:
    lanes = own_ends.real
    near = _within_reach(driver, driven, positions, lanes)
    ends = charted_chords(driver, near[None], positions[:, None], driven)
    run = ends[1] - ends[0]
    within = (ends.real.max(axis=0) >= lanes.min(initial=np.inf)) & (
        ends.real.min(axis=0) <= lanes.max(initial=-np.inf)
    )
    step, chord = np.nonzero(within & (push * run.real > _ALONG_LANE * np.abs(run)))
    rising, own_rising = ends[::push, step, chord], own_ends[::-push]
    mine, theirs = _overlapping(rising.real, own_rising.real)
    facing = np.maximum(_facing(rising)[mine], _facing(own_rising)[theirs])
    mine, theirs, facing = (column[facing > LEAST_FACING] for column in (mine, theirs, facing))
    pushing, pushed = rising[:, mine], own_rising[:, theirs]
    shared = np.array([np.maximum(pushing[0].real, pushed[0].real), np.minimum(pushing[1].real, pushed[1].real)])
    barred = push * (_travel(pushing, shared) - _travel(pushed, shared))
    stray = driver.sag + driven.sag
    if driven.guide.spin:
        bend = np.abs(pushing[1] - pushing[0]) ** 2 + np.abs(pushed[1] - pushed[0]) ** 2
        doubt = np.minimum((stray * np.exp(-shared[0]) + bend / 6) / facing, driven.period / 16)
    else:
        doubt = stray / facing
    # Two tips that graze bar so short a range that the doubt would reach across it, to a link that is clear of them.
    low = barred.min(axis=0) - doubt * (facing > _GRAZING)
    return Cells(step[mine], near[chord[mine]], own[theirs], low, barred.max(axis=0), doubt)


def _within_reach(driver: Link, driven: Link, positions: Floats, lanes: Floats) -> Indices:
    """The driver's chords that may enter the range of some `lanes` at any of the positions."""
    middle, spread = (positions.max() + positions.min()) / 2, np.ptp(positions) / 2
    points = driver.guide.pose(np.array([middle])).place(driver.chords.point)
    moves = spread * np.abs(driver.guide.velocity(points))
    across = driven.guide.chart(points).real
    if driven.guide.spin:
        across, lanes = np.exp(across), np.exp(lanes)
    inside = (across + moves).max(axis=0) >= lanes.min(initial=np.inf)
    return np.flatnonzero(inside & ((across - moves).min(axis=0) <= lanes.max(initial=-np.inf)))


def _facing(ends: Points) -> Floats:
    """The cosine of the angle between each chord's normal and the way of travel."""
    run = ends[1] - ends[0]
    facing: Floats = run.real / np.abs(run)
    return facing


def _travel(ends: Points, lanes: Floats) -> Floats:
    run = ends[1] - ends[0]
    travel: Floats = ends[0].imag + (lanes - ends[0].real) * (run.imag / run.real)
    return travel


def _overlapping(first: Floats, second: Floats) -> tuple[Indices, Indices]:
    """Every pair of intervals that overlap. Each set has a row of lower ends and a row of upper ends."""

    def starting_in(hosts: Floats, guests: Floats, strictly: bool) -> tuple[Indices, Indices]:
        order = np.argsort(guests[0])
        begin = np.searchsorted(guests[0, order], hosts[0], side="right" if strictly else "left")
        count = np.searchsorted(guests[0, order], hosts[1], side="right") - begin
        host = np.repeat(np.arange(count.size), count)
        return host, order[np.arange(host.size) + (begin - np.cumsum(count) + count)[host]]

    one, other = starting_in(first, second, strictly=False), starting_in(second, first, strictly=True)
    return np.concatenate([one[0], other[1]]), np.concatenate([one[1], other[0]])


def resting(cells: Cells, position: float, period: float) -> tuple[float, Cells]:
    """Where the driven link comes to rest from `position`, and the cells that may be the ones to hold it there.

    If it starts clear of the driver it falls back against the push; if not, it is pushed clear. With nothing to
    fall on within half a turn the result is NaN.
    """
    ahead, shift = position, np.zeros(cells.low.shape)
    while True:
        if period < math.inf:
            shift = period * np.floor((ahead - cells.low) / period)
        behind = cells.low + shift <= ahead
        rest = float((cells.high + shift).max(where=behind, initial=-np.inf))
        if rest <= ahead or rest > position + period:
            break
        ahead = rest
    if not position - (math.pi if period < math.inf else math.inf) < rest <= position + period:
        return math.nan, cells.take(slice(0))
    surely = (cells.high - cells.doubt + shift).max(where=behind, initial=-np.inf)
    chosen = np.flatnonzero(behind & (cells.high + cells.doubt + shift >= surely))
    holding = cells.take(chosen)
    holding = holding._replace(low=holding.low + shift[chosen], high=holding.high + shift[chosen])
    return float(holding.high[np.argmax(holding.high - holding.doubt)]), holding
