"""Rolling at a constant ratio, for which the meshing equation gives the time of contact outright."""

from __future__ import annotations

import cmath
import math
from functools import cached_property

import numpy as np
from attrs import frozen

from primitives import Curve, Trace
from primitives.plane import Floats, dot
from primitives.sampling import divided
from zaceplenie.meshing.envelope import Envelope, ToolPoints
from zaceplenie.meshing.motion import Move, Pose

_LEAST_STEPS = 40
_SEEDS = np.linspace(0.0, 1.0, _LEAST_STEPS + 1)
_CLEAR_OF_FOLD = 0.995
_STEEPEST = math.radians(87)


@frozen(eq=False, slots=False)
class Rolling(Move):
    """A tool whose pitch line or circle rolls on the part's.

    The tool's origin starts at `centre` and moves at `slide` in a frame that turns at `orbit` about the part's
    origin; the tool turns at `spin` from `angle`.
    """

    start: float
    end: float
    centre: complex
    slide: complex
    orbit: float
    spin: float
    angle: float = 0.0

    @classmethod
    def line_on_circle(cls, radius: float, origin: complex, travel: float) -> Rolling:
        """A rack along x, starting at `origin`, that rolls `travel` each way on top of a pitch circle."""
        return cls(-travel / radius, travel / radius, origin, radius, 1.0, 1.0)

    @classmethod
    def circle_on_line(cls, radius: float, height: float, angle: float = 0.0) -> Rolling:
        """One turn of a tool whose centre is `height` above a part along x; the `radius` is negative if it is below."""
        return cls(-math.pi, math.pi, 1j * height, -radius, 0.0, 1.0, angle)

    @classmethod
    def circle_on_circle(cls, centre: complex, ratio: float, angle: float = 0.0) -> Rolling:
        """One turn of a tool that turns `ratio` times as fast as the part, negative if the other way."""
        return cls(-math.pi / abs(ratio), math.pi / abs(ratio), centre, 0j, 1.0, 1.0 - ratio, angle)

    def inverse(self) -> Rolling:
        """For two circles: the part as it rolls round the tool, through one turn."""
        centre = -cmath.rect(1.0, -self.angle) * self.centre
        return Rolling.circle_on_circle(centre, self.orbit / (self.orbit - self.spin), -self.angle)

    def pose(self, time: Floats) -> Pose:
        zeros, carrier = np.zeros(time.shape), np.exp(time * (1j * self.orbit))
        position, sliding = (self.centre + self.slide * time) * carrier, self.slide * carrier
        velocity = sliding + (1j * self.orbit) * position
        acceleration = (1j * self.orbit) * (velocity + sliding)
        return Pose(position, velocity, acceleration, self.angle + self.spin * time, zeros + self.spin, zeros)

    @cached_property
    def pole(self) -> complex:
        """The pitch point in the tool's frame at time 0."""
        return cmath.rect(1.0, -self.angle) * (1j * self.slide - self.orbit * self.centre) / self.spin

    def contact_time(self, tool: Trace, side: float, heading: float) -> Floats:
        """When each normal passes through the pitch point.

        It meets a pitch circle twice, and `side` chooses. The tangents lie within a half turn of `heading`.
        """
        if self.orbit == self.spin:
            back = tool.tangent.conjugate()
            time: Floats = (back * (self.pole - tool.point)).real / (back * self._pitch_line).real
        else:
            bearing = heading + np.angle(tool.tangent * cmath.rect(1.0, -heading))
            aside = np.arccos(dot(tool.tangent, tool.point) / abs(self.pole))
            time = (bearing + side * aside - cmath.phase(self.pole)) / (self.orbit - self.spin)
        return time

    def envelopes(self, tool: Curve, segment: int) -> list[Envelope] | None:
        """Every branch for a tool that turns less than a half turn; None where the time has no smooth formula."""
        if self.spin == 0:
            return None
        if self.orbit == self.spin:
            return [self._branch(tool, segment, 0.0, 0.0)] if self._clear_of_square(tool) else None
        stations = tool.polyline.trace
        if np.abs(dot(stations.tangent, stations.point)).max() > _CLEAR_OF_FOLD * abs(self.pole):
            return None
        branches = []
        for side in (1.0, -1.0):
            heading = cmath.phase(tool.start_tangent)
            phase = self.contact_time(stations.take(slice(1)), side, heading).item() * (self.orbit - self.spin)
            branches.append(self._branch(tool, segment, side, heading - math.tau * round(phase / math.tau)))
        return branches

    def _clear_of_square(self, tool: Curve) -> bool:
        """Whether no normal runs along the pitch line."""
        first, last = (abs(cmath.phase(each / self._pitch_line)) for each in tool.ends[2:])
        # The tangent can swing beyond both ends by half of the turn that they do not account for.
        spare = (tool.sweep - abs(cmath.phase(tool.end_tangent / tool.start_tangent))) / 2
        return max(first, last) + spare < _STEEPEST or min(first, last) - spare > math.pi - _STEEPEST

    @cached_property
    def _pitch_line(self) -> complex:
        return cmath.rect(1.0, -self.angle) * self.slide

    def _branch(self, tool: Curve, segment: int, side: float, heading: float) -> Envelope:
        # The normal speed is spin · tangent · (point − pole), so its rate in time follows the pole's travel.
        if self.orbit == self.spin:
            rate = (tool.start_tangent.conjugate() * self._pitch_line).real
        else:
            rate = side * (self.orbit - self.spin)
        return Rolled(tool, segment, move=self, side=side, heading=heading, forwards=rate * self.spin > 0)


@frozen(eq=False, slots=False)
class Rolled(Envelope):
    """An envelope followed along the tool, with the time from the formula."""

    move: Rolling
    side: float
    heading: float
    forwards: bool

    def follow(self, parameter: Floats) -> tuple[ToolPoints, float, Floats]:
        place, rate = (parameter, 1.0) if self.forwards else (1 - parameter, -1.0)
        tool = self.tool.trace(place)
        time = self.move.contact_time(tool, self.side, self.heading)
        touch = ToolPoints.of(place, time, tool, self.move.pose(time))
        return touch, rate, touch.normal_speed_by_place / touch.normal_speed_by_time * -rate

    def seeds(self) -> Floats:
        if self.tool.between(0.0, 1.0).curve.steady:
            return _SEEDS
        seeds = self.tool.seeds()
        # The tool's own seeds must stay: a spline's curvature peaks at them, and there the envelope may double back.
        seeds = divided(seeds, np.ceil((seeds[1:] - seeds[:-1]) * _LEAST_STEPS - 1e-9).clip(1).astype(int))
        return seeds if self.forwards else 1 - seeds[::-1]
