"""The equation of motion, stepped through the cells of a mesh at one speed.

The steps are classical Runge-Kutta ones that end wherever the force has a kink or a jump, so a few to a cycle are
enough. Those places differ from speed to speed, and a sweep hands its state on from each speed to the next. That is
why this loop runs on plain floats: arrays of two or three pairs would be many times slower. Its constants are
floats too, which the interpreter multiplies and compares faster than mixed numbers.

Travel stands in for time. A `slope` is a rate per unit of travel, and a `bend` is the slope of a slope. The state is
the approach of the mass. That of the teeth is less by what the spring in series gives, if there is one.
"""

import math
from itertools import compress
from typing import NamedTuple

from zaceplenie.dynamics import in_series
from zaceplenie.dynamics.cells import Cell, Spring
from zaceplenie.dynamics.model import RAMP_SHARE, Oscillator

STEP_PHASE = 0.3
"""The longest step, in radians of free vibration."""
_LONGEST = 1 / 4
"""The longest step, in pitches."""
_SHORTEST = 1e-4
"""The shortest step, as a share of the longest, so that a grazing touch cannot halt the run."""

# How deep a pair is in contact. Only the ramped law has the middle zone.
_OPEN, _RAMP, _PRESSED = range(3)

# A pair that may touch within a step: its index, side, compression, the slope of that, the gap's bend, its stiffness.
_Near = tuple[int, float, float, float, float, float]


class Step(NamedTuple):
    """One step as it was taken, from which the motion within it can be drawn."""

    cell: Cell
    start: float
    length: float
    before: tuple[float, float]
    after: tuple[float, float]
    touching: list[Spring]


