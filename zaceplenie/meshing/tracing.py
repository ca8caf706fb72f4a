"""Solving the meshing equation for any motion: its roots are lines in the plane of tool place and time."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from attrs import evolve, frozen

from primitives import Curve
from primitives.plane import Floats, Indices, Mask, Points, cross
from primitives.roots import rising_root
from zaceplenie.meshing.envelope import Envelope, Imprint, Touch
from zaceplenie.meshing.motion import Move
from zaceplenie.meshing.strokes import Stroke, runs_where

_OVERHANG = 1e-10
"""The grid overhangs the tool's ends, so that a contact that stays on an end is not lost."""
_IDLE = 1e-9
_FINEST = 2e-8
_MOST_CELLS = 4_000_000
_MOST_BEND = 0.25
_LEAST_SHARE = 0.12


@frozen(eq=False, slots=False)
class Traced(Envelope):
    """An envelope through known contacts. The time drives it if `by_time`, else the place; Newton finds the other."""

    places: Floats
    times: Floats
    by_time: bool

    def follow(self, parameter: Floats) -> tuple[Touch, Floats | float, Floats | float]:
        driver, follower = (self.times, self.places) if self.by_time else (self.places, self.times)
        rate, seeds = float(driver[-1] - driver[0]), self.seeds()
        driven, guess = driver[0] + rate * parameter, np.interp(parameter, seeds, follower)
        play = np.interp(parameter, seeds, _play(follower, 1.0 if self.by_time else self.move.end - self.move.start))
        sense = np.sign(rate)
        if self.by_time:
            pose = self.move.pose(driven)

            def touch_at(free: Floats) -> Touch:
                return Touch.of(free, driven, self.tool.trace(free), pose)
        else:
            tool = self.tool.trace(driven)

            def touch_at(free: Floats) -> Touch:
                return Touch.of(driven, free, tool, self.move.pose(free))

        def rising(free: Floats) -> tuple[Floats, Floats]:
            touch = touch_at(free)
            if self.by_time:
                return -sense * touch.feed, -sense * touch.feed_by_place
            return sense * touch.feed, sense * touch.feed_by_time

        low, high = (-_OVERHANG, 1 + _OVERHANG) if self.by_time else (self.move.start, self.move.end)
        touch = touch_at(rising_root(rising, np.maximum(guess - play, low), np.minimum(guess + play, high), guess))
        if self.by_time:
            return touch, _ratio(touch.feed_by_time, touch.feed_by_place) * -rate, rate
        return touch, rate, _ratio(touch.feed_by_place, touch.feed_by_time) * -rate

    def seeds(self) -> Floats:
        driver = self.times if self.by_time else self.places
        seeds: Floats = (driver - driver[0]) / (driver[-1] - driver[0])
        return seeds


def _ratio(above: Floats, below: Floats) -> Floats:
    return above / np.where(below == 0, np.inf, below)


def _play(values: Floats, span: float) -> Floats:
    """How far from each known value the root may lie."""
    steps = np.abs(np.diff(values, prepend=values[1], append=values[-2]))
    return steps[:-1] + steps[1:] + 1e-4 * span


class _Line(NamedTuple):
    """A line of roots, by its crossings of the grid."""

    column: Floats
    row: Floats
    heading: Points
    """Along the line, in cells of the first grid: place is the real part and time the imaginary."""

    @property
    def bent(self) -> Indices:
        """The steps in which the line bends too much for the grid to be trusted."""
        return np.flatnonzero(~(np.abs(np.diff(self.heading)) < _MOST_BEND))


def trace_envelopes(tool: Curve, segment: int, stroke: Stroke) -> list[Envelope]:
    """Every branch of one tool segment's envelope in one stroke."""
    places = tool.survey.parameter if tool.survey.parameter.size > 16 else np.linspace(0.0, 1.0, 17)
    grid = _Grid(tool, stroke.move, np.concatenate([[-_OVERHANG], places[1:-1], [1 + _OVERHANG]]), stroke.times)

    def feeds(times: Floats) -> Mask:
        feeding: Mask = np.abs(evolve(grid, times=times).feed()).max(axis=1) > _IDLE
        return feeding

    # While the whole segment slides along itself, the equation holds everywhere and the segment is its own mark.
    idle = ~feeds(stroke.times)
    idle_from = stroke.times[idle & ~np.append(False, idle[:-1])].tolist()
    imprints: list[Envelope] = [Imprint(tool, stroke.move, segment, time) for time in idle_from]
    runs = runs_where(feeds, stroke.times) if idle_from else [stroke.times]
    return imprints + [branch for times in runs for branch in _traced(evolve(grid, times=times), segment)]


def _traced(grid: _Grid, segment: int) -> list[Envelope]:
    cell, feed = complex(1 / grid.places.size, (grid.times[-1] - grid.times[0]) / grid.times.size), grid.feed()
    lines = grid.lines(feed, cell)
    while (finer := grid.refined(lines)) is not None:
        grid, feed = finer, finer.feed()
        lines = grid.lines(feed, cell)
    return [
        Traced(grid.tool, grid.move, segment, *branch)
        for line in lines
        for run in _smooth_runs(line)
        for branch in _branches(*grid.polished(run, feed), run.heading, cell)
    ]


