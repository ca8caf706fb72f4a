"""From a cam's spec to the cam and its follower."""

import math
from collections.abc import Iterator

import numpy as np
from attrs import evolve

from primitives import Profile, tolerances
from primitives.measures import area, radial_range
from primitives.nearest import nearest
from zaceplenie.findings import Finding, SpecError, fault, note, within
from zaceplenie.findings.rounding import rounded_down, rounded_up
from zaceplenie.kinds.cam.follower_spec import FlatFollower, FollowerSpec, KnifeFollower, RollerFollower
from zaceplenie.kinds.cam.motion import cam_law
from zaceplenie.kinds.cam.spec import CamSpec
from zaceplenie.kinds.common.trials import Proposal, proposals, tried
from zaceplenie.kinds.profile.building import build_profile
from zaceplenie.kinds.profile.spec import ProfileSpec
from zaceplenie.mechanisms.cams.closure import Closure, Conjugate, Groove
from zaceplenie.mechanisms.cams.designed import DesignedCam, sampled_angles
from zaceplenie.mechanisms.cams.diagram import Cam
from zaceplenie.mechanisms.cams.follower import Follower, flat_face, knife_edge
from zaceplenie.mechanisms.cams.given import GivenCam
from zaceplenie.mechanisms.cams.sizing import Sizing
from zaceplenie.meshing.law import Law

_SPARE_FACE = 0.1
"""A flat face is made this much wider on each side than it needs to be, as a share of the cam's size."""
_SPARE_RADIUS = 1e-7
"""The share by which an automatic base radius exceeds the least, so that rounding leaves it within the limits."""


def build_cam(spec: CamSpec) -> tuple[Cam, list[Finding]]:
    """The cam that a spec describes, not yet cut, and the findings made on the way."""
    if spec.outline is not None:
        with within("outline"):
            outline, notes = _outline(spec.outline)
        follower, findings = _follower(spec.follower, *radial_range(outline))
        return GivenCam(follower, outline, -1 if spec.clockwise else 1), findings + [
            each.under("outline") for each in notes
        ]
    assert spec.motion is not None and spec.base_radius is not None
    with within("motion"):
        law, remarks = cam_law(spec.motion, swings=spec.follower.pivot is not None)
    cam, findings = _designed(spec, law, _least_radius(spec, law) if spec.base_radius == "auto" else spec.base_radius)
    return cam, findings + [each.under("motion") for each in remarks]


def closure_of(spec: CamSpec) -> Closure | None:
    """What returns the follower, if a wall does."""
    if spec.conjugate:
        distance, angle = spec.conjugate.distance, spec.conjugate.angle
        return Conjugate(distance if angle is None else math.radians(angle), spec.conjugate.clearance)
    return Groove(spec.groove.clearance) if spec.groove else None


def return_wall(spec: CamSpec, cam: Cam) -> DesignedCam | None:
    """The outer wall of the groove, or the second cam; None for an open cam."""
    if (closure := closure_of(spec)) is None:
        return None
    assert isinstance(cam, DesignedCam)
    try:
        return closure.wall(cam)
    except SpecError as failure:
        advice, remedies = tried(spec, "out_of_reach", other_spacings(spec, cam), otherwise="use less clearance")
        name = "angle" if cam.follower.pivot else "distance"
        message = f"the second tip must stay beyond the cam's axis, and clear of it, through the whole lift; {advice}"
        given = getattr(spec.conjugate, name)
        raise fault("out_of_reach", message, f"conjugate.{name}", value=given, remedies=remedies) from failure


def other_spacings(spec: CamSpec, cam: DesignedCam) -> Iterator[Proposal]:
    """Places for the second tip of a conjugate cam, from where both cams are equal outwards."""
    if spec.conjugate is None:
        return
    equal, swings = Conjugate().spacing_on(cam), cam.follower.pivot is not None
    words, name, equal = ("an angle", "angle", math.degrees(equal)) if swings else ("a distance", "distance", equal)
    spacings = (rounded_up(equal * share, 2) for share in (1, 1.15, 1.5))
    yield from proposals(f"give `conjugate` {words} of {{:.10g}}", f"conjugate.{name}", spacings)


