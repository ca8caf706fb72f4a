"""What a study varies. Each variable has values to sweep, and a coordinate for a search to move along."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from attrs import frozen

_DIGITS = 10


@frozen
class Choices:
    """A list of values for one path, or the rows of a table for several. None leaves a key as the spec has it."""

    paths: tuple[str, ...]
    rows: Sequence[tuple[Any, ...]]
    whole = True

    @property
    def count(self) -> int:
        """How many values a sweep takes."""
        return len(self.rows)

    @property
    def bounds(self) -> tuple[float, float]:
        """Of the coordinate."""
        return 0, len(self.rows) - 1

    def coordinate(self, step: int) -> float:
        """Of a step of the sweep."""
        return step

    def values(self, coordinate: float) -> tuple[Any, ...]:
        """One for each path."""
        return self.rows[round(coordinate)]


@frozen
class Span:
    """The numbers from `first` to `last` for one path."""

    paths: tuple[str]
    first: float
    last: float
    count: int
    """How many values a sweep takes; 0 if only a search can use it."""
    whole: bool

    @property
    def bounds(self) -> tuple[float, float]:
        """Of the coordinate, which is the value itself."""
        return min(self.first, self.last), max(self.first, self.last)

    def coordinate(self, step: int) -> float:
        """Of a step of the sweep."""
        share = step / max(self.count - 1, 1)
        return self.first * (1 - share) + self.last * share

    def values(self, coordinate: float) -> tuple[Any, ...]:
        """The one value, without the noise of rounding: a grid through zero has 0 there, and not 1e-17."""
        if self.whole:
            return (round(coordinate),)
        noise = abs(coordinate) < 1e-14 * abs(self.last - self.first)
        return (0.0 if noise else float(f"{coordinate:.{_DIGITS}g}"),)


Variable = Choices | Span


def grid(variables: Sequence[Variable], start: int = 0) -> Iterator[tuple[float, ...]]:
    """The coordinates of every combination from the one numbered `start`; the last variable changes fastest."""
    number = start
    while True:
        rest, steps = number, []
        for variable in reversed(variables):
            rest, step = divmod(rest, variable.count)
            steps.append(variable.coordinate(step))
        if rest:
            return
        yield tuple(reversed(steps))
        number += 1
