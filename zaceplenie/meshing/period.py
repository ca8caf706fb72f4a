"""The symmetry of a periodic part, which lets the solver cut one period, or half of one, and no more."""

from __future__ import annotations

import cmath
import math
from functools import cached_property

import numpy as np
from attrs import frozen

from primitives import Curve, Line, Placement
from primitives.plane import Floats, Points, dot
from zaceplenie.findings import fault

_ON_THE_BORDER = 1e-9
"""A copy that enters the period by less than this share of a step only touches its border, and is left out."""
_MOST_LAPS = 12_000


@frozen(eq=False, slots=False)
class Period:
    """A part that repeats at each `step`: a turn about the origin, or a shift.

    The period starts on `ray`, which runs from a point that is never cut to beyond the blank; it is radial, or
    square to the shift. The step leads to its right. If `mirrored`, the part is its own image in the ray.
    """

    step: Placement
    ray: Line
    mirrored: bool = False

    @classmethod
    def of_circle(cls, count: int, bearing: float, body: float, waste: float, mirrored: bool = False) -> Period:
        """`count` periods round the origin, from a ray at `bearing` that runs from the radius `body` to `waste`."""
        step = Placement.rotation(math.copysign(math.tau / count, body - waste))
        return cls(step, Line(cmath.rect(body, bearing), cmath.rect(waste, bearing)), mirrored)

    @property
    def middle(self) -> Line:
        """The other line of symmetry, half a step on, running from the waste into the body."""
        half = Placement.rotation(self._turn / 2) if self._turn else Placement.shift(self.step.offset / 2)
        return Line(half(complex(self.ray.target)), half(complex(self.ray.origin)))

    def height(self, points: Points) -> Floats:
        """A level that rises from the body to the waste and that the step leaves alone."""
        if self._turn:
            return np.abs(points) if self._turn < 0 else -np.abs(points)
        return dot(self._outwards, points)

    def copies(self, curve: Curve, top: float) -> list[Curve]:
        """Those images of a curve that may cut the first period below the level `top`."""
        polyline = curve.polyline
        points, sag = polyline.trace.point, polyline.most_sag
        low = (self.height(polyline.middles) - polyline.reach <= top).nonzero()[0].tolist()
        if not low:
            return []
        phase = self._phase(points[low[0] : low[-1] + 2]).tolist()
        bulge = sag / abs(self.step(points.item(low[0])) - points.item(low[0]) + 1e-300)
        if self._turn:
            # At the axis a curve meets every period, but each only once.
            bulge = min(bulge, math.pi / abs(self._turn))
        least = min(phase[0], phase[-1], min(phase[1:-1], default=math.inf) - bulge)
        most = max(phase[0], phase[-1], max(phase[1:-1], default=-math.inf) + bulge)
        if not self.mirrored:
            # A leaning lobe may reach beyond its own period.
            return [self._stepped(curve, lap) for lap in _laps(least, most, -1.0, 2.0)]
        images = [self._stepped(curve, lap) for lap in _laps(least, most, 0.0, 0.5)]
        for lap in _laps(-most, -least, 0.0, 0.5):
            mirror = Placement.reflection(cmath.phase(self._outwards), complex(self.ray.origin))
            images.append(curve.placed(mirror.then(self.step.times(lap))))
        return images

    @cached_property
    def _turn(self) -> float:
        # A half turn has no sign of its own.
        return math.copysign(cmath.phase(self.step.factor), abs(self.ray.origin) - abs(self.ray.target))

    @property
    def _outwards(self) -> complex:
        return (self.ray.target - self.ray.origin) / self.ray.length

    def _phase(self, points: Points) -> Floats:
        """How many steps from the ray each of some neighbouring points lies."""
        if not self._turn:
            return ((points - self.ray.origin) / self.step.offset).real
        ratios = points.copy()
        ratios[0] *= complex(self.ray.origin + self.ray.target).conjugate()
        ratios[1:] *= points[:-1].conjugate()
        steps: Floats = np.arctan2(ratios.imag, ratios.real).cumsum() / self._turn
        return steps

    def _stepped(self, curve: Curve, lap: int) -> Curve:
        return curve.placed(self.step.times(lap)) if lap else curve


def _laps(least: float, most: float, start: float, end: float) -> range:
    """The numbers of steps that bring some of the phases from `least` to `most` between `start` and `end`."""
    if not most - least < _MOST_LAPS:
        remedy = "make the teeth shallower, or their pitch larger"
        raise fault("too_large", f"one tooth of the tool sweeps over more than {_MOST_LAPS} pitches; {remedy}")
    return range(math.ceil(start - most + _ON_THE_BORDER), math.floor(end - least - _ON_THE_BORDER) + 1)