class Stepper:
    """An oscillator at one speed."""

    def __init__(self, oscillator: Oscillator, cells: tuple[Cell, ...], speed: float, fineness: float = 1.0) -> None:
        mesh = oscillator.mesh
        self.cells = cells
        self.force = mesh.force
        self.inertia = oscillator.mass * speed**2
        self.damper = oscillator.damping * speed
        self.series = oscillator.series_compliance
        self.ramp = RAMP_SHARE * mesh.force if oscillator.law == "ramped" else 0.0
        self.floor = -math.inf if oscillator.law == "signed" else 0.0
        self._margin = 0.1 * mesh.deflection
        # The longest step for each number of touching pairs.
        stiffness, damper = mesh.stiffest / self.inertia, self.damper / self.inertia
        self._strides = [
            min(_LONGEST * mesh.pitch, STEP_PHASE / max(math.sqrt(pairs * stiffness), 2 * pairs * damper)) / fineness
            for pairs in (1, *range(1, 1 + max(len(cell.springs) for cell in cells)))
        ]

    def run(self, approach: float, slope: float, log: list[Step] | None = None) -> tuple[float, float]:
        """The approach and its slope after one whole pattern of cells."""
        series = self.series
        for cell in self.cells:
            zones = [_OPEN] * len(cell.springs)
            travel = 0.0
            while travel < cell.length:
                teeth = self._teeth_in(cell, zones, travel, approach, slope) if series else (approach, slope)
                near, touching = self._nearby(cell, zones, travel, *teeth)
                bend = self._bend(touching, travel, approach, slope)
                teeth_bend = in_series.bend(series, touching, travel, *teeth, bend) if series else bend
                stride = self._strides[len(touching)]
                left = cell.length - travel
                length, change = self._next_change(near, zones, teeth_bend, stride if stride < left else left)
                after = self._step(touching, travel, length, approach, slope, bend)
                if log is not None:
                    log.append(Step(cell, travel, length, (approach, slope), after, touching))
                approach, slope = after
                travel += length + 1e-12 * stride
                if change:
                    index, zone = change
                    if not self.ramp:
                        teeth = in_series.teeth(series, touching, travel, approach, slope) if series else after
                        slope += self._missed_impulse(cell.springs[index], zone, travel, teeth[0])
                    zones[index] = zone
        return approach, slope

    def _teeth_in(self, cell: Cell, zones: list[int], at: float, approach: float, slope: float) -> tuple[float, float]:
        """The approach of the teeth and its slope. At the start of a cell the zones are not yet known."""
        touching = list(compress(cell.springs, zones)) if at else in_series.touching(self.series, cell, approach)
        return in_series.teeth(self.series, touching, at, approach, slope)

    def _nearby(
        self, cell: Cell, zones: list[int], at: float, approach: float, slope: float
    ) -> tuple[list[_Near], list[Spring]]:
        """The pairs that may touch within a step, and those that do."""
        reach = abs(approach - cell.approach) + abs(slope) * self._strides[0] + self._margin
        near, touching = [], []
        for index, spring in enumerate(cell.springs):
            if spring.slack > reach:
                break
            _, side, (g0, g1, g2, g3), (k0, k1, k2, k3), _ = spring
            compression = side * approach - (g0 + at * (g1 + at * (g2 + at * g3)))
            closing = side * slope - (g1 + at * (2.0 * g2 + 3.0 * at * g3))
            stiffness = k0 + at * (k1 + at * (k2 + at * k3))
            if not at and compression > 0.0:
                zones[index] = _PRESSED if stiffness * compression > self.ramp else _RAMP
            if zones[index]:
                touching.append(spring)
            near.append((index, side, compression, closing, 2.0 * g2 + 6.0 * at * g3, stiffness))
        return near, touching

    def _next_change(
        self, near: list[_Near], zones: list[int], bend: float, longest: float
    ) -> tuple[float, tuple[int, int] | None]:
        """How far the force stays smooth, and which pair then enters which zone, if one does."""
        length, change = longest, None
        for index, side, compression, closing, gap_bend, stiffness in near:
            zone, curving, ramp_top = zones[index], side * bend - gap_bend, self.ramp / stiffness
            # Most pairs are so far open, or so firmly pressed, that a rough bound settles it.
            drift = (longest + self.damper / stiffness) * (abs(closing) + longest * abs(curving))
            if compression - drift > ramp_top if zone == _PRESSED else not zone and compression + drift < 0.0:
                continue
            if zone != _PRESSED:
                ahead = _run_out((ramp_top if zone else 0.0) - compression, -closing, -curving)
                if ahead < length:
                    length, change = ahead, (index, _RAMP if self.ramp and not zone else _PRESSED)
            if zone:
                ahead = _run_out(compression - (ramp_top if zone == _PRESSED else 0.0), closing, curving)
                if ahead < length:
                    length, change = ahead, (index, _RAMP if self.ramp and zone == _PRESSED else _OPEN)
                ahead = self._damper_stride(zone, compression, closing, curving, stiffness)
                if 0.05 * longest < ahead < length:
                    length, change = ahead, None
        return (length if length > _SHORTEST * longest else _SHORTEST * longest), change

    def _damper_stride(self, zone: int, compression: float, closing: float, curving: float, stiffness: float) -> float:
        """The longest step that the damper of a touching pair allows."""
        if zone == _RAMP and self.damper * closing > self.ramp:
            # On the ramp it acts as a much stiffer spring.
            return self._strides[1] * max(0.06, math.sqrt(self.ramp / (self.damper * closing)) / 2)
        if zone == _PRESSED and closing < 0.0 and not self.floor:
            # It may cancel the spring before the flanks part, which puts a kink in the force.
            lag = self.damper / stiffness
            return _run_out(compression + lag * closing, closing + lag * curving, curving)
        return math.inf

    def _step(
        self, touching: list[Spring], start: float, length: float, approach: float, slope: float, bend: float
    ) -> tuple[float, float]:
        half = length / 2.0
        slope2 = slope + half * bend
        bend2 = self._bend(touching, start + half, approach + half * slope, slope2)
        slope3 = slope + half * bend2
        bend3 = self._bend(touching, start + half, approach + half * slope2, slope3)
        slope4 = slope + length * bend3
        bend4 = self._bend(touching, start + length, approach + length * slope3, slope4)
        return (
            approach + length / 6.0 * (slope + 2.0 * (slope2 + slope3) + slope4),
            slope + length / 6.0 * (bend + 2.0 * (bend2 + bend3) + bend4),
        )

    def _bend(self, touching: list[Spring], at: float, approach: float, slope: float) -> float:
        net, damper, ramp, floor = self.force, self.damper, self.ramp, self.floor
        if self.series:
            approach, slope = in_series.teeth(self.series, touching, at, approach, slope)
        for _, side, (g0, g1, g2, g3), (k0, k1, k2, k3), _ in touching:
            spring = (k0 + at * (k1 + at * (k2 + at * k3))) * (side * approach - g0 - at * (g1 + at * (g2 + at * g3)))
            damping = damper * (side * slope - g1 - at * (2.0 * g2 + 3.0 * at * g3))
            force = spring + (damping * spring / ramp if ramp and spring < ramp else damping)
            net -= side * (force if force > floor else floor)
        return net / self.inertia

    def _missed_impulse(self, spring: Spring, zone: int, at: float, approach: float) -> float:
        """What a damper that was switched a little early or late owes the slope.

        A damper's impulse is its rate times the change in compression, whatever time that takes.
        """
        if zone == _OPEN and not self.floor:
            return 0.0
        g0, g1, g2, g3 = spring.gap
        compression = spring.side * approach - (g0 + at * (g1 + at * (g2 + at * g3)))
        return spring.side * self.damper * (-compression if zone else compression) / self.inertia


def _run_out(margin: float, slope: float, bend: float) -> float:
    """The travel after which a margin falls through zero, on its present parabola."""
    square = slope * slope - 2.0 * margin * bend
    if slope < 0.0:
        if margin <= 0.0:
            return 0.0
        return 2.0 * margin / (math.sqrt(square) - slope) if square > 0.0 else math.inf
    if bend >= 0.0:
        return math.inf
    return (slope + math.sqrt(square)) / -bend if square > 0.0 else 0.0
