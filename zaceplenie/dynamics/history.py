"""The motion and the tooth forces within the steps that were taken."""

import numpy as np
from attrs import frozen

from primitives.plane import Floats, Indices, Mask
from zaceplenie.dynamics.stepping import Step, Stepper

_SHORT = 1e-6
"""A travel below this share of a pitch, or of the longest step, is too short to tell from rounding."""
# Cubic Hermite weights, and their slopes, at points through a step. Both ends are there, as a force may jump.
_SHARES = np.linspace(0.0, 1.0, 9)
_HERMITE = np.array([[1, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1]])
_WEIGHTS = _HERMITE @ np.vander(_SHARES, 4, increasing=True).T
_SLOPES = (_HERMITE[:, 1:] * [1, 2, 3]) @ np.vander(_SHARES, 3, increasing=True).T


@frozen(eq=False)
class History:
    """A stretch of motion. Each array has a row of points for each step, or for each pair that touches in a step."""

    travel: Floats
    approach: Floats
    rate: Floats
    """The rate of the approach, in m/s."""
    step: Indices
    """The step of each row of `forces`."""
    number: Indices
    """Which pair it is: its position is the travel less this many pitches."""
    front: Mask
    forces: Floats

    def total(self, front: bool = True) -> Floats:
        """The summed force of the front flanks, or of the back ones."""
        total, chosen = np.zeros(self.travel.shape), self.front == front
        np.add.at(total, self.step[chosen], self.forces[chosen])
        return total

    @property
    def pairs(self) -> Indices:
        """How many front pairs are compressed in each step."""
        return np.bincount(self.step[self.front], minlength=len(self.travel))

    def front_loads(self, pitch: float) -> tuple[Floats, Floats]:
        """The positions and forces of the front pairs, wherever they touch."""
        positions = self.travel[self.step] - self.number[:, None] * pitch
        return positions[self.front], self.forces[self.front]

    def by_pair(self, pitch: float) -> list[tuple[Floats, Floats]]:
        """The positions and forces of each front pair that touches, with no force while it is apart.

        The motion is taken to repeat, so the pairs that are in mesh at its end join those in mesh at its start.
        """
        cycles = round(float(np.ptp(self.travel)) / pitch)
        numbers = self.number % cycles
        return [self._loads(numbers == each, pitch) for each in np.unique(numbers[self.front])]

    def of_pair(self, number: int, pitch: float) -> tuple[Floats, Floats]:
        """The positions and forces of one front pair, from where it is at the start; none if it never touches."""
        chosen = self.front & (self.number == number)
        if not chosen.any():
            return np.zeros(0), np.zeros(0)
        positions, forces = self._loads(chosen, pitch)
        in_mesh = int(self.step[chosen].min() == 0)
        return positions[in_mesh:], forces[in_mesh:]

    def _loads(self, chosen: Mask, pitch: float) -> tuple[Floats, Floats]:
        """Some rows of front forces as one line by position, which falls to zero wherever contact is broken."""
        rows = np.flatnonzero(self.front & chosen)
        positions = self.travel[self.step[rows]] - self.number[rows, None] * pitch
        order = np.argsort(positions[:, 0])
        positions, forces = positions[order], self.forces[rows[order]]
        breaks = 1 + np.flatnonzero(positions[1:, 0] - positions[:-1, -1] > _SHORT * pitch)
        return (
            np.concatenate([np.pad(run.ravel(), 1, mode="edge") for run in np.split(positions, breaks)]),
            np.concatenate([np.pad(run.ravel(), 1) for run in np.split(forces, breaks)]),
        )

    def mean(self, values: Floats) -> float:
        """The mean in time of a value given at every point."""
        return float(np.trapezoid(values, self.travel).sum() / np.ptp(self.travel))


def record(stepper: Stepper, speed: float, pitch: float, start: tuple[float, float], patterns: int) -> History:
    """The motion through some whole patterns, from an approach and its rate."""
    state = start[0], start[1] / speed
    steps: list[Step] = []
    cycles: list[int] = []
    for pattern in range(patterns):
        state = stepper.run(*state, steps)
        cycles += [pattern * (stepper.cells[-1].cycle + 1) + step.cell.cycle for step in steps[len(cycles) :]]
    origin, begin, length, *ends = np.array(
        [(step.cell.start, step.start, step.length, *step.before, *step.after) for step in steps]
    ).T[:, :, None]
    cycle = np.array(cycles)
    # Counted from the step's first approach, or rounding would swamp the slope within a very short step.
    knots = np.hstack([0 * length, ends[1] * length, ends[2] - ends[0], ends[3] * length])
    approach, slope, within = ends[0] + knots @ _WEIGHTS, knots @ _SLOPES / length, begin + length * _SHARES
    short = length[:, 0] < _SHORT * length.max()
    slope[short] = ends[1][short]

    table = np.array(
        [
            (index, each.ahead, each.side, *each.gap, *each.stiffness)
            for index, step in enumerate(steps)
            for each in step.touching
        ]
    ).reshape(-1, 11)
    index, ahead = table[:, :2].T.astype(int)
    side, g0, g1, g2, g3, k0, k1, k2, k3 = table.T[2:, :, None]
    at = within[index]
    gap, gap_slope = g0 + at * (g1 + at * (g2 + at * g3)), g1 + at * (2 * g2 + 3 * at * g3)
    stiffness, stiffness_slope = k0 + at * (k1 + at * (k2 + at * k3)), k1 + at * (2 * k2 + 3 * at * k3)

    def given(forces: Floats) -> Floats:
        """For each pair, how far the spring in series gives under all pairs of its step."""
        total = np.zeros(within.shape)
        np.add.at(total, index, forces)
        return stepper.series * total[index]

    # As `in_series.teeth`, for all steps at once.
    softening = 1 + given(stiffness)
    compression = side * (approach[index] + given(side * stiffness * gap)) / softening - gap
    relaxing = given(side * (stiffness * gap_slope - stiffness_slope * compression))
    spring = stiffness * np.maximum(compression, 0.0)
    damper = stepper.damper * (side * (slope[index] + relaxing) / softening - gap_slope)
    forces = np.maximum(
        spring + damper * (np.minimum(1.0, spring / stepper.ramp) if stepper.ramp else 1), stepper.floor
    )
    travel = cycle[:, None] * pitch + origin + within
    return History(travel, approach, slope * speed, index, cycle[index] - ahead, side[:, 0] > 0, forces)
