"""The smallest base circle with which a cam keeps within a limit."""

import math
from collections.abc import Callable

import numpy as np

from zaceplenie.findings import SpecError
from zaceplenie.mechanisms.cams.designed import DesignedCam

_TRIALS = 16
_PRECISION = 1e-8


def least_for_pressure_angle(cam: DesignedCam, limit: float) -> float | None:
    """The least base radius at which the pressure angle keeps within `limit`; None if there is none."""
    return _least(cam, lambda each: limit - each.peak(lambda at: np.abs(each.pressure_angle(at))).value)


def least_for_curvature(cam: DesignedCam, least_radius: float) -> float | None:
    """The least base radius at which the cam is nowhere sharper than `least_radius`; at 0, not undercut."""
    if any(jump.change < 0 for jump in cam.jumps):
        return None
    return _least(cam, lambda each: -each.peak(lambda at: -at.convex_radius).value - least_radius)


def _least(cam: DesignedCam, margin: Callable[[DesignedCam], float]) -> float | None:
    from scipy.optimize import brentq

    def margin_at(radius: float) -> float:
        trial = cam.on_base_circle(radius)
        try:
            return -1.0 if trial is None else float(np.clip(margin(trial), -size, size))
        except SpecError:
            return -1.0

    size = float(np.abs(cam.diagram.point).max())
    if cam.follower.pivot is None:
        radii = size * np.append(1e-6, np.geomspace(0.25, 1000, _TRIALS // 2))
    else:
        # A lever works within a window of radii, which may be narrow.
        reach = cam.follower.working_heights(math.inf)[1]
        radii = np.linspace(max(reach[0], 1e-6 * size), reach[-1], 3 * _TRIALS)
        radii = np.union1d(radii, cam.follower.radius_at(np.array([cam.rest])))
    first = next((index for index, radius in enumerate(radii.tolist()) if margin_at(radius) >= 0), None)
    if first is None:
        return None
    if first == 0:
        return float(radii[0]) if radii[0] > 1e-6 * size else 0.0
    return float(brentq(margin_at, radii[first - 1], radii[first], xtol=_PRECISION * size))
