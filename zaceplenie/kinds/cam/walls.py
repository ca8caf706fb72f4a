"""The limits that every wall of a cam must keep, whether the cam turns or slides."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import cache

import numpy as np

from primitives import tolerances
from zaceplenie.findings import Finding, Remedy, error, warning
from zaceplenie.kinds.cam.figures import curvature_radii, lift_unit
from zaceplenie.kinds.cam.spec import CamLimits
from zaceplenie.kinds.common.trials import Proposal
from zaceplenie.mechanisms.cams.designed import DesignedCam
from zaceplenie.mechanisms.cams.diagram import Cam, Peak

Advice = tuple[str, tuple[Remedy, ...]]

_LISTED = 6
_SLACK = 1e-7
"""The share by which a limit may be passed, so that a cam sized exactly to it draws no warning."""


def wall_findings(
    cam: Cam, other: DesignedCam | None, limits: CamLimits, key: str, advise: Callable[[str], Advice]
) -> Iterator[Finding]:
    """A finding for each limit that the cam or its `other` wall breaks. `advise` tells how to be rid of a code."""
    advise, grooved = cache(advise), other is not None and other.internal
    walls: list[tuple[Cam, str, str]] = [(cam, "the inner wall" if grooved else "the cam", key)]
    if other:
        walls.append((other, "the outer wall", "groove") if grooved else (other, "the second cam", "conjugate"))
    # Both walls of a groove have the same normals.
    for wall, name, path in [(cam, "both walls", key)] if grooved else walls:
        yield from _steepness(wall, f" on {name}" if other else "", limits.pressure_angle, path, advise)
    if cam.jumps:
        designed = isinstance(cam, DesignedCam)
        where = listed_positions(cam, [jump.angle for jump in cam.jumps])
        advice = "join the steps by a smooth law" if designed else "round the outline there, or use a smaller roller"
        message = f"the follower's velocity jumps at {where}, which is a blow at any speed; {advice}"
        yield warning("velocity_jump", message, "motion" if designed else key)
    for wall, name, path in walls:
        if isinstance(wall, DesignedCam) and wall.lost_lift:
            yield _undercut(wall, name, wall.lost_lift, grooved, path, advise("undercut"))
        elif limits.curvature_radius:
            yield from _sharpness(wall, name, limits.curvature_radius, path, advise)


def smoother_laws(laws: Sequence[str]) -> Iterator[Proposal]:
    """The change that ends the velocity jumps of a motion whose steps have these laws."""
    changes = {f"motion[{at}].law": "modified_sine" for at, law in enumerate(laws) if law == "constant_velocity"}
    if changes:
        yield Proposal("use `modified_sine` in place of `constant_velocity`", changes)


def listed_positions(cam: Cam, angles: list[float]) -> str:
    """The first few of the cam's positions at these angles, for a sentence."""
    places = sorted({round(cam.position(angle + tolerances.GAP), 2) for angle in angles})
    return ", ".join(f"{each:g}{cam.unit}" for each in places[:_LISTED]) + (
        " and elsewhere" if places[_LISTED:] else ""
    )


def _steepness(wall: Cam, on: str, limit: float, key: str, advise: Callable[[str], Advice]) -> Iterator[Finding]:
    value, angle = wall.peak(lambda at: np.abs(wall.pressure_angle(at)))
    if value > math.radians(limit) * (1 + _SLACK):
        advice, remedies = advise("high_pressure_angle")
        reached = f"the pressure angle{on} reaches {math.degrees(value):.2f}° at {wall.position(angle):.1f}{wall.unit}"
        message = f"{reached}, over the limit of {limit:g}°; {advice}"
        yield warning("high_pressure_angle", message, key, value=math.degrees(value), limit=limit, remedies=remedies)


def _sharpness(wall: Cam, name: str, limit: float, key: str, advise: Callable[[str], Advice]) -> Iterator[Finding]:
    radius, position, _ = curvature_radii(wall)
    if radius < limit * (1 - _SLACK):
        reached = f"{name}'s radius of curvature falls to {radius:.4g} mm at {position:.1f}{wall.unit}"
        advice, remedies = advise("sharp_cam")
        message = f"{reached}, under the limit of {limit:g} mm; {advice}"
        yield warning("sharp_cam", message, key, value=radius, limit=limit, remedies=remedies)


def _undercut(wall: Cam, name: str, lost: Peak, grooved: bool, key: str, advice: Advice) -> Finding:
    amount = max(lost.value * lift_unit(wall), 1e-6)
    loss = f"{amount:.4g} mm of lift" if wall.follower.pivot is None else f"{amount:.4g}° of swing"
    where = f"{wall.position(lost.angle):.1f}{wall.unit}"
    if grooved:
        message = f"the groove crosses itself: {name} is undercut, and leaves up to {loss} free at {where}; {advice[0]}"
        return error("undercut", message, key, value=amount, limit=0.0, remedies=advice[1])
    message = f"{name} is undercut: it has a sharp edge, and up to {loss} is lost at {where}; {advice[0]}"
    return warning("undercut", message, key, value=amount, limit=0.0, remedies=advice[1])