@frozen(eq=False)
class _Grid:
    tool: Curve
    move: Move
    places: Floats
    times: Floats

    def feed(self) -> Floats:
        """The feed, a row for each time, as a share of the tool's speed then."""
        tool, pose = self.tool.trace(self.places), self.move.pose(self.times)
        velocity = pose.velocity * np.exp(-1j * pose.angle)
        pace = np.abs(velocity) + np.abs(pose.spin) * self.tool.survey.size + 1e-300
        motion = np.stack([velocity.real, velocity.imag, pose.spin], axis=1) / pace[:, None]
        return motion @ np.stack([tool.normal.real, tool.normal.imag, cross(tool.point, tool.normal)])

    def touch(self, column: Floats, row: Floats) -> Touch:
        place = np.interp(column, np.arange(self.places.size), self.places)
        time = np.interp(row, np.arange(self.times.size), self.times)
        return Touch.of(place, time, self.tool.trace(place), self.move.pose(time))

    def lines(self, feed: Floats, cell: complex) -> list[_Line]:
        from contourpy import contour_generator  # Deferred: gears need none of this.

        lines = []
        for corners in contour_generator(z=feed, line_type="Separate").lines(0.0):
            column, row = np.asarray(corners).T
            touch = self.touch(column, row)
            heading = touch.feed_by_time * cell.imag - 1j * touch.feed_by_place * cell.real
            with np.errstate(invalid="ignore"):
                lines.append(_Line(column, row, heading / np.abs(heading)))
        return lines

    def refined(self, lines: list[_Line]) -> _Grid | None:
        """The grid made finer where lines bend or meet, or None if that would not help."""
        columns = [(line.column[line.bent] + line.column[line.bent + 1]) / 2 for line in lines]
        rows = [(line.row[line.bent] + line.row[line.bent + 1]) / 2 for line in lines]
        if not any(each.size for each in rows):
            return None
        places, times = _divided(self.places, np.concatenate(columns)), _divided(self.times, np.concatenate(rows))
        if places.size * times.size > _MOST_CELLS or (places.size, times.size) == (self.places.size, self.times.size):
            return None
        return _Grid(self.tool, self.move, places, times)

    def polished(self, line: _Line, feed: Floats) -> tuple[Floats, Floats]:
        """The exact places and times at which a line crosses the grid."""
        across = np.abs(line.column - line.column.round()) >= np.abs(line.row - line.row.round())
        column = np.where(across, np.minimum(line.column // 1, self.places.size - 2), line.column.round()).astype(int)
        row = np.where(across, line.row.round(), np.minimum(line.row // 1, self.times.size - 2)).astype(int)
        sense = np.sign(feed[row + ~across, column + across] - feed[row, column])
        width, height = self.places[column + across] - self.places[column], self.times[row + ~across] - self.times[row]

        def rising(share: Floats) -> tuple[Floats, Floats]:
            touch = self.touch(column + share * across, row + share * ~across)
            return sense * touch.feed, sense * (touch.feed_by_place * width + touch.feed_by_time * height)

        guess = np.where(across, line.column - column, line.row - row)
        on_node = np.abs(guess - guess.round()) < 1e-11
        share = rising_root(rising, np.where(on_node, guess, 0.0), np.where(on_node, guess, 1.0), guess)
        return self.places[column] + share * width, self.times[row] + share * height


def _divided(values: Floats, within: Floats) -> Floats:
    """The values with each of the steps that hold the fractional indices `within` cut in five."""
    steps = np.unique(np.minimum(within // 1, values.size - 2).astype(int))
    steps = steps[values[steps + 1] - values[steps] > _FINEST * (values[-1] - values[0])]
    # Not at round shares: symmetric motions have their singular points there.
    extra = values[steps, None] + (values[steps + 1] - values[steps])[:, None] * np.array([0.19, 0.41, 0.61, 0.79])
    return np.sort(np.concatenate([values, extra.ravel()]))


def _smooth_runs(line: _Line) -> Iterator[_Line]:
    """The line without the steps that stay bent however fine the grid: there, branches cross."""
    for run in np.split(np.arange(line.row.size), line.bent + 1):
        if run.size > 1:
            yield _Line(line.column[run], line.row[run], line.heading[run])


def _branches(places: Floats, times: Floats, heading: Points, cell: complex) -> Iterator[tuple[Floats, Floats, bool]]:
    """A line in the fewest pieces along each of which either the time or the place keeps advancing."""
    steps = np.diff(places) / cell.real + 1j * np.diff(times) / cell.imag
    if (steps * heading[:-1].conjugate()).real.sum() < 0:
        places, times, heading = places[::-1], times[::-1], heading[::-1]
    first = 0
    while first < places.size - 1:
        timed, placed = _advance(heading[first:].imag), _advance(heading[first:].real)
        last = first + max(timed, placed, 1)
        driver = (times if timed >= placed else places)[first : last + 1]
        progress = (driver - driver[0]) * np.sign(driver[-1] - driver[0])
        least = 1e-9 * progress[-1]
        # A line through a node of the grid crosses it twice there.
        distinct = (np.diff(np.maximum.accumulate(progress), prepend=-1.0) > least) & (progress < progress[-1] - least)
        distinct[-1] = True
        if progress[-1] > 0:
            yield places[first : last + 1][distinct], times[first : last + 1][distinct], timed >= placed
        first = last


def _advance(share: Floats) -> int:
    """For how many steps a component of the heading keeps its sign and stays large enough to drive the curve."""
    weak = np.flatnonzero(share * np.sign(share[0]) < _LEAST_SHARE)
    return int(weak[0] - 1 if weak.size else share.size - 1)
