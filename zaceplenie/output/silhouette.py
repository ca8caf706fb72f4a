"""The area to fill when a part is pictured."""

from primitives import GeometryError, Line, Profile
from primitives.measures import area, bounds
from primitives.offset import offset
from primitives.plane import cross
from zaceplenie.analysis.parts import Part

_RING_BACKING = 1.15
_RACK_BACKING = 0.6
_CURVE_BACKING = 0.04
_MOST_BACKED_CURVES = 60


def silhouette(part: Part) -> tuple[Profile, ...]:
    """Closed loops that wind once round the material.

    An open contour, or a ring without a rim, is given some material behind it, to show on which side that lies.
    """
    outline = part.outline
    if not outline.closed:
        return (_backed_rack(outline),) if outline.repeats > 1 and outline.step.factor == 1 else _backed_curve(outline)
    if part.rim is not None or area(outline) > 0:
        return part.contours
    left, bottom, right, top = bounds(outline)
    centre = complex(left + right, bottom + top) / 2
    reach = abs(outline.sample(outline.size / 1000).point - centre).max()
    return (*part.contours, Profile.circle(_RING_BACKING * float(reach), centre))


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
