"""Solving the meshing equation for any motion: its roots are lines in the plane of tool place and time."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from attrs import evolve, frozen

from primitives import Curve
from primitives.plane import Floats, Indices, Points, cross
from primitives.roots import rising_root
from zaceplenie.meshing.envelope import Envelope, Imprint, ToolPoints
from zaceplenie.meshing.intervals import SmoothInterval, runs_where
from zaceplenie.meshing.motion import Move
from zaceplenie.meshing.traced import OVERHANG, Traced

_IDLE = 1e-9
"""A segment whose normal speed is everywhere below this share of the tool's speed slides along itself."""
_MOST_CELLS = 4_000_000
_MOST_BEND = 0.25
_LEAST_SHARE = 0.12
# Shares of the grid's width: its finest cells, what is dropped where branches cross, and the run across there.
_FINEST, _SHRED, _BRIDGE = 1e-5, 5e-5, 1e-3


class _Line(NamedTuple):
    """A line of roots, by its crossings of the grid."""

    column: Floats
    row: Floats
    heading: Points
    """Along the line, in cells of the first grid: place is the real part and time the imaginary."""
    loose: tuple[bool, bool] = (False, False)
    """Whether it starts, and whether it ends, just short of a point where branches cross."""

    @property
    def bent(self) -> Indices:
        """The steps in which the line bends too much for the grid to be trusted."""
        return np.flatnonzero(~(np.abs(np.diff(self.heading)) < _MOST_BEND))


def trace_envelopes(tool: Curve, segment: int, interval: SmoothInterval) -> list[Envelope]:
    """Every branch of one tool segment's envelope in one smooth interval."""
    places = tool.polyline.parameter if tool.polyline.parameter.size > 16 else np.linspace(0.0, 1.0, 17)
    grid = _Grid(tool, interval.move, np.concatenate([[-OVERHANG], places[1:-1], [1 + OVERHANG]]), interval.times)

    speeds = grid.speeds()
    strength = np.abs(speeds).max(axis=1)
    if strength.min() > _IDLE:
        return _traced(grid, segment, speeds, (interval.times[0], interval.times[-1]))
    # While the whole segment slides along itself, the equation holds everywhere and the segment is its own envelope.
    idle = strength <= _IDLE
    found: list[Envelope] = [
        Imprint(tool, interval.move, segment, time)
        for time in interval.times[idle & ~np.append(False, idle[:-1])].tolist()
    ]
    # Close to that, the roots drown in rounding, so the branches are followed from further off and prolonged.
    clear = max(_IDLE, min(_FINEST, 1e-3 * strength.max()))
    for times in runs_where(lambda at: np.abs(evolve(grid, times=at).speeds()).max(axis=1) > clear, interval.times):
        before, after = (
            interval.times[idle & (interval.times < times[0])],
            interval.times[idle & (interval.times > times[-1])],
        )
        span = before.max(initial=interval.times[0]), after.min(initial=interval.times[-1])
        found += _traced(evolve(grid, times=times), segment, evolve(grid, times=times).speeds(), span)
    return found


def _traced(grid: _Grid, segment: int, speeds: Floats, span: tuple[float, float]) -> list[Envelope]:
    cell = complex(1 / grid.places.size, (grid.times[-1] - grid.times[0]) / grid.times.size)
    lines = grid.lines(speeds, cell)
    while (finer := grid.refined(lines)) is not None:
        grid, speeds = finer, finer.speeds()
        lines = grid.lines(speeds, cell)
    runs = (run for line in lines for run in _smooth_runs(line))
    return [branch for run in runs for branch in _envelopes(grid, segment, run, grid.polished(run, speeds), cell, span)]


