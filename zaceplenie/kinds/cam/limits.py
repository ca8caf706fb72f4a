"""The limits of a cam, each with a remedy that has been tried."""

import math
from collections.abc import Callable, Iterator

import numpy as np

from primitives.measures import radial_range
from zaceplenie.findings import Finding, Remedy, SpecError, warning
from zaceplenie.findings.rounding import rounded_up
from zaceplenie.kinds.cam.figures import cam_angle, curvature_radii, lift_unit
from zaceplenie.kinds.cam.follower_spec import FlatFollower
from zaceplenie.kinds.cam.spec import CamSpec
from zaceplenie.kinds.common.trials import proposals, tried
from zaceplenie.mechanisms.cams.designed import DesignedCam, off_follower
from zaceplenie.mechanisms.cams.diagram import Cam, Peak
from zaceplenie.mechanisms.cams.given import GivenCam
from zaceplenie.mechanisms.cams.sizing import Sizing

_LISTED = 6
_SLACK = 1e-7
"""The share by which a limit may be passed, so that a cam sized exactly to it draws no warning."""
_FLAT_LEVER_PACE = 0.75
"""A flat lever that turns with the cam at this share of its speed bears four times as far out as when at rest."""


def check_reach(spec: CamSpec, cam: Cam) -> None:
    """Raise, with advice, if the contact runs off the follower."""
    try:
        _ = cam.diagram
    except SpecError as error:
        if not isinstance(cam, DesignedCam) or (angle := error.findings[0].value) is None:
            raise
        if isinstance(spec.follower, FlatFollower):
            pace = (cam.turning * cam.follower.sense * cam.law.at(cam.angles).velocity).max() / _FLAT_LEVER_PACE
            advice = f"a flat lever must turn slower than the cam; divide every swing by {rounded_up(pace, 2):g}"
            raise off_follower(angle, advice) from error
        advice, remedies = _advice(
            spec, cam, "follower_too_short", lambda sizing, _: sizing.for_reach(), "prolong its profile"
        )
        raise off_follower(angle, f"{advice}, or close the profile so that its corners can bear", remedies) from error


def cam_findings(spec: CamSpec, cam: Cam) -> Iterator[Finding]:
    """A warning for each limit that the cam breaks."""
    designed, limits = isinstance(cam, DesignedCam), spec.limits
    key = "base_radius" if designed else "outline"
    yield from _steepness(spec, cam, limits.pressure_angle, key)
    if cam.jumps:
        where = _listed([jump.angle for jump in cam.jumps])
        advice = "join the steps by a smooth law" if designed else "round the outline there, or use a smaller roller"
        message = f"the follower's velocity jumps at {where}, which is a blow at any speed; {advice}"
        yield warning("velocity_jump", message, "motion" if designed else key)
    if isinstance(cam, DesignedCam) and cam.lost_lift:
        yield _undercut(spec, cam, cam.lost_lift, limits.curvature_radius)
    elif limits.curvature_radius:
        yield from _sharpness(spec, cam, limits.curvature_radius, key)
    if isinstance(cam, GivenCam) and cam.motion.drops.size:
        message = f"the follower falls off an edge at {_listed(cam.angles[cam.motion.drops].tolist())}"
        yield warning("contact_lost", message, key)
    if cam.follower.pivot is not None and abs(cam.follower.pivot) <= (outer := radial_range(cam.outline)[1]):
        message = f"the cam reaches out to {outer:.4g} mm and sweeps over the lever's pivot; move that further out"
        yield warning("pivot_interference", message, "follower.pivot", value=outer, limit=abs(cam.follower.pivot))


def _steepness(spec: CamSpec, cam: Cam, limit: float, key: str) -> Iterator[Finding]:
    allowed = math.radians(limit)
    value, angle = cam.peak(lambda at: np.abs(cam.pressure_angle(at)))
    if value > allowed * (1 + _SLACK):
        advice, remedies = _advice(
            spec,
            cam,
            "high_pressure_angle",
            lambda sizing, upwards: sizing.for_pressure_angle(allowed, upwards),
            "move the follower, or lift more slowly",
        )
        reached = f"the pressure angle reaches {math.degrees(value):.2f}° at {cam_angle(angle):.1f}°"
        message = f"{reached}, over the limit of {limit:g}°; {advice}"
        yield warning("high_pressure_angle", message, key, value=math.degrees(value), limit=limit, remedies=remedies)


def _sharpness(spec: CamSpec, cam: Cam, limit: float, key: str) -> Iterator[Finding]:
    radius, angle, _ = curvature_radii(cam)
    if radius < limit * (1 - _SLACK):
        reached = f"the cam's radius of curvature falls to {radius:.4g} mm at {angle:.1f}°"
        advice, remedies = _rounder(spec, cam, "sharp_cam", limit, "use a gentler motion")
        message = f"{reached}, under the limit of {limit:g} mm; {advice}"
        yield warning("sharp_cam", message, key, value=radius, limit=limit, remedies=remedies)


def _undercut(spec: CamSpec, cam: DesignedCam, lost: Peak, limit: float) -> Finding:
    amount = max(lost.value * lift_unit(cam), 1e-6)
    loss = f"{amount:.4g} mm of lift" if cam.follower.pivot is None else f"{amount:.4g}° of swing"
    law = "a law whose velocity does not jump" if cam.undercut_by_jump else "a gentler law, or a smaller tip"
    advice, remedies = _rounder(spec, cam, "undercut", limit, f"use {law}")
    where = f"{cam_angle(lost.angle):.1f}°"
    message = f"the cam is undercut: it has a sharp edge, and up to {loss} is lost at {where}; {advice}"
    return warning("undercut", message, "base_radius", value=amount, limit=0.0, remedies=remedies)


def _rounder(spec: CamSpec, cam: Cam, code: str, limit: float, otherwise: str) -> tuple[str, tuple[Remedy, ...]]:
    return _advice(spec, cam, code, lambda sizing, upwards: sizing.for_curvature(limit, upwards), otherwise)


def _advice(
    spec: CamSpec, cam: Cam, code: str, least: Callable[[Sizing, bool], float | None], otherwise: str
) -> tuple[str, tuple[Remedy, ...]]:
    """A base radius that ends the finding `code`, larger if possible. Without one, the words `otherwise`."""
    if not isinstance(cam, DesignedCam):
        return otherwise, ()
    sizing = Sizing(cam)
    sizes = (found for upwards in (True, False) if (found := least(sizing, upwards)))
    # The least radius is found on samples, so a peak between two of them may need a little more.
    radii = (rounded_up(size * (1 + spare), 3) for size in sizes for spare in (1e-6, 1e-4))
    return tried(spec, code, proposals("use a base radius of {:.10g}", "base_radius", radii), otherwise=otherwise)


def _listed(angles: list[float]) -> str:
    degrees = sorted({round(math.degrees(angle), 2) % 360 for angle in angles})
    return ", ".join(f"{each:g}°" for each in degrees[:_LISTED]) + (" and elsewhere" if degrees[_LISTED:] else "")
