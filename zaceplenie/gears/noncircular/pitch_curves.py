"""The two pitch curves that a ratio law gives, as Fourier series: exact to rounding, with every derivative."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property

import numpy as np
from attrs import frozen

from primitives import Curve, Trace
from primitives.plane import Floats, Indices, Points, cross
from primitives.roots import rising_root
from zaceplenie.findings import fault
from zaceplenie.meshing.motion import Pose

_SAMPLES = (64, 256, 1024, 4096)
_ROUNDING = 2e-14
"""A term below this share of the largest is noise of the transform."""
_CLOSES = 1e-6
"""A mean ratio that is off by less than this share was rounded in typing, and is scaled to fit."""


@frozen(eq=False, slots=False)
class FourierSeries:
    """A smooth function of period 2π."""

    orders: Floats
    weights: Points

    @classmethod
    def of(cls, function: Callable[[Floats], Floats | Points]) -> FourierSeries:
        """The series with as many terms as the function needs."""
        for count in _SAMPLES:
            weights = np.fft.fft(function(np.arange(count) * math.tau / count)) / count
            orders, needed = np.fft.fftfreq(count, 1 / count), np.abs(weights) > _ROUNDING * np.abs(weights).max()
            if np.abs(orders[needed]).max() < 0.4 * count:
                return cls(orders[needed], weights[needed])
        message = "the ratio must repeat with each lobe and vary smoothly and moderately, as `1 + 0.3*cos(t)` does"
        raise fault("ratio_not_smooth", message)

    @property
    def mean(self) -> float:
        """The mean of a real function."""
        return float(self.weights[self.orders == 0].real.sum())

    def __call__(self, angle: Floats, *derivatives: int) -> Points:
        """A row for each derivative asked for."""
        # Each wave is the product of a coarse and a fine one, which takes far fewer exponentials.
        coarse, fine, which_coarse, which_fine = self._factors
        waves = np.exp(coarse * angle)[which_coarse] * np.exp(fine * angle)[which_fine]
        rows: Points = self._terms[list(derivatives)] @ waves
        return rows

    @cached_property
    def _terms(self) -> Points:
        return self.weights * (1j * self.orders) ** np.arange(4)[:, None]

    @cached_property
    def _factors(self) -> tuple[Points, Points, Indices, Indices]:
        rest = self.orders % math.isqrt(int(np.abs(self.orders).max(initial=1)) * 2)
        coarse, which_coarse = np.unique(self.orders - rest, return_inverse=True)
        fine, which_fine = np.unique(rest, return_inverse=True)
        return 1j * coarse[:, None], 1j * fine[:, None], which_coarse, which_fine

    def integral(self, angle: Floats) -> Floats:
        """The integral of a real function from 0 to each angle."""
        waves = self.orders != 0
        primitive = FourierSeries(self.orders[waves], self.weights[waves] / (1j * self.orders[waves]))
        integral: Floats = self.mean * angle + primitive(angle, 0)[0].real - primitive.weights.sum().real
        return integral


@frozen(eq=False, slots=False)
class PitchCurve(Curve):
    """A closed curve, clockwise round the origin, by arc length: at `series`(a) it has run a / 2π of its way."""

    series: FourierSeries

    def trace(self, parameter: Floats) -> Trace:
        point, velocity, acceleration = self.series(parameter * math.tau, 0, 1, 2)
        speed = np.abs(velocity)
        return Trace(point, velocity / speed, speed * math.tau, cross(velocity, acceleration) / speed**2 * math.tau)

    def seeds(self) -> Floats:
        return np.linspace(0.0, 1.0, 257)

    def frame(self, angle: Floats) -> Pose:
        """A link on the curve with its x axis along the tangent, which moves backwards as `angle` grows."""
        point, first, second, third = self.series(-angle, 0, 1, 2, 3)
        round_tangent = self.start_tangent * np.exp(1j * angle)
        heading = np.angle(self.start_tangent) + angle + np.angle(first / round_tangent)
        square = np.abs(first) ** 2
        return Pose(point, -first, second, heading, -cross(first, second) / square, cross(first, third) / square)


@frozen(eq=False, slots=False)
class PitchPair:
    """Two pitch curves a unit apart, touching on the x axis. The driver, on the origin, turns counter-clockwise."""

    ratio: FourierSeries
    """The driven gear's speed over the driver's, through one lobe."""
    lobes: tuple[int, int]

    @classmethod
    def of(cls, ratio: Callable[[Floats], Floats], lobes: tuple[int, int]) -> PitchPair:
        """The curves of a ratio that is given against the driver's angle, in radians."""
        values = ratio(np.linspace(0, math.tau, 1441))
        if values.min() <= 0:
            at = np.argmin(values) / 4
            message = f"the ratio falls to {values.min():.4g} at t = {at:g}; keep it above 0"
            raise fault("ratio_not_positive", message, value=float(values.min()), limit=0.0)
        series = FourierSeries.of(lambda angle: ratio(angle / lobes[0]))
        factor = lobes[0] / lobes[1] / series.mean
        if abs(factor - 1) > _CLOSES:
            raise fault(
                "ratio_does_not_close",
                f"with {lobes[0]} and {lobes[1]} lobes the ratio must average {lobes[0] / lobes[1]:.6g}, but it "
                f"averages {series.mean:.6g}; multiply it by {factor:.9g}, or change `lobes`",
                value=series.mean,
                limit=lobes[0] / lobes[1],
            )
        return cls(FourierSeries(series.orders, series.weights * factor), lobes)

    @classmethod
    def elliptical(cls, eccentricity: float, lobes: tuple[int, int]) -> PitchPair:
        """The driver is an ellipse about its focus, or that curve with its angles shrunk into several lobes."""
        flat, order = 1 - eccentricity**2, lobes[1] / lobes[0]
        distance = (1 + math.sqrt(1 - flat * (1 - order**2))) / flat
        return cls.of(lambda angle: 1 / (distance * (1 - eccentricity * np.cos(lobes[0] * angle)) - 1), lobes)

    def ratio_at(self, angle: Floats) -> Floats:
        """The ratio at each of the driver's angles."""
        ratio: Floats = self.ratio(angle * self.lobes[0], 0)[0].real
        return ratio

    def driven_angle(self, angle: Floats) -> Floats:
        """How far the driven gear has turned, clockwise."""
        return self.ratio.integral(angle * self.lobes[0]) / self.lobes[0]

    @property
    def length(self) -> float:
        """The length of the driver's pitch curve, in centre distances."""
        return self._speed.mean * math.tau

    def curves(self, distance: float) -> tuple[PitchCurve, PitchCurve]:
        """Both curves at a centre distance, each in its own frame and starting where they touch."""

        def driver(share: Floats) -> Points:
            angle = self._angle_after(share)
            points: Points = distance * (1 - 1 / (1 + self.ratio_at(angle))) * np.exp(-1j * angle)
            return points

        def driven(share: Floats) -> Points:
            angle = self._angle_after(-share * self.lobes[1] / self.lobes[0])
            points: Points = -distance / (1 + self.ratio_at(angle)) * np.exp(1j * self.driven_angle(angle))
            return points

        return PitchCurve(FourierSeries.of(driver)), PitchCurve(FourierSeries.of(driven))

    @cached_property
    def _speed(self) -> FourierSeries:
        def speed(angle: Floats) -> Floats:
            ratio, slope = self.ratio(angle, 0, 1).real
            speeds: Floats = np.hypot(ratio / (1 + ratio), self.lobes[0] * slope / (1 + ratio) ** 2)
            return speeds

        return FourierSeries.of(speed)

    def _angle_after(self, share: Floats) -> Floats:
        """The driver's angle when `share` / 2π of its pitch curve has rolled by."""
        speed, target = self._speed, share * self.lobes[0]

        def behind(angle: Floats) -> tuple[Floats, Floats]:
            return speed.integral(angle) - speed.mean * target, speed(angle, 0)[0].real

        return rising_root(behind, target - math.tau, target + math.tau, target) / self.lobes[0]