def _envelopes(
    grid: _Grid, segment: int, run: _Line, roots: tuple[Floats, Floats], cell: complex, span: tuple[float, float]
) -> list[Traced]:
    """The curves along one run of roots, prolonged where it stops short of a crossing or of the `span` of time."""
    shares = roots[0] + 1j * roots[1] / (span[1] - span[0])
    # The last roots before a crossing may belong to the other branch.
    clear = np.all(
        [np.abs(shares - shares[end]) > _SHRED * loose - 1e-300 for end, loose in zip((0, -1), run.loose, strict=True)],
        axis=0,
    )
    if clear.sum() < 2:
        return []
    places, times, heading = roots[0][clear], roots[1][clear], run.heading[clear]
    short = {0: grid.times[0] - span[0], grid.times.size - 1: span[1] - grid.times[-1]}
    gaps = [short.get(round(row, 9), 0.0) / (span[1] - span[0]) for row in run.row[[0, -1]].tolist()]
    reach = np.where(run.loose, _BRIDGE, 20 * np.array(gaps))
    steps = np.diff(places) / cell.real + 1j * np.diff(times) / cell.imag
    if (steps * heading[:-1].conjugate()).real.sum() < 0:
        places, times, heading, reach = places[::-1], times[::-1], heading[::-1], reach[::-1]
    branches = [Traced(grid.tool, grid.move, segment, *branch) for branch in _branches(places, times, heading)]
    for index, branch in enumerate(branches):
        own = reach * (index == 0, index == len(branches) - 1)
        branches[index] = branch.prolonged(own, span) if own.any() else branch
    return branches


@frozen(eq=False)
class _Grid:
    tool: Curve
    move: Move
    places: Floats
    times: Floats

    def speeds(self) -> Floats:
        """The normal speed, a row for each time, as a share of the tool's speed then."""
        tool, pose = self.tool.trace(self.places), self.move.pose(self.times)
        velocity = pose.velocity * np.exp(-1j * pose.angle)
        pace = np.abs(velocity) + np.abs(pose.spin) * self.tool.polyline.size + 1e-300
        motion = np.stack([velocity.real, velocity.imag, pose.spin], axis=1) / pace[:, None]
        speeds: Floats = motion @ np.stack([tool.normal.real, tool.normal.imag, cross(tool.point, tool.normal)])
        return speeds

    def touch(self, column: Floats, row: Floats) -> ToolPoints:
        place = np.interp(column, np.arange(self.places.size), self.places)
        time = np.interp(row, np.arange(self.times.size), self.times)
        return ToolPoints.of(place, time, self.tool.trace(place), self.move.pose(time))

    def lines(self, speeds: Floats, cell: complex) -> list[_Line]:
        from contourpy import contour_generator  # Deferred: gears need none of this.

        lines = []
        for corners in contour_generator(z=speeds, line_type="Separate").lines(0.0):
            column, row = np.asarray(corners).T
            touch = self.touch(column, row)
            heading = touch.normal_speed_by_time * cell.imag - 1j * touch.normal_speed_by_place * cell.real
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

    def polished(self, line: _Line, speeds: Floats) -> tuple[Floats, Floats]:
        """The exact places and times at which a line crosses the grid."""
        across = np.abs(line.column - line.column.round()) >= np.abs(line.row - line.row.round())
        column = np.where(across, np.minimum(line.column // 1, self.places.size - 2), line.column.round()).astype(int)
        row = np.where(across, line.row.round(), np.minimum(line.row // 1, self.times.size - 2)).astype(int)
        sense = np.sign(speeds[row + ~across, column + across] - speeds[row, column])
        width, height = self.places[column + across] - self.places[column], self.times[row + ~across] - self.times[row]

        # In shares of the whole grid, for the tolerance of the search holds on that scale.
        size = np.where(across, width, height / (self.times[-1] - self.times[0]))

        def rising(step: Floats) -> tuple[Floats, Floats]:
            touch = self.touch(column + step / size * across, row + step / size * ~across)
            return sense * touch.normal_speed, sense * (
                touch.normal_speed_by_place * width + touch.normal_speed_by_time * height
            ) / size

        guess = np.where(across, line.column - column, line.row - row)
        on_node = np.abs(guess - guess.round()) < 1e-11
        low, high = np.where(on_node, guess, 0.0), np.where(on_node, guess, 1.0)
        share = rising_root(rising, low * size, high * size, guess * size) / size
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
            yield _Line(line.column[run], line.row[run], line.heading[run], (run[0] > 0, run[-1] < line.row.size - 1))


def _branches(places: Floats, times: Floats, heading: Points) -> Iterator[tuple[Floats, Floats, bool]]:
    """A line in the fewest pieces along each of which either the time or the place keeps advancing."""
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