def fitted_follower(cam: Cam) -> Follower:
    """A flat follower cut down to a little more than the face that it needs."""
    along, spare = cam.along_tip(cam.diagram), _SPARE_FACE * float(np.abs(cam.diagram.point).max())
    face = flat_face(min(along.min() - spare, 0.0), max(along.max() + spare, 0.0))
    return evolve(cam.follower, tip=face if cam.follower.push > 0 else face.reversed())


def _designed(spec: CamSpec, law: Law, radius: float) -> tuple[DesignedCam, list[Finding]]:
    lift = law.at(sampled_angles(law))
    follower, findings = _follower(spec.follower, radius, float(np.abs(lift.velocity).max()))
    height = _base_height(spec, follower, radius, float(lift.value.max()))
    return DesignedCam(follower, law, height, -1 if spec.clockwise else 1), findings


def _least_radius(spec: CamSpec, law: Law) -> float:
    """The least base radius at which every wall keeps within the spec's limits."""
    limits, start = spec.limits, _reachable_radius(spec, law)
    sizing = Sizing(_designed(spec, law, start)[0], closure_of(spec))
    if least := sizing.for_both(math.radians(limits.pressure_angle), limits.curvature_radius):
        return least * (1 + _SPARE_RADIUS)
    if least is None:
        cause, otherwise = "no base radius keeps this cam within its limits", "move the follower, or lift more slowly"
        wider = (angle for angle in (35, 45, 60, 80) if angle > limits.pressure_angle)
        ways = [proposals("allow a pressure angle of {:g}", "limits.pressure_angle", wider)]
        name = "angle" if spec.follower.pivot else "distance"
        if spec.conjugate and spec.conjugate.gave(name):
            ways.append(iter([Proposal(f"leave `conjugate.{name}` out", {f"conjugate.{name}": None})]))
        if limits.curvature_radius:
            smaller = (limits.curvature_radius / share for share in (2, 10))
            ways.append(proposals("allow a radius of curvature of {:g}", "limits.curvature_radius", smaller))
    else:
        cause, otherwise = "the limits hold however small the cam is, so they fix no size", "give a base radius"
        radii = (rounded_up(start * share, 0) for share in (0.25, 1, 4))
        ways = [proposals("give `limits.curvature_radius: {:g}`", "limits.curvature_radius", radii)]
    advice, remedies = tried(spec, "no_least_radius", *ways, otherwise=otherwise)
    raise fault("no_least_radius", f"{cause}; {advice}", "base_radius", remedies=remedies)


def _reachable_radius(spec: CamSpec, law: Law) -> float:
    """A base radius from which the follower can make its stroke, if any is."""
    stroke = float(law.at(sampled_angles(law)).value.max())
    follower = _follower(spec.follower, 1.0, 0.0)[0]
    if follower.pivot is None:
        return stroke + abs(follower.offset) + follower.tip.size
    heights, radii = follower.working_heights(abs(follower.pivot))
    lowest = float(np.interp(0.0, radii, heights))
    return max(float(np.interp((lowest + heights[-1] - stroke) / 2, heights, radii)), tolerances.CHORD)


