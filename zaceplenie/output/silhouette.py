"""The area to fill when a part is pictured."""

from primitives import Line, Profile
from primitives.measures import area, bounds
from primitives.plane import cross
from zaceplenie.analysis.parts import Part

_RING_BACKING = 1.15
_RACK_BACKING = 0.6


def silhouette(part: Part) -> tuple[Profile, ...]:
    """Closed loops that wind once round the material.

    A rack, or a ring without a rim, is given some material behind its teeth. Any other open contour has no area.
    """
    outline = part.outline
    if not outline.closed:
        return (_backed_rack(outline),) if outline.repeats > 1 and outline.step.factor == 1 else ()
    if part.rim is not None or area(outline) > 0:
        return part.contours
    left, bottom, right, top = bounds(outline)
    centre = complex(left + right, bottom + top) / 2
    reach = abs(outline.sample(outline.size / 1000).point - centre).max()
    return (*part.contours, Profile.circle(_RING_BACKING * float(reach), centre))


def _backed_rack(rack: Profile) -> Profile:
    along = rack.step.offset / abs(rack.step.offset)
    depths = -cross(along, rack.sample(rack.size / 1000).point - rack.start)
    depth = depths.max() + _RACK_BACKING * max(depths.max() - depths.min(), abs(rack.step.offset) / 2)
    back = -1j * along * float(depth)
    corners = rack.end, rack.end + back, rack.start + back, rack.start
    return Profile((*rack.segments, *map(Line, corners, corners[1:])))
