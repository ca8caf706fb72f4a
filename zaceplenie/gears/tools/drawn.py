"""A user's own rack or shaper as a cutter, and the pressure angles that its profile gives.

A rack is drawn in its normal section and a shaper in its transverse one. The module and the angles are of that plane.
"""

import math
from functools import lru_cache

import numpy as np

from primitives import Placement, Profile, tolerances
from primitives.measures import highest_place, roots_along
from primitives.plane import Floats, Points, dot
from primitives.ring import TOOTH_AXIS
from zaceplenie.gears.tools.cutter import Cutter, Datum, DatumLine, ReferenceCircle
from zaceplenie.gears.tools.design import Angles, ProfileRack, ProfileShaper, stretched_angles

_STEADY = 0.5
"""Degrees. Over half of a flank that has one pressure angle, the angle varies by less."""
_MEASURED = 0.1
"""Degrees. A measured angle this near to a multiple of half a degree is that multiple."""


@lru_cache(maxsize=16)
def own_cutter(tool: ProfileRack | ProfileShaper, module: float) -> Cutter:
    """The tool's tooth. It lies on the y axis, half a pitch from where a rack's profile starts."""
    if isinstance(tool, ProfileShaper):
        return Cutter.of(tool.ring.sides(), ReferenceCircle(module * tool.teeth / 2))
    pitch = tool.pitch.placed(Placement.shift(-math.pi * module / 2))
    if tool.symmetric:
        middle, parameter = pitch.locate(np.array([pitch.length / 2]))
        return Cutter.of((_without_last_corner(pitch.split(int(middle[0]), float(parameter[0]))[0]),), DatumLine())
    first, second = pitch.split(*highest_place(pitch, lambda points: -points.imag))
    return Cutter.of((first, second.placed(TOOTH_AXIS)), DatumLine())


def own_pressure_angles(
    tool: ProfileRack | ProfileShaper, module: float, internal: bool, measured: bool, helix_cosine: float = 1.0
) -> Angles:
    """The angles that the tool gives the gear's right and left flank, by its slope at the datum.

    The slope of a `measured` profile ripples, so its angle is taken from the whole flank where that has just one.
    With the `helix_cosine` of a transverse profile, the angles are the normal ones.
    """
    cutter = own_cutter(tool, module)
    first, second = (
        (measured and steady_angle(side, cutter.datum, measured, helix_cosine))
        or _normal(flank_angle(side, cutter.datum), helix_cosine)
        for side in map(Profile, (cutter.sides[0], cutter.sides[-1]))
    )
    return (first, second) if internal else (second, first)


def datum_thickness(cutter: Cutter) -> float | None:
    """The thickness of a tool's tooth along its datum; None if a side does not cross that."""
    level, halves = _level(cutter.datum), []
    for side in cutter.sides[0], cutter.sides[-1]:
        point, _ = _nearest_to_datum(Profile(side), cutter.datum)
        if abs(cutter.datum.height(point).item() - level) > tolerances.GAP * abs(side[0].start - side[-1].end):
            return None
        halves.append(cutter.datum.aside(point.item()))
    return sum(halves)


def steady_angle(side: Profile, datum: Datum, measured: bool, helix_cosine: float = 1.0) -> float | None:
    """The pressure angle of a side whose flank is, for the most part, straight on a rack or an involute on a wheel."""
    flanks = [curve for curve in side.unit if curve.label == "flank" and curve.length > 0]
    if not flanks:
        return None
    flank = Profile(flanks)
    point, tangent, _, _ = flank.at(np.linspace(0.05, 0.95, 61) * flank.length)
    halves = np.lib.stride_tricks.sliding_window_view(np.sort(np.degrees(_angles(point, tangent, datum))), 31)
    steadiest = halves[np.argmin(np.ptp(halves, axis=1))]
    angle = float(np.median(steadiest))
    if np.ptp(steadiest) > _STEADY or not _STEADY < angle < 60:
        return None
    angle = math.degrees(_normal(math.radians(angle), helix_cosine))
    usual = round(2 * angle) / 2
    return math.radians(usual if measured and abs(angle - usual) <= _MEASURED else round(angle, 2 if measured else 9))


def flank_angle(side: Profile, datum: Datum) -> float:
    """The pressure angle where a side's flank crosses the datum or, if it does not, as its nearest point implies."""
    return float(_angles(*_nearest_to_datum(side, datum), datum).item())


def _normal(angle: float, helix_cosine: float) -> float:
    return stretched_angles((angle, angle), helix_cosine)[0]


def _level(datum: Datum) -> float:
    return -datum.radius if isinstance(datum, ReferenceCircle) else 0.0


def _nearest_to_datum(side: Profile, datum: Datum) -> tuple[Points, Points]:
    """That point of a side's flank, and the tangent there."""
    level = _level(datum)
    flanks = [curve for curve in side.unit if curve.label == "flank" and curve.length > 0] or list(side.unit)
    traces = [
        curve.trace(np.concatenate([roots_along(curve, lambda at: datum.height(at.point) - level), [0.0, 1.0]]))
        for curve in flanks
    ]
    point, tangent = (np.concatenate(column) for column in list(zip(*traces, strict=True))[:2])
    best = int(np.argmin(np.abs(datum.height(point) - level)))
    return point[[best]], tangent[[best]]


def _angles(point: Points, tangent: Points, datum: Datum) -> Floats:
    """The pressure angle at the datum of the straight flank, or the involute, that has each tangent."""
    cosine = dot(tangent, point) / datum.radius if isinstance(datum, ReferenceCircle) else tangent.imag
    angles: Floats = np.arccos(np.minimum(np.abs(cosine), 1.0))
    return angles


def _without_last_corner(side: Profile) -> Profile:
    """A side that ends where its last curve with a length does."""
    curves = list(side.unit)
    while curves[-1].length == 0:
        curves.pop()
    return Profile(curves)
