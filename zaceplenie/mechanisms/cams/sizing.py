"""The smallest base circle with which a cam keeps within a limit."""

from collections.abc import Callable
from functools import cached_property

import numpy as np
from attrs import evolve, frozen

from primitives.plane import Floats
from zaceplenie.findings import SpecError
from zaceplenie.mechanisms.cams.designed import DesignedCam
from zaceplenie.mechanisms.cams.diagram import Diagram

_SLIDE_TRIALS = np.array([1e-6, 0.25, 0.5, 1, 2, 4, 16, 100, 1000])
"""Base radii to try, as multiples of the cam's present size."""
_LEVER_TRIALS = 45
_PRECISION = 1e-9


@frozen(eq=False, slots=False)
class Sizing:
    """A cam, the greatest pressure angle and the least convex radius that it may have. None means that no size will do."""

    cam: DesignedCam
    pressure_angle: float
    curvature_radius: float

    @cached_property
    def for_pressure_angle(self) -> float | None:
        """The least base radius at which the pressure angle keeps within its limit."""
        return self._least(lambda cam, at: np.abs(cam.pressure_angle(at)) - self.pressure_angle)

    @cached_property
    def for_curvature(self) -> float | None:
        """The least base radius at which the cam is nowhere too sharp; with a limit of 0, not undercut."""
        if any(jump.change < 0 for jump in self.cam.jumps):
            return None
        return self._least(lambda _, at: np.maximum(self.curvature_radius - at.convex_radius, -self._size) / self._size)

    @cached_property
    def _size(self) -> float:
        return float(np.abs(self.cam.diagram.point).max())

    @cached_property
    def _trials(self) -> Floats:
        """Rising heights of the base circle. A lever works within a window of them, which may be narrow."""
        follower, smallest = self.cam.follower, _SLIDE_TRIALS[0] * self._size
        heights, radii = follower.working_heights(self._size)
        lowest = follower.height_on(smallest) if radii[0] < smallest else None
        lowest = float(heights[0]) if lowest is None else lowest
        if follower.pivot is None:
            return np.union1d(lowest + self._size * np.append(0.0, _SLIDE_TRIALS[1:]), self.cam.rest)
        highest = heights[-1] - np.ptp(self.cam.diagram.height)
        return np.union1d(np.linspace(lowest, highest, _LEVER_TRIALS, endpoint=False), self.cam.rest)

    def _least(self, excess: Callable[[DesignedCam, Diagram], Floats]) -> float | None:
        from scipy.optimize import brentq

        def worst(height: float, roughly: bool = False) -> float:
            cam = evolve(self.cam, base_height=height)
            try:
                if roughly:
                    return float(excess(cam, cam.at(self.cam.angles[::8])).max())
                return min(cam.peak(lambda at: excess(cam, at)).value, 1.0)
            except SpecError:
                return 1.0

        heights = self._trials.tolist()
        first = next(
            (at for at, height in enumerate(heights) if worst(height, roughly=True) <= 0 and worst(height) <= 0), None
        )
        if first is None:
            return None
        height = brentq(worst, *heights[first - 1 : first + 1], xtol=_PRECISION) if first else heights[0]
        radius = float(self.cam.follower.radius_at(np.array([height]))[0])
        return radius if radius > 2 * _SLIDE_TRIALS[0] * self._size else 0.0
