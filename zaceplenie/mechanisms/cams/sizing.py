"""The smallest base circle with which a cam keeps within a limit."""

from collections.abc import Callable
from functools import cached_property, partial

import numpy as np
from attrs import evolve, frozen

from primitives.plane import Floats
from zaceplenie.findings import SpecError
from zaceplenie.mechanisms.cams.closure import Closure, Conjugate
from zaceplenie.mechanisms.cams.designed import DesignedCam
from zaceplenie.mechanisms.cams.diagram import Diagram

_SLIDE_TRIALS = np.array([1e-6, 0.25, 0.5, 1, 2, 4, 16, 100, 1000])
"""Base radii to try, as multiples of the cam's present size."""
_WINDOW_TRIALS = 45
_PRECISION = 1e-9
"""How closely the follower's least height is found, in mm or radians."""

Excess = Callable[[DesignedCam, Diagram], Floats]
"""By how much a cam breaks a limit at each angle; negative where it keeps within it."""


@frozen(eq=False, slots=False)
class Sizing:
    """A cam whose base circle may change while all else stays. The limits hold for the wall of its `closure` too."""

    cam: DesignedCam
    closure: Closure | None = None

    def for_pressure_angle(self, limit: float, upwards: bool = False) -> float | None:
        """The least base radius in mm that keeps the pressure angle within `limit` radians; None if none does.

        A lever may work both below and above its present radius. With `upwards`, only the larger ones count.
        """
        return self._least(lambda cam, at: np.abs(cam.pressure_angle(at)) - limit, upwards)

    def for_curvature(self, limit: float, upwards: bool = False) -> float | None:
        """The least base radius in mm that keeps every convex radius above `limit` mm; with 0, against undercut."""
        if self.cam.undercut_by_jump or (limit > 0 and any(jump.change < 0 for jump in self.cam.jumps)):
            return None
        if self.closure and self.cam.jumps:
            return None
        return self._least(lambda _, at: self._sharpness(at, limit), upwards)

    def for_both(self, pressure_angle: float, curvature_radius: float) -> float | None:
        """The least base radius in mm within both limits, in radians and mm. Edges that a jump makes are left aside."""

        def excess(cam: DesignedCam, at: Diagram) -> Floats:
            return np.maximum(np.abs(cam.pressure_angle(at)) - pressure_angle, self._sharpness(at, curvature_radius))

        return self._least(excess, upwards=False)

    def for_reach(self) -> float | None:
        """The least base radius in mm at which the contact stays on the follower."""
        return self._least(lambda _, at: np.full(at.angle.shape, -1.0), upwards=False)

    def _sharpness(self, at: Diagram, limit: float) -> Floats:
        return np.asarray(np.maximum(limit - at.convex_radius, -self._size) / self._size)

    @cached_property
    def _size(self) -> float:
        return float(self.cam.follower.radius_at(np.array([self.cam.rest + self.cam.stroke]))[0])

    @cached_property
    def _trials(self) -> Floats:
        """Rising heights of the base circle. A lever, or two tips a given way apart, may leave a narrow window."""
        follower, smallest = self.cam.follower, _SLIDE_TRIALS[0] * self._size
        heights, radii = follower.working_heights(self._size)
        lowest = follower.height_on(smallest) if radii[0] < smallest else None
        lowest = float(heights[0]) if lowest is None else lowest
        spacing = self.closure.spacing if isinstance(self.closure, Conjugate) else None
        if follower.pivot is None and spacing is None:
            return np.union1d(lowest + self._size * np.append(0.0, _SLIDE_TRIALS[1:]), self.cam.rest)
        highest = (spacing if spacing and follower.pivot is None else heights[-1]) - self.cam.stroke
        return np.union1d(np.linspace(lowest, highest, _WINDOW_TRIALS, endpoint=False), self.cam.rest)

    def _least(self, excess: Excess, upwards: bool) -> float | None:
        from scipy.optimize import brentq  # Each trial is costly, and bisection would need four times as many.

        def worst(height: float, roughly: bool = False) -> float:
            cam = evolve(self.cam, base_height=height)
            try:
                walls = (cam, self.closure.wall(cam)) if self.closure else (cam,)
                if roughly:
                    return max(float(excess(wall, wall.at(self.cam.angles[::8])).max()) for wall in walls)
                return min(max(wall.peak(partial(excess, wall)).value for wall in walls), 1.0)
            except SpecError:
                return 1.0

        heights = [height for height in self._trials.tolist() if height >= self.cam.rest or not upwards]
        first = next(
            (at for at, height in enumerate(heights) if worst(height, roughly=True) <= 0 and worst(height) <= 0), None
        )
        if first is None:
            return None
        height = brentq(worst, heights[first - 1], heights[first], xtol=_PRECISION) if first else heights[0]
        radius = float(self.cam.follower.radius_at(np.array([height]))[0])
        return radius if radius > 2 * _SLIDE_TRIALS[0] * self._size else 0.0
