"""The area to fill when a part is pictured."""

import numpy as np

from primitives import GeometryError, Line, Profile
from primitives.measures import bounds
from primitives.offset import offset
from primitives.plane import Points, cross
from zaceplenie.results.parts import Part

_RING_BACKING = 1.2
_RACK_BACKING = 0.6
_CURVE_BACKING = 0.04
_MOST_BACKED_CURVES = 60


def silhouette(part: Part) -> tuple[Profile, ...]:
    """Closed loops that wind once round the material.

    An open contour, or a ring without a rim, is given some material behind it, to show on which side that lies.
    """
    outline = part.outline
    if not outline.closed:
        return (_backed_rack(outline),) if is_rack(outline) else _backed_curve(outline)
    if not is_rimless(part):
        return part.contours
    points = stations(outline)
    middle = complex(points.real.min() + points.real.max(), points.imag.min() + points.imag.max()) / 2
    centre = outline.step.offset / (1 - outline.step.factor) if outline.repeats > 1 else middle
    diameter = float(f"{2 * _RING_BACKING * np.abs(points - centre).max():.2g}")
    return (*part.contours, Profile.circle(diameter / 2, centre))


def is_rack(contour: Profile) -> bool:
    """Whether the contour repeats along a line."""
    return contour.repeats > 1 and contour.step.factor == 1


def is_rimless(part: Part) -> bool:
    """Whether the working contour is a hole, with nothing to say where the material round it ends."""
    if part.rim is not None or not part.outline.closed:
        return False
    points = stations(part.outline)
    return bool(cross(points, np.roll(points, -1)).sum() > 0)


def stations(contour: Profile) -> Points:
    """Points that show the contour's rough shape, and are known already."""
    turn, shift = contour.laps
    unit = np.concatenate([curve.polyline.trace.point for curve in contour.unit])
    return np.ravel(turn[:, None] * unit + shift[:, None])


def _backed_curve(curve: Profile) -> tuple[Profile, ...]:
    """A strip along the curve; nothing where it would be slow to find, or has no room."""
    if len(curve.segments) > _MOST_BACKED_CURVES:
        return ()
    left, bottom, right, top = bounds(curve)
    try:
        back = offset(Profile(curve.segments), -_CURVE_BACKING * max(right - left, top - bottom)).reversed()
        return (Profile((*curve.segments, Line(curve.end, back.start), *back.segments, Line(back.end, curve.start))),)
    except GeometryError:
        return ()


def _backed_rack(rack: Profile) -> Profile:
    along = rack.step.offset / abs(rack.step.offset)
    depths = -cross(along, rack.sample(rack.size / 1000).point - rack.start)
    depth = depths.max() + _RACK_BACKING * max(depths.max() - depths.min(), abs(rack.step.offset) / 2)
    back = -1j * along * float(depth)
    corners = rack.end, rack.end + back, rack.start + back, rack.start
    return Profile((*rack.segments, *map(Line, corners, corners[1:])))
