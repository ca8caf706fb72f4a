"""Laws of motion: one coordinate against time, in smooth pieces, with exact derivatives up to the jerk."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cached_property
from typing import NamedTuple

import numpy as np
from attrs import frozen
from numpy.typing import ArrayLike

from primitives.plane import Floats


class State(NamedTuple):
    """A coordinate and its derivatives at some times."""

    value: Floats
    velocity: Floats
    acceleration: Floats
    jerk: Floats


@frozen(eq=False)
class LawPiece:
    """A stretch of a law on which the acceleration is continuous. At its ends, `at` answers from inside."""

    start: float
    end: float
    at: Callable[[Floats], State]
    knots: tuple[float, ...] = ()
    """The times inside the piece between which it hides no feature: those of a table's rows."""


@frozen(eq=False, slots=False)
class Law:
    """Pieces that follow one another. The value is continuous; any derivative may jump at a break."""

    pieces: tuple[LawPiece, ...]

    @classmethod
    def chain(cls, laws: Iterable[Law], start: float = 0.0, value: float = 0.0) -> Law:
        """The laws one after another from `value` at `start`, each moved to begin where the last ended."""
        pieces: list[LawPiece] = []
        for law in laws:
            moved = law.mapped(start - law.start, 1.0, value - float(law.at(law.start).value), 1.0)
            pieces += moved.pieces
            start, value = moved.end, float(moved.at(moved.end).value)
        return cls(tuple(pieces))

    @property
    def start(self) -> float:
        """The first time."""
        return self.pieces[0].start

    @property
    def end(self) -> float:
        """The last time."""
        return self.pieces[-1].end

    @cached_property
    def breaks(self) -> Floats:
        """The times at which one piece gives way to the next."""
        return np.array([piece.start for piece in self.pieces[1:]])

    def piece_at(self, time: float) -> LawPiece:
        """The piece that holds a time; on a break, the later one."""
        return self.pieces[int(np.searchsorted(self.breaks, time, side="right"))]

    def at(self, time: ArrayLike) -> State:
        """The state at each time; on a break, that of the later piece."""
        times = np.asarray(time, dtype=float)
        flat = times.ravel()
        index = np.searchsorted(self.breaks, flat, side="right")
        columns = np.empty((4, flat.size))
        for each in np.unique(index):
            columns[:, index == each] = self.pieces[each].at(flat[index == each])
        return State(*(column.reshape(times.shape) for column in columns))

    def scaled(self, duration: float, lift: float) -> Law:
        """The law with its times multiplied by `duration` and its values by `lift`."""
        return self.mapped(0.0, duration, 0.0, lift)

    def mapped(self, delay: float, duration: float, base: float, lift: float) -> Law:
        """The law that has `base` + `lift` · value at `delay` + `duration` · time. The duration is positive."""

        def remap(piece: LawPiece) -> LawPiece:
            knots = tuple(delay + duration * knot for knot in piece.knots)
            at = _Mapped(piece.at, delay, duration, base, lift).flattened()
            return LawPiece(delay + duration * piece.start, delay + duration * piece.end, at, knots)

        return Law(tuple(map(remap, self.pieces)))


@frozen
class _Mapped:
    """A piece's function with its time and its value each scaled and shifted."""

    inner: Callable[[Floats], State]
    delay: float
    duration: float
    base: float
    lift: float

    def flattened(self) -> _Mapped:
        """The same function with no other such map inside: the solver calls it hundreds of times."""
        if not isinstance(inner := self.inner, _Mapped):
            return self
        times = self.delay + self.duration * inner.delay, self.duration * inner.duration
        return _Mapped(inner.inner, *times, self.base + self.lift * inner.base, self.lift * inner.lift)

    def __call__(self, time: Floats) -> State:
        value, velocity, acceleration, jerk = self.inner((time - self.delay) / self.duration)
        return State(
            self.base + self.lift * value,
            velocity * (self.lift / self.duration),
            acceleration * (self.lift / self.duration**2),
            jerk * (self.lift / self.duration**3),
        )
