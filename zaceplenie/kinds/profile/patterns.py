"""A profile's `mirror` and `repeat`."""

import cmath
import math
from itertools import pairwise

import numpy as np

from primitives import Curve, Placement, Profile, self_crossings, tolerances
from primitives.mending import with_ends
from primitives.until import describe
from zaceplenie.findings import Finding, fault, note
from zaceplenie.kinds.profile.composing import ROUND_OFF
from zaceplenie.kinds.profile.spec import Mirror, ProfileSpec, Repeat
from zaceplenie.readers import limits

_MOST_CURVES = 10 * limits.SEGMENTS


def patterned(walk: Profile, spec: ProfileSpec, unit: float, findings: list[Finding]) -> Profile:
    """The walk, in mm, followed by its mirror image and then repeated. The spec's lengths are in a `unit` of mm."""
    key = "repeat" if spec.repeat else "mirror"
    if walk.closed:
        first = "mirror" if spec.mirror else "repeat"
        raise fault("conflict", f"The profile is closed already. Remove `{first}`, or draw a piece of it.", first)
    # At a joint it is the neighbour that makes the corner.
    solid = [index for index, curve in enumerate(walk.segments) if curve.length > 0]
    walk = Profile(walk.segments[solid[0] : solid[-1] + 1])
    if spec.mirror:
        walk = _mirrored(walk, spec.mirror, unit, findings)
    if spec.repeat:
        walk = _repeated(walk, spec.repeat, unit, findings)
    chain = [curve for curve in walk.unit if curve.length > 0]
    chain += [chain[0].placed(walk.step)] if walk.closed or walk.repeats > 1 else []
    for point in [after.start for before, after in pairwise(chain) if runs_back(before, after)] or self_crossings(walk):
        copy = "its mirror image" if key == "mirror" else "a copy of itself"
        message = f"The profile runs into {copy} at {describe(point / unit)}. Keep it between the lines of its ends."
        raise fault("self_crossing", message, key)
    return walk


def runs_back(before: Curve, after: Curve) -> bool:
    """Whether a curve retraces the one before it, which makes no crossing that could be found."""
    if abs(before.end_tangent + after.start_tangent) > tolerances.SMOOTH:
        return False
    step = min(before.length, after.length) / 2
    return bool(abs(before.point(before.length - step) - after.point(step)) <= tolerances.JOIN * step)


def _mirrored(walk: Profile, mirror: Mirror, unit: float, findings: list[Finding]) -> Profile:
    if mirror.polar_angle is not None:
        name, image = "polar_angle", Placement.reflection(math.radians(mirror.polar_angle))
    elif mirror.x is not None:
        name, image = "x", Placement(-1 + 0j, complex(2 * mirror.x * unit), mirror=True)
    else:
        name, image = "y", Placement(1 + 0j, 2j * (mirror.y or 0.0) * unit, mirror=True)
    start, end = ((point + image(point)) / 2 for point in (walk.start, walk.end))
    if (miss := abs(end - walk.end) / unit) > ROUND_OFF:
        there = walk.end / unit
        fitting = {"x": there.real, "y": there.imag, "polar_angle": math.degrees(cmath.phase(there))}[name]
        message = f"The profile ends at {describe(there)}, {miss:.6g} from the mirror's line."
        mend = f"End it `until` that line, or use `{name}: {fitting:.7g}`."
        raise fault("gap", f"{message} {mend}", "mirror", value=miss, limit=ROUND_OFF)
    start = start if abs(start - walk.start) <= ROUND_OFF * unit else walk.start
    return _joined(walk, start, end, unit, "mirror", findings).with_mirror_image(image)


def _repeated(walk: Profile, repeat: Repeat, unit: float, findings: list[Finding]) -> Profile:
    if (pieces := repeat.count * len(walk.unit)) > _MOST_CURVES:
        message = f"The profile has too many pieces. Use a count of {_MOST_CURVES // len(walk.unit)} at most."
        raise fault("limit", message, "repeat.count", value=pieces, limit=_MOST_CURVES)
    if walk.closed:
        raise fault("conflict", "The profile and its mirror image are closed already. Remove `repeat`.", "repeat")
    if repeat.step:
        step, chord = Placement.shift(complex(*repeat.step) * unit), (walk.end - walk.start) / unit
        mend = f"End it there, or use `step: [{chord.real:.7g}, {chord.imag + 0.0:.7g}]`."
    else:
        points = np.concatenate([curve.polyline.trace.point for curve in walk.unit])
        swept = float(np.angle(points[1:] * points[:-1].conjugate()).sum())
        step = Placement.rotation(math.copysign(math.tau / repeat.count, swept))
        mend = f"It spans {abs(math.degrees(swept)):.7g}° about the origin, and must span {360 / repeat.count:.7g}°"
        mend += " and end on the circle on which it starts."
    end = step(walk.start)
    if (miss := abs(end - walk.end) / unit) > ROUND_OFF:
        places = f"The profile ends at {describe(walk.end / unit)}, but its next copy starts at {describe(end / unit)}."
        raise fault("gap", f"{places} {mend}", "repeat", value=miss, limit=ROUND_OFF)
    return _joined(walk, walk.start, end, unit, "repeat", findings).repeated(step, repeat.count)


def _joined(walk: Profile, start: complex, end: complex, unit: float, key: str, findings: list[Finding]) -> Profile:
    """The walk with its ends, which were typed to a few digits, on their places."""
    miss = max(abs(start - walk.start), abs(end - walk.end))
    if miss > tolerances.GAP * walk.size:
        message = f"An end missed its place by {miss / unit:.2g}; it was moved there."
        findings.append(note("gap_closed", message, key, value=miss / unit, limit=ROUND_OFF))
    return Profile(with_ends(walk.unit, start, end))
