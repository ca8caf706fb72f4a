"""A profile in millimetres from its spec, whether composed, imported or made by another spec."""

import math
from collections.abc import Callable
from itertools import pairwise

import numpy as np
from attrs import evolve, frozen

from primitives import Arc, Curve, Placement, Profile, tolerances
from primitives.measures import area, self_crossings
from primitives.mending import with_ends
from primitives.nearest import nearest
from primitives.until import describe
from zaceplenie.findings import Finding, fault, note, within
from zaceplenie.kinds.profile.composing import ROUND_OFF, compose
from zaceplenie.kinds.profile.layers import with_layer, with_layer_beside
from zaceplenie.kinds.profile.nesting import part_of
from zaceplenie.kinds.profile.patterns import patterned, runs_back
from zaceplenie.kinds.profile.spec import ProfileSpec
from zaceplenie.results.analysis import analysis_of
from zaceplenie.results.parts import Part

Level = Callable[[complex], complex]
"""The direction of a tooth's lands at a point, along which a point list ends if it can."""

_MILLIMETRES = {"um": 1e-3, "mm": 1.0, "cm": 10.0, "in": 25.4, "m": 1000.0}


@frozen(eq=False)
class BuiltProfile:
    """A profile as its spec walks it, in millimetres."""

    walk: Profile
    body_on_right: bool
    findings: tuple[Finding, ...] = ()
    owners: tuple[int, ...] = ()
    """For each curve of the walk, the index of its segment, as long as the walk is just as it was composed."""
    holes: tuple[Profile, ...] = ()
    rim: Profile | None = None
    """With `holes`, the other contours of the file or the part, before any offset."""

    @property
    def profile(self) -> Profile:
        """The profile with its body on the right."""
        return self.walk if self.body_on_right else self.walk.reversed()


def build_profile(
    spec: ProfileSpec, module: float | None = None, level: Level | None = None
) -> tuple[Profile, tuple[Finding, ...]]:
    """The profile in mm as one chain, with its body on the right. `module` replaces the spec's, in its own plane."""
    built = build(spec, module, level, nested=True)
    return Profile(built.profile.segments), built.findings


def build_part(spec: ProfileSpec) -> tuple[Part, tuple[Finding, ...]]:
    """The profile as a body inside another spec. Only a part of a spec brings its other contours along."""
    built = build(spec, nested=True)
    return as_body(built, spec.offset) if spec.innermost.spec else Part(built.profile), built.findings


def as_body(built: BuiltProfile, layer: float) -> Part:
    """The part, with the `layer` that its outline has already laid on its other contours too."""
    return with_layer_beside(Part(built.profile, built.holes, built.rim), layer)


def build(
    spec: ProfileSpec, module: float | None = None, level: Level | None = None, nested: bool = False
) -> BuiltProfile:
    """The profile in mm, in the direction in which its spec gives it. Raises if it crosses itself."""
    findings: list[Finding] = []
    if module is not None and spec.module not in (1, module):
        message = f"The profile takes the module of the spec that uses it, {module:g} mm, in place of its own."
        findings.append(note("module_replaced", message, "module"))
    with within(""):
        unit = drawing_unit(spec, module)
        if spec.segments:
            built = _composed(spec, unit, findings)
        elif spec.file:
            built = _imported(spec, module or spec.module, findings, level)
        elif spec.curves is not None:
            built = _sided(spec, BuiltProfile(spec.curves, body_on_right=True))
        else:
            built = _sided(spec, _of_spec(spec, module, findings, level))
        if spec.spec is None:
            _refuse_crossings(built, unit if spec.segments else 1.0, "file" if spec.file else "")
        if spec.mirror or spec.repeat:
            built = evolve(built, walk=patterned(built.walk, spec, unit, findings), owners=())
        if spec.offset:
            layered = with_layer(built.profile, spec.offset)
            built = evolve(built, walk=layered if built.body_on_right else layered.reversed(), owners=())
    if nested and spec.nominal is not None:
        message = "Only a spec of `kind: profile` by itself is compared with its `nominal`."
        findings.append(note("no_effect", message, "nominal"))
    return evolve(built, findings=tuple(findings))


