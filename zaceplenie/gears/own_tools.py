"""A user's own rack or shaper as a cutter, and the pressure angles that its profile gives."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from primitives import Placement, Profile
from primitives.measures import roots_along, summit
from primitives.plane import dot
from primitives.ring import TOOTH_AXIS
from zaceplenie.gears.cutter import Cutter, Datum, Round, Straight
from zaceplenie.gears.tools import ProfileRack, ProfileShaper


@lru_cache(maxsize=16)
def own_cutter(tool: ProfileRack | ProfileShaper, module: float) -> Cutter:
    """The tool's tooth. It lies on the y axis, half a pitch from where a rack's profile starts."""
    if isinstance(tool, ProfileShaper):
        return Cutter.of(tool.ring.sides(), Round(module * tool.teeth / 2))
    pitch = tool.pitch.placed(Placement.shift(-math.pi * module / 2))
    if tool.symmetric:
        middle, parameter = pitch.locate(np.array([pitch.length / 2]))
        return Cutter.of((_without_last_corner(pitch.split(int(middle[0]), float(parameter[0]))[0]),), Straight())
    first, second = pitch.split(*summit(pitch, lambda points: -points.imag))
    return Cutter.of((first, second.placed(TOOTH_AXIS)), Straight())


def own_pressure_angles(tool: ProfileRack | ProfileShaper, module: float, internal: bool) -> tuple[float, float]:
    """The angles that the tool gives the gear's right and left flank, by its slope at the datum."""
    cutter = own_cutter(tool, module)
    first, second = (flank_angle(Profile(cutter.sides[side]), cutter.datum) for side in (0, -1))
    return (first, second) if internal else (second, first)


def flank_angle(side: Profile, datum: Datum) -> float:
    """The pressure angle where a side's flank crosses the datum or, if it does not, as its nearest point implies."""
    level = -datum.radius if isinstance(datum, Round) else 0.0
    flanks = [curve for curve in side.unit if curve.label == "flank" and curve.length > 0] or list(side.unit)
    traces = [
        curve.trace(np.concatenate([roots_along(curve, lambda at: datum.height(at.point) - level), [0.0, 1.0]]))
        for curve in flanks
    ]
    point, tangent = (np.concatenate(column) for column in list(zip(*traces, strict=True))[:2])
    best = int(np.argmin(np.abs(datum.height(point) - level)))
    if isinstance(datum, Round):
        return math.acos(min(1.0, abs(float(dot(tangent[best], point[best]))) / datum.radius))
    return math.acos(min(1.0, abs(tangent[best].imag)))


def _without_last_corner(side: Profile) -> Profile:
    """A side that ends where its last curve with a length does."""
    curves = list(side.unit)
    while curves[-1].length == 0:
        curves.pop()
    return Profile(curves)