def _follower(spec: FollowerSpec, base_radius: float, reach: float) -> tuple[Follower, list[Finding]]:
    """The follower. A flat one is wide enough for a cam that touches it up to `reach` to the side of its axis."""
    reach += base_radius
    pivot = None if spec.pivot is None else complex(*spec.pivot)
    if isinstance(spec, FlatFollower):
        if pivot is None:
            return Follower(flat_face(-1.1 * reach - spec.offset, 1.1 * reach - spec.offset), spec.offset), []
        length = 4 * abs(pivot) + reach
        return Follower(flat_face(*((-length, 0.0) if pivot.real > 0 else (0.0, length))), spec.offset, pivot), []
    notes: tuple[Finding, ...] = ()
    if isinstance(spec, RollerFollower | KnifeFollower):
        tip = Profile.circle(spec.radius) if isinstance(spec, RollerFollower) else knife_edge(base_radius / 2)
    else:
        with within("follower.profile"):
            tip, notes = build_profile(spec.profile)
            _check_tip(tip)
    follower = Follower(tip, spec.offset, pivot, spec.arm or 0.0, rolls=isinstance(spec, RollerFollower))
    return follower, [each.under("follower.profile") for each in notes]


def _check_tip(tip: Profile) -> None:
    inside_out = area(tip) < 0 if tip.closed else nearest(tip, [-1e3j * tip.size]).distance[0] < 0
    if inside_out:
        raise fault("conflict", "the follower's body lies towards the cam, which is below it; change `body`", "body")


def _outline(spec: ProfileSpec) -> tuple[Profile, list[Finding]]:
    outline, notes = build_profile(spec)
    _check_outline(outline, from_file=spec.file is not None)
    message = (
        "the acceleration, the radii of curvature and the Hertz pressure follow the curve that was read, and a "
        "fit within a micrometre can move them by a quarter or more; the lift and the pressure angle are firm"
    )
    return outline, [*notes, *([note("fitted_outline", message, "file")] if spec.file else [])]


def _check_outline(outline: Profile, from_file: bool) -> None:
    if not outline.closed:
        gap = abs(outline.end - outline.start)
        advice = "join its ends; for a list of points, `closed: true` does" if from_file else "join its ends"
        message = f"a cam's outline must be closed, but this one ends {gap:.4g} mm from its start; {advice}"
        raise fault("open_outline", message, value=gap, limit=0.0)
    if area(outline) < 0:
        raise fault("conflict", "the cam's body lies outside its outline; change `body`", "body")
    if nearest(outline, [0j]).distance[0] >= 0:
        raise fault("conflict", "the cam turns about the origin, which is not inside this outline; draw it round there")


def _base_height(spec: CamSpec, follower: Follower, radius: float, lift: float) -> float:
    height = follower.height_on(radius)
    if height is not None and follower.pivot is None:
        return height
    heights, radii = follower.working_heights(radius)
    if height is not None and height + lift < heights[-1]:
        return height
    least = rounded_up(1.02 * max(float(radii[0]), 0.0) + 0.01, 2)
    if follower.pivot is None:
        cause = f"at an offset of {follower.offset:g} mm the follower passes the base circle by"
        larger = proposals("use {:.10g} or more", "base_radius", [least])
        advice, remedies = tried(spec, "out_of_reach", larger, otherwise="use a larger one")
        raise fault("out_of_reach", f"{cause}; {advice}", "base_radius", value=radius, limit=least, remedies=remedies)
    most = rounded_down(0.99 * float(np.interp(heights[-1] - lift, heights, radii)), 2)
    if most < least:
        room = math.degrees(heights[-1] - np.interp(least, radii, heights))
        message = f"this lever cannot swing {math.degrees(lift):.4g}° clear of the cam's axis; keep below {room:.0f}°"
        raise fault("out_of_reach", message, "motion", value=math.degrees(lift), limit=room)
    cause = f"this lever cannot make its swing from a base circle of {radius:g} mm"
    limit, other = (least, most) if radius < least else (most, least)
    inside = (round(limit + share * (other - limit), 2) for share in (0, 0.25, 0.5, 0.75))
    advice, remedies = tried(spec, "out_of_reach", proposals(", such as {:.10g}", "base_radius", inside), otherwise="")
    message = f"{cause}; use from {least:.10g} to {most:.10g}{advice}"
    raise fault("out_of_reach", message, "base_radius", value=radius, limit=limit, remedies=remedies)
