"""What a sweep or a search varies. Each variable has values to sweep, and a coordinate for a search to move along."""

from collections.abc import Iterator, Sequence
from typing import Any

from attrs import frozen

Design = tuple[Any, ...]
"""A value for each varied path."""

_DIGITS = 10
_ROUNDING = 1e-14
"""The share of a range below which a value is the rounding error of a zero."""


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
        """The least and the greatest coordinate, which is the number of a row."""
        return 0, len(self.rows) - 1

    def coordinate(self, step: int) -> float:
        """The coordinate at a step of the sweep, counted from 0."""
        return step

    def values(self, coordinate: float) -> tuple[Any, ...]:
        """The value of each path at a coordinate."""
        return self.rows[round(coordinate)]


@frozen
class Interval:
    """The numbers from `first` to `last` for one path."""

    paths: tuple[str]
    first: float
    last: float
    count: int
    """How many values a sweep takes; 0 if only a search can use it."""
    whole: bool

    @property
    def bounds(self) -> tuple[float, float]:
        """The least and the greatest coordinate, which is the value itself."""
        return min(self.first, self.last), max(self.first, self.last)

    def coordinate(self, step: int) -> float:
        """The coordinate at a step of the sweep, counted from 0."""
        share = step / max(self.count - 1, 1)
        return self.first * (1 - share) + self.last * share

    def values(self, coordinate: float) -> tuple[Any, ...]:
        """The one value, without the noise of rounding: a grid through zero has 0 there, and not 1e-17."""
        if self.whole:
            return (round(coordinate),)
        noise = abs(coordinate) < _ROUNDING * abs(self.last - self.first)
        return (0.0 if noise else float(f"{coordinate:.{_DIGITS}g}"),)


Variable = Choices | Interval


def design_at(variables: Sequence[Variable], coordinates: Sequence[float]) -> Design:
    """The design at one coordinate of each variable."""
    pairs = zip(variables, coordinates, strict=True)
    return tuple(value for variable, coordinate in pairs for value in variable.values(float(coordinate)))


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
