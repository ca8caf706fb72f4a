"""The limits of a disc cam, each with a remedy that has been tried."""

import math
from collections.abc import Iterator
from functools import partial

from primitives.measures import radial_range
from zaceplenie.findings import Finding, SpecError, warning
from zaceplenie.findings.rounding import rounded_up
from zaceplenie.kinds.cam.building import closure_of, other_spacings
from zaceplenie.kinds.cam.follower_spec import FlatFollower
from zaceplenie.kinds.cam.spec import CamSpec
from zaceplenie.kinds.cam.walls import Advice, listed_positions, smoother_laws, wall_findings
from zaceplenie.kinds.common.trials import Proposal, proposals, tried
from zaceplenie.mechanisms.cams.designed import DesignedCam, off_follower
from zaceplenie.mechanisms.cams.diagram import Cam
from zaceplenie.mechanisms.cams.given import GivenCam
from zaceplenie.mechanisms.cams.sizing import Sizing

_FLAT_LEVER_PACE = 0.75
"""A flat lever that turns with the cam at this share of its speed bears four times as far out as when at rest."""
_SPARES = (1e-6, 1e-4)
"""Shares to add to a least radius. It is found on samples, so a peak between two of them may need a little more."""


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
        advice, remedies = _advice(spec, cam, "follower_too_short")
        raise off_follower(angle, f"{advice}, or close the profile so that its corners can bear", remedies) from error


def cam_findings(spec: CamSpec, cam: Cam, other: DesignedCam | None) -> Iterator[Finding]:
    """A finding for each limit that the cam, or the `other` wall that returns its follower, breaks."""
    key = "base_radius" if isinstance(cam, DesignedCam) else "outline"
    yield from wall_findings(cam, other, spec.limits, key, partial(_advice, spec, cam))
    if isinstance(cam, GivenCam) and cam.motion.drops.size:
        message = f"the follower falls off an edge at {listed_positions(cam, cam.angles[cam.motion.drops].tolist())}"
        yield warning("contact_lost", message, key)
    if cam.follower.pivot is None:
        return
    outer = max(radial_range(wall.outline)[1] for wall in (cam, other) if wall)
    if abs(cam.follower.pivot) <= outer:
        message = f"the cam reaches out to {outer:.4g} mm and sweeps over the lever's pivot; move that further out"
        yield warning("pivot_interference", message, "follower.pivot", value=outer, limit=abs(cam.follower.pivot))


def _advice(spec: CamSpec, cam: Cam, code: str) -> Advice:
    """Values that end the finding `code`. Without any, advice in words."""
    law = "a law whose velocity does not jump" if cam.jumps else "a gentler law, or a smaller tip"
    otherwise = {
        "follower_too_short": "prolong its profile",
        "high_pressure_angle": "move the follower, or lift more slowly",
        "sharp_cam": "use a gentler motion",
        "undercut": f"use {law}",
    }[code]
    if not isinstance(cam, DesignedCam):
        return otherwise, ()
    ways = [_base_radii(spec, Sizing(cam, closure_of(spec)), code)]
    if spec.conjugate and (spec.conjugate.distance or spec.conjugate.angle):
        ways.append(other_spacings(spec, cam))
    if spec.groove and code == "undercut":
        ways.append(smoother_laws([step.law for step in spec.motion or ()]))
    return tried(spec, code, *ways, otherwise=otherwise)


def _base_radii(spec: CamSpec, sizing: Sizing, code: str) -> Iterator[Proposal]:
    """The least base radii that should end the finding `code`, a larger one first."""
    angle, curvature = math.radians(spec.limits.pressure_angle), spec.limits.curvature_radius

    def sizes() -> Iterator[float | None]:
        for upwards in (True, False):
            if code == "follower_too_short":
                yield sizing.for_reach()
            elif code == "high_pressure_angle":
                yield sizing.for_pressure_angle(angle, upwards)
            else:
                yield sizing.for_curvature(curvature, upwards)
        if sizing.closure and not sizing.cam.jumps:
            yield sizing.for_both(angle, curvature)

    radii = (rounded_up(size * (1 + spare), 3) for size in sizes() if size for spare in _SPARES)
    return proposals("use a base radius of {:.10g}", "base_radius", radii)
