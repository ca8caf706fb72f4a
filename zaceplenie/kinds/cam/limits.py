"""The limits of a cam, each with a cure that has been tried."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import suppress

import numpy as np

from primitives.measures import radial_range
from zaceplenie.findings import Finding, SpecError, fault, warning
from zaceplenie.gears.rounding import rounded_up
from zaceplenie.kinds.cam.figures import cam_angle, curvature_radii, lift_unit
from zaceplenie.kinds.cam.spec import CamLimits
from zaceplenie.mechanisms.cams.designed import DesignedCam
from zaceplenie.mechanisms.cams.diagram import Cam, Peak
from zaceplenie.mechanisms.cams.given import GivenCam
from zaceplenie.mechanisms.cams.sizing import Sizing

_LISTED = 6
_SLACK = 1e-7
_FLAT_LEVER_PACE = 0.75
"""A flat lever that turns with the cam at this share of its speed bears four times as far out as when at rest."""


def check_reach(cam: Cam, flat: bool) -> None:
    """It is a fault if the contact runs off the follower."""
    try:
        _ = cam.diagram
    except SpecError as error:
        if not isinstance(cam, DesignedCam):
            raise
        if flat:
            pace = (cam.turning * cam.follower.sense * cam.law.at(cam.angles).velocity).max() / _FLAT_LEVER_PACE
            cure = f"a flat lever must turn slower than the cam; divide every swing by {rounded_up(pace, 2):g}"
        else:
            cure = _cure(
                cam, lambda sizing, _: sizing.for_reach(), lambda other: bool(other.diagram), "prolong its profile"
            )
            cure += ", or close the profile so that its corners can bear"
        raise fault("follower_too_short", f"{error.findings[0].message}; {cure}", "follower") from error


def cam_findings(cam: Cam, limits: CamLimits) -> Iterator[Finding]:
    """A warning for each limit that the cam breaks."""
    designed = isinstance(cam, DesignedCam)
    key = "base_radius" if designed else "outline"
    yield from _steepness(cam, limits.pressure_angle, key)
    if cam.jumps:
        where = _listed([jump.angle for jump in cam.jumps])
        cure = "join the steps by a smooth law" if designed else "round the outline there, or use a smaller roller"
        message = f"the follower's velocity jumps at {where}, which is a blow at any speed; {cure}"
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
        yield warning("pivot_interference", message, "follower.pivot")


def _steepness(cam: Cam, limit: float, key: str) -> Iterator[Finding]:
    allowed = math.radians(limit)

    def steepest(which: Cam) -> Peak:
        return which.peak(lambda at: np.abs(which.pressure_angle(at)))

    value, angle = steepest(cam)
    if value > allowed * (1 + _SLACK):
        cure = _cure(
            cam,
            lambda sizing, upwards: sizing.for_pressure_angle(allowed, upwards),
            lambda other: steepest(other).value <= allowed * (1 + _SLACK),
            "move the follower, or lift more slowly",
        )
        reached = f"the pressure angle reaches {math.degrees(value):.2f}° at {cam_angle(angle):.1f}°"
        yield warning("high_pressure_angle", f"{reached}, over the limit of {limit:g}°; {cure}", key)


def _sharpness(cam: Cam, limit: float, key: str) -> Iterator[Finding]:
    radius, angle, _ = curvature_radii(cam)
    if radius < limit * (1 - _SLACK):
        reached = f"the cam's radius of curvature falls to {radius:.4g} mm at {angle:.1f}°"
        cure = _rounder(cam, limit, "use a gentler motion")
        yield warning("sharp_cam", f"{reached}, under the limit of {limit:g} mm; {cure}", key)


def _undercut(cam: DesignedCam, lost: Peak, limit: float) -> Finding:
    amount = max(lost.value * lift_unit(cam), 1e-6)
    loss = f"{amount:.4g} mm of lift" if cam.follower.pivot is None else f"{amount:.4g}° of swing"
    falls = cam.undercut_by_jump
    cure = _rounder(
        cam, limit, "use a law whose velocity does not jump" if falls else "use a gentler law, or a smaller tip"
    )
    where = f"{cam_angle(lost.angle):.1f}°"
    message = f"the cam is undercut: it has a sharp edge, and up to {loss} is lost at {where}; {cure}"
    return warning("undercut", message, "base_radius")


def _rounder(cam: Cam, limit: float, otherwise: str) -> str:
    # The least radius answers to the curvature alone, but a wide tip may also be caught by another part of the cam.
    return _cure(
        cam,
        lambda sizing, upwards: sizing.for_curvature(limit, upwards),
        lambda other: not other.lost_lift and curvature_radii(other)[0] >= limit * (1 - _SLACK),
        otherwise,
    )


def _cure(
    cam: Cam, least: Callable[[Sizing, bool], float | None], works: Callable[[DesignedCam], bool], otherwise: str
) -> str:
    """A base radius that `works`, a larger one if possible; or else other advice."""
    if not isinstance(cam, DesignedCam):
        return otherwise
    sizing = Sizing(cam)
    for upwards in True, False:
        if found := least(sizing, upwards):
            radius = rounded_up(found * (1 + 1e-6), 3)
            with suppress(SpecError):
                if (other := sizing.resized(radius)) and works(other):
                    return f"use a base radius of {radius:.10g}"
    return otherwise


def _listed(angles: list[float]) -> str:
    degrees = sorted({round(math.degrees(angle), 2) % 360 for angle in angles})
    return ", ".join(f"{each:g}°" for each in degrees[:_LISTED]) + (" and elsewhere" if degrees[_LISTED:] else "")
