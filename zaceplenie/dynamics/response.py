"""The steady response of an oscillator at a speed."""

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np
from attrs import frozen

from primitives.plane import Floats
from zaceplenie.dynamics.cells import Cell, cut_into_cells
from zaceplenie.dynamics.history import History, record
from zaceplenie.dynamics.model import Oscillator
from zaceplenie.dynamics.settling import settle
from zaceplenie.dynamics.statics import Sharing, share_load, static_cycle
from zaceplenie.dynamics.stepping import STEP_PHASE, Stepper

_FIRST_PAIRS = 3
_PATIENCE = 100
"""How many decay times of one pair a motion is given to settle."""
_STEPS_TO_SETTLE = 300_000
"""The wait for a motion to settle ends after about this many steps, however light the damping."""
_MOST_PATTERN_STEPS = 100_000
_STEPS_TO_WATCH = 20_000
"""A motion that does not settle is watched for about this many steps."""


def pair_damping(undamped: Oscillator, static: Sharing, ratio: float) -> float:
    """The damping of one pair that gives small vibrations of the loaded mesh a damping ratio."""
    share = undamped.tooth_share(static.stiffness)
    critical = 2 * math.sqrt(static.mean(static.stiffness * share) * undamped.mass)
    return ratio * critical / static.mean((static.forces > 0).sum(axis=1) * share)


@frozen
class Response:
    """What the teeth go through at one speed. Forces are multiples of the steady force."""

    speed: float
    period: int | None
    """The period in mesh cycles. None if the motion did not settle; the figures are then from its last stretch."""
    pair_peak: float
    pair_least: float
    mesh_peak: float
    back_peak: float
    swing: float
    """The range of the approach."""
    apart: float
    """The share of the time in which no front pair is compressed."""
    most_pairs: int
    state: tuple[float, float]
    """The approach and its rate at the start of a cycle of this motion."""
    start: tuple[float, float]
    """Those out of which it grew."""


