"""The named laws of motion. Each rises from 0 to 1 as its time runs from 0 to 1; a dwell stays at 0.

>>> rise = LAWS["cycloidal"].scaled(duration=2, lift=10)
>>> float(rise.at(1).value.round(9)), float(rise.at(1).velocity.round(9))
(5.0, 10.0)
"""

import math
from typing import NamedTuple

import numpy as np

from primitives.plane import Floats
from zaceplenie.meshing.law import Law, LawPiece, State


def _polynomial(*coefficients: float) -> Law:
    """The law with these coefficients, highest power first."""
    count = len(coefficients)
    derivatives = np.array([np.pad(np.polyder(coefficients, order), (min(order, count), 0)) for order in range(4)])
    return Law((LawPiece(0.0, 1.0, lambda time: State(*derivatives @ np.vander(time, count).T)),))


class _Push(NamedTuple):
    """An acceleration that follows a cosine from one phase to another, in quarter turns, `until` some time."""

    until: float
    first_phase: float
    last_phase: float

    def piece(self, start: float, value: float, velocity: float) -> LawPiece:
        phase = self.first_phase * math.pi / 2
        rate = (self.last_phase - self.first_phase) * math.pi / 2 / (self.until - start)
        first_cosine, first_sine = math.cos(phase), math.sin(phase)

        def at(time: Floats) -> State:
            since = time - start
            cosine, sine = np.cos(phase + rate * since), np.sin(phase + rate * since)
            if rate == 0:
                gained, covered = cosine * since, cosine * since**2 / 2
            else:
                gained = (sine - first_sine) / rate
                covered = (first_cosine - cosine) / rate**2 - first_sine * since / rate
            return State(value + velocity * since + covered, velocity + gained, cosine, -rate * sine)

        return LawPiece(start, self.until, at)


def _accelerated(*pushes: _Push) -> Law:
    """The law that starts from rest under these accelerations, scaled to end at 1."""
    pieces, start, value, velocity = [], 0.0, 0.0, 0.0
    for push in pushes:
        pieces.append(push.piece(start, value, velocity))
        last = pieces[-1].at(np.array([push.until]))
        start, value, velocity = push.until, float(last.value[0]), float(last.velocity[0])
    return Law(tuple(pieces)).scaled(1.0, 1 / value)


LAWS: dict[str, Law] = {
    "dwell": _polynomial(0),
    "constant_velocity": _polynomial(1, 0),
    "parabolic": _accelerated(_Push(1 / 2, 0, 0), _Push(1, 2, 2)),
    "harmonic": _accelerated(_Push(1, 0, 2)),
    "cycloidal": _accelerated(_Push(1, -1, 3)),
    "polynomial_345": _polynomial(6, -15, 10, 0, 0, 0),
    "polynomial_4567": _polynomial(-20, 70, -84, 35, 0, 0, 0, 0),
    "modified_sine": _accelerated(_Push(1 / 8, -1, 0), _Push(7 / 8, 0, 2), _Push(1, 2, 3)),
    "modified_trapezoid": _accelerated(
        _Push(1 / 8, -1, 0), _Push(3 / 8, 0, 0), _Push(5 / 8, 0, 2), _Push(7 / 8, 2, 2), _Push(1, 2, 3)
    ),
}
