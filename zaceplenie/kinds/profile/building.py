"""A profile in millimetres from its spec, whether composed or imported."""

import math
from collections.abc import Callable
from itertools import pairwise

import numpy as np
from attrs import frozen

from primitives import Arc, Curve, Placement, Profile, tolerances
from primitives.measures import area, self_crossings
from primitives.mending import with_ends
from primitives.nearest import nearest
from primitives.until import describe
from zaceplenie.findings import Finding, fault, note, within
from zaceplenie.kinds.profile.composing import ROUND_OFF, compose
from zaceplenie.kinds.profile.spec import ProfileSpec

Level = Callable[[complex], complex]
"""The direction of a tooth's lands at a point, along which a point list ends if it can."""


@frozen(eq=False)
class BuiltProfile:
    """A profile as its spec walks it, in millimetres."""

    walk: Profile
    body_on_right: bool
    findings: tuple[Finding, ...]
    owners: tuple[int, ...] = ()
    """For each curve of a composed walk, the index of its segment."""
    holes: tuple[Profile, ...] = ()

    @property
    def profile(self) -> Profile:
        """The profile with its body on the right."""
        return self.walk if self.body_on_right else self.walk.reversed()


def build_profile(
    spec: ProfileSpec, module: float | None = None, level: Level | None = None
) -> tuple[Profile, tuple[Finding, ...]]:
    """The profile in mm with its body on the right. `module` replaces the spec's unit of length, in its own plane."""
    built = build(spec, module, level)
    unused = note("no_effect", "Only a spec of `kind: profile` by itself is compared with its `nominal`.", "nominal")
    return built.profile, built.findings + (unused,) * (spec.nominal is not None)


def build(spec: ProfileSpec, module: float | None = None, level: Level | None = None) -> BuiltProfile:
    """The profile in mm, in the direction in which its spec gives it. Raises if it crosses itself."""
    findings: list[Finding] = []
    if module is not None and spec.module not in (1, module):
        message = f"The profile takes the module of the spec that uses it, {module:g} mm, in place of its own."
        findings.append(note("module_replaced", message, "module"))
    with within(""):
        scale = module or spec.module
        built = _composed(spec, scale, findings) if spec.segments else _imported(spec, scale, findings, level)
        _refuse_crossings(built, scale)
    return built


def _composed(spec: ProfileSpec, module: float, findings: list[Finding]) -> BuiltProfile:
    owners, curves = zip(*compose(spec, spec.segments or (), findings), strict=True)
    _refuse_retracing(owners, curves)
    walk = Profile(curves)
    gap = abs(walk.end - walk.start)
    if not walk.closed and gap <= min(ROUND_OFF, walk.length / 1000):
        walk = Profile(with_ends(curves, walk.start, walk.start))
        message = f"The profile's end missed its start by {gap:.2g}; it was closed."
        findings.append(note("gap_closed", message, "segments", value=gap, limit=ROUND_OFF))
    walk = walk if module == 1 else walk.placed(Placement.scaling(module))
    return BuiltProfile(walk, spec.body == "right", tuple(findings), owners)


def _imported(spec: ProfileSpec, module: float, findings: list[Finding], level: Level | None) -> BuiltProfile:
    from zaceplenie.kinds.profile.importing import read_shape  # Deferred, as it loads scipy.

    walk, holes = read_shape(spec, module, findings, level)
    body = spec.body if spec.gave("body") or not walk.closed else "inside"
    if body in ("right", "left"):
        on_right = body == "right"
    elif walk.closed:
        on_right = (area(walk) > 0) == (body == "inside")
    else:
        raise fault("conflict", "The contour is open, so it has no inside. Use `right` or `left`.", "body")
    solid = walk.closed and (area(walk) > 0) == on_right
    return BuiltProfile(walk, on_right, tuple(findings), holes=holes if solid else ())


def _refuse_retracing(owners: tuple[int, ...], curves: tuple[Curve, ...]) -> None:
    """Curves that run along themselves have no crossing to find."""
    solid = [(owner, curve) for owner, curve in zip(owners, curves, strict=True) if curve.length > 0]
    for owner, curve in solid:
        if isinstance(curve.between(0, 1).curve, Arc) and curve.sweep > math.tau + ROUND_OFF:
            message = f"The arc runs {math.degrees(curve.sweep) - 360:.6g}° over its own start. Turn by 360° at most."
            raise fault("self_crossing", message, f"segments[{owner}]", value=math.degrees(curve.sweep), limit=360.0)
    for (_, before), (owner, after) in pairwise(solid):
        if abs(before.end_tangent + after.start_tangent) <= tolerances.SMOOTH:
            step = min(before.length, after.length) / 2
            if abs(before.point(before.length - step) - after.point(step)) <= tolerances.JOIN * step:
                message = f"From {describe(after.start)} this segment runs back along the one before. Turn it less."
                raise fault("self_crossing", message, f"segments[{owner}]")


def _refuse_crossings(built: BuiltProfile, module: float) -> None:
    points = self_crossings(built.walk)
    if not points:
        return
    more = f" (and at {len(points) - 1} more places)" if len(points) > 1 else ""
    if not built.owners:
        advice = (
            "Check the order of the points, or give `smoothing` if they scatter, or `corner_angle: 0` for a polygon."
        )
        raise fault("self_crossing", f"The profile crosses itself at {describe(points[0])} mm{more}. {advice}", "file")
    curves = built.walk.unit
    near = [place for place, curve in enumerate(curves) if curve.length > 0 and _in_box(points[0], curve.polyline.box)]
    feet = {place: nearest(curves[place], points[0]) for place in near}
    met = sorted(place for place in near if abs(feet[place].distance[0]) <= tolerances.GAP * built.walk.size) or near
    first, last = built.owners[met[0]], built.owners[met[-1]]
    excess = (curves[met[-1]].length - float(np.sum(curves[met[-1]].distance_at(feet[met[-1]].parameter)))) / module
    other = "itself" if first == last else f"`segments[{first}]`"
    where = f"{describe(points[0] / module)}{more}"
    message = f"This segment crosses {other} at {where}, and runs {excess:.6g} past it. Shorten or turn it."
    raise fault("self_crossing", message, f"segments[{last}]")


def _in_box(point: complex, box: tuple[float, float, float, float]) -> bool:
    margin = tolerances.GAP * max(map(abs, box))
    return box[0] - margin <= point.real <= box[2] + margin and box[1] - margin <= point.imag <= box[3] + margin