@frozen(eq=False, slots=False)
class Vibration:
    """An oscillator made ready to run at any speed. A `fineness` above 1 shortens the steps in proportion."""

    oscillator: Oscillator
    fineness: float = 1.0

    @cached_property
    def static(self) -> Sharing:
        """The mesh at rest."""
        return static_cycle(self.oscillator.mesh)

    @cached_property
    def natural_frequency(self) -> float:
        """The frequency in hertz of small vibrations on the mean stiffness of the loaded mesh."""
        static, oscillator = self.static, self.oscillator
        stiffness = static.mean(static.stiffness * oscillator.tooth_share(static.stiffness))
        return math.sqrt(stiffness / oscillator.mass) / math.tau

    @property
    def resonance_speed(self) -> float:
        """The speed at which teeth meet at the natural frequency."""
        return self.natural_frequency * self.oscillator.mesh.pitch

    def response(self, speed: float, start: tuple[float, float] | None = None) -> Response:
        """The motion that grows out of `start`, an approach and its rate; by default, out of static rest."""
        mesh = self.oscillator.mesh
        stepper = Stepper(self.oscillator, self._cells, speed, self.fineness)
        length, rate = mesh.deflection, mesh.deflection * math.tau * self.natural_frequency

        def advance(state: complex) -> complex:
            approach, slope = stepper.run(state.real * length, state.imag * rate / speed)
            return complex(approach / length, slope * speed / rate)

        start = start or (self._rest, 0.0)
        most = min(max(self._decay_patterns(speed) * _PATIENCE, 200), _STEPS_TO_SETTLE / self.pattern_steps(speed))
        phase = math.tau * mesh.pattern.size * self.resonance_speed / speed
        state = complex(start[0] / length, start[1] / rate)
        state, patterns = settle(advance, state, max(math.ceil(most), 4), phase, self.oscillator.damping > 0)
        period = patterns and patterns * mesh.pattern.size
        settled = state.real * length, state.imag * rate
        history = self.history(speed, settled, period)
        front, pairs = history.forces[history.front], history.pairs
        return Response(
            speed,
            period,
            pair_peak=float(front.max(initial=0.0)) / mesh.force,
            pair_least=float(front.min(initial=0.0)) / mesh.force,
            mesh_peak=float(history.total().max()) / mesh.force,
            back_peak=float(history.total(front=False).max()) / mesh.force,
            swing=float(np.ptp(history.approach)),
            apart=float(np.ptp(history.travel[pairs == 0], axis=1).sum() / np.ptp(history.travel)),
            most_pairs=int(pairs.max()),
            state=settled,
            start=start,
        )

    def history(self, speed: float, state: tuple[float, float], period: int | None) -> History:
        """One period of a response, or a long stretch of one that has none."""
        mesh = self.oscillator.mesh
        watched = min(math.ceil(_STEPS_TO_WATCH / self.pattern_steps(speed)), 256)
        stepper = Stepper(self.oscillator, self._cells, speed, self.fineness)
        return record(stepper, speed, mesh.pitch, state, period // mesh.pattern.size if period else watched)

    def tooth_load(self, response: Response, history: History | None = None) -> tuple[Floats, Floats]:
        """The positions and forces of the pair that carries most in a response, whose `history` may be at hand.

        Of a motion that does not settle, it is among the pairs that pass the whole mesh while it is watched.
        """
        mesh = self.oscillator.mesh
        history = history or self.history(response.speed, response.state, response.period)
        first, last = mesh.pair.kinks[[0, -1]]
        whole = range(math.ceil(-first / mesh.pitch), math.floor((history.travel.max() - last) / mesh.pitch) + 1)
        curves = [] if response.period else [history.of_pair(number, mesh.pitch) for number in whole]
        return max(curves or history.by_pair(mesh.pitch), key=lambda curve: curve[1].max(initial=0.0))

    def start_up(self, response: Response) -> list[tuple[Floats, Floats]]:
        """The positions and forces of the first three pairs after the start of a response.

        The first is at position 0 then or, if no pair can be there, it is the last to have come into mesh.
        """
        mesh = self.oscillator.mesh
        begin, end = mesh.pair.kinks[[0, -1]]
        first = 0 if begin <= 0 < end else math.floor(-self.static.contact_span[0] / mesh.pitch)
        numbers = range(first, first + _FIRST_PAIRS)
        patterns = math.ceil((numbers[-1] + end / mesh.pitch) / mesh.pattern.size)
        stepper = Stepper(self.oscillator, self._cells, response.speed, self.fineness)
        history = record(stepper, response.speed, mesh.pitch, response.start, patterns)
        return [history.of_pair(number, mesh.pitch) for number in numbers]

    def pattern_steps(self, speed: float) -> float:
        """About how many steps one pattern of pitch errors takes."""
        return len(self._cells) + 8 * self.oscillator.mesh.pattern.size + self._stepping_speed / speed

    @property
    def slowest_speed(self) -> float:
        """Below this, one pattern holds more free vibrations than can be followed."""
        return self._stepping_speed / _MOST_PATTERN_STEPS

    def expected_steps(self, speeds: Sequence[float]) -> float:
        """About how many steps the responses at these speeds take together."""
        return sum(
            3 * self.pattern_steps(speed)
            + min((5 + 4 * self._decay_patterns(speed)) * self.pattern_steps(speed), _STEPS_TO_SETTLE)
            for speed in speeds
        )

    @property
    def misfit(self) -> float:
        """The greatest share by which the steps miss a gap or a stiffness; 0 if all are within their tolerance."""
        return max(cell.misfit for cell in self._cells)

    def _decay_patterns(self, speed: float) -> float:
        """The patterns that pass while a free vibration on one pair falls to 1/e; 0 if it never does."""
        mesh, damping = self.oscillator.mesh, self.oscillator.damping
        mass = self.oscillator.mass * (1 + self.oscillator.series_compliance * mesh.stiffest)
        time = max(2 * mass / damping, damping / mesh.stiffest) if damping else 0.0
        return time * speed / (mesh.pitch * mesh.pattern.size)

    @cached_property
    def _cells(self) -> tuple[Cell, ...]:
        return cut_into_cells(self.oscillator.mesh)

    @cached_property
    def _rest(self) -> float:
        return float(share_load(self.oscillator.mesh, np.zeros(1)).approach[0]) + self.oscillator.windup

    @cached_property
    def _stepping_speed(self) -> float:
        """The speed at which one pattern would take one step."""
        mesh, mass = self.oscillator.mesh, self.oscillator.mass / self.static.contact_ratio
        quickest = max(math.sqrt(mesh.stiffest / mass), 2 * self.oscillator.damping / mass)
        return quickest * mesh.pitch * mesh.pattern.size / STEP_PHASE
