"""The limits of a cam, each with a remedy that has been tried."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress

import numpy as np

from primitives.measures import radial_range
from zaceplenie.findings import Finding, Remedy, SpecError, warning
from zaceplenie.findings.rounding import rounded_up
from zaceplenie.kinds.cam.figures import cam_angle, curvature_radii, lift_unit
from zaceplenie.kinds.cam.spec import CamLimits
from zaceplenie.mechanisms.cams.designed import DesignedCam, off_follower
from zaceplenie.mechanisms.cams.diagram import Cam, Peak
from zaceplenie.mechanisms.cams.given import GivenCam
from zaceplenie.mechanisms.cams.sizing import Sizing

_LISTED = 6
_SLACK = 1e-7
"""The share by which a limit may be passed, so that a cam sized exactly to it draws no warning."""
_FLAT_LEVER_PACE = 0.75
"""A flat lever that turns with the cam at this share of its speed bears four times as far out as when at rest."""


def check_reach(cam: Cam, flat: bool) -> None:
    """Raise, with advice, if the contact runs off the follower."""
    try:
        _ = cam.diagram
    except SpecError as error:
        if not isinstance(cam, DesignedCam) or (angle := error.findings[0].value) is None:
            raise
        if flat:
            pace = (cam.turning * cam.follower.sense * cam.law.at(cam.angles).velocity).max() / _FLAT_LEVER_PACE
            advice = f"a flat lever must turn slower than the cam; divide every swing by {rounded_up(pace, 2):g}"
            raise off_follower(angle, advice) from error
        advice, remedies = _advice(
            cam, lambda sizing, _: sizing.for_reach(), lambda other: bool(other.diagram), "prolong its profile"
        )
        raise off_follower(angle, f"{advice}, or close the profile so that its corners can bear", remedies) from error


def cam_findings(cam: Cam, limits: CamLimits) -> Iterator[Finding]:
    """A warning for each limit that the cam breaks."""
    designed = isinstance(cam, DesignedCam)
    key = "base_radius" if designed else "outline"
    yield from _steepness(cam, limits.pressure_angle, key)
    if cam.jumps:
        where = _listed([jump.angle for jump in cam.jumps])
        advice = "join the steps by a smooth law" if designed else "round the outline there, or use a smaller roller"
        message = f"the follower's velocity jumps at {where}, which is a blow at any speed; {advice}"
        yield warning("velocity_jump", message, "motion" if designed else key)
    if isinstance(cam, DesignedCam) and cam.lost_lift:
        yield _undercut(cam, cam.lost_lift, limits.curvature_radius)
    elif limits.curvature_radius:
        yield from _sharpness(cam, limits.curvature_radius, key)
    if isinstance(cam, GivenCam) and cam.motion.drops.size:
        message = f"the follower falls off an edge at {_listed(cam.angles[cam.motion.drops].tolist())}"
        yield warning("contact_lost", message, key)
    if cam.follower.pivot is not None and abs(cam.follower.pivot) <= (outer := radial_range(cam.outline)[1]):
        message = f"the cam reaches out to {outer:.4g} mm and sweeps over the lever's pivot; move that further out"
        yield warning("pivot_interference", message, "follower.pivot", value=outer, limit=abs(cam.follower.pivot))


def _steepness(cam: Cam, limit: float, key: str) -> Iterator[Finding]:
    allowed = math.radians(limit)

    def steepest(which: Cam) -> Peak:
        return which.peak(lambda at: np.abs(which.pressure_angle(at)))

    value, angle = steepest(cam)
    if value > allowed * (1 + _SLACK):
        advice, remedies = _advice(
            cam,
            lambda sizing, upwards: sizing.for_pressure_angle(allowed, upwards),
            lambda other: steepest(other).value <= allowed * (1 + _SLACK),
            "move the follower, or lift more slowly",
        )
        reached = f"the pressure angle reaches {math.degrees(value):.2f}° at {cam_angle(angle):.1f}°"
        message = f"{reached}, over the limit of {limit:g}°; {advice}"
        yield warning("high_pressure_angle", message, key, value=math.degrees(value), limit=limit, remedies=remedies)


def _sharpness(cam: Cam, limit: float, key: str) -> Iterator[Finding]:
    radius, angle, _ = curvature_radii(cam)
    if radius < limit * (1 - _SLACK):
        reached = f"the cam's radius of curvature falls to {radius:.4g} mm at {angle:.1f}°"
        advice, remedies = _rounder(cam, limit, "use a gentler motion")
        message = f"{reached}, under the limit of {limit:g} mm; {advice}"
        yield warning("sharp_cam", message, key, value=radius, limit=limit, remedies=remedies)


def _undercut(cam: DesignedCam, lost: Peak, limit: float) -> Finding:
    amount = max(lost.value * lift_unit(cam), 1e-6)
    loss = f"{amount:.4g} mm of lift" if cam.follower.pivot is None else f"{amount:.4g}° of swing"
    law = "a law whose velocity does not jump" if cam.undercut_by_jump else "a gentler law, or a smaller tip"
    advice, remedies = _rounder(cam, limit, f"use {law}")
    where = f"{cam_angle(lost.angle):.1f}°"
    message = f"the cam is undercut: it has a sharp edge, and up to {loss} is lost at {where}; {advice}"
    return warning("undercut", message, "base_radius", value=amount, limit=0.0, remedies=remedies)


def _rounder(cam: Cam, limit: float, otherwise: str) -> tuple[str, tuple[Remedy, ...]]:
    # The least radius answers to the curvature alone, but a wide tip may also be caught by another part of the cam.
    return _advice(
        cam,
        lambda sizing, upwards: sizing.for_curvature(limit, upwards),
        lambda other: not other.lost_lift and curvature_radii(other)[0] >= limit * (1 - _SLACK),
        otherwise,
    )


def _advice(
    cam: Cam, least: Callable[[Sizing, bool], float | None], works: Callable[[DesignedCam], bool], otherwise: str
) -> tuple[str, tuple[Remedy, ...]]:
    """A base radius that `works`, larger if possible, in words and as a remedy. Without one, the words `otherwise`."""
    if not isinstance(cam, DesignedCam):
        return otherwise, ()
    sizing = Sizing(cam)
    for upwards in True, False:
        if found := least(sizing, upwards):
            radius = rounded_up(found * (1 + 1e-6), 3)
            with suppress(SpecError):
                if (other := sizing.resized(radius)) and works(other):
                    return f"use a base radius of {radius:.10g}", (Remedy.of("base_radius", radius),)
    return otherwise, ()


def _listed(angles: list[float]) -> str:
    degrees = sorted({round(math.degrees(angle), 2) % 360 for angle in angles})
    return ", ".join(f"{each:g}°" for each in degrees[:_LISTED]) + (" and elsewhere" if degrees[_LISTED:] else "")