def drawing_unit(spec: ProfileSpec, module: float | None = None) -> float:
    """The size in mm of the unit of the segments' lengths, and of those of `mirror` and `repeat`."""
    return _MILLIMETRES.get(spec.unit or "") or module or spec.module


def _composed(spec: ProfileSpec, unit: float, findings: list[Finding]) -> BuiltProfile:
    owners, curves = zip(*compose(spec, spec.segments or (), findings), strict=True)
    _refuse_retracing(owners, curves)
    walk = Profile(curves)
    gap = abs(walk.end - walk.start)
    if not walk.closed and gap <= min(ROUND_OFF, walk.length / 1000):
        walk = Profile(with_ends(curves, walk.start, walk.start))
        message = f"The profile's end missed its start by {gap:.2g}; it was closed."
        findings.append(note("gap_closed", message, "segments", value=gap, limit=ROUND_OFF))
    walk = walk if unit == 1 else walk.placed(Placement.scaling(unit))
    return BuiltProfile(walk, spec.body == "right", owners=owners)


def _imported(spec: ProfileSpec, module: float, findings: list[Finding], level: Level | None) -> BuiltProfile:
    from zaceplenie.kinds.profile.importing import read_shape  # Deferred, as it loads scipy.

    walk, holes = read_shape(spec, module, findings, level)
    on_right = _body_on_right(walk, spec.body if spec.gave("body") or not walk.closed else "inside")
    solid = walk.closed and (area(walk) > 0) == on_right
    return BuiltProfile(walk, on_right, holes=holes if solid else ())


def _of_spec(spec: ProfileSpec, module: float | None, findings: list[Finding], level: Level | None) -> BuiltProfile:
    """The part of the profile's `spec`. A profile without a module of its own takes the one around it."""
    assert spec.spec is not None
    if spec.innermost is spec:
        part, found = part_of(spec.spec, spec.part)
        findings += found
        return BuiltProfile(part.outline, True, holes=part.holes, rim=part.rim)
    with within("spec"):
        inner = analysis_of(spec.spec).spec
        built = build(inner, None if inner.gave("module") else module or spec.module, level, nested=True)
        part = as_body(built, inner.offset)
    findings += [finding.under("spec") for finding in built.findings]
    return evolve(built, owners=(), holes=part.holes, rim=part.rim)


def _sided(spec: ProfileSpec, built: BuiltProfile) -> BuiltProfile:
    """Curves that have a body already, with it on the other side if the spec says so."""
    if not spec.gave("body") or _body_on_right(built.walk, spec.body) == built.body_on_right:
        return built
    return BuiltProfile(built.walk, not built.body_on_right)


def _body_on_right(walk: Profile, body: str) -> bool:
    if body in ("right", "left"):
        return body == "right"
    if not walk.closed:
        raise fault("conflict", "The contour is open, so it has no inside. Use `right` or `left`.", "body")
    return (area(walk) > 0) == (body == "inside")


def _refuse_retracing(owners: tuple[int, ...], curves: tuple[Curve, ...]) -> None:
    """Curves that run along themselves have no crossing to find."""
    solid = [(owner, curve) for owner, curve in zip(owners, curves, strict=True) if curve.length > 0]
    for owner, curve in solid:
        if isinstance(curve.between(0, 1).curve, Arc) and curve.sweep > math.tau + ROUND_OFF:
            message = f"The arc runs {math.degrees(curve.sweep) - 360:.6g}° over its own start. Turn by 360° at most."
            raise fault("self_crossing", message, f"segments[{owner}]", value=math.degrees(curve.sweep), limit=360.0)
    for (_, before), (owner, after) in pairwise(solid):
        if runs_back(before, after):
            message = f"From {describe(after.start)} this segment runs back along the one before. Turn it less."
            raise fault("self_crossing", message, f"segments[{owner}]")


def _refuse_crossings(built: BuiltProfile, module: float, key: str) -> None:
    points = self_crossings(built.walk)
    if not points:
        return
    more = f" (and at {len(points) - 1} more places)" if len(points) > 1 else ""
    if not built.owners:
        advice = (
            "Check the order of the points, or give `smoothing` if they scatter, or `corner_angle: 0` for a polygon."
        )
        advice = advice if key else "Shorten or turn one of the curves that meet there."
        raise fault("self_crossing", f"The profile crosses itself at {describe(points[0])} mm{more}. {advice}", key)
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
