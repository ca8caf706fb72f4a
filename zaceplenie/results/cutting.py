"""`cutting`: how each point of a generated part is cut."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, Literal, cast

import numpy as np
from attrs import frozen

from primitives import Profile, ToothedRing
from primitives.plane import Floats
from zaceplenie.meshing.motion import Move
from zaceplenie.meshing.penetration import CutStretch, cut_stretches
from zaceplenie.results.analysis import Analysis
from zaceplenie.results.declarations import figure, result


@frozen
class CutPoint:
    """One point of an outline, as the tool passes it."""

    x: float = figure("x", "mm")
    y: float = figure("y", "mm")
    t: float = figure("Time: an envelope's t, a linear cam's travel, or else the degrees that the part has turned")
    tool_segment: int = figure("Index of the tool's segment")
    tooth_coordinate: float | None = figure("Normalised tooth coordinate")
    sliding_speed: float = figure("Sliding speed", "mm/t")
    penetration_acceleration: float | None = figure("Acceleration of penetration", "mm/t²")


@frozen(eq=False, slots=False)
class Generation:
    """An outline that the solver has cut, and how to tell of it."""

    outline: Profile
    unit: Literal["°", "mm", ""] = "°"
    """That of t. Degrees are radians to the solver; any other unit is the solver's own."""
    tools: Mapping[Move, Sequence[Profile]] | None = None
    """The tool of each move, with its copies. By default every move counts, with the tool that the solver had."""
    ring: ToothedRing | None = None

    @cached_property
    def stretches(self) -> list[CutStretch]:
        """What is cut of one period, with rates for each unit of t."""
        timed = ((each, *self.clock(each)) for each in cut_stretches(self.outline, self.tools))
        return [
            each._replace(
                time=t, sliding_speed=each.sliding_speed / np.abs(rate), acceleration=each.acceleration / rate**2
            )
            for each, t, rate in timed
        ]

    def clock(self, stretch: CutStretch) -> tuple[Floats, Floats | float]:
        """The values of t at the solver's times along a stretch, and how fast t runs against those."""
        rate = 180 / math.pi if self.unit == "°" else 1.0
        return stretch.time * rate, rate

    def coordinate(self, stretch: CutStretch) -> Floats:
        """The normalised tooth coordinate along a stretch; NaN if the part is no gear."""
        return self.ring.coordinate(stretch.distance) if self.ring else np.full(stretch.distance.size, np.nan)

    def points(self) -> Iterator[CutPoint]:
        """The points of the stretches, in the order of the outline."""
        for each in self.stretches:
            columns = each.point, each.time, self.coordinate(each), each.sliding_speed, each.acceleration
            for point, time, share, speed, depth in zip(*(column.tolist() for column in columns), strict=True):
                yield CutPoint(point.real, point.imag, time, each.segment, _finite(share), speed, _finite(depth))


class Generated:
    """A base class that gives an analysis, or a record, the key `cutting` and its charts in the report."""

    __slots__ = ()

    @property
    def generation(self) -> Generation | None:
        """How the part was made; by default, of an analysis's main part as it turns. None if it was drawn."""
        return Generation(next(iter(cast(Analysis[Any], self).parts.values())).outline)

    @result("How each point is cut", on_request=True)
    def cutting(self) -> tuple[CutPoint, ...] | None:
        generation = self.generation
        return tuple(generation.points()) if generation else None


def _finite(value: float) -> float | None:
    return value if math.isfinite(value) else None
