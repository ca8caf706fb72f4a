"""The warnings of a cam."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from attrs import evolve

from zaceplenie.analysis.cam.figures import cam_angle, curvature_radii
from zaceplenie.findings import Finding, warning
from zaceplenie.gears.rounding import rounded_up
from zaceplenie.mechanisms.cams.designed import DesignedCam
from zaceplenie.mechanisms.cams.diagram import Cam
from zaceplenie.mechanisms.cams.given import GivenCam
from zaceplenie.mechanisms.cams.sizing import Sizing
from zaceplenie.spec.kinds.cam import CamLimits

_LISTED = 6


def cam_findings(cam: Cam, limits: CamLimits, sizing: Sizing | None) -> Iterator[Finding]:
    """A warning for each limit that the cam breaks."""
    designed = cam if isinstance(cam, DesignedCam) else None
    key = "base_radius" if designed else "outline"
    steepest, allowed = cam.peak(lambda at: np.abs(cam.pressure_angle(at))), math.radians(limits.pressure_angle)
    if steepest.value > allowed * (1 + 1e-7):
        cure = _cure(sizing and sizing.for_pressure_angle, "move the follower, or lift more slowly")
        reached = f"the pressure angle reaches {math.degrees(steepest.value):.2f}° at {cam_angle(steepest.angle):.1f}°"
        yield warning("high_pressure_angle", f"{reached}, over the limit of {limits.pressure_angle:g}°; {cure}", key)
    if designed and designed.jumps:
        where = _listed([jump.angle for jump in designed.jumps])
        message = (
            f"the follower's velocity jumps at {where}, which is a blow at any speed; join the steps by a smooth law"
        )
        yield warning("velocity_jump", message, "motion")
    if sizing and sizing.cam.lost_lift:
        yield _undercut(sizing.cam, sizing.for_curvature)
    elif limits.curvature_radius and (sharpest := curvature_radii(cam))[0] < limits.curvature_radius * (1 - 1e-7):
        cure = _cure(sizing and sizing.for_curvature, "use a gentler motion")
        reached = f"the cam's radius of curvature falls to {sharpest[0]:.4g} mm at {sharpest[1]:.1f}°"
        yield warning("sharp_cam", f"{reached}, under the limit of {limits.curvature_radius:g} mm; {cure}", key)
    if isinstance(cam, GivenCam) and cam.motion.drops.size:
        message = f"the follower falls off an edge at {_listed(cam.angles[cam.motion.drops].tolist())}"
        yield warning("contact_lost", message, key)


def _undercut(cam: DesignedCam, least: float | None) -> Finding:
    assert cam.lost_lift is not None
    lost, angle = cam.lost_lift
    amount = f"{lost:.4g} mm of lift" if cam.follower.pivot is None else f"{math.degrees(lost):.4g}° of swing"
    # The least radius answers to the curvature alone, but a wide tip may also be caught by another part of the cam.
    height = cam.follower.height_on(1.001 * least) if least else None
    helps = height is not None and not evolve(cam, base_height=height).lost_lift
    cure = _cure(least if helps else None, "use a gentler law, or a smaller tip")
    message = f"the cam is undercut: it has a sharp edge, and up to {amount} is lost at {cam_angle(angle):.1f}°; {cure}"
    return warning("undercut", message, "base_radius")


def _cure(least_radius: float | None, otherwise: str) -> str:
    return f"use a base radius of {rounded_up(least_radius + 1e-5, 3):g}" if least_radius else otherwise


def _listed(angles: list[float]) -> str:
    shown = ", ".join(f"{cam_angle(angle):.5g}°" for angle in angles[:_LISTED])
    return shown + (f" and {len(angles) - _LISTED} more angles" if len(angles) > _LISTED else "")
