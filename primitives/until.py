"""Conditions that end a segment: it runs until it first meets a line, a circle or a heading."""

import cmath
import math

import numpy as np
from attrs import asdict, frozen

from primitives import tolerances
from primitives.curve import Curve
from primitives.errors import GeometryError
from primitives.plane import Floats, cross, dot
from primitives.roots import sign_changes
from primitives.trace import Trace


@frozen(kw_only=True)
class Until:
    """Exactly one of: a coordinate, a `line`, a `circle`, a `heading`, or the origin's `diameter` or `polar_angle`.

    >>> round(Until(y=-1).along(0j, cmath.rect(1, -math.pi / 6)), 9)
    2.0
    """

    x: float | None = None
    y: float | None = None
    diameter: float | None = None
    polar_angle: float | None = None
    heading: float | None = None
    line: tuple[complex, float] | None = None
    """A point of it, and its heading."""
    circle: tuple[complex, float] | None = None
    """Its centre and its radius."""

    def __attrs_post_init__(self) -> None:
        if sum(value is not None for value in asdict(self).values()) != 1:
            raise GeometryError(f"`until` takes exactly one of {', '.join(asdict(self))}", "until")

    def along(self, origin: complex, tangent: complex) -> float:
        """How far a straight line runs."""
        if self.heading is not None:
            raise GeometryError("a line keeps its heading; end it by x, y, a line or a circle", "until.heading")
        if self._circle:
            centre, radius = self._circle
            nearest = float(dot(centre - origin, tangent))
            square = radius**2 - float(cross(centre - origin, tangent)) ** 2
            if abs(square) <= tolerances.NOISE * radius * (abs(origin) + abs(centre)):
                square = 0.0  # The line only touches the circle.
            lengths = [nearest - math.sqrt(square), nearest + math.sqrt(square)] if square >= 0 else []
        else:
            miss, slope = self._miss(Trace(np.array([origin]), np.array([tangent]), np.ones(1), np.zeros(1)))
            lengths = [-float(miss[0] / slope[0])] if abs(slope[0]) > tolerances.NOISE else []
        for length in lengths:
            if length > tolerances.NOISE * abs(origin) and self._on_ray(origin + length * tangent, tangent):
                return length
        place, heading = describe(origin), math.degrees(cmath.phase(tangent))
        if any(abs(length) <= tolerances.NOISE * abs(origin) for length in lengths):
            where = "on" if self.line or self.circle else "where"
            raise GeometryError(f"the line starts at {place}, {where} {self} already; leave it out", "until")
        behind = f", which lies {-max(lengths):.6g} behind it" if lengths and max(lengths) < 0 else ""
        raise GeometryError(f"the line from {place} at heading {heading:.6g}° never reaches {self}{behind}", "until")

    def on(self, curve: Curve) -> float:
        """The first parameter past the start at which the `curve` meets the condition, or just touches it."""
        stations = curve.polyline.parameter
        extremes = sign_changes(
            lambda at: self._miss(curve.trace(at))[1], stations, self._miss(curve.polyline.trace)[1]
        )
        places = np.unique(np.concatenate([stations, extremes]))
        trace = curve.trace(places)
        miss = self._miss(trace)[0]
        scale = 1.0 if self.heading is not None else np.abs(trace.point) + abs(curve.start)
        # Where it only touches, rounding decides between two roots and none; the extreme is the better answer.
        touching = (np.abs(miss) <= tolerances.NOISE * scale) & np.isin(places, [0.0, *extremes, 1.0])
        miss = np.where(touching, 0.0, miss)
        crossed = np.flatnonzero(miss[:-1] * miss[1:] < 0)
        for place, before in sorted(
            [(places[at], -1) for at in np.flatnonzero(miss == 0)] + [*zip(places[crossed], crossed, strict=True)]
        ):
            if before >= 0:
                pair = slice(before, before + 2)
                place = sign_changes(lambda at: self._miss(curve.trace(at))[0], places[pair], miss[pair])[0]
            there = curve.trace(np.array([place]))
            if place > tolerances.JOIN and self._on_ray(there.point[0], there.tangent[0]):
                return float(place)
        closest = describe(trace.point[1 + np.argmin(np.abs(miss[1:]))])
        message = f"the curve from {describe(curve.start)} never reaches {self}; it comes closest at {closest}"
        raise GeometryError(message, "until")

    @property
    def _circle(self) -> tuple[complex, float] | None:
        return self.circle if self.diameter is None else (0j, self.diameter / 2)

    def __str__(self) -> str:
        if self.line:
            return f"the line through {describe(self.line[0])} at heading {math.degrees(self.line[1]):.9g}°"
        if self.circle:
            return f"the circle of radius {self.circle[1]:.9g} about {describe(self.circle[0])}"
        name, value = next((name, value) for name, value in asdict(self).items() if value is not None)
        return f"{name} = {math.degrees(value):.9g}°" if name in ("heading", "polar_angle") else f"{name} = {value:.9g}"

    def _miss(self, trace: Trace) -> tuple[Floats, Floats]:
        """By how much each point misses the condition, and a figure with the sign of that miss's slope."""
        if self.x is not None:
            return trace.point.real - self.x, trace.tangent.real
        if self.y is not None:
            return trace.point.imag - self.y, trace.tangent.imag
        if self._circle:
            centre, radius = self._circle
            return np.abs(trace.point - centre) - radius, dot(trace.point - centre, trace.tangent)
        if self.heading is not None:
            return cross(cmath.rect(1.0, self.heading), trace.tangent), trace.turning
        through, heading = self.line or (0j, self.polar_angle or 0.0)
        ray = cmath.rect(1.0, heading)
        return cross(ray, trace.point - through), cross(ray, trace.tangent)

    def _on_ray(self, point: complex, tangent: complex) -> bool:
        """Whether an angle is met itself, and not its opposite."""
        if self.heading is not None:
            return bool(dot(cmath.rect(1.0, self.heading), tangent) > 0)
        return self.polar_angle is None or bool(dot(cmath.rect(1.0, self.polar_angle), point) > 0)


def describe(point: complex) -> str:
    """A point as messages give it."""
    x, y = (round(float(part), 9) + 0.0 for part in (point.real, point.imag))
    return f"({x:.7g}, {y:.7g})"
